/* Scopes, and the record of how each variable is used. ISO 7185, 6.2.2. */
#include "sema/checker.h"

typedef struct FieldEntry {
    const Name *name;
    Symbol *field;
    UT_hash_handle hh;
} FieldEntry;

enum { FIELDS_WORTH_A_TABLE = 16 };

void open_scope(Checker *s)
{
    Scope *scope = MAKE(s->context, Scope);

    *scope = (Scope){.id = ++s->clock, .opened = s->clock, .outer = s->scope};
    s->scope = scope;
}

void close_scope(Checker *s)
{
    for (size_t i = s->scope->symbols.count; i-- > 0;) {
        const Symbol *symbol = s->scope->symbols.items[i];

        symbol->ident->name->binding = symbol->shadowed;
    }
    s->scope = s->scope->outer;
}

Symbol *new_symbol(Checker *s, SymbolKind kind, Ident *ident, Type *type)
{
    Symbol *symbol = MAKE(s->context, Symbol);

    *symbol = (Symbol){
        .kind = kind, .id = s->symbol_count++, .ident = ident, .type = type, .owner = s->routine};
    return symbol;
}

bool is_in_scope(const Checker *s, const Name *name)
{
    return name->binding != NULL && name->binding->scope == s->scope->id;
}

static void check_not_used_since(Checker *s, const Ident *ident, uint32_t opened)
{
    const Symbol *outer = ident->name->binding;

    if (outer != NULL && outer->last_use > opened)
        require(s->context, F_LOOSE_SCOPES, ident->at, 190,
                FORMAT(s->context, "declaring '%s' after its outer meaning was used here",
                       ident->spelling));
}

void bind_symbol(Checker *s, Symbol *symbol)
{
    Name *name = symbol->ident->name;

    symbol->shadowed = name->binding;
    symbol->scope = s->scope->id;
    name->binding = symbol;
    ADD(s->context, s->scope->symbols, symbol);
}

Symbol *declare(Checker *s, SymbolKind kind, Ident *ident, Type *type)
{
    Symbol *symbol = new_symbol(s, kind, ident, type);

    if (!is_in_scope(s, ident->name))
        check_not_used_since(s, ident, s->scope->opened);
    else if (!ident->name->excused)
        error(s->context, ident->at, kind == SYMBOL_LABEL ? 166 : 101,
              "'%s' is already declared, on line %u", ident->spelling,
              ident->name->binding->ident->at.line->number);
    /* Uses could mean either declaration, so they are not judged. */
    if (is_in_scope(s, ident->name) && kind == SYMBOL_VARIABLE)
        symbol->type = s->error_type;
    bind_symbol(s, symbol);
    ident->symbol = symbol;
    return symbol;
}

Symbol *look_up(Checker *s, const Ident *ident)
{
    Symbol *symbol = ident->name->binding;

    for (const OpenRecord *record = s->record; record != NULL && !has(s->context, F_LOOSE_SCOPES);
         record = record->outer) {
        if (find_field(record->type, ident->name) != NULL)
            error(s->context, ident->at, 103, "'%s' is a field here", ident->spelling);
    }
    if (symbol != NULL) {
        symbol->last_use = ++s->clock;
        return symbol->kind == SYMBOL_VARIABLE && symbol->partner != NULL ? symbol->partner
                                                                          : symbol;
    }
    ident->name->excused |= s->context->lacks_text;
    if (!ident->name->excused && is_digit(ident->spelling[0]))
        error(s->context, ident->at, 167, "the label %s is not declared", ident->spelling);
    else if (!ident->name->excused)
        error(s->context, ident->at, 104, "'%s' is not declared", ident->spelling);
    ident->name->excused = true;
    return NULL;
}

Symbol *find_field(const Type *record, const Name *name)
{
    FieldEntry *entry = NULL;

    for (size_t i = 0; i < record->members.count && i < FIELDS_WORTH_A_TABLE; i++) {
        if (record->members.items[i]->ident->name == name)
            return record->members.items[i];
    }
    HASH_FIND_PTR(record->fields, &name, entry);
    return entry == NULL ? NULL : entry->field;
}

Symbol *declare_field(Checker *s, Type *record, Ident *ident, Type *type)
{
    Arena *arena = &s->context->arena;
    Symbol *field = new_symbol(s, SYMBOL_FIELD, ident, type);

    if (find_field(record, ident->name) != NULL && !ident->name->excused)
        error(s->context, ident->at, 101, "the record already has a field '%s'", ident->spelling);
    check_not_used_since(s, ident, s->record->opened);
    field->record = record;
    ident->symbol = field;
    if (record->members.count >= FIELDS_WORTH_A_TABLE) {
        FieldEntry *entry = ARENA_NEW(arena, FieldEntry);

        entry->name = ident->name;
        entry->field = field;
        HASH_ADD_PTR(record->fields, name, entry);
    }
    ADD(s->context, record->members, field);
    return field;
}

void note_use(Checker *s, Symbol *symbol)
{
    symbol->is_used = true;
    symbol->has_other_uses |= symbol->active_loop == NULL;
    if (symbol->owner == s->routine || symbol->owner == NULL)
        return;
    symbol->is_captured = true;
    s->routine->levels_used |= UINT64_C(1) << symbol->owner->level;
    for (const Type *type = symbol->type; type != NULL && type->kind == TYPE_CONFORMANT;
         type = type->element)
        type->low->is_captured = type->high->is_captured = true;
}

/* ISO 7185, 6.8.3.9 */
static void note_threat(Checker *s, const Expr *variable)
{
    Symbol *symbol = variable->symbol;

    symbol->is_assigned_by_inner |= symbol->owner != s->routine;
    if (symbol->active_loop == NULL)
        return;
    require(s->context, F_LOOSE_CONTROL_VARIABLES, variable->at, 184,
            FORMAT(s->context, "changing the control variable '%s' inside its loop",
                   symbol->ident->spelling));
    symbol->active_loop->is_threatened = true;
    symbol->has_other_uses = true;
}

const Attribute *component_attribute(const Expr *part, const char *name)
{
    if (field_of(part) != NULL)
        return written_attribute(part->symbol->written_type, name);
    if (part->kind != EXPR_INDEX && part->kind != EXPR_DEREF)
        return NULL;

    const TypeExpr *whole = part->left->type->syntax;

    return whole == NULL ? NULL : written_attribute(whole->element, name);
}

static void note_component_write(Checker *s, const Expr *variable, Expr *part)
{
    part->is_written |= component_attribute(part, "writeonly") != NULL;
    if (component_attribute(part, "readonly") == NULL)
        return;
    error(s->context, variable->at, 103, "%s is READONLY, and cannot be changed",
          field_of(part) != NULL
              ? FORMAT(s->context, "the field '%s'", part->symbol->ident->spelling)
              : "this variable");
}

void note_write(Checker *s, Expr *variable, bool as_argument)
{
    Expr *root = variable;

    variable->is_written = true;
    for (; container_of(root) != NULL; root = container_of(root)) {
        if (root->with != NULL)
            root->with->is_written = true;
        note_component_write(s, variable, root);
    }
    note_component_write(s, variable, root);
    if (root->kind != EXPR_NAME || root->symbol == NULL)
        return;
    if (root->symbol->is_constant)
        error(s->context, variable->at, 103, "'%s' is a constant, and cannot be changed",
              root->symbol->ident->spelling);
    if (root->symbol->is_read_only)
        error(s->context, variable->at, 103, "'%s' is %s, and cannot be changed",
              root->symbol->ident->spelling,
              has(s->context, F_CONST_PARAMETERS) ? "a CONST parameter" : "READONLY");
    root->is_written |= written_attribute(root->symbol->written_type, "writeonly") != NULL;
    root->symbol->is_assigned = true;
    root->symbol->is_referenced |= as_argument;
    if (root == variable)
        note_threat(s, variable);
}
