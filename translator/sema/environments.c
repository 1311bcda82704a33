/* Inheriting. An environment is the outermost declarations of another unit, read from its source.
 */
#include "sema/checker.h"

static void hide_hidden(const Checker *s)
{
    for (size_t i = 0; i < s->scope->symbols.count; i++) {
        const Symbol *symbol = s->scope->symbols.items[i];
        const Attribute *attributes =
            symbol->routine != NULL        ? symbol->routine->first_decl->heading->attributes
            : symbol->written_type != NULL ? symbol->written_type->attributes
                                           : NULL;

        if (find_attribute(attributes, "hidden") != NULL)
            symbol->ident->name->binding = symbol->shadowed;
    }
    for (size_t i = 0; i < s->unit->block->declarations.count; i++) {
        const Decl *decl = s->unit->block->declarations.items[i];

        if (find_attribute(decl->attributes, "hidden") != NULL && decl->name->symbol != NULL)
            decl->name->name->binding = decl->name->symbol->shadowed;
    }
}

void inherit_environments(Checker *s)
{
    const Program *program = s->module->program;

    s->is_inheriting = true;
    for (size_t i = 0; i < program->inherited.count; i++) {
        s->unit = program->inherited.items[i];
        open_scope(s);
        check_declarations(s, s->unit->block);
        hide_hidden(s);
    }
    s->is_inheriting = false;
    s->unit = program;
}
