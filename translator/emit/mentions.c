#include "emit/mentions.h"

typedef struct Counting {
    Context *context;
    Mentions found;
    uint32_t item; /* from 1 */
    const CName *function;
} Counting;

static void count_expression(void *state, CExpr *expr);
static void count_block(Counting *c, const CBlock *block);

static void count_mention(Counting *c, CName *name)
{
    if (name->scope <= C_LINKED && name->mentions == 0)
        ADD(c->context, c->found.globals, name);
    name->mentions++;
}

static void count_use(Counting *c, CName *name, bool reads)
{
    count_mention(c, name);
    name->reads += reads && name != c->function;
    if (name->scope <= C_LINKED && name->last_item != c->item)
        ADD(c->context, c->found.of_item[c->item - 1].used, name);
    name->last_item = c->item;
}

static void count_declared(Counting *c, CName *name)
{
    ItemNames *names = &c->found.of_item[c->item - 1];

    count_mention(c, name);
    if (name->scope == C_LOCAL && name->invented)
        names->has_temporaries = true;
    else if (name->scope == C_LOCAL)
        ADD(c->context, names->declared, name);
}

static void count_type(Counting *c, const CType *type)
{
    for (; type != NULL; type = type->target) {
        if (type->name != NULL)
            count_use(c, type->name, true);
        if (type->length != NULL)
            count_expression(c, type->length);
        count_block(c, &type->members);
    }
}

/* Assigning to a variable, or to a part of it, does not read it. */
static void count_target(Counting *c, CExpr *target)
{
    if (target->kind == C_NAME) {
        count_use(c, target->name, false);
    } else if (target->left != NULL &&
               (target->kind == C_INDEX || (target->kind == C_MEMBER && target->text[0] == '.')) &&
               !(target->kind == C_INDEX && target->left->kind == C_NAME &&
                 target->left->name->is_pointer)) {
        count_target(c, target->left);
        count_expression(c, target->right);
    } else {
        count_expression(c, target);
    }
}

static void count_expression(void *state, CExpr *expr)
{
    Counting *c = state;

    arena_look_ahead(expr);
    if (expr->kind == C_NAME)
        count_use(c, expr->name, true);
    if (expr->kind == C_TYPE || expr->kind == C_CAST)
        count_type(c, expr->type);
    if (expr->kind != C_POSTFIX && (expr->kind != C_BINARY || expr->precedence != C_ASSIGNMENT)) {
        visit_c_operands(expr, count_expression, state);
        return;
    }
    count_target(c, expr->left);
    if (expr->kind == C_BINARY)
        count_expression(c, expr->right);
}

static void count_statement(Counting *c, const CStmt *stmt)
{
    arena_look_ahead(stmt);
    if (stmt->kind == C_DEFINITION)
        c->function = stmt->name;
    if (stmt->name != NULL)
        count_declared(c, stmt->name);
    count_type(c, stmt->type);
    if (stmt->value != NULL)
        count_expression(c, stmt->value);
    if (stmt->step != NULL)
        count_expression(c, stmt->step);
    for (size_t i = 0; stmt->kind == C_ARM && i < stmt->labels.count; i++)
        count_expression(c, stmt->labels.items[i]);
    if (stmt->kind != C_ARM)
        count_block(c, &stmt->otherwise);
    count_block(c, &stmt->body);
}

static void count_block(Counting *c, const CBlock *block)
{
    for (size_t i = 0; i < block->count; i++)
        count_statement(c, block->items[i]);
}

Mentions count_mentions(Context *context, const CUnit *unit)
{
    Counting c = {.context = context};

    c.found.of_item = arena_alloc(&context->arena, unit->items.count * sizeof(ItemNames));
    for (c.item = 1; c.item <= unit->items.count; c.item++)
        count_statement(&c, unit->items.items[c.item - 1]);
    return c.found;
}
