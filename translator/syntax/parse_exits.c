/* LEAVE, CONTINUE, RETURN and ASSERT. Pascal/VS Language Reference Manual, section 9.
   The first three are read as jumps to labels that are local to a compound statement. */
#include "syntax/parser.h"

static Ident *hidden_label(Parser *p, const char *spelling)
{
    return made_up_ident(p->context, FORMAT(p->context, " %s", spelling), spelling, p->previous);
}

void close_with_label(Parser *p, Stmt *compound, const char *spelling)
{
    Stmt *site = new_stmt(p, STMT_LABELLED);

    site->label = hidden_label(p, spelling);
    site->body = new_stmt(p, STMT_EMPTY);
    site->at = site->body->at = p->previous;
    ADD(p->context, compound->statements, site);
    compound->events = MAKE(p->context, IdentList);
    ADD(p->context, *compound->events, hidden_label(p, spelling));
}

static Stmt *followed_by_label(Parser *p, Stmt *stmt, const char *spelling)
{
    Stmt *compound = new_stmt(p, STMT_COMPOUND);

    compound->at = stmt->at;
    ADD(p->context, compound->statements, stmt);
    close_with_label(p, compound, spelling);
    return compound;
}

Stmt *parse_with_exits(Parser *p, Stmt *(*parse_loop)(Parser *p))
{
    Exits *outer = p->exits;
    Exits exits = {false, false};

    p->exits = &exits;

    Stmt *loop = parse_loop(p);

    p->exits = outer;
    if (exits.continues && loop->body != NULL)
        loop->body = followed_by_label(p, loop->body, CONTINUE_LABEL);
    return exits.leaves ? followed_by_label(p, loop, LEAVE_LABEL) : loop;
}

/* assert-statement = "assert" expression */
static Stmt *parse_assert(Parser *p)
{
    Stmt *stmt = new_stmt(p, STMT_CALL);

    stmt->value = MAKE(p->context, Expr);
    *stmt->value = (Expr){.kind = EXPR_CALL, .at = stmt->at};
    p->token.kind = T_IDENTIFIER;
    stmt->value->name = parse_identifier(p);

    Expr *condition = parse_expression(p);

    ADD(p->context, stmt->value->items, condition);
    return stmt;
}

Stmt *parse_exit_statement(Parser *p)
{
    const Token *word = &p->token;

    if (!has(p->context, F_EXIT_STATEMENTS) || word->name == NULL || word->name->is_declared_name)
        return NULL;
    if (is_word(word, "assert"))
        return parse_assert(p);

    const bool leaves = is_word(word, "leave");
    const bool returns = is_word(word, "return");

    if (!leaves && !returns && !is_word(word, "continue"))
        return NULL;

    Stmt *jump = new_stmt(p, STMT_GOTO);

    advance(p);
    if (!returns && p->exits == NULL) {
        error(p->context, jump->at, 0, "'%s' is not inside a loop", leaves ? "leave" : "continue");
        jump->kind = STMT_EMPTY;
        return jump;
    }
    *(returns ? &p->returns : leaves ? &p->exits->leaves : &p->exits->continues) = true;
    jump->label = hidden_label(p, returns ? RETURN_LABEL : leaves ? LEAVE_LABEL : CONTINUE_LABEL);
    return jump;
}
