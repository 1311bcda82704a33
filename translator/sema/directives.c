/* The directives that stand for a routine's block: FORWARD, and those of external routines. */
#include "sema/linkage.h"

/* An external routine with a name of the C library's is another unit's, where there are others. */
static const char *external_name(Checker *s, const Decl *decl, const Attribute *attribute)
{
    const Heading *heading = decl->heading;
    const Program *program = s->module->program;
    const char *spelling = chosen_name(s, attribute, heading);
    const char *plain = plain_link_name(s, spelling, false);
    const char *own = own_link_name(s, spelling);

    /* The system's own FOPEN and CLOCK are not the C library's. */
    if (has(s->context, F_INTRINSICS))
        return own;
    if (spelling != heading->name->spelling || decl->language != NULL || strcmp(plain, own) == 0)
        return plain;
    if (s->context->settings.companions.count > 1 || program->kind != UNIT_PROGRAM ||
        program->attributes != NULL)
        return own;
    warning(s->context, heading->name->at, 0,
            "'%s' is taken to be the C library's; if a Pascal unit defines it, translate the two "
            "together",
            spelling);
    return plain;
}

/* A routine of the dialect's library needs no linking: it becomes a predeclared one. */
static bool use_library_entry(Checker *s, Routine *routine, const Heading *heading)
{
    const Predeclared *entry = heading->entry_point == NULL
                                   ? NULL
                                   : find_library_entry(s->context->dialect, heading->entry_point);

    if (entry == NULL)
        return false;
    routine->symbol->kind = SYMBOL_PREDECLARED;
    routine->symbol->predeclared = entry;
    routine->symbol->signature = NULL;
    routine->symbol->routine = NULL;
    s->module->routines.count--;
    return true;
}

static bool is_external_directive(const Checker *s, const char *word)
{
    if (strcmp(word, "pascal") == 0)
        return has(s->context, F_PASCAL_DIRECTIVE);
    if (strcmp(word, "intrinsic") == 0)
        return has(s->context, F_INTRINSICS);
    if (strcmp(word, "main") == 0 || strcmp(word, "reentrant") == 0)
        return has(s->context, F_LATE_EXTERNALS);
    return strcmp(word, "fortran") == 0 || strcmp(word, "extern") == 0 ||
           strcmp(word, "external") == 0;
}

/* What the heading has that its directive rules out, or null.
   Pascal/VS Language Reference Manual, 6.3.4 to 6.3.6. */
static const char *unfit_heading(const Routine *routine, const char *word)
{
    const SymbolList *parameters = &routine->signature->parameters;
    const Type *result = routine->signature->result;

    if (strcmp(word, "fortran") == 0) {
        for (size_t i = 0; i < parameters->count; i++) {
            if (!parameters->items[i]->by_reference && !parameters->items[i]->is_read_only)
                return "a parameter of a FORTRAN routine that is neither VAR nor CONST";
        }
        return result != NULL && result->kind > TYPE_REAL
                   ? "a FORTRAN function with no scalar result"
                   : NULL;
    }
    if (strcmp(word, "main") != 0 && strcmp(word, "reentrant") != 0)
        return NULL;
    if (result != NULL)
        return "a MAIN or REENTRANT function";
    if (word[0] == 'r' && (parameters->count == 0 || !parameters->items[0]->by_reference ||
                           parameters->items[0]->type->kind != TYPE_INTEGER))
        return "a REENTRANT procedure whose first parameter is not a VAR INTEGER";
    return NULL;
}

void check_directive(Checker *s, Routine *routine, const Decl *decl)
{
    const Ident *directive = decl->directive;
    const Heading *heading = decl->heading;
    const char *word = directive->name->text;
    const char *language = decl->language != NULL ? decl->language->name->text : word;
    const bool fortran = strcmp(language, "fortran") == 0;
    const Attribute *external = either_attribute(heading->attributes, "external", "weak_external");

    if (strcmp(word, "forward") == 0) {
        if (routine->first_decl != decl)
            error(s->context, directive->at, 161, "'%s' is already declared forward",
                  decl->name->spelling);
        return;
    }
    if (!is_external_directive(s, word))
        error(s->context, directive->at, 162, "'%s' is not a directive", directive->spelling);
    else if (decl->language != NULL && !fortran && strcmp(language, "spl") != 0 &&
             strcmp(language, "cobol") != 0)
        error(s->context, decl->language->at, 0, "the language must be SPL, FORTRAN or COBOL");
    else if (require(s->context, F_EXTERNAL_ROUTINES, directive->at, 162, "an external routine"))
        warn_extension(s->context, directive->at, 325, "an external routine");
    if (has(s->context, F_LATE_EXTERNALS) && unfit_heading(routine, word) != NULL)
        require(s->context, F_LOOSE_DIRECTIVES, directive->at, 0, unfit_heading(routine, word));
    if (routine->first_decl == decl && use_library_entry(s, routine, heading))
        return;
    routine->symbol->is_inheritable = false;
    routine->linkage = fortran ? LINK_FORTRAN : LINK_EXTERNAL;
    routine->link_name = fortran ? plain_link_name(s, chosen_name(s, external, heading), true)
                                 : external_name(s, decl, external);
    s->calls_other_units |= decl->language == NULL && strcmp(word, "intrinsic") != 0 && !fortran;
}
