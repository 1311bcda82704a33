/* A whole module: its C file, or its header. */
#include "lower/lower.h"

#include "lower/lowering.h"

Analysis *analyse(Context *context, Module *module)
{
    Analysis *analysis = MAKE(context, Analysis);

    *analysis = (Analysis){.context = context, .module = module};
    plan_frames(analysis);
    find_effects(analysis);
    find_overlays(analysis);
    return analysis;
}

bool is_linked_with_others(const Module *module)
{
    for (size_t i = 0; i < module->routines.count; i++) {
        if (module->routines.items[i]->linkage != LINK_INTERNAL)
            return true;
    }
    return false;
}

static Lowering start(Analysis *analysis)
{
    const Module *module = analysis->module;
    const Evidence *evidence = &module->program->evidence;
    Lowering l = {.context = analysis->context,
                  .analysis = analysis,
                  .module = analysis->module,
                  .unit = MAKE(analysis->context, CUnit),
                  .real_runs = scope_of_real_runs(analysis->context, module),
                  .default_members = {0, 255}};

    l.unit->program = module->program;
    l.unit->is_library = module->is_library;
    l.in_capitals = evidence->names_with_small_letters * 10 <= evidence->names;
    for (size_t i = 0; i < module->types.count; i++) {
        const Type *type = module->types.items[i];

        if (type->kind == TYPE_SET && type->element != NULL && !type->is_literal &&
            contains((Range){-32768, 32767}, type->range))
            l.default_members = range_hull(l.default_members, type->range);
    }
    return l;
}

void use_header(Lowering *l, const char *name)
{
    for (size_t i = 0; i < l->headers.count; i++) {
        if (strcmp(l->headers.items[i], name) == 0)
            return;
    }
    ADD(l->context, l->headers, name);
}

static void list_headers(const Lowering *l)
{
    Context *context = l->context;

    ADD(context, l->unit->headers, FORMAT(context, "p2c/%s.h", context->dialect->header));
    ADD(context, l->unit->headers, FORMAT(context, "p2c/%s.h", context->charset->name));
    for (size_t i = 0; i < l->headers.count; i++)
        ADD(context, l->unit->headers, FORMAT(context, "p2c/%s.h", l->headers.items[i]));
    if (has_only_short_cases(l))
        ADD(context, l->unit->headers, "p2c/short_cases.h");
    if (l->uses_words)
        ADD(context, l->unit->headers, "p2c/words.h");
    if (context->settings.post_mortem)
        ADD(context, l->unit->headers, "p2c/post_mortem.h");
    if (l->uses_math)
        ADD(context, l->unit->headers, "math.h");
}

static void note_guessed_charset(const Lowering *l)
{
    Context *context = l->context;
    const bool is_ascii = context->charset->characters == NULL;

    if (l->module->charset_is_guess && l->observes_characters)
        note(context, l->module->program->name->at,
             "CHAR is taken to be %s, which can change results; --charset=%s or --charset=%s "
             "settles it",
             context->charset->title, context->charset->name, is_ascii ? "display" : "ascii");
}

CUnit *lower_module(Analysis *analysis)
{
    Lowering l = start(analysis);

    name_of(&l, l.module->main->symbol)->invented = true;
    name_of(&l, l.module->main->symbol)->qualified =
        FORMAT(l.context, "run_%s", name_of(&l, l.module->main->symbol)->wish);
    lower_routine(&l, l.module->main);
    if (l.module->is_library) {
        fill_module_variables(&l);
        declare_module_files(&l);
    } else {
        define_main(&l);
    }
    list_headers(&l);
    note_guessed_charset(&l);
    return l.unit;
}

/* Gives how many variables of this unit C can reach by name. */
static size_t declare_shared_variables(Lowering *l)
{
    const SymbolList *linked = &l->module->linked_variables;
    size_t count = 0;

    for (size_t i = 0; i < linked->count; i++) {
        const Symbol *variable = linked->items[i];

        if (variable->linkage == LINK_EXTERNAL || variable->type->has_file)
            continue;

        CStmt *declaration = c_declaration(l, c_type_of(l, variable), name_of(l, variable), NULL);

        declaration->text = "extern";
        declaration->notes.blank_before = count++ == 0;
        emit_global(l, declaration);
    }
    return count;
}

CUnit *lower_header(Analysis *analysis)
{
    Lowering l = start(analysis);
    const RoutineList *routines = &l.module->routines;
    size_t exported = 0;

    l.unit->is_header = true;
    for (size_t i = 0; i < routines->count; i++) {
        if (routines->items[i]->linkage == LINK_EXPORTED)
            c_function_type(&l, routines->items[i]);
    }
    for (size_t i = 0; i < l.pointed_at.count; i++)
        c_type(&l, l.pointed_at.items[i]);
    for (size_t i = 0; i < routines->count; i++) {
        if (routines->items[i]->linkage != LINK_EXPORTED)
            continue;
        Comment *comments = routines->items[i]->decl->name->notes.before;

        if (comments != NULL)
            comments->blank_before = true;
        declare_routine(&l, routines->items[i])->notes = (Notes){comments, NULL, comments == NULL};
        exported++;
    }
    exported += declare_shared_variables(&l);
    if (exported == 0)
        warning(l.context, l.module->program->name->at, 0, "no routine is exported%s",
                has(l.context, F_COMMENT_OPTIONS)
                    ? "; the option (*$E+*) exports those that follow it"
                    : "");
    return l.unit;
}
