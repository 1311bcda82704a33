/* An AVL tree of slots for each key. Links come from a file, so every descent counts its steps. */
#include "keyed_file.h"

#include <string.h>

/* A tree of 2^32 nodes is at most 45 high. */
enum { P2C_KEYED_MAX_DEPTH = 48 };

/* The way from the root to a place. Side 0 has the lower ranks. */
typedef struct p2c_keyed_path {
    p2c_keyed *file;
    p2c_keyed_tree *tree;
    size_t depth;
    p2c_keyed_slot slots[P2C_KEYED_MAX_DEPTH];
    bool sides[P2C_KEYED_MAX_DEPTH];
} p2c_keyed_path;

static size_t p2c_keyed_link_at(const p2c_keyed_tree *tree, bool side)
{
    return tree->links_at + (side ? P2C_KEYED_LINK_SIZE : 0);
}

static p2c_keyed_slot p2c_keyed_child(const p2c_keyed_path *path, p2c_keyed_slot slot, bool side)
{
    return p2c_keyed_get32(p2c_keyed_node(path->file, slot) + p2c_keyed_link_at(path->tree, side));
}

static void p2c_keyed_set_child(const p2c_keyed_path *path, p2c_keyed_slot slot, bool side,
                                p2c_keyed_slot child)
{
    p2c_keyed_put(p2c_keyed_changed_node(path->file, slot) + p2c_keyed_link_at(path->tree, side),
                  P2C_KEYED_LINK_SIZE, child);
}

static int32_t p2c_keyed_height(const p2c_keyed_path *path, p2c_keyed_slot slot)
{
    const size_t at = path->tree->links_at + P2C_KEYED_HEIGHT_AT;

    return slot == 0 ? 0 : p2c_keyed_node(path->file, slot)[at];
}

static void p2c_keyed_set_height(const p2c_keyed_path *path, p2c_keyed_slot slot, int32_t height)
{
    const size_t at = path->tree->links_at + P2C_KEYED_HEIGHT_AT;

    if (p2c_keyed_height(path, slot) != height)
        p2c_keyed_changed_node(path->file, slot)[at] = (uint8_t)height;
}

/* Sets the slot's height from its children's, and returns by how much side 1 is the higher. */
static int32_t p2c_keyed_measure(const p2c_keyed_path *path, p2c_keyed_slot slot)
{
    const int32_t low = p2c_keyed_height(path, p2c_keyed_child(path, slot, false));
    const int32_t high = p2c_keyed_height(path, p2c_keyed_child(path, slot, true));

    p2c_keyed_set_height(path, slot, (low > high ? low : high) + 1);
    return high - low;
}

/* Lifts the child on that side above the slot, and returns it. */
static p2c_keyed_slot p2c_keyed_rotate(const p2c_keyed_path *path, p2c_keyed_slot slot, bool side)
{
    const p2c_keyed_slot child = p2c_keyed_child(path, slot, side);

    p2c_keyed_set_child(path, slot, side, p2c_keyed_child(path, child, !side));
    p2c_keyed_set_child(path, child, !side, slot);
    p2c_keyed_measure(path, slot);
    p2c_keyed_measure(path, child);
    return child;
}

static p2c_keyed_slot p2c_keyed_balance(const p2c_keyed_path *path, p2c_keyed_slot slot)
{
    const int32_t lean = p2c_keyed_measure(path, slot);
    const bool side = lean > 0;

    if (lean >= -1 && lean <= 1)
        return slot;
    const p2c_keyed_slot child = p2c_keyed_child(path, slot, side);

    if (p2c_keyed_measure(path, child) * lean < 0)
        p2c_keyed_set_child(path, slot, side, p2c_keyed_rotate(path, child, !side));
    return p2c_keyed_rotate(path, slot, side);
}

/* Puts the slot at the place that is `depth` steps along the path. */
static void p2c_keyed_hang(const p2c_keyed_path *path, size_t depth, p2c_keyed_slot slot)
{
    if (depth == 0)
        path->tree->root = slot;
    else
        p2c_keyed_set_child(path, path->slots[depth - 1], path->sides[depth - 1], slot);
}

/* Balances from the end of the path towards the root, as far as heights change. */
static void p2c_keyed_retrace(const p2c_keyed_path *path)
{
    for (size_t depth = path->depth; depth-- > 0;) {
        const p2c_keyed_slot slot = path->slots[depth];
        const int32_t height = p2c_keyed_height(path, slot);
        const p2c_keyed_slot top = p2c_keyed_balance(path, slot);

        if (top != slot)
            p2c_keyed_hang(path, depth, top);
        if (p2c_keyed_height(path, top) == height)
            return;
    }
}

static p2c_keyed_slot p2c_keyed_step(p2c_keyed_path *path, p2c_keyed_slot slot, bool side)
{
    if (path->depth == P2C_KEYED_MAX_DEPTH) {
        p2c_keyed_fail(path->file, P2C_KEYED_DAMAGED);
        return 0;
    }
    path->slots[path->depth] = slot;
    path->sides[path->depth++] = side;
    return p2c_keyed_child(path, slot, side);
}

static int p2c_keyed_compare(const p2c_keyed_path *path, const uint8_t *rank, size_t size,
                             p2c_keyed_slot slot)
{
    const uint8_t *node = p2c_keyed_node(path->file, slot);

    if (node[path->tree->links_at + P2C_KEYED_HEIGHT_AT] == 0)
        p2c_keyed_fail(path->file, P2C_KEYED_DAMAGED);
    return memcmp(rank, node + path->tree->rank_at, size);
}

/* Goes to the slot of this rank, or to the empty place for it. */
static p2c_keyed_slot p2c_keyed_descend(p2c_keyed_path *path, const uint8_t *rank)
{
    p2c_keyed_slot slot = path->tree->root;

    while (slot != 0) {
        const int order = p2c_keyed_compare(path, rank, path->tree->rank_size, slot);

        if (order == 0)
            break;
        slot = p2c_keyed_step(path, slot, order > 0);
    }
    return slot;
}

static p2c_keyed_slot p2c_keyed_outermost(p2c_keyed_path *path, p2c_keyed_slot slot, bool side)
{
    while (slot != 0 && p2c_keyed_child(path, slot, side) != 0)
        slot = p2c_keyed_step(path, slot, side);
    return slot;
}

p2c_keyed_slot p2c_keyed_search(p2c_keyed *file, size_t key, const uint8_t *rank, size_t size,
                                bool is_after)
{
    p2c_keyed_path path = {.file = file, .tree = &file->trees[key]};
    p2c_keyed_slot found = 0;

    for (p2c_keyed_slot slot = path.tree->root; slot != 0;) {
        const int order = p2c_keyed_compare(&path, rank, size, slot);
        const bool is_passed = order > 0 || (order == 0 && is_after);

        found = is_passed ? found : slot;
        slot = p2c_keyed_step(&path, slot, is_passed);
    }
    return file->failure == P2C_KEYED_OK ? found : 0;
}

p2c_keyed_slot p2c_keyed_highest(p2c_keyed *file, size_t key)
{
    p2c_keyed_path path = {.file = file, .tree = &file->trees[key]};

    return p2c_keyed_outermost(&path, path.tree->root, true);
}

void p2c_keyed_link(p2c_keyed *file, p2c_keyed_slot slot)
{
    const p2c_keyed_layout *layout = &file->layout;

    memcpy(p2c_keyed_new_node(file, slot) + layout->ranks_at, file->image + layout->ranks_at,
           layout->node_sum_at - layout->ranks_at);
    for (size_t key = 0; key < file->shape.key_count; key++) {
        p2c_keyed_path path = {.file = file, .tree = &file->trees[key]};

        if (p2c_keyed_descend(&path, file->image + path.tree->rank_at) != 0)
            p2c_keyed_fail(file, P2C_KEYED_DAMAGED);
        p2c_keyed_set_height(&path, slot, 1);
        p2c_keyed_hang(&path, path.depth, slot);
        p2c_keyed_retrace(&path);
    }
    file->record_count++;
}

/* The path ends just above the slot, which has two children. The next slot in order takes its
   place, and the path then ends where that one was. */
static void p2c_keyed_succeed(p2c_keyed_path *path, p2c_keyed_slot slot)
{
    const size_t depth = path->depth;
    const p2c_keyed_slot heir = p2c_keyed_outermost(path, p2c_keyed_step(path, slot, true), false);

    if (path->file->failure != P2C_KEYED_OK)
        return;
    p2c_keyed_hang(path, path->depth, p2c_keyed_child(path, heir, true));
    p2c_keyed_set_child(path, heir, false, p2c_keyed_child(path, slot, false));
    p2c_keyed_set_child(path, heir, true, p2c_keyed_child(path, slot, true));
    p2c_keyed_set_height(path, heir, p2c_keyed_height(path, slot));
    p2c_keyed_hang(path, depth, heir);
    path->slots[depth] = heir;
}

void p2c_keyed_unlink(p2c_keyed *file, p2c_keyed_slot slot)
{
    uint8_t rank[P2C_KEYED_LONGEST_RANK];

    for (size_t key = 0; key < file->shape.key_count; key++) {
        p2c_keyed_path path = {.file = file, .tree = &file->trees[key]};

        memcpy(rank, p2c_keyed_node(file, slot) + path.tree->rank_at, path.tree->rank_size);
        if (p2c_keyed_descend(&path, rank) != slot)
            p2c_keyed_fail(file, P2C_KEYED_DAMAGED);
        const p2c_keyed_slot low = p2c_keyed_child(&path, slot, false);
        const p2c_keyed_slot high = p2c_keyed_child(&path, slot, true);

        if (low != 0 && high != 0)
            p2c_keyed_succeed(&path, slot);
        else
            p2c_keyed_hang(&path, path.depth, low != 0 ? low : high);
        p2c_keyed_retrace(&path);
    }
    file->record_count--;
}
