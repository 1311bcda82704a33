/* FORALL and LOOP. Pascal 8000 Reference Manual, sections 8.2.3.4 and 8.2.3.5. */
#include "syntax/parser.h"

/* forall-statement = "forall" identifier "in" expression "do" statement */
static Stmt *parse_forall(Parser *p)
{
    Stmt *stmt = new_stmt(p, STMT_FOR);

    advance(p);
    stmt->target = parse_designator(p);
    expect(p, T_IN);
    stmt->members = parse_expression(p);
    end_heading(p, stmt, T_DO);
    stmt->body = parse_statement(p);
    return stmt;
}

static Stmt *with_label(Parser *p, StmtKind kind, const Ident *label)
{
    Stmt *stmt = new_stmt(p, kind);

    stmt->label = made_up_ident(p->context, label->name->text, label->spelling, label->at);
    return stmt;
}

/* postlude = "postlude" identifier ":" statement { ";" identifier ":" statement } */
static void parse_postlude(Parser *p, Stmt *whole, const Ident *exit)
{
    do {
        if (at(p, T_END))
            return;
        Notes notes = {0};

        notes_before(p, &notes);
        Stmt *part = with_label(p, STMT_LABELLED, parse_identifier(p));

        expect(p, T_COLON);
        part->notes = notes;
        part->body = parse_statement(p);
        if (whole->statements.count > 1)
            ADD(p->context, whole->statements, with_label(p, STMT_GOTO, exit));
        ADD(p->context, whole->statements, part);
    } while (accept(p, T_SEMICOLON));
}

static bool has_site(const Stmt *whole, const Ident *event)
{
    for (size_t i = 0; i < whole->statements.count; i++) {
        const Stmt *part = whole->statements.items[i];

        if (part->kind == STMT_LABELLED && part->label->name == event->name)
            return true;
    }
    return false;
}

/* loop-statement = "loop" [ "until" identifier-list ":" ] statement-sequence [ postlude ] "end"
   An event is a label that is local to the loop, so this is read as a compound statement: an
   endless WHILE, each postlude statement under its event, and last the label "exit". */
static Stmt *parse_loop(Parser *p)
{
    Stmt *whole = new_stmt(p, STMT_COMPOUND);
    Stmt *loop = new_stmt(p, STMT_WHILE);
    Ident *exit = made_up_ident(p->context, "exit", "exit", whole->at);
    IdentList *events = whole->events = MAKE(p->context, IdentList);

    advance(p);
    if (accept(p, T_UNTIL)) {
        *events = parse_identifier_list(p);
        expect(p, T_COLON);
    }
    ADD(p->context, *events, exit);
    loop->heading_notes = take_line_comments(p);
    loop->body = new_stmt(p, STMT_COMPOUND);
    parse_sequence(p, loop->body);
    ADD(p->context, whole->statements, loop);
    if (accept_word(p, "postlude"))
        parse_postlude(p, whole, exit);
    for (size_t i = 0; i < events->count; i++) {
        if (has_site(whole, events->items[i]))
            continue;
        Stmt *site = with_label(p, STMT_LABELLED, events->items[i]);

        site->body = new_stmt(p, STMT_EMPTY);
        ADD(p->context, whole->statements, site);
    }
    expect(p, T_END);
    return whole;
}

Stmt *parse_forall_or_loop(Parser *p)
{
    if (!has(p->context, F_FORALL_AND_LOOP))
        return NULL;
    return is_word(&p->token, "forall") ? parse_forall(p)
           : is_word(&p->token, "loop") ? parse_loop(p)
                                        : NULL;
}
