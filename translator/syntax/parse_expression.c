/* Expressions and constants. ISO 7185, 6.3, 6.5 and 6.7. */
#include "support/limits.h"
#include "syntax/parser.h"

static Expr *new_expr(Parser *p, ExprKind kind, Position where)
{
    Expr *expr = MAKE(p->context, Expr);

    expr->kind = (uint8_t)kind;
    expr->at = where;
    return expr;
}

static Expr *new_pair(Parser *p, ExprKind kind, Position where, Expr *left, Expr *right)
{
    Expr *expr = new_expr(p, kind, where);

    expr->left = left;
    expr->right = right;
    return expr;
}

/* Counts one more link of a chain, which makes the tree deeper without nesting the parser. */
static void lengthen_chain(Parser *p)
{
    if (++p->chain > MAX_CHAIN)
        give_up(p, 259, FORMAT(p->context, "this expression has more than %d operands", MAX_CHAIN));
}

static Expr *parse_span(Parser *p, Expr *(*parse_bound)(Parser *p))
{
    Expr *low = parse_bound(p);

    return accept(p, T_DOTS) ? new_pair(p, EXPR_SPAN, low->at, low, parse_bound(p)) : low;
}

/* set-constructor = "[" [ member { "," member } ] "]" */
static Expr *parse_set(Parser *p)
{
    Expr *set = new_expr(p, EXPR_SET, p->token.at);

    advance(p);
    if (!at(p, T_CLOSE_BRACKET)) {
        do
            ADD(p->context, set->items, parse_span(p, parse_expression));
        while (accept(p, T_COMMA));
    }
    expect_closer(p, T_CLOSE_BRACKET, T_OPEN_BRACKET, set->at);
    return set;
}

/* actual-parameter = expression [ ":" expression [ ":" expression ] ] [ "oct" | "hex" ] */
static Expr *parse_argument(Parser *p)
{
    Expr *value = parse_expression(p);

    if (!at(p, T_COLON) && !is_word(&p->token, "oct") && !is_word(&p->token, "hex"))
        return value;
    Expr *format = new_expr(p, EXPR_FORMAT, value->at);

    ADD(p->context, format->items, value);
    while (format->items.count < 3 && accept(p, T_COLON))
        ADD(p->context, format->items, parse_expression(p));
    if (is_word(&p->token, "oct") || is_word(&p->token, "hex"))
        format->name = parse_identifier(p);
    return format;
}

/* actual-parameter-list = "(" actual-parameter { "," actual-parameter } ")" */
static void parse_arguments(Parser *p, Expr *call)
{
    const Position opened_at = p->token.at;

    call->kind = EXPR_CALL;
    advance(p);
    if (at(p, T_CLOSE)) {
        require(p->context, F_EMPTY_ARGUMENT_LISTS, opened_at, 58, "an empty argument list");
    } else {
        do
            ADD(p->context, call->items, parse_argument(p));
        while (accept(p, T_COMMA));
    }
    expect_closer(p, T_CLOSE, T_OPEN, opened_at);
}

/* selector = "[" expression { "," expression } "]" | "." identifier | "^" */
static Expr *parse_selectors(Parser *p, Expr *expr)
{
    for (uint32_t count = 0;; count++) {
        const Position where = p->token.at;

        if (count > MAX_NESTING)
            give_up(p, 259,
                    FORMAT(p->context, "this variable has more than %d selectors", MAX_NESTING));
        if (accept(p, T_OPEN_BRACKET)) {
            do {
                Expr *index = parse_expression(p);

                expr = new_pair(p, EXPR_INDEX, expr->at, expr, index);
            } while (++count <= MAX_NESTING && accept(p, T_COMMA));
            expect_closer(p, T_CLOSE_BRACKET, T_OPEN_BRACKET, where);
        } else if (accept(p, T_DOT)) {
            expr = new_pair(p, EXPR_FIELD, expr->at, expr, NULL);
            expr->name = parse_identifier(p);
        } else if (accept(p, T_ARROW)) {
            expr = new_pair(p, EXPR_DEREF, expr->at, expr, NULL);
        } else {
            return expr;
        }
    }
}

/* designator = identifier [ actual-parameter-list ] { selector } */
Expr *parse_designator(Parser *p)
{
    Expr *expr = new_expr(p, EXPR_NAME, p->token.at);

    expr->name = parse_identifier(p);
    if (at(p, T_OPEN))
        parse_arguments(p, expr);
    return parse_selectors(p, expr);
}

static Expr *parse_literal(Parser *p, ExprKind kind)
{
    Expr *expr = new_expr(p, kind, p->token.at);

    expr->text = p->token.text;
    expr->length = p->token.length;
    expr->value.ordinal = p->token.integer;
    expr->radix = p->token.radix;
    advance(p);
    return expr;
}

static Expr *parse_unary(Parser *p, Expr *(*parse_operand)(Parser *p))
{
    Expr *expr = new_expr(p, EXPR_UNARY, p->token.at);

    expr->op = (uint8_t)p->token.kind;
    advance(p);
    if (!enter(p))
        return new_expr(p, EXPR_ERROR, expr->at);
    expr->left = parse_operand(p);
    leave(p);
    return expr;
}

static Expr *parse_parenthesized(Parser *p)
{
    const Position opened_at = p->token.at;

    advance(p);
    Expr *expr = parse_expression(p);

    expr->parenthesized = true;
    expect_closer(p, T_CLOSE, T_OPEN, opened_at);
    return expr;
}

/* factor = designator | constant | set-constructor | "(" expression ")" | "not" factor */
static Expr *parse_factor(Parser *p)
{
    switch (p->token.kind) {
    case T_IDENTIFIER:
        return parse_designator(p);
    case T_INTEGER:
        return parse_literal(p, EXPR_INTEGER);
    case T_REAL:
        return parse_literal(p, EXPR_REAL);
    case T_STRING:
        return parse_literal(p, EXPR_STRING);
    case T_NIL:
        return parse_literal(p, EXPR_NIL);
    case T_OPEN_BRACKET:
        return parse_set(p);
    case T_OPEN:
        return parse_parenthesized(p);
    case T_NOT:
        return parse_unary(p, parse_factor);
    case T_ARROW:
        if (!has(p->context, F_IBM_SYMBOLS))
            break;
        p->token.kind = T_NOT;
        return parse_unary(p, parse_factor);
    case T_PLUS:
    case T_MINUS:
        require(p->context, F_LOOSE_SIGNS, p->token.at, 58, "a sign after an operator");
        return parse_unary(p, parse_factor);
    default:
        break;
    }
    expected(p, 58, "an expression");
    return new_expr(p, EXPR_ERROR, p->token.at);
}

/* power = factor [ "**" power ] */
static Expr *parse_power(Parser *p)
{
    Expr *base = parse_factor(p);

    if (!at(p, T_POWER) || !enter(p))
        return base;
    Expr *power = new_pair(p, EXPR_BINARY, p->token.at, base, NULL);

    power->op = T_POWER;
    advance(p);
    power->right = parse_power(p);
    leave(p);
    return power;
}

typedef enum Precedence { NO_OPERATOR, RELATIONAL, ADDING, MULTIPLYING } Precedence;

static Precedence precedence_of(TokenKind kind)
{
    switch (kind) {
    case T_STAR:
    case T_SLASH:
    case T_DIV:
    case T_MOD:
    case T_AND:
        return MULTIPLYING;
    case T_PLUS:
    case T_MINUS:
    case T_OR:
        return ADDING;
    default:
        return (kind >= T_EQUAL && kind <= T_GREATER_EQUAL) || kind == T_IN ? RELATIONAL
                                                                            : NO_OPERATOR;
    }
}

static Expr *parse_operations(Parser *p, Expr *left, Precedence precedence,
                              Expr *(*parse_operand)(Parser *p))
{
    if (precedence == RELATIONAL && at(p, T_ARROW) && peek(p, 1)->kind == T_EQUAL &&
        has(p->context, F_IBM_SYMBOLS)) {
        advance(p);
        p->token.kind = T_NOT_EQUAL;
    }
    while (precedence_of(p->token.kind) == precedence) {
        left = new_pair(p, EXPR_BINARY, p->token.at, left, NULL);
        left->op = (uint8_t)p->token.kind;
        advance(p);
        lengthen_chain(p);
        left->right = parse_operand(p);
        if (precedence == RELATIONAL)
            break;
    }
    return left;
}

/* term = power { multiplying-operator power } */
static Expr *parse_term(Parser *p)
{
    return parse_operations(p, parse_power(p), MULTIPLYING, parse_power);
}

/* simple-expression = [ sign ] term { adding-operator term } */
static Expr *parse_simple_expression(Parser *p)
{
    Expr *first = at(p, T_PLUS) || at(p, T_MINUS) ? parse_unary(p, parse_term) : parse_term(p);

    return parse_operations(p, first, ADDING, parse_term);
}

/* expression = simple-expression [ relational-operator simple-expression ] */
Expr *parse_expression(Parser *p)
{
    if (!enter(p))
        return new_expr(p, EXPR_ERROR, p->token.at);
    Expr *expr =
        parse_operations(p, parse_simple_expression(p), RELATIONAL, parse_simple_expression);

    leave(p);
    return expr;
}

static bool is_plain_constant(const Expr *expr)
{
    if (expr->kind == EXPR_UNARY && expr->op != T_NOT && !expr->parenthesized)
        expr = expr->left;
    return !expr->parenthesized && (expr->kind <= EXPR_STRING || expr->kind == EXPR_NAME);
}

/* constant = [ sign ] ( number | identifier ) | string */
Expr *parse_constant(Parser *p)
{
    p->chain = 0;
    Expr *expr = parse_simple_expression(p);

    if (!is_plain_constant(expr) && !(expr->kind == EXPR_SET && has(p->context, F_FLAT_CONSTANTS)))
        require(p->context, F_CONSTANT_EXPRESSIONS, expr->at, 50, "an expression as a constant");
    return expr;
}

/* case-constant-list = constant [ ".." constant ] { "," ... } */
ExprList parse_case_labels(Parser *p)
{
    ExprList labels = {0};

    do {
        Expr *label = parse_span(p, parse_constant);

        if (label->kind == EXPR_SPAN)
            require(p->context, F_LABEL_RANGES, label->at, 5, "a range of labels");
        ADD(p->context, labels, label);
    } while (accept(p, T_COMMA));
    return labels;
}

static Expr *parse_value_item(Parser *p)
{
    Expr *value = parse_initial_value(p);

    return accept(p, T_OF) ? new_pair(p, EXPR_REPEAT, value->at, value, parse_initial_value(p))
                           : value;
}

/* flat-list = "(#" constant { "," constant } "#)" */
static Expr *parse_flat_list(Parser *p)
{
    Expr *list = new_expr(p, EXPR_LIST, p->token.at);

    list->op = T_OPEN_LIST;
    advance(p);
    do
        ADD(p->context, list->items, parse_constant(p));
    while (accept(p, T_COMMA));
    expect_closer(p, T_CLOSE_LIST, T_OPEN_LIST, list->at);
    return list;
}

/* value = flat-list | constant | "nil" | set-constructor | [ identifier ] "(" item { "," item } ")"
   item = [ constant "of" ] value */
Expr *parse_initial_value(Parser *p)
{
    const bool named = at(p, T_IDENTIFIER) && peek(p, 1)->kind == T_OPEN &&
                       !is_word(&p->token, "chr") && !is_word(&p->token, "ord");

    p->chain = 0;
    if (at(p, T_OPEN_LIST))
        return parse_flat_list(p);
    if (!named && !at(p, T_OPEN))
        return parse_simple_expression(p);
    Expr *list = new_expr(p, EXPR_LIST, p->token.at);

    if (!enter(p))
        return new_expr(p, EXPR_ERROR, list->at);
    if (named)
        list->name = parse_identifier(p);
    advance(p);
    if (!at(p, T_CLOSE)) {
        do
            ADD(p->context, list->items, parse_value_item(p));
        while (accept(p, T_COMMA));
    }
    expect_closer(p, T_CLOSE, T_OPEN, list->at);
    leave(p);
    return list;
}
