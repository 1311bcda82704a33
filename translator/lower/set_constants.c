/* Constant sets, worked out at translation time. */
#include "lower/lowering.h"

typedef struct SetConstant {
    uint64_t *words;
    CName *name;
    UT_hash_handle hh;
} SetConstant;

/* The words, and after them the number of the first, which makes them a key. */
static uint64_t *evaluate(Lowering *l, const Expr *set, Shape shape)
{
    set = set->value.literal;
    if (set->kind == EXPR_BINARY) {
        uint64_t *left = evaluate(l, set->left, shape);
        const uint64_t *right = evaluate(l, set->right, shape);

        for (int64_t i = 0; i < shape.words; i++)
            left[i] = set->op == T_PLUS   ? left[i] | right[i]
                      : set->op == T_STAR ? left[i] & right[i]
                      : set->op == T_XOR  ? left[i] ^ right[i]
                                          : left[i] & ~right[i];
        return left;
    }
    uint64_t *words = arena_alloc(&l->context->arena, (size_t)(shape.words + 1) * sizeof *words);

    words[shape.words] = (uint64_t)shape.first;
    for (size_t i = 0; i < set->items.count; i++) {
        const Range range = label_range(set->items.items[i]);
        const int64_t low = range.low - shape.first * 64;
        const int64_t high = range.high - shape.first * 64;

        for (int64_t bit = low < 0 ? 0 : low; bit <= high && bit < shape.words * 64; bit++)
            words[bit / 64] |= UINT64_C(1) << bit % 64;
    }
    return words;
}

static CExpr *c_word(Lowering *l, uint64_t word)
{
    return c_atom(l, word == 0 ? "0" : FORMAT(l->context, "0x%llX", (unsigned long long)word));
}

static CExpr *initializer(Lowering *l, const uint64_t *words, Shape shape)
{
    CExprList items = {0};
    int64_t count = shape.words;

    while (count > 1 && words[count - 1] == 0)
        count--;
    for (int64_t i = 0; i < count; i++)
        ADD(l->context, items, c_word(l, words[i]));
    return c_braces(l, items);
}

CExpr *set_initializer(Lowering *l, const Expr *constant, Shape shape)
{
    const uint64_t *words = evaluate(l, constant, shape);

    return shape.first == 0 && shape.words == 1 ? c_word(l, words[0])
                                                : initializer(l, words, shape);
}

static void describe_member(const Lowering *l, Buffer *out, const Type *base, int64_t member)
{
    const char character = host_character(l->context->charset, member & 0xFF);

    if (base->kind == TYPE_ENUM)
        buffer_add_text(out, base->host->members.items[member]->ident->spelling);
    else if (base->kind == TYPE_CHAR && character >= ' ' && character <= '~')
        buffer_format(out, character == '\'' ? "''%c'" : "'%c'", character);
    else
        buffer_format(out, base->kind == TYPE_CHAR ? "chr(%lld)" : "%lld", (long long)member);
}

static Comment *describe(Lowering *l, const Type *base, const uint64_t *words, Shape shape)
{
    Comment *comment = MAKE(l->context, Comment);
    Buffer out = {0};

    buffer_add_text(&out, " [");
    for (int64_t bit = 0; bit < shape.words * 64; bit++) {
        const int64_t first = bit;

        while (bit < shape.words * 64 && (words[bit / 64] >> bit % 64 & 1) != 0)
            bit++;
        if (bit == first)
            continue;
        buffer_add_text(&out, out.length > 2 ? ", " : "");
        describe_member(l, &out, base, shape.first * 64 + first);
        if (bit - first > 1) {
            buffer_add_text(&out, "..");
            describe_member(l, &out, base, shape.first * 64 + bit - 1);
        }
    }
    buffer_add_text(&out, "] ");
    comment->text = buffer_keep(&out, &l->context->arena);
    return comment;
}

CExpr *wide_set_constant(Lowering *l, const Expr *constant, Shape shape)
{
    Arena *arena = &l->context->arena;
    uint64_t *words = evaluate(l, constant, shape);
    const unsigned size = (unsigned)((size_t)(shape.words + 1) * sizeof *words);
    SetConstant *entry = NULL;

    if (constant->type->element == NULL)
        return C_CALL(l, "SET_EMPTY", c_integer(l, shape.words));
    l->observes_characters |= constant->type->element->kind == TYPE_CHAR;
    HASH_FIND(hh, l->set_constants, words, size, entry);
    if (entry != NULL)
        return c_name(l, entry->name);
    entry = ARENA_NEW(arena, SetConstant);
    entry->words = words;
    entry->name = invent_global(l, FORMAT(l->context, "set_%u", HASH_COUNT(l->set_constants) + 1));
    HASH_ADD_KEYPTR(hh, l->set_constants, words, size, entry);
    const CType *type =
        c_array_of(l, c_const(l, c_builtin_type(l, "uint64_t")), c_integer(l, shape.words));
    CStmt *definition =
        emit_global(l, c_declaration(l, type, entry->name, initializer(l, words, shape)));

    definition->text = "static";
    definition->notes.before = describe(l, constant->type->element, words, shape);
    return c_name(l, entry->name);
}
