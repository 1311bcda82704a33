/* Long chains of ELSE IFs and of ANDs or ORs, in a flatter form. C compilers recurse on each link
   of a chain, and a reader has to follow each level of braces. */
#include "lower/lowering.h"

enum { LONGEST_CHAIN = 200, DEEPEST_ELSE = 8, OPERANDS_IN_GROUP = 50 };

typedef struct Flattening {
    Lowering *l;
    uint32_t labels;
} Flattening;

static CExpr *join_in_groups(Lowering *l, CExprList operands, const char *op)
{
    CExprList groups = {0};

    for (size_t i = 0; i < operands.count; i += OPERANDS_IN_GROUP) {
        CExpr *group = operands.items[i];

        for (size_t k = i + 1; k < operands.count && k < i + OPERANDS_IN_GROUP; k++)
            group = c_binary(l, group, op, operands.items[k]);
        if (operands.count <= OPERANDS_IN_GROUP)
            return group;
        ADD(l->context, groups, C_CALL(l, "", group));
    }
    return join_in_groups(l, groups, op);
}

static bool continues(const CExpr *link, const CExpr *chain)
{
    return link->kind == C_BINARY && link->precedence == chain->precedence;
}

/* Parentheses change nothing in what && and || evaluate. */
static void group_operands(void *state, CExpr *expr)
{
    Lowering *l = state;
    size_t count = 1;

    if (expr == NULL || expr->depth < LONGEST_CHAIN / LINKS_PER_DEPTH)
        return;
    if (expr->precedence != C_LOGICAL_AND && expr->precedence != C_LOGICAL_OR) {
        visit_c_operands(expr, group_operands, l);
        return;
    }
    for (const CExpr *link = expr; continues(link, expr); link = link->left)
        count++;
    const CExprList operands = {arena_alloc(&l->context->arena, count * sizeof(CExpr *)), count};
    CExpr *link = expr;

    for (; count > 1; link = link->left)
        operands.items[--count] = link->right;
    operands.items[0] = link;
    for (size_t i = 0; i < operands.count; i++)
        group_operands(l, operands.items[i]);
    if (operands.count > LONGEST_CHAIN)
        *expr = *join_in_groups(l, operands, expr->text);
}

static CStmt *last_statement(const CBlock *block)
{
    for (size_t i = block->count; i-- > 0;) {
        if (block->items[i]->kind != C_NOTES)
            return block->items[i];
    }
    return NULL;
}

/* The IF that ends this one's ELSE, perhaps after statements that its condition needs. */
static CStmt *next_link(const CStmt *link)
{
    CStmt *last = link->kind == C_IF ? last_statement(&link->otherwise) : NULL;

    return last != NULL && last->kind == C_IF ? last : NULL;
}

/* An IF with only comments around it takes them, and can then be written as `else if`. */
static void absorb_comments(CStmt *link)
{
    CStmt *next = next_link(link);
    CBlock *block = &link->otherwise;
    Comment *before = NULL;
    bool is_past = false;

    for (size_t i = 0; i < block->count; i++) {
        if (next == NULL || (block->items[i] != next && block->items[i]->kind != C_NOTES))
            return;
    }
    for (size_t i = 0; i < block->count; i++) {
        const Notes *notes = &block->items[i]->notes;

        append_comments(is_past ? &next->notes.after : &before, notes->before);
        is_past |= block->items[i] == next;
        if (block->items[i] != next)
            append_comments(is_past ? &next->notes.after : &before, notes->after);
    }
    if (next != NULL) {
        next->notes.before = before;
        block->items[0] = next;
        block->count = 1;
    }
}

static bool is_too_long(CStmt *first)
{
    size_t links = 0;
    size_t depth = 0;

    for (CStmt *link = first; link != NULL; link = next_link(link)) {
        absorb_comments(link);
        links++;
        depth += link->otherwise.count > 1 && next_link(link) != NULL;
    }
    return links > LONGEST_CHAIN || depth > DEEPEST_ELSE;
}

/* Each arm ends by jumping past the others, so none needs an ELSE. The label has no '_', which
   those of the program have. */
static void unchain(Flattening *f, CStmt *link)
{
    Lowering *l = f->l;
    CStmt *end = c_stmt(l, C_NOTES);

    end->text = FORMAT(l->context, "done%u", ++f->labels);
    end->notes.after = link->notes.after;
    link->notes.after = NULL;
    for (emit(l, link); link != NULL && link->otherwise.count != 0;) {
        const CBlock rest = link->otherwise;
        const CStmt *last = last_statement(&link->body);
        CStmt *next = next_link(link);

        if (last == NULL || last->kind != C_JUMP) {
            CBlock *outer = switch_block(l, &link->body);

            emit_jump(l, "goto", c_atom(l, end->text))->line = link->line;
            switch_block(l, outer);
            end->kind = C_LABEL;
        }
        link->otherwise = (CBlock){0};
        for (size_t i = 0; i < rest.count; i++)
            emit(l, rest.items[i]);
        link = next;
    }
    emit(l, end);
}

/* `next` is left to the caller, whose chain it continues. */
static void flatten_block(Flattening *f, CBlock *block, const CStmt *next)
{
    if (block->count == 0)
        return;
    const CBlock given = *block;
    CBlock *outer = switch_block(f->l, block);
    bool is_rebuilt = false;

    for (size_t i = 0; i < given.count; i++) {
        CStmt *stmt = given.items[i];
        const bool is_long = stmt != next && stmt->kind == C_IF && is_too_long(stmt);

        for (CStmt *link = stmt; link != NULL && stmt != next; link = next_link(link)) {
            group_operands(f->l, link->value);
            flatten_block(f, &link->body, NULL);
            if (link->kind == C_IF)
                flatten_block(f, &link->otherwise, next_link(link));
        }
        if (is_long && !is_rebuilt) {
            *block = (CBlock){0};
            for (size_t k = 0; k < i; k++)
                emit(f->l, given.items[k]);
        }
        is_rebuilt |= is_long;
        if (is_long)
            unchain(f, stmt);
        else if (is_rebuilt)
            emit(f->l, stmt);
    }
    switch_block(f->l, outer);
}

void flatten_chains(Lowering *l, CStmt *function)
{
    flatten_block(&(Flattening){l, 0}, &function->body, NULL);
}
