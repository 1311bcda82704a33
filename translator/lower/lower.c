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

static CExpr *member_is(Lowering *l, const char *member, CExpr *value)
{
    return c_binary(l, c_fixed_member(l, NULL, member), "=", value);
}

static CExpr *heading_entry(Lowering *l, const HeadingFile *file)
{
    const Type *type = file->symbol->type;
    const char *name = file->symbol->ident->spelling;
    const char *const flags[] = {
        is_text(type) ? "P2C_TEXT" : NULL, type->is_segmented ? "P2C_SEGMENTED" : NULL,
        file->interactive ? "P2C_INTERACTIVE" : NULL,
        file->symbol->written_type == NULL && !file->symbol->is_standard_file ? "P2C_SELF_OPENING"
                                                                              : NULL,
        file->symbol == l->module->input && l->module->resets_input ? "P2C_REREAD" : NULL};
    CExpr *object = variable_place(l, file->symbol).c;
    CExpr *all = NULL;

    for (size_t i = 0; i < COUNT_OF(flags); i++) {
        if (flags[i] != NULL)
            all = all == NULL ? c_atom(l, flags[i]) : c_binary(l, all, "|", c_atom(l, flags[i]));
    }
    return c_braces(l,
                    C_LIST(l, c_string(l, name, strlen(name)),
                           c_address(l, is_text(type) ? object : c_fixed_member(l, object, "file")),
                           all != NULL ? all : c_integer(l, 0)));
}

static CExpr *declare_static(Lowering *l, const CType *type, const char *wish, CExprList items)
{
    CExpr *name = temporary(l, c_const(l, type), wish, c_braces(l, items));

    l->block->items[l->block->count - 1]->text = "static";
    return name;
}

static CExpr *declare_heading(Lowering *l)
{
    const Module *module = l->module;
    CExprList files = {0};

    for (size_t i = 0; i < module->files.count; i++)
        ADD(l->context, files, heading_entry(l, &module->files.items[i]));
    if (module->resets_input && !module->input->in_heading)
        ADD(l->context, files, heading_entry(l, &(HeadingFile){module->input, false}));
    if (!module->output->in_heading)
        ADD(l->context, files, heading_entry(l, &(HeadingFile){module->output, false}));
    ADD(l->context, files, c_atom(l, "{0}"));
    return declare_static(l, c_array_of(l, c_builtin_type(l, "p2c_parameter"), NULL), "files",
                          files);
}

static void declare_module_files(Lowering *l)
{
    CExprList files = {0};

    for (size_t i = 0; i < l->module->files.count; i++) {
        if (!l->module->files.items[i].symbol->is_standard_file)
            ADD(l->context, files, heading_entry(l, &l->module->files.items[i]));
    }
    if (files.count == 0)
        return;
    ADD(l->context, files, c_atom(l, "{0}"));
    const CType *type = c_const(l, c_array_of(l, c_builtin_type(l, "p2c_parameter"), NULL));

    l->unit->files = invent_global(l, "heading_files");

    l->unit->files->reads = 1;
    emit_global(l, c_declaration(l, type, l->unit->files, c_braces(l, files)))->text = "static";
}

bool is_linked_with_others(const Module *module)
{
    for (size_t i = 0; i < module->routines.count; i++) {
        if (module->routines.items[i]->linkage != LINK_INTERNAL)
            return true;
    }
    return false;
}

static void define_main(Lowering *l)
{
    const char *name = l->module->program->name->spelling;
    CStmt *definition = c_stmt(l, C_DEFINITION);
    CType *type = c_new_type(l, C_FUNCTION);
    CExprList members = {0};

    switch_block(l, &type->members);
    CExpr *argc = temporary(l, c_builtin_type(l, "int"), "argc", NULL);
    CExpr *argv =
        temporary(l, c_pointer_to(l, c_pointer_to(l, c_builtin_type(l, "char"))), "argv", NULL);

    type->target = c_builtin_type(l, "int");
    definition->type = type;
    definition->name = c_new_name(l, C_LINKED, "main", true);
    switch_block(l, &definition->body);
    ADD(l->context, members, member_is(l, "name", c_string(l, name, strlen(name))));
    ADD(l->context, members, member_is(l, "body", c_name(l, name_of(l, l->module->main->symbol))));
    ADD(l->context, members, member_is(l, "unit", c_atom(l, "&p2c_this_unit")));
    ADD(l->context, members, member_is(l, "files", declare_heading(l)));
    if (l->frame_bytes > 1 << 20)
        ADD(l->context, members, member_is(l, "frame_bytes", c_integer(l, l->frame_bytes)));
    if (is_linked_with_others(l->module))
        ADD(l->context, members, member_is(l, "shares_stdio", c_atom(l, "true")));
    if (l->reads_arguments || l->module->reads_arguments)
        ADD(l->context, members, member_is(l, "reads_arguments", c_atom(l, "true")));
    CExpr *program = declare_static(l, c_builtin_type(l, "p2c_program"), "program", members);

    emit_jump(l, "return", C_CALL(l, "p2c_main", c_address(l, program), argc, argv))
        ->notes.blank_before = true;
    emit_global(l, definition);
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
    if (l.module->is_library)
        fill_module_variables(&l);
    if (l.module->is_library)
        declare_module_files(&l);
    else
        define_main(&l);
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

static bool overlays_differ(Analysis *a, const Type *type, const Analysis *b, const Type *other)
{
    if (type == NULL || other == NULL || type->kind != other->kind ||
        type_facts(a, type)->visit == a->visit)
        return false;
    type_facts(a, type)->visit = a->visit;
    for (size_t i = 0;
         type->kind == TYPE_RECORD && i < type->members.count && i < other->members.count; i++) {
        if (overlays_differ(a, type->members.items[i]->type, b, other->members.items[i]->type))
            return true;
    }
    return type_facts(a, type)->is_overlay != type_facts(b, other)->is_overlay ||
           overlays_differ(a, type->element, b, other->element);
}

static void compare_overlays(Analysis *a, const Routine *routine, const Analysis *b,
                             const Routine *twin)
{
    const SymbolList *parameters = &routine->signature->parameters;

    a->visit++;
    bool differ = overlays_differ(a, routine->signature->result, b, twin->signature->result);

    for (size_t i = 0; i < parameters->count && i < twin->signature->parameters.count; i++)
        differ |= overlays_differ(a, parameters->items[i]->type, b,
                                  twin->signature->parameters.items[i]->type);
    if (differ)
        error(a->context, routine->symbol->ident->at, 398,
              "'%s' takes a record that only one of this module and %s reads as 60-bit words",
              routine->symbol->ident->spelling, b->module->program->source->path);
}

void check_overlay_agreement(Analysis *analysis, const Analysis *other)
{
    for (size_t i = 0; i < analysis->module->routines.count; i++) {
        const Routine *routine = analysis->module->routines.items[i];

        const RoutineList twins = routines_linked_as(other->module, routine->link_name);

        for (size_t k = 0; k < twins.count; k++)
            compare_overlays(analysis, routine, other, twins.items[k]);
    }
}
