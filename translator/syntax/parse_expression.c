/* Expressions and constants. ISO 7185, 6.3, 6.5 and 6.7. */
#include "support/limits.h"
#include "syntax/parser.h"

static Expr *new_expr(Parser *p, ExprKind kind, Position where)
{
    Expr *expr = ARENA_NEW(tree_arena(p), Expr);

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

static Expr *parse_prefixed_argument(Parser *p, ExprKind kind)
{
    Expr *argument = new_expr(p, kind, p->token.at);

    if (!enter(p))
        return new_expr(p, EXPR_ERROR, argument->at);
    if (kind == EXPR_NAMED)
        argument->name = parse_identifier(p);
    argument->op = (uint8_t)p->token.integer;
    advance(p);
    *(kind == EXPR_REPEAT ? &argument->right : &argument->left) = parse_argument(p);
    if (kind == EXPR_REPEAT)
        argument->left = new_expr(p, EXPR_OMITTED, argument->at);
    leave(p);
    return argument;
}

/* actual-parameter = [ identifier ":=" ] [ mechanism ] value
   value = expression [ ":" expression [ ":" expression ] ] [ "oct" | "hex" ]
         | ( expression "of" | "repeat" ) value | nothing */
Expr *parse_argument(Parser *p)
{
    const bool repeats = has(p->context, F_CONSTRUCTORS) || has(p->context, F_BRACKET_CONSTRUCTORS);

    if ((at(p, T_COMMA) || at(p, T_CLOSE)) && has(p->context, F_OMITTED_ARGUMENTS))
        return new_expr(p, EXPR_OMITTED, p->token.at);
    if (at(p, T_IDENTIFIER) && has(p->context, F_DEFAULT_PARAMETERS) &&
        peek(p, 1)->kind == T_BECOMES)
        return parse_prefixed_argument(p, EXPR_NAMED);
    if (at(p, T_MECHANISM) || (repeats && at(p, T_REPEAT)))
        return parse_prefixed_argument(p, at(p, T_REPEAT) ? EXPR_REPEAT : EXPR_PASSED);

    Expr *value = parse_expression(p);

    if (repeats && at(p, T_OF)) {
        Expr *repetition = parse_prefixed_argument(p, EXPR_REPEAT);

        repetition->left = value;
        repetition->at = value->at;
        return repetition;
    }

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

/* Brackets after a name hold subscripts or, if it is a type's, the items of a value. Items that
   could be either are read as subscripts, with T_COMMA as the `op` of all but the first. */
static Expr *parse_brackets_after_name(Parser *p, Expr *name)
{
    enum { MOST_SUBSCRIPTS = 32 };
    Expr *list = new_expr(p, EXPR_LIST, name->at);
    bool are_plain = !at(p, T_CLOSE_BRACKET);

    for (bool more = are_plain; more; more = accept(p, T_COMMA)) {
        Expr *item = parse_argument(p);

        if (accept(p, T_DOTS))
            item = new_pair(p, EXPR_SPAN, item->at, item, parse_expression(p));
        are_plain &=
            item->kind != EXPR_SPAN && item->kind != EXPR_FORMAT && item->kind != EXPR_REPEAT;
        ADD(p->context, list->items, item);
        p->chain = 0;
    }
    if (!are_plain || list->items.count > MOST_SUBSCRIPTS) {
        list->name = name->name;
        list->op = T_OPEN_BRACKET;
        return list;
    }
    for (size_t i = 0; i < list->items.count; i++) {
        name = new_pair(p, EXPR_INDEX, name->at, name, list->items.items[i]);
        name->op = i == 0 ? 0 : T_COMMA;
    }
    return name;
}

/* selector = "[" expression { "," expression } "]" | "." identifier | "^" | "::" identifier */
static Expr *parse_selectors(Parser *p, Expr *expr)
{
    for (uint32_t count = 0;; count++) {
        const Position where = p->token.at;

        if (count > MAX_NESTING)
            give_up(p, 259,
                    FORMAT(p->context, "this variable has more than %d selectors", MAX_NESTING));
        if (expr->kind == EXPR_NAME && has(p->context, F_TYPED_SETS) && accept(p, T_OPEN_BRACKET)) {
            expr = parse_brackets_after_name(p, expr);
            expect_closer(p, T_CLOSE_BRACKET, T_OPEN_BRACKET, where);
        } else if (accept(p, T_CAST)) {
            expr = new_pair(p, EXPR_CAST, expr->at, expr, NULL);
            expr->name = parse_identifier(p);
        } else if (accept(p, T_OPEN_BRACKET)) {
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
            expr->op = is_caret(p->previous) ? T_NOT : T_ARROW;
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

/* string = quoted { "(" code { "," code } ")" [ quoted ] } */
static Expr *parse_string(Parser *p)
{
    Expr *piece = parse_literal(p, EXPR_STRING);

    if (!at(p, T_OPEN) || !has(p->context, F_STRING_CODES))
        return piece;

    Expr *whole = new_expr(p, EXPR_CODES, piece->at);

    ADD(p->context, whole->items, piece);
    while (accept(p, T_OPEN)) {
        do
            ADD(p->context, whole->items, parse_expression(p));
        while (accept(p, T_COMMA));
        expect(p, T_CLOSE);
        if (at(p, T_STRING))
            ADD(p->context, whole->items, parse_literal(p, EXPR_STRING));
    }
    return whole;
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

/* Where types have constructors, parentheses may hold the items of an inner one. */
static Expr *parse_parenthesized(Parser *p)
{
    const Position opened_at = p->token.at;
    const bool may_be_list = has(p->context, F_CONSTRUCTORS);

    advance(p);

    Expr *expr = may_be_list ? parse_argument(p) : parse_expression(p);

    if (may_be_list && (at(p, T_COMMA) || expr->kind == EXPR_FORMAT || expr->kind == EXPR_REPEAT ||
                        (expr->kind == EXPR_LIST && expr->name == NULL))) {
        Expr *list = new_expr(p, EXPR_LIST, opened_at);

        ADD(p->context, list->items, expr);
        for (; accept(p, T_COMMA); p->chain = 0)
            ADD(p->context, list->items, parse_argument(p));
        expr = list;
    } else {
        expr->parenthesized = true;
    }
    expect_closer(p, T_CLOSE, T_OPEN, opened_at);
    return at(p, T_CAST) ? parse_selectors(p, expr) : expr;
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
        return parse_string(p);
    case T_NIL:
        return parse_literal(p, EXPR_NIL);
    case T_OPEN_BRACKET:
        return parse_set(p);
    case T_OPEN:
        return parse_parenthesized(p);
    case T_NOT:
        return parse_unary(p, parse_factor);
    case T_ARROW:
        if (!has(p->context, F_IBM_SYMBOLS) || !is_caret(p->token.at))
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

/* power = factor [ "**" power ], or factor { "**" factor } */
static Expr *parse_power(Parser *p)
{
    Expr *power = parse_factor(p);

    while (at(p, T_POWER) && enter(p)) {
        power = new_pair(p, EXPR_BINARY, p->token.at, power, NULL);
        power->op = T_POWER;
        advance(p);
        lengthen_chain(p);
        power->right = has(p->context, F_LEFT_POWERS) ? parse_factor(p) : parse_power(p);
        leave(p);
    }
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
    case T_REM:
    case T_SHIFT_LEFT:
    case T_SHIFT_RIGHT:
    case T_CONCAT:
    case T_AND:
        return MULTIPLYING;
    case T_PLUS:
    case T_MINUS:
    case T_OR:
    case T_XOR:
        return ADDING;
    default:
        return (kind >= T_EQUAL && kind <= T_GREATER_EQUAL) || kind == T_IN ? RELATIONAL
                                                                            : NO_OPERATOR;
    }
}

/* REM is not reserved: it is an operator where only one can stand. */
static TokenKind operator_here(Parser *p)
{
    if (at(p, T_IDENTIFIER) && has(p->context, F_REM) && is_word(&p->token, "rem"))
        p->token.kind = T_REM;
    return p->token.kind;
}

static inline Expr *parse_operations(Parser *p, Expr *left, Precedence precedence,
                                     Expr *(*parse_operand)(Parser *p))
{
    if (precedence == RELATIONAL && at(p, T_ARROW) && peek(p, 1)->kind == T_EQUAL &&
        has(p->context, F_IBM_SYMBOLS) && is_caret(p->token.at)) {
        advance(p);
        p->token.kind = T_NOT_EQUAL;
    }
    while (precedence_of(operator_here(p)) == precedence) {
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
    if (has(p->context, F_CONSTRUCTORS) || has(p->context, F_BRACKET_CONSTRUCTORS))
        return parse_expression(p);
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
