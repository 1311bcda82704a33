/* Varying strings. A value is a p2c_text, and a new one is made in a variable of the frame. */
#include "lower/images.h"

/* A copy of more characters than this takes only those in use. */
enum { LONGEST_COPIED_WHOLE = 32 };

/* Of one JOIN; C limits the arguments of a macro. */
enum { MOST_PARTS = 48 };

typedef struct StringType {
    int64_t capacity;
    const CType *c;
    UT_hash_handle hh;
} StringType;

/* All strings of one capacity are one type in C. */
const CType *c_string_type(Lowering *l, const Type *string)
{
    Arena *arena = &l->context->arena;
    const int64_t capacity = length_of(string);
    StringType *entry = NULL;

    if (string->is_view || string->is_open)
        return c_builtin_type(l, string->is_view ? "p2c_text" : "p2c_string");
    HASH_FIND(hh, l->string_types, &capacity, sizeof capacity, entry);
    if (entry != NULL)
        return entry->c;

    CName *name = invent_global(l, FORMAT(l->context, "String%lld", (long long)capacity));
    const char *text =
        FORMAT(l->context, "struct { uint16_t length; char body[%lld]; }", (long long)capacity);

    entry = ARENA_NEW(arena, StringType);
    entry->capacity = capacity;
    entry->c = c_named_type(l, name);
    HASH_ADD(hh, l->string_types, capacity, sizeof capacity, entry);
    emit_global(l, c_declaration(l, c_builtin_type(l, text), name, NULL))->text = "typedef";
    return entry->c;
}

/* Statements share their rooms, each of which grows to the most that is asked of it. */
CExpr *string_room(Lowering *l, int64_t capacity, const char *wish)
{
    Body *body = l->body;

    if (body->rooms_in_use == body->rooms.count) {
        CBlock *outer = switch_block(l, &body->hoisted);

        temporary(l, c_builtin_type(l, "VARYING(1)"), wish, NULL);
        ADD(l->context, body->rooms, ((Room){body->hoisted.items[body->hoisted.count - 1], 1}));
        switch_block(l, outer);
    }

    Room *room = &body->rooms.items[body->rooms_in_use++];

    if (capacity > room->capacity) {
        l->frame_bytes += capacity - room->capacity;
        room->capacity = capacity;
        room->declaration->type =
            c_builtin_type(l, FORMAT(l->context, "VARYING(%lld)", (long long)capacity));
    }
    return c_name(l, room->declaration->name);
}

CExpr *string_reference(Lowering *l, Place string)
{
    return string.type->is_open ? string.c : C_CALL(l, "STRING", string.c);
}

/* A string that C can change where it is. */
static Place changed_string(Lowering *l, const Expr *variable)
{
    const Place place = lower_place(l, variable);

    if (place.field == NULL)
        return place;

    const Place home = fix_place(l, place, "home", false);
    const Place copy = {place.type, .c = load(l, home)};
    CBlock *outer = switch_block(l, &l->afterwards);

    store(l, home, copy.c);
    switch_block(l, outer);
    return copy;
}

CExpr *lower_string_variable(Lowering *l, const Expr *variable)
{
    return string_reference(l, changed_string(l, variable));
}

CExpr *pin_text(Lowering *l, const Expr *expr, CExpr *text)
{
    CExpr *copy = string_room(l, longest_value(l->context, expr->type), "room");

    emit_expression(l, C_CALL(l, "ASSIGN", copy, text));
    return C_CALL(l, "VIEW", copy);
}

static void gather_parts(Lowering *l, const Expr *expr, ExprList *parts)
{
    if (expr->kind != EXPR_BINARY) {
        ADD(l->context, *parts, (Expr *)expr);
        return;
    }
    gather_parts(l, expr->left, parts);
    gather_parts(l, expr->right, parts);
}

/* The target, and the text of each operand from left to right. */
static CExprList join_arguments(Lowering *l, CExpr *target, const Expr *expr)
{
    CExprList arguments = {0};
    ExprList parts = {0};
    CExpr *room = NULL;

    gather_parts(l, expr, &parts);
    ADD(l->context, arguments, target);
    for (size_t i = 0; i < parts.count; i++) {
        CExpr *text = lower_text(l, parts.items[i]);
        bool must_stay = false;

        for (size_t k = i + 1;
             k < parts.count && expr->has_call && !must_stay && !parts.items[i]->is_constant; k++)
            must_stay = must_precede(l, parts.items[i], parts.items[k]);
        text = must_stay ? pin_text(l, parts.items[i], text) : text;
        ADD(l->context, arguments, text);
        if (arguments.count > MOST_PARTS && i + 1 < parts.count) {
            room = room != NULL ? room : string_room(l, length_of(expr->type), "room");
            arguments.items[0] = room;
            emit_expression(l, c_call_with(l, "JOIN", arguments));
            arguments = (CExprList){0};
            ADD(l->context, arguments, target);
            ADD(l->context, arguments, C_CALL(l, "VIEW", room));
        }
    }
    return arguments;
}

CExpr *text_in_room(Lowering *l, const Expr *expr)
{
    CExpr *room = string_room(l, longest_value(l->context, expr->type), "room");

    emit_expression(l, c_call_with(l, expr->kind == EXPR_BINARY ? "JOIN" : "ASSIGN",
                                   join_arguments(l, room, expr)));
    return room;
}

static bool is_made_as_text(const Expr *expr)
{
    return expr->kind == EXPR_BINARY || (is_call(expr) && expr->symbol->predeclared != NULL);
}

CExpr *lower_text(Lowering *l, const Expr *expr)
{
    const Type *type = expr->type;
    CExpr *length = NULL;

    if (type->kind == TYPE_CHAR && !expr->is_constant)
        return C_CALL(l, "ONE_CHAR", lower_value(l, expr));
    if (type->kind != TYPE_VARYING) {
        CExpr *chars = lower_chars(l, expr, &length);

        return expr->is_constant ? C_CALL(l, "TEXT", chars) : C_CALL(l, "CHARS", chars, length);
    }
    if (expr->kind == EXPR_BINARY)
        return c_call_with(l, "JOIN",
                           join_arguments(l, string_room(l, length_of(type), "room"), expr));
    if (is_made_as_text(expr))
        return lower_call(l, expr);

    CExpr *string = load(l, lower_place(l, expr));

    return type->is_view ? string : C_CALL(l, "VIEW", string);
}

static CExpr *capacity_of(Lowering *l, Place string)
{
    if (string.type->kind != TYPE_VARYING)
        return array_length(l, string.type);
    return string.type->is_open ? c_fixed_member(l, string.c, "capacity")
                                : c_integer(l, length_of(string.type));
}

static bool is_cut(const Lowering *l, const Expr *value, const Type *target)
{
    return !checks(value->at, CHECK_LENGTH) &&
           (target->is_open || target->kind == TYPE_CONFORMANT ||
            longest_value(l->context, value->type) > length_of(target));
}

static CExpr *text_for(Lowering *l, const Expr *value, Place target)
{
    CExpr *text = lower_text(l, value);

    return is_cut(l, value, target.type) ? C_CALL(l, "AT_MOST", text, capacity_of(l, target))
                                         : text;
}

static bool has_c_type_of(const Expr *value, const Type *string)
{
    const Type *type = value->type;

    return type->kind == TYPE_VARYING && !type->is_open && !type->is_view && !string->is_open &&
           length_of(type) == length_of(string);
}

bool is_assigned_as_text(const Lowering *l, const Type *target, const Expr *value)
{
    const Type *type = value->type;

    if (target->kind == TYPE_VARYING)
        return !has_c_type_of(value, target) ||
               (length_of(target) > LONGEST_COPIED_WHOLE && !is_call(value));
    if (!is_string(target) || type == target || !has(l->context, F_STRINGS_TO_ARRAYS))
        return false;
    return type->kind != TYPE_ARRAY || target->kind != TYPE_ARRAY ||
           length_of(type) != length_of(target);
}

void assign_text(Lowering *l, const Expr *variable, Place target, const Expr *value)
{
    /* The only value that can be assigned to is the body of a string, as CHARS(body, capacity). */
    if (target.type->is_view) {
        emit_expression(l, C_CALL(l, "PAD_INTO", target.c->items.items[0], target.c->items.items[1],
                                  lower_text(l, value)));
        return;
    }
    if (target.type->is_open && !c_is_simple(target.c) && is_cut(l, value, target.type))
        target = fix_place(l, target, "target", false);
    if (target.type->kind != TYPE_VARYING) {
        CExpr *text = text_for(l, value, target);

        emit_expression(l, C_CALL(l, "PAD_INTO", target.c, capacity_of(l, target), text));
    } else if (value->kind != EXPR_BINARY || is_cut(l, value, target.type)) {
        emit_expression(l, C_CALL(l, "ASSIGN", target.c, text_for(l, value, target)));
    } else if (variable != NULL && !value->has_call && !value->left->is_constant &&
               same_designator(variable, value->left)) {
        emit_expression(l, C_CALL(l, "APPEND", target.c, lower_text(l, value->right)));
    } else {
        emit_expression(l, c_call_with(l, "JOIN", join_arguments(l, target.c, value)));
    }
}

CExpr *string_initializer(Lowering *l, const Expr *constant)
{
    CExpr *length = NULL;
    CExpr *chars = lower_chars(l, constant, &length);

    return c_braces(l, C_LIST(l, length, chars));
}

CExpr *lower_string_as(Lowering *l, const Expr *expr, const Type *type)
{
    if (type->is_view)
        return lower_text(l, expr);
    if (type->kind != TYPE_VARYING) {
        const Place padded = {type, .c = temporary(l, c_type(l, type), "padded", NULL)};

        assign_text(l, NULL, padded, expr);
        return padded.c;
    }
    if (has_c_type_of(expr, type))
        return lower_value(l, expr);

    if (expr->kind == EXPR_BINARY && !is_cut(l, expr, type)) {
        const Place joined = {type, .c = temporary(l, c_type(l, type), "joined", NULL)};

        assign_text(l, NULL, joined, expr);
        return joined.c;
    }

    CExpr *name = c_type_argument(l, c_type(l, type));

    if (!expr->is_constant)
        return C_CALL(l, "AS_STRING", name, text_for(l, expr, (Place){.type = type}));

    CExpr *literal = string_initializer(l, expr);

    literal->left = name;
    return literal;
}

bool compares_texts(const Lowering *l, const Expr *comparison)
{
    const Type *a = comparison->left->type;
    const Type *b = comparison->right->type;

    if (!has(l->context, F_VARYING_STRINGS) || !is_any_string(a) ||
        (a->kind == TYPE_CHAR && b->kind == TYPE_CHAR))
        return false;
    return a->kind != TYPE_ARRAY || b->kind != TYPE_ARRAY || length_of(a) != length_of(b);
}

CExpr *compare_texts(Lowering *l, const Expr *expr, const char *relation)
{
    const bool pads = has(l->context, F_PADDED_COMPARISON);
    const bool orders = expr->op != T_EQUAL && expr->op != T_NOT_EQUAL;
    CExpr *left = lower_text(l, expr->left);

    if (must_precede(l, expr->left, expr->right))
        left = pin_text(l, expr->left, left);

    CExpr *right = lower_text(l, expr->right);

    if (!orders) {
        CExpr *same = C_CALL(l, pads ? "SAME_PADDED" : "SAME_TEXT", left, right);

        return expr->op == T_EQUAL ? same : c_not(l, same);
    }

    const char *macro =
        FORMAT(l->context, "%s%sORDER", l->context->charset->characters != NULL ? "CODED_" : "",
               pads ? "PADDED_" : "");

    return c_binary(l, C_CALL(l, macro, left, right), relation, c_integer(l, 0));
}

Place string_element(Lowering *l, const Expr *element, Place string)
{
    const Type *type = string.type;

    if (string.field != NULL)
        return image_character(l, element, string);

    CExpr *index = lower_number(l, element->right).c;

    if (checks(element->right->at, CHECK_INDEX) || (type->is_view && element->is_written) ||
        element->right->sure.high < 1 || element->right->sure.low > length_of(type))
        return (Place){element->type,
                       .c = C_CALL(l, type->is_view ? "TEXT_AT" : "CHAR_AT", string.c, index)};
    return (Place){element->type,
                   .c = c_index(l, c_fixed_member(l, string.c, type->is_view ? "chars" : "body"),
                                c_offset(l, index, -1))};
}

Place string_field(Lowering *l, const Expr *selection, Place string)
{
    const char *name = selection->symbol->ident->spelling;

    if (string.field != NULL)
        return image_string_field(l, selection, string);

    CExpr *member = c_fixed_member(l, string.c, name);

    if (string.type->is_open)
        member = selection->type->is_view ? C_CALL(l, "CHARS", member, capacity_of(l, string))
                                          : c_dereference(l, member);
    return (Place){selection->type, .c = member};
}

CExpr *lower_length(Lowering *l, const Expr *call)
{
    const Expr *string = call->items.items[0];
    const Type *type = string->type;

    if (routine_kind(call) == ROUTINE_CAPACITY && !type->is_view)
        return c_cast(l, c_integer_type(l), capacity_of(l, lower_place(l, string)));
    return C_CALL(l, "LENGTH", lower_text(l, string));
}
