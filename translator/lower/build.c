/* Makers of C expressions. */
#include "lower/lowering.h"

CName *c_new_name(Lowering *l, CScope scope, const char *wish, bool invented)
{
    CName *name = MAKE(l->context, CName);

    *name = (CName){.wish = wish, .scope = scope, .invented = invented};
    return name;
}

static void inherit(void *whole, CExpr *part)
{
    CExpr *expr = whole;

    expr->has_macro |= part->has_macro;
    expr->depth = part->depth > expr->depth ? part->depth : expr->depth;
}

static CExpr *leaf(Lowering *l, CExprKind kind)
{
    CExpr *expr = MAKE(l->context, CExpr);

    expr->kind = (uint8_t)kind;
    expr->precedence = C_PRIMARY;
    return expr;
}

static inline CExpr *node(Lowering *l, CExpr model)
{
    CExpr *expr = MAKE(l->context, CExpr);

    *expr = model;
    visit_c_operands(expr, inherit, expr);
    if (expr->kind == C_BINARY && !l->is_static)
        expr->links = (expr->left->links + 1U) % LINKS_PER_DEPTH;
    const bool is_deeper =
        expr->kind == C_CALL || (expr->kind == C_BINARY && expr->links == LINKS_PER_DEPTH - 1);

    if (is_deeper && expr->depth < UINT8_MAX)
        expr->depth++;
    return expr;
}

CExpr *c_wide(CExpr *expr)
{
    expr->is_wide = true;
    return expr;
}

CExpr *c_atom(Lowering *l, const char *text)
{
    CExpr *expr = leaf(l, C_ATOM);

    expr->text = text;
    return expr;
}

CExpr *c_integer(Lowering *l, int64_t value)
{
    static const char *const digits[] = {"0", "1", "2", "3", "4", "5", "6", "7", "8", "9", "10"};

    if (value < 0)
        return c_prefix(l, "-", c_integer(l, -value));
    char room[DECIMAL_ROOM];
    const char *text = value <= 10 ? digits[value] : decimal_digits(room, (uint64_t)value);
    CExpr *expr =
        c_atom(l, value <= 10 ? text : arena_text(&l->context->arena, text, strlen(text)));

    expr->is_wide = value > INT32_MAX;
    return expr;
}

static void add_escaped(Buffer *out, char value, char quote)
{
    const unsigned char byte = (unsigned char)value;
    const bool makes_trigraph = value == '?' && out->text[out->length - 1] == '?';

    if (value == quote || value == '\\' || makes_trigraph)
        buffer_add_char(out, '\\');
    if (value == '\t' || value == '\n')
        buffer_add_text(out, value == '\t' ? "\\t" : "\\n");
    else if (byte < ' ' || byte >= 0x7F)
        buffer_format(out, quote == '"' ? "\\%03o" : "\\%o", byte);
    else
        buffer_add_char(out, value);
}

static CExpr *quoted(Lowering *l, const char *text, size_t length, char quote)
{
    Buffer out = {0};

    buffer_add_char(&out, quote);
    for (size_t i = 0; i < length; i++)
        add_escaped(&out, text[i], quote);
    buffer_add_char(&out, quote);
    return c_atom(l, buffer_keep(&out, &l->context->arena));
}

CExpr *c_character(Lowering *l, char value)
{
    return quoted(l, &value, 1, '\'');
}

CExpr *c_string(Lowering *l, const char *text, size_t length)
{
    return quoted(l, text, length, '"');
}

CExpr *c_text(Lowering *l, const char *text)
{
    return c_string(l, text, strlen(text));
}

CExpr *c_name(Lowering *l, CName *name)
{
    CExpr *expr = leaf(l, C_NAME);

    expr->name = name;
    return expr;
}

CExpr *c_type_argument(Lowering *l, const CType *type)
{
    return node(l, (CExpr){.kind = C_TYPE, .precedence = C_PRIMARY, .type = type});
}

CExpr *c_sizeof(Lowering *l, const CType *type)
{
    return C_CALL(l, "sizeof", c_type_argument(l, type));
}

CExpr *c_prefix(Lowering *l, const char *op, CExpr *operand)
{
    return node(l, (CExpr){.kind = C_PREFIX,
                           .precedence = C_UNARY,
                           .text = op,
                           .left = operand,
                           .is_wide = operand->is_wide && op[0] == '-',
                           .is_real = operand->is_real && op[0] == '-'});
}

static CPrecedence precedence_of(const char *op)
{
    if (op[1] == '=' && strchr("=!<>", op[0]) == NULL)
        return C_ASSIGNMENT;
    switch (op[0]) {
    case ',':
        return C_COMMA;
    case '?':
    case ':':
        return C_CONDITIONAL;
    case '|':
        return op[1] == '|' ? C_LOGICAL_OR : C_BIT_OR;
    case '&':
        return op[1] == '&' ? C_LOGICAL_AND : C_BIT_AND;
    case '^':
        return C_BIT_XOR;
    case '=':
    case '!':
        return op[1] == '=' ? C_EQUALITY : C_ASSIGNMENT;
    case '<':
    case '>':
        return op[1] == op[0] ? C_SHIFT : C_RELATIONAL;
    case '+':
    case '-':
        return C_ADDITIVE;
    default:
        return C_MULTIPLICATIVE;
    }
}

CExpr *c_binary(Lowering *l, CExpr *left, const char *op, CExpr *right)
{
    const CPrecedence precedence = precedence_of(op);
    const bool computes =
        precedence >= C_ADDITIVE || (precedence >= C_BIT_OR && precedence <= C_BIT_AND);

    return node(l, (CExpr){.kind = C_BINARY,
                           .precedence = (uint8_t)precedence,
                           .text = op,
                           .left = left,
                           .right = right,
                           .is_wide = computes && (left->is_wide || right->is_wide),
                           .is_real = computes && (left->is_real || right->is_real)});
}

CExpr *c_cast(Lowering *l, const CType *type, CExpr *operand)
{
    const char *text = type->kind == C_NAMED && type->text != NULL ? type->text : "";

    return node(l, (CExpr){.kind = C_CAST,
                           .precedence = C_UNARY,
                           .type = type,
                           .left = operand,
                           .is_wide = strcmp(text, "int64_t") == 0,
                           .is_real = strcmp(text, "double") == 0});
}

CExpr *c_index(Lowering *l, CExpr *array, CExpr *index)
{
    return node(l,
                (CExpr){.kind = C_INDEX, .precedence = C_PRIMARY, .left = array, .right = index});
}

static bool is_prefix(const CExpr *expr, char op)
{
    return expr->kind == C_PREFIX && expr->text[0] == op;
}

static CExpr *select_member(Lowering *l, CExpr *record, CExpr *field)
{
    const bool through_pointer = record != NULL && is_prefix(record, '*');

    return node(l, (CExpr){.kind = C_MEMBER,
                           .precedence = C_PRIMARY,
                           .text = through_pointer ? "->" : ".",
                           .left = through_pointer ? record->left : record,
                           .right = field});
}

CExpr *c_member(Lowering *l, CExpr *record, CName *field)
{
    return select_member(l, record, c_name(l, field));
}

CExpr *c_fixed_member(Lowering *l, CExpr *record, const char *field)
{
    return select_member(l, record, c_atom(l, field));
}

CExpr *c_braces(Lowering *l, CExprList items)
{
    return node(l, (CExpr){.kind = C_BRACES, .precedence = C_PRIMARY, .items = items});
}

CExpr *c_compound_literal(Lowering *l, const CType *type, CExprList items)
{
    CExpr *literal = c_braces(l, items);

    literal->left = c_type_argument(l, type);
    return literal;
}

CExpr *c_designated(Lowering *l, const char *member, CExpr *value)
{
    return c_binary(l, c_fixed_member(l, NULL, member), "=", value);
}

CExpr *c_flags(Lowering *l, const char *const *names, size_t count)
{
    CExpr *all = NULL;

    for (size_t i = 0; i < count; i++) {
        if (names[i] != NULL)
            all = all == NULL ? c_atom(l, names[i]) : c_binary(l, all, "|", c_atom(l, names[i]));
    }
    return all != NULL ? all : c_integer(l, 0);
}

CExpr *c_apply(Lowering *l, CExpr *function, CExprList arguments)
{
    const char *text = function->kind == C_ATOM ? function->text : NULL;

    return node(l, (CExpr){.kind = C_CALL,
                           .precedence = text != NULL && text[0] == '!' ? C_UNARY : C_PRIMARY,
                           .text = text,
                           .left = text == NULL ? function : NULL,
                           .items = arguments,
                           .has_macro = text != NULL && is_upper(text[0])});
}

CExprList c_list(Lowering *l, CExpr *const *items, size_t count)
{
    CExprList list = {arena_alloc(&l->context->arena, count * sizeof(CExpr *)), 0};

    for (size_t i = 0; i < count; i++) {
        if (items[i] != NULL)
            list.items[list.count++] = items[i];
    }
    return list;
}

CExpr *c_call_with(Lowering *l, const char *function, CExprList arguments)
{
    return c_apply(l, &(CExpr){.kind = C_ATOM, .text = function}, arguments);
}

CExpr *c_address(Lowering *l, CExpr *object)
{
    return is_prefix(object, '*') ? object->left : c_prefix(l, "&", object);
}

CExpr *c_dereference(Lowering *l, CExpr *pointer)
{
    return is_prefix(pointer, '&') ? pointer->left : c_prefix(l, "*", pointer);
}

static const char *opposite(const CExpr *comparison)
{
    static const char *const pairs[] = {"==", "!=", "<", ">=", ">", "<="};
    const bool may_be_unordered = comparison->left->is_real || comparison->right->is_real;

    for (size_t i = 0; i < (may_be_unordered ? 2 : COUNT_OF(pairs)); i++) {
        if (strcmp(comparison->text, pairs[i]) == 0)
            return pairs[i ^ 1];
    }
    return NULL;
}

CExpr *c_not(Lowering *l, CExpr *condition)
{
    if (is_prefix(condition, '!'))
        return condition->left;
    if (condition->kind == C_ATOM &&
        (strcmp(condition->text, "true") == 0 || strcmp(condition->text, "false") == 0))
        return c_atom(l, condition->text[0] == 't' ? "false" : "true");
    if (condition->kind == C_BINARY && opposite(condition) != NULL)
        return c_binary(l, condition->left, opposite(condition), condition->right);
    /* "!(!a || b)" reads better as "a && !b", which evaluates the same operands. */
    if (condition->kind == C_BINARY &&
        (condition->precedence == C_LOGICAL_OR || condition->precedence == C_LOGICAL_AND) &&
        (is_prefix(condition->left, '!') || is_prefix(condition->right, '!')))
        return c_binary(l, c_not(l, condition->left),
                        condition->precedence == C_LOGICAL_OR ? "&&" : "||",
                        c_not(l, condition->right));
    return c_prefix(l, "!", condition);
}

static bool read_small_integer(const CExpr *expr, int64_t *value)
{
    if (is_prefix(expr, '-') && read_small_integer(expr->left, value)) {
        *value = -*value;
        return true;
    }
    if (expr->kind != C_ATOM || strlen(expr->text) > 9 ||
        (expr->text[0] == '0' && expr->text[1] != '\0'))
        return false;
    *value = 0;
    for (const char *digit = expr->text; *digit != '\0'; digit++) {
        if (!is_digit(*digit))
            return false;
        *value = *value * 10 + (*digit - '0');
    }
    return true;
}

CExpr *c_offset(Lowering *l, CExpr *value, int64_t offset)
{
    int64_t number = 0;

    if (offset == 0)
        return value;
    if (read_small_integer(value, &number))
        return c_integer(l, number + offset);
    if (value->kind == C_BINARY && value->precedence == C_ADDITIVE &&
        read_small_integer(value->right, &number))
        return c_offset(l, value->left, offset + (value->text[0] == '+' ? number : -number));
    return c_binary(l, value, offset < 0 ? "-" : "+", c_integer(l, offset < 0 ? -offset : offset));
}

static bool same_text(const char *a, const char *b)
{
    return a == b || (a != NULL && b != NULL && strcmp(a, b) == 0);
}

/* Calls of the program's own functions are never the same: each may give another value. */
static bool c_equal(const CExpr *a, const CExpr *b)
{
    if (a == NULL || b == NULL || a->kind != b->kind || !same_text(a->text, b->text))
        return a == b;
    if (a->kind == C_NAME)
        return a->name == b->name;
    if (a->kind == C_TYPE)
        return a->type->name != NULL && a->type->name == b->type->name;
    if (a->kind == C_CALL) {
        bool same = a->text != NULL && a->items.count == b->items.count;

        for (size_t i = 0; same && i < a->items.count; i++)
            same = c_equal(a->items.items[i], b->items.items[i]);
        return same;
    }
    const bool has_right = a->kind == C_BINARY || a->kind == C_INDEX || a->kind == C_MEMBER;

    return a->kind != C_BRACES && c_equal(a->left, b->left) &&
           (!has_right || c_equal(a->right, b->right));
}

CExpr *c_assign(Lowering *l, CExpr *target, CExpr *value)
{
    const bool can_compound = value->kind == C_BINARY && value->text[1] == '\0' &&
                              strchr("+-*/%|&^", value->text[0]) != NULL;

    if (!can_compound || !c_equal(target, value->left))
        return c_binary(l, target, "=", value);
    if (value->precedence == C_ADDITIVE && !value->is_real && value->right->kind == C_ATOM &&
        strcmp(value->right->text, "1") == 0)
        return node(l, (CExpr){.kind = C_POSTFIX,
                               .precedence = C_PRIMARY,
                               .text = value->text[0] == '+' ? "++" : "--",
                               .left = target});
    return c_binary(l, target, FORMAT(l->context, "%s=", value->text), value->right);
}

bool c_is_call_of(const CExpr *expr, const char *function)
{
    return expr->kind == C_CALL && same_text(expr->text, function);
}

bool c_is_simple(const CExpr *expr)
{
    while (expr->kind == C_MEMBER || expr->kind == C_PREFIX || expr->kind == C_CAST ||
           (expr->kind == C_INDEX && expr->right->kind <= C_NAME))
        expr = expr->left;
    return expr->kind <= C_NAME;
}
