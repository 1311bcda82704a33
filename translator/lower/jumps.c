/* Labels, and GOTO as goto, break, continue or return. */
#include "lower/lowering.h"

static bool is_declared(const Symbol *label)
{
    return !label->is_hidden;
}

bool has_declared_labels(const Routine *routine)
{
    for (size_t i = 0; i < routine->labels.count; i++) {
        if (!is_unspellable(routine->labels.items[i]->ident))
            return true;
    }
    return false;
}

static bool is_spelled(const Symbol *label, const char *spelling)
{
    return is_unspellable(label->ident) && strcmp(label->ident->spelling, spelling) == 0;
}

static bool needs_label(const Lowering *l, const Symbol *label);

/* The labels of LEAVE, CONTINUE and RETURN are numbered only where a function has several. */
static CExpr *exit_name(Lowering *l, const Symbol *label)
{
    const char *word = label->ident->spelling;
    uint32_t number = 1;

    if (is_spelled(label, RETURN_LABEL))
        return c_atom(l, "finish");
    for (Symbol *const *other = label->owner->labels.items; *other != label; other++)
        number += is_spelled(*other, word) && needs_label(l, *other);
    return c_atom(l, number == 1 ? word : FORMAT(l->context, "%s_%u", word, number));
}

CExpr *label_name(Lowering *l, const Symbol *label)
{
    const char *spelling = label->ident->spelling;

    if (is_spelled(label, LEAVE_LABEL) || is_spelled(label, CONTINUE_LABEL) ||
        is_spelled(label, RETURN_LABEL))
        return exit_name(l, label);

    char *name = is_declared(label)
                     ? FORMAT(l->context, "label_%s", styled(l, spelling, STYLE_SMALL))
                     : FORMAT(l->context, "%s_%u", styled(l, spelling, STYLE_SMALL), label->id);

    for (char *c = name; (c = strchr(c, '$')) != NULL;)
        *c = 'S';
    return c_atom(l, name);
}

CExpr *label_number(Lowering *l, const Symbol *label)
{
    size_t index = 0;

    while (label->owner->labels.items[index] != label)
        index++;
    return strlen(label->ident->spelling) <= 4 && is_digit(label->ident->spelling[0])
               ? c_atom(l, label->ident->spelling)
               : c_integer(l, 10000 + (int64_t)index);
}

CExpr *landing_of(Lowering *l, const Routine *routine)
{
    RoutineFacts *facts = routine->facts;

    if (routine->level != 0)
        return c_member(l, frame_of(l, routine), facts->landing);
    if (facts->landing == NULL) {
        facts->landing = invent_global(l, "landing");
        emit_global(l, c_declaration(l, c_pointer_to(l, c_builtin_type(l, "p2c_landing")),
                                     facts->landing, NULL))
            ->text = "static";
    }
    return c_name(l, facts->landing);
}

/* Whether `break` gets there: the label follows the innermost loop, with no switch between. */
static bool is_reached_by_break(const Stmt *jump, const Symbol *label)
{
    const Stmt *around = jump->parent;

    while (around != NULL && (around->kind < STMT_CASE || around->kind > STMT_FOR))
        around = around->parent;
    return around != NULL && around->parent != NULL && around->parent->events != NULL &&
           around->parent->statements.items[1] == label->site;
}

/* The word of C that gets there with no label, or null. An UNTIL may need statements of its own,
   which `continue` would pass over; and so would `return` whatever ends the routine. */
static const char *plain_jump(const Lowering *l, const Stmt *jump, const Symbol *label)
{
    const bool ends_plainly = l->body->first_owned == NULL && !l->context->settings.post_mortem &&
                              !label->owner->has_landing;

    if (is_spelled(label, RETURN_LABEL))
        return ends_plainly ? "return" : NULL;
    if (is_spelled(label, CONTINUE_LABEL))
        return label->site->parent->parent->kind != STMT_REPEAT ? "continue" : NULL;
    return is_reached_by_break(jump, label) ? "break" : NULL;
}

void lower_goto(Lowering *l, const Stmt *stmt)
{
    const Symbol *label = stmt->label->symbol;
    const Symbol *result = l->body->routine->result;
    const char *word = plain_jump(l, stmt, label);

    if (word != NULL && word[0] == 'r') {
        return_result(l);
        if (result == NULL || is_c_array(result->type))
            emit_jump(l, word, NULL);
    } else if (word != NULL)
        emit_jump(l, word, NULL);
    else if (label->owner == l->body->routine)
        emit_jump(l, "goto", label_name(l, label));
    else
        emit_expression(l,
                        C_CALL(l, "p2c_goto", landing_of(l, label->owner), label_number(l, label)));
}

static bool needs_label(const Lowering *l, const Symbol *label)
{
    for (size_t i = 0; i < label->jumps.count; i++) {
        if (plain_jump(l, label->jumps.items[i].stmt, label) == NULL)
            return true;
    }
    return false;
}

void lower_labelled(Lowering *l, const Stmt *stmt)
{
    const Symbol *label = stmt->label->symbol;
    CStmt *site = emit(l, c_stmt(l, needs_label(l, label) ? C_LABEL : C_NOTES));

    site->text = site->kind == C_LABEL ? label_name(l, label)->text : NULL;
    site->notes.before = label->ident->notes.before;
    append_comments(&site->notes.before, label->ident->notes.after);
    /* A jump into a WITH finds its record only if the WITH has been entered before. */
    for (const WithItem *with = l->body->with;
         with != NULL && label->is_used && l->body->routine->has_inward_jump; with = with->outer) {
        if (with->place != NULL && with->is_pinned)
            emit_expression(l, C_CALL(l, "CHECK_WITH",
                                      with->place->field != NULL ? with->place->c
                                                                 : c_address(l, with->place->c)));
    }
    lower_statement(l, stmt->body);
}
