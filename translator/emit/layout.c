/* Expressions, with only the parentheses that C or a careful reader needs, wrapped to the line. */
#include "emit/printer.h"

enum { DEEPEST_ALIGNMENT = 60 };

void end_line(Printer *p)
{
    buffer_add_char(p->out, '\n');
    p->line++;
    p->line_start = p->out->length;
}

void print_line(Printer *p, const char *text)
{
    put(p, text);
    end_line(p);
}

void start_line(Printer *p, uint32_t indent)
{
    static const char blanks[] = "                                ";

    for (uint32_t left = indent, run = 0; left != 0; left -= run) {
        run = left < sizeof blanks - 1 ? left : sizeof blanks - 1;
        buffer_add(p->out, blanks, run);
    }
}

void blank_line(Printer *p)
{
    if (p->out->length >= 2 && strchr("\n{:", p->out->text[p->out->length - 2]) == NULL)
        end_line(p);
}

/* The precedence that an operand must have to stand bare. Compilers warn of the clever cases. */
static CPrecedence least_for(const CExpr *parent, const CExpr *operand, bool is_right)
{
    const CPrecedence own = parent->precedence;

    if (own == C_ASSIGNMENT)
        return C_ASSIGNMENT;
    if (own == C_LOGICAL_OR && operand->precedence == C_LOGICAL_AND)
        return C_UNARY;
    if ((own >= C_BIT_OR && own <= C_BIT_AND) || own == C_SHIFT)
        return operand->precedence == own && !is_right ? own : C_UNARY;
    if (own == C_EQUALITY || own == C_RELATIONAL)
        return !is_right && operand->precedence == C_UNARY && operand->text != NULL &&
                       operand->text[0] == '!'
                   ? C_PRIMARY
                   : C_SHIFT;
    return is_right && own != C_LOGICAL_AND && own != C_LOGICAL_OR ? own + 1 : own;
}

static CPrecedence least_for_prefix(const CExpr *prefix)
{
    const bool would_join = prefix->kind == C_PREFIX && prefix->left->kind == C_PREFIX &&
                            prefix->text[0] == '-' && prefix->left->text[0] == '-';

    return would_join ? C_PRIMARY : C_UNARY;
}

static uint32_t length_of_text(const char *text)
{
    return text == NULL ? 0 : (uint32_t)strlen(text);
}

static uint32_t width_of(Printer *p, CExpr *expr, CPrecedence least)
{
    if (expr->width == 0) {
        uint32_t width = length_of_text(expr->kind == C_NAME ? expr->name->text : expr->text);

        if (expr->kind == C_TYPE || expr->kind == C_CAST)
            width = length_of_text(type_text(p, expr->type)) + (expr->kind == C_CAST ? 2 : 0);
        if (expr->kind == C_BINARY)
            width += 2 + width_of(p, expr->left, least_for(expr, expr->left, false)) +
                     width_of(p, expr->right, least_for(expr, expr->right, true));
        else if (expr->left != NULL)
            width += width_of(p, expr->left, expr->precedence);
        if (expr->kind == C_INDEX || expr->kind == C_MEMBER)
            width += width_of(p, expr->right, C_COMMA) + (expr->kind == C_INDEX ? 2 : 0);
        for (size_t i = 0;
             (expr->kind == C_CALL || expr->kind == C_BRACES) && i < expr->items.count; i++)
            width += width_of(p, expr->items.items[i], C_ASSIGNMENT) + 2;
        expr->width = width < 1U << 20 ? width : 1U << 20;
    }
    return expr->width + (expr->precedence < least ? 2 : 0);
}

/* Under #line, a statement's second line would count as the Pascal's next. */
static bool fits(const Printer *p, uint32_t width)
{
    return column(p) + width <= LINE_WIDTH ||
           (p->in_function && p->context->settings.line_directives);
}

static uint32_t alignment(const Printer *p)
{
    const uint32_t hanging = p->indent + 2 * INDENT;

    return column(p) <= DEEPEST_ALIGNMENT || column(p) <= hanging ? column(p) : hanging;
}

/* A blank, or a new line if what follows fits only there, or at least fits better. */
static void separate(Printer *p, uint32_t width, uint32_t indent)
{
    if (fits(p, width + 1) || column(p) <= indent + INDENT) {
        put(p, " ");
        return;
    }
    end_line(p);
    start_line(p, indent);
}

static void print_arguments(Printer *p, const CExprList *items, uint32_t trailing)
{
    const uint32_t indent = alignment(p);

    for (size_t i = 0; i < items->count; i++) {
        const uint32_t after = i + 1 == items->count ? trailing : 1;

        if (i != 0) {
            put(p, ",");
            separate(p, width_of(p, items->items[i], C_ASSIGNMENT) + after, indent);
        }
        print_expression(p, items->items[i], C_ASSIGNMENT, after);
    }
}

/* On one line if they fit; else as a block, where plain values fill their lines. */
static void print_braces(Printer *p, CExpr *expr, uint32_t trailing)
{
    if (expr->left != NULL) {
        put(p, "(");
        put(p, type_text(p, expr->left->type));
        put(p, ")");
    }
    put(p, "{");
    if (expr->left != NULL || fits(p, width_of(p, expr, C_COMMA) + trailing)) {
        print_arguments(p, &expr->items, trailing + 1);
        put(p, "}");
        return;
    }
    p->indent += INDENT;
    for (size_t i = 0; i < expr->items.count; i++) {
        CExpr *item = expr->items.items[i];

        if (i == 0 || item->kind == C_BRACES || item->precedence == C_ASSIGNMENT ||
            expr->items.items[i - 1]->kind == C_BRACES ||
            !fits(p, width_of(p, item, C_ASSIGNMENT) + 2)) {
            end_line(p);
            start_line(p, p->indent);
        } else {
            put(p, " ");
        }
        print_expression(p, item, C_ASSIGNMENT, 1);
        put(p, ",");
    }
    p->indent -= INDENT;
    end_line(p);
    start_line(p, p->indent);
    put(p, "}");
}

/* The operands of a chain of equal precedence line up under the first. */
static void print_chain(Printer *p, CExpr *expr, uint32_t indent, uint32_t trailing)
{
    const CPrecedence left = least_for(expr, expr->left, false);
    const CPrecedence right = least_for(expr, expr->right, true);
    const uint32_t width = width_of(p, expr->right, right) + trailing;

    if (expr->left->kind == C_BINARY && expr->left->precedence == expr->precedence &&
        left <= expr->precedence)
        print_chain(p, expr->left, indent, 3);
    else
        print_expression(p, expr->left, left, 3);
    put(p, " ");
    put(p, expr->text);
    if (expr->precedence != C_ASSIGNMENT)
        separate(p, width, indent);
    else if (expr->right->kind != C_BRACES &&
             (p->indent + INDENT + width <= LINE_WIDTH || column(p) > DEEPEST_ALIGNMENT))
        separate(p, width, p->indent + INDENT);
    else
        put(p, " ");
    print_expression(p, expr->right, right, trailing);
}

static void print_selection(Printer *p, const CExpr *expr, uint32_t trailing)
{
    if (expr->left != NULL)
        print_expression(p, expr->left, C_PRIMARY,
                         trailing +
                             (expr->kind == C_MEMBER ? width_of(p, expr->right, C_COMMA) + 2 : 0));
    put(p, expr->kind == C_INDEX ? "[" : expr->text);
    print_expression(p, expr->right, C_COMMA, trailing + 1);
    put(p, expr->kind == C_INDEX ? "]" : "");
}

static void print_bare(Printer *p, CExpr *expr, uint32_t trailing)
{
    switch ((CExprKind)expr->kind) {
    case C_ATOM:
    case C_NAME:
        put(p, expr->kind == C_ATOM ? expr->text : expr->name->text);
        break;
    case C_TYPE:
        put(p, type_text(p, expr->type));
        break;
    case C_CALL:
    case C_POSTFIX:
        if (expr->left != NULL)
            print_expression(p, expr->left, C_PRIMARY, 1);
        put(p, expr->text != NULL ? expr->text : "");
        if (expr->kind == C_CALL) {
            put(p, "(");
            print_arguments(p, &expr->items, trailing + 1);
            put(p, ")");
        }
        break;
    case C_PREFIX:
    case C_CAST:
        put(p, expr->kind == C_PREFIX ? expr->text
                                      : FORMAT(p->context, "(%s)", type_text(p, expr->type)));
        print_expression(p, expr->left, least_for_prefix(expr), trailing);
        break;
    case C_BINARY:
        print_chain(p, expr, alignment(p), trailing);
        break;
    case C_INDEX:
    case C_MEMBER:
        print_selection(p, expr, trailing);
        break;
    case C_BRACES:
        print_braces(p, expr, trailing);
        break;
    }
}

void print_expression(Printer *p, CExpr *expr, CPrecedence least, uint32_t trailing)
{
    arena_look_ahead(expr);
    if (expr->precedence >= least) {
        print_bare(p, expr, trailing);
        return;
    }
    put(p, "(");
    print_bare(p, expr, trailing + 1);
    put(p, ")");
}
