/* What overlays have in common, whether they are words or bytes. */
#include "lower/overlaid.h"

#include "lower/images.h"

const Representation *representation_of(const Lowering *l)
{
    return l->context->dialect->machine != NULL ? &in_bytes : &in_words;
}

CExpr *position_name(Lowering *l, const Symbol *field)
{
    field = canonical_field(field);
    SymbolFacts *facts = facts_of(l, field);

    if (facts->position == NULL) {
        const char *wish = FORMAT(l->context, "%s_%s", type_name(l, field->record, NULL)->wish,
                                  field->ident->spelling);
        CStmt *definition = emit_global(l, c_stmt(l, C_DEFINE));

        definition->name = facts->position =
            c_new_name(l, C_MACRO, upper_case(&l->context->arena, wish), true);
        definition->value = representation_of(l)->position(l, field);
        if (is_overlaid(l->analysis, field))
            definition->notes = field->ident->notes;
    }
    return c_name(l, facts->position);
}

static void name_own_fields(Lowering *l, const FieldList *fields)
{
    for (size_t i = 0; i < fields->groups.count; i++) {
        for (size_t k = 0; k < fields->groups.items[i]->names.count; k++)
            position_name(l, fields->groups.items[i]->names.items[k]->symbol);
    }
    if (fields->tag != NULL)
        position_name(l, fields->tag->symbol);
}

static void name_variant_fields(Lowering *l, const FieldList *part)
{
    for (size_t i = 0; i < part->variants.count; i++) {
        const Variant *variant = part->variants.items[i];
        const FieldList *fields = variant->fields;

        emit_global(l, c_stmt(l, C_NOTES))->notes.before = variant->notes.before;
        name_own_fields(l, fields);
        name_variant_fields(l, fields);
        emit_global(l, c_stmt(l, C_NOTES))->notes.before = fields->closing;
        emit_global(l, c_stmt(l, C_NOTES))->notes.before = variant->notes.after;
    }
}

CStmt *declare_overlay(Lowering *l, const Type *record)
{
    if (!l->unit->is_header) {
        if (is_all_bytes(l->analysis, record))
            name_own_fields(l, record->syntax->fields);
        name_variant_fields(l, record->syntax->fields);
    }
    return representation_of(l)->declare(l, record);
}

CExpr *add_parameter(Lowering *l, CType *function, const CType *type, const char *wish)
{
    CBlock *outer = switch_block(l, &function->members);
    CExpr *parameter = temporary(l, type, wish, NULL);

    switch_block(l, outer);
    return parameter;
}

CName *mover_name(Lowering *l, const Type *type, bool loads)
{
    const char *kind = type->name != NULL    ? type->name->ident->spelling
                       : is_any_string(type) ? "string"
                       : is_array(type)      ? "array"
                                             : "value";

    return invent_global(l, FORMAT(l->context, "%s_%s", loads ? "load" : "store",
                                   lower_case(&l->context->arena, kind)));
}
