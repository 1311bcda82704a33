/* Decides which records a byte machine's program keeps as images. docs/storage.md gives the rule.
   Units and programs that share a type must store it alike without seeing each other's statements,
   so for such a type only its declaration counts. */
#include "lower/images.h"

static void mark_shared(const Analysis *a, const Type *type)
{
    if (type == NULL)
        return;
    Layout *layout = layout_of(a->context, canonical(type));

    if (layout->is_shared)
        return;
    layout->is_shared = true;
    mark_shared(a, type->element);
    for (size_t i = 0; type->kind == TYPE_RECORD && i < type->members.count; i++)
        mark_shared(a, type->members.items[i]->type);
}

static bool is_declared_in(const Program *unit, const Type *type)
{
    for (size_t i = 0; type->name != NULL && i < unit->block->declarations.count; i++) {
        if (unit->block->declarations.items[i]->name == type->name->ident)
            return true;
    }
    return false;
}

/* `unit` has the routine among its outermost declarations, or is null. */
static void mark_passed(const Analysis *a, const Type *type, const Program *unit)
{
    while (type != NULL && is_array(type))
        type = type->element;
    if (type == NULL || type->kind != TYPE_RECORD)
        return;
    Layout *layout = layout_of(a->context, canonical(type));

    layout->is_passed = true;
    layout->is_promised |= unit != NULL && is_declared_in(unit, type);
}

static void mark_signature(const Analysis *a, const Routine *routine, const Program *unit)
{
    const SymbolList *parameters = &routine->signature->parameters;

    for (size_t i = 0; i <= parameters->count; i++) {
        const Type *type =
            i < parameters->count ? parameters->items[i]->type : routine->signature->result;

        /* A name that gives way is one that the environment, not the source, has exported. */
        if (routine->symbol->is_inheritable)
            mark_shared(a, type);
        else
            mark_passed(a, type, unit);
    }
}

static void mark_outer_routines(const Analysis *a, const Program *unit)
{
    for (size_t i = 0; i < unit->block->declarations.count; i++) {
        const Decl *decl = unit->block->declarations.items[i];
        const Symbol *symbol = decl->kind == DECL_ROUTINE ? decl->name->symbol : NULL;

        if (symbol != NULL && symbol->routine != NULL &&
            symbol->routine->linkage != LINK_INTERNAL &&
            find_attribute(decl->heading->attributes, "hidden") == NULL)
            mark_signature(a, symbol->routine, unit);
    }
}

void find_shared_types(const Analysis *a)
{
    const Module *module = a->module;

    for (size_t i = 0; i < module->types.count; i++) {
        const Type *type = module->types.items[i];

        /* Where files are opened by name, any of them can outlast the program. */
        if (type->kind == TYPE_FILE && a->context->dialect->files != NULL)
            mark_filed(a, type);
    }
    for (size_t i = 1; i < module->routines.count; i++) {
        if (module->routines.items[i]->linkage != LINK_INTERNAL)
            mark_signature(a, module->routines.items[i], NULL);
    }
    for (size_t i = 0; i < module->program->inherited.count; i++)
        mark_outer_routines(a, module->program->inherited.items[i]);
    mark_outer_routines(a, module->program);
    for (size_t i = 0; i < module->linked_variables.count; i++)
        mark_shared(a, module->linked_variables.items[i]->type);
    for (size_t i = 0; i < module->main->variables.count; i++) {
        if (module->main->variables.items[i]->shared_number != 0)
            mark_shared(a, module->main->variables.items[i]->type);
    }
}

static bool is_shared(const Analysis *a, const Type *type)
{
    const TypeFacts *facts = type_facts(a, type);

    return facts->is_foreign || facts->is_filed ||
           layout_of(a->context, canonical(type))->is_shared;
}

static const char *obstacle_in(const Type *record, bool variants_only)
{
    for (size_t i = 0; i < record->members.count; i++) {
        const Symbol *field = record->members.items[i];

        if (variants_only && field->variant == NULL)
            continue;
        if (field->type->has_file)
            return "it holds a file";
        if (written_attribute(field->written_type, "key") != NULL)
            return "it holds a key";
    }
    return NULL;
}

static bool lies_within(const Symbol *field, const Variant *variant)
{
    const Variant *own = field->variant;

    while (own != NULL && own != variant)
        own = own->part->within;
    return own != NULL;
}

static bool variants_hold(const Type *record, TypeKind kind)
{
    for (size_t i = 0; i < record->members.count; i++) {
        if (record->members.items[i]->variant != NULL &&
            holds_kind(record->members.items[i]->type, kind))
            return true;
    }
    return false;
}

/* Whether two variants have fields and no pointers, so that one can mean something as the other. */
static bool has_two_plain_variants(const Type *record, const FieldList *part)
{
    size_t plain = 0;

    for (size_t i = 0; i < part->variants.count; i++) {
        bool has_field = false;
        bool has_pointer = false;

        for (size_t k = 0; k < record->members.count; k++) {
            if (lies_within(record->members.items[k], part->variants.items[i])) {
                has_field = true;
                has_pointer |= record->members.items[k]->type->has_pointer;
            }
        }
        plain += has_field && !has_pointer;
        if (plain == 2 || has_two_plain_variants(record, part->variants.items[i]->fields))
            return true;
    }
    return false;
}

static bool is_bytes_by_declaration(const Analysis *a, const Type *record)
{
    const FieldList *fields = record->syntax->fields;

    return is_shared(a, record) && fields->tag == NULL && fields->earlier_tag == NULL &&
           obstacle_in(record, true) == NULL && !variants_hold(record, TYPE_POINTER);
}

void judge_bytes(const Analysis *a, const Type *record, const Expr *certain, const Expr *likely)
{
    const char *caveat = a->context->dialect->machine->reals.caveat;
    const char *obstacle = obstacle_in(record, true);
    const bool is_declared_so = is_bytes_by_declaration(a, record);
    const bool is_used_so =
        certain != NULL ||
        (likely != NULL && has_two_plain_variants(record, record->syntax->fields));

    if (obstacle == NULL && !is_declared_so && is_shared(a, record))
        obstacle = "a file or another unit shares it, and it has a tag field or a pointer";
    if (obstacle == NULL && (is_declared_so || is_used_so))
        make_overlay(a, record, true);
    if (certain == NULL)
        return;
    if (obstacle != NULL)
        warning(a->context, certain->at, 0,
                "'%s' is read after another variant was written, and gets the host's bytes, not "
                "the machine's, since %s",
                certain->symbol->ident->spelling, obstacle);
    else if (caveat != NULL && variants_hold(record, TYPE_REAL))
        warning(a->context, certain->at, 0, "%s", caveat);
}

bool is_all_bytes(const Analysis *a, const Type *type)
{
    return type->kind == TYPE_RECORD && a->context->dialect->machine != NULL &&
           layout_of(a->context, canonical(type))->is_all_bytes;
}

/* Whether C's own struct has each field where the machine had, so that it can stay. */
static bool lies_as_in_c(Context *context, const Type *record)
{
    const Layout *layout = layout_of(context, record);
    int64_t end = 0;
    int64_t alignment = 8;

    for (size_t i = 0; i < layout->slots.count; i++) {
        const Slot slot = layout->slots.items[i];
        const Type *type = slot.field->type;
        const bool is_scalar = is_number(type) && !(record->packed && is_narrowed(type));
        const int64_t bits = is_string(type)           ? 8 * length_of(type)
                             : type->kind == TYPE_CHAR ? 8
                             : is_scalar               ? 8 * type->bytes
                                                       : 0;

        if (slot.first != end || slot.bits != bits || (is_scalar && end % bits != 0))
            return false;
        alignment = is_scalar && bits > alignment ? bits : alignment;
        end += bits;
    }
    return end == layout->bits && end % alignment == 0;
}

static bool has_holes(const Layout *layout)
{
    int64_t end = 0;

    for (size_t i = 0; i < layout->slots.count; i++) {
        if (layout->slots.items[i].first > end)
            return true;
        end = layout->slots.items[i].first + layout->slots.items[i].bits;
    }
    return end < layout->bits;
}

/* A cast can reach the bits between the fields, and so can an external routine. */
static bool wants_all_bytes(const Analysis *a, const Type *record)
{
    const Layout *layout = layout_of(a->context, record);

    if (!a->context->dialect->machine->passes_exact_records || !layout->is_exact ||
        record->has_pointer || obstacle_in(record, false) != NULL)
        return false;
    if (!layout->is_passed)
        return layout->is_seen && !is_shared(a, record) && has_holes(layout);
    if (lies_as_in_c(a->context, record))
        return false;
    if (!type_facts(a, record)->is_filed && (layout->is_promised || !layout->is_shared))
        return true;
    warning(a->context, record->syntax->at, 0,
            "an external routine gets this record as a C struct, not with the bits that its "
            "attributes ask for, since %s holds it too",
            type_facts(a, record)->is_filed ? "a file" : "another unit");
    return false;
}

static void warn_of_shared_images(const Analysis *a, const Type *type)
{
    if (type->kind == TYPE_ARRAY)
        warn_of_shared_images(a, type->element);
    if (type->kind != TYPE_RECORD)
        return;
    if (type->syntax->fields->variants.count != 0 && !type_facts(a, type)->is_overlay &&
        is_shared(a, type)) {
        warning(a->context, type->syntax->at, 0,
                "this record's variants are kept as the machine's bytes because they are seen as "
                "another type; a unit or program that shares it must see them so too");
        make_overlay(a, type, true);
    }
    for (size_t i = 0; i < type->members.count; i++)
        warn_of_shared_images(a, type->members.items[i]->type);
}

void keep_seen_records(const Analysis *a)
{
    const TypeList *types = &a->module->types;

    for (size_t i = 0; i < types->count; i++) {
        const Type *type = types->items[i];

        if (type->kind == TYPE_RECORD && wants_all_bytes(a, type)) {
            layout_of(a->context, canonical(type))->is_all_bytes = true;
            type_facts(a, type)->is_overlay = true;
            make_overlay(a, type, false);
        }
    }
    for (size_t i = 0; i < types->count; i++) {
        const Type *type = types->items[i];

        if (type->is_space || (type->layout != NULL && type->layout->is_seen)) {
            warn_of_shared_images(a, type);
            make_overlay(a, type, false);
        }
    }
}
