/* Statements. ISO 7185, 6.8. */
#include "support/limits.h"
#include "syntax/parser.h"

bool starts_statement(TokenKind kind)
{
    return kind == T_BEGIN || kind == T_IF || kind == T_CASE || kind == T_WHILE ||
           kind == T_REPEAT || kind == T_FOR || kind == T_WITH || kind == T_GOTO;
}

Stmt *new_stmt(Parser *p, StmtKind kind)
{
    Stmt *stmt = MAKE(p->context, Stmt);

    stmt->kind = kind;
    stmt->at = p->token.at;
    return stmt;
}

static bool ends_sequence(TokenKind kind)
{
    return kind == T_END || kind == T_UNTIL || kind == T_END_OF_TEXT || kind == T_PROCEDURE ||
           kind == T_FUNCTION;
}

static bool resumes_statements(TokenKind kind)
{
    return kind == T_SEMICOLON || ends_sequence(kind) || starts_statement(kind);
}

static bool at_postlude(const Parser *p)
{
    return has(p->context, F_FORALL_AND_LOOP) && is_word(&p->token, "postlude");
}

/* An empty arm may be followed at once by OTHERWISE. */
static bool at_otherwise_part(Parser *p)
{
    if (p->case_depth == 0 || !is_word(&p->token, "otherwise"))
        return false;

    const TokenKind next = peek(p, 1)->kind;

    return next == T_IDENTIFIER || starts_statement(next) || !p->token.name->is_declared_name;
}

/* After a statement: passes the ";", or reports what stands there. False at the sequence's end. */
static bool pass_separator(Parser *p)
{
    if (ends_sequence(p->token.kind) || at_postlude(p) || at_otherwise_part(p) ||
        (at(p, T_DOT) && peek(p, 1)->kind == T_END_OF_TEXT))
        return false;
    if (!at(p, T_SEMICOLON)) {
        const bool on_new_line = at(p, T_IDENTIFIER) && p->token.at.line != p->previous.line;

        expected(p, at(p, T_ELSE) ? 6 : 14,
                 at(p, T_ELSE) ? "a statement (no ';' goes before 'else')" : "';'");
        if (!on_new_line && !accept(p, T_ELSE))
            skip_until(p, resumes_statements);
    }
    if (accept(p, T_SEMICOLON) && p->last_notes != NULL)
        notes_after(p, p->last_notes);
    return true;
}

/* statement-sequence = statement { ";" statement } */
void parse_sequence(Parser *p, Stmt *compound)
{
    do
        ADD(p->context, compound->statements, parse_statement(p));
    while (pass_separator(p));
    if (p->token.comments != NULL)
        ADD(p->context, compound->statements, parse_statement(p));
}

/* compound-statement = "begin" statement-sequence "end" */
Stmt *parse_compound(Parser *p)
{
    Stmt *stmt = new_stmt(p, STMT_COMPOUND);

    expect(p, T_BEGIN);
    stmt->heading_notes = take_line_comments(p);
    parse_sequence(p, stmt);
    while (at(p, T_UNTIL) && p->repeat_depth == 0) {
        expected(p, 13, "'end', since no 'repeat' is open");
        advance(p);
        skip_until(p, resumes_statements);
        parse_sequence(p, stmt);
    }
    expect_closer(p, T_END, T_BEGIN, stmt->at);
    return stmt;
}

static bool resumes_heading(TokenKind kind)
{
    return kind == T_THEN || kind == T_DO || kind == T_OF || resumes_statements(kind);
}

/* The word that ends a statement's heading, and the comments beside it. */
void end_heading(Parser *p, Stmt *stmt, TokenKind word)
{
    if (!expect(p, word) && !at(p, T_IDENTIFIER)) {
        skip_until(p, resumes_heading);
        accept(p, word);
    }
    stmt->heading_notes = take_line_comments(p);
}

/* Whether an ELSE here starts the last arm of a CASE, as the label "else:". */
static bool at_else_label(Parser *p)
{
    return at(p, T_ELSE) && peek(p, 1)->kind == T_COLON;
}

/* if-statement = "if" expression "then" statement [ "else" statement ]
   A chain of ELSE IFs is read in a loop, so that it does not count as nesting. */
static Stmt *parse_if(Parser *p)
{
    Stmt *first = new_stmt(p, STMT_IF);

    for (Stmt *stmt = first;; stmt = stmt->otherwise) {
        advance(p);
        p->chain = 0;
        stmt->value = parse_expression(p);
        end_heading(p, stmt, T_THEN);
        stmt->body = parse_statement(p);
        if (at_else_label(p) || !accept(p, T_ELSE))
            return first;
        if (++p->else_ifs > MAX_CHAIN)
            give_up(p, 398,
                    FORMAT(p->context, "this is a chain of more than %d ELSE IFs", MAX_CHAIN));
        if (!at(p, T_IF)) {
            stmt->otherwise = parse_statement(p);
            return first;
        }
        stmt->otherwise = new_stmt(p, STMT_IF);
        notes_before(p, &stmt->otherwise->notes);
    }
}

static bool at_otherwise(Parser *p)
{
    if (at(p, T_ELSE))
        return true;
    if (!is_word(&p->token, "otherwise"))
        return false;
    const TokenKind next = peek(p, 1)->kind;

    return next != T_COMMA && next != T_DOTS &&
           (next != T_COLON || !p->token.name->is_constant_name);
}

/* otherwise-part = "otherwise" statement-sequence */
static void parse_otherwise(Parser *p, Stmt *stmt)
{
    Stmt *part = new_stmt(p, STMT_COMPOUND);

    if (at(p, T_ELSE))
        require(p->context, F_ELSE_IN_CASE, part->at, 6, "ELSE in a CASE");
    else if (require(p->context, F_OTHERWISE, part->at, 6, "OTHERWISE"))
        warn_extension(p->context, part->at, 328, "OTHERWISE");
    if (stmt->otherwise != NULL)
        error(p->context, part->at, 156, "this CASE already has a part for other values");
    notes_before(p, &part->notes);
    advance(p);
    stmt->otherwise = part;
    if (accept(p, T_COLON))
        ADD(p->context, part->statements, parse_statement(p));
    else
        parse_sequence(p, part);
}

/* case-list-element = case-constant-list ":" statement */
static Stmt *parse_arm(Parser *p)
{
    Stmt *arm = new_stmt(p, STMT_ARM);

    notes_before(p, &arm->notes);
    arm->labels = parse_case_labels(p);
    if (!expect(p, T_COLON))
        skip_until(p, resumes_statements);
    arm->heading_notes = take_line_comments(p);
    arm->body = parse_statement(p);
    return arm;
}

/* case-statement = "case" expression "of" element { ";" element } [ ";" ] [ otherwise-part ] "end"
 */
static Stmt *parse_case(Parser *p)
{
    Stmt *stmt = new_stmt(p, STMT_CASE);

    advance(p);
    stmt->value = parse_expression(p);
    end_heading(p, stmt, T_OF);
    if (at(p, T_END))
        require(p->context, F_LOOSE_SEMICOLONS, p->token.at, 50, "a CASE with no labels");
    p->case_depth++;
    while (!ends_sequence(p->token.kind)) {
        if (at(p, T_SEMICOLON)) {
            require(p->context, F_LOOSE_SEMICOLONS, p->token.at, 50, "a second semicolon");
            advance(p);
            continue;
        }
        if (at_otherwise(p))
            parse_otherwise(p, stmt);
        else
            ADD(p->context, stmt->statements, parse_arm(p));
        if (!at_otherwise(p) && !pass_separator(p))
            break;
    }
    p->case_depth--;
    expect_closer(p, T_END, T_CASE, stmt->at);
    return stmt;
}

/* while-statement = "while" expression "do" statement */
static Stmt *parse_while(Parser *p)
{
    Stmt *stmt = new_stmt(p, STMT_WHILE);

    advance(p);
    stmt->value = parse_expression(p);
    end_heading(p, stmt, T_DO);
    stmt->body = parse_statement(p);
    return stmt;
}

/* repeat-statement = "repeat" statement-sequence "until" expression */
static Stmt *parse_repeat(Parser *p)
{
    Stmt *stmt = new_stmt(p, STMT_REPEAT);

    advance(p);
    stmt->heading_notes = take_line_comments(p);
    stmt->body = new_stmt(p, STMT_COMPOUND);
    p->repeat_depth++;
    parse_sequence(p, stmt->body);
    p->repeat_depth--;
    expect_closer(p, T_UNTIL, T_REPEAT, stmt->at);
    p->chain = 0;
    stmt->value = parse_expression(p);
    return stmt;
}

/* for-statement = "for" identifier ":=" expression ( "to" | "downto" ) expression "do" statement */
static Stmt *parse_for(Parser *p)
{
    Stmt *stmt = new_stmt(p, STMT_FOR);

    advance(p);
    stmt->target = parse_designator(p);
    expect(p, T_BECOMES);
    stmt->value = parse_expression(p);
    stmt->downward = accept(p, T_DOWNTO);
    if (!stmt->downward && !accept(p, T_TO))
        expected(p, 55, "'to' or 'downto'");
    stmt->limit = parse_expression(p);
    end_heading(p, stmt, T_DO);
    stmt->body = parse_statement(p);
    return stmt;
}

/* with-statement = "with" variable { "," variable } "do" statement; each variable nests */
static Stmt *parse_with(Parser *p)
{
    Stmt *stmt = new_stmt(p, STMT_WITH);

    if (!enter(p))
        return new_stmt(p, STMT_EMPTY);
    advance(p);
    stmt->with = MAKE(p->context, WithItem);
    stmt->with->record = parse_designator(p);
    if (at(p, T_COMMA)) {
        stmt->body = parse_with(p);
    } else {
        end_heading(p, stmt, T_DO);
        stmt->body = parse_statement(p);
    }
    leave(p);
    return stmt;
}

/* assignment = variable ":=" expression;  procedure-statement = identifier [ arguments ] */
static Stmt *parse_simple_statement(Parser *p)
{
    Stmt *stmt = new_stmt(p, STMT_CALL);

    stmt->value = parse_designator(p);
    if (at(p, T_BECOMES) || at(p, T_EQUAL) ||
        (stmt->value->kind != EXPR_NAME && stmt->value->kind != EXPR_CALL)) {
        stmt->kind = STMT_ASSIGN;
        stmt->target = stmt->value;
        expect(p, T_BECOMES);
        stmt->value = parse_expression(p);
    }
    return stmt;
}

/* statement = [ label ":" ] ...;  goto-statement = "goto" label */
static Stmt *parse_labelled_or_goto(Parser *p)
{
    Stmt *stmt = new_stmt(p, at(p, T_GOTO) ? STMT_GOTO : STMT_LABELLED);

    accept(p, T_GOTO);
    stmt->label = parse_label(p);
    if (stmt->kind == STMT_GOTO)
        return stmt;
    if (!expect(p, T_COLON))
        return new_stmt(p, STMT_EMPTY);
    stmt->body = parse_statement(p);
    if (stmt->body->kind == STMT_LABELLED)
        require(p->context, F_LOOSE_LABELS, stmt->body->at, 6, "a second label on a statement");
    return stmt;
}

static Stmt *parse_any_statement(Parser *p)
{
    Stmt *loop = parse_forall_or_loop(p);

    if (loop == NULL)
        loop = parse_exit_statement(p);
    if (loop != NULL)
        return loop;
    if (at(p, T_IDENTIFIER) && has(p->context, F_NAMED_LABELS) && peek(p, 1)->kind == T_COLON)
        return parse_labelled_or_goto(p);
    switch (p->token.kind) {
    case T_IDENTIFIER:
        return at_otherwise_part(p) || at_postlude(p) ? new_stmt(p, STMT_EMPTY)
                                                      : parse_simple_statement(p);
    case T_INTEGER:
    case T_GOTO:
        return parse_labelled_or_goto(p);
    case T_BEGIN:
        return parse_compound(p);
    case T_IF:
        return parse_if(p);
    case T_CASE:
        return parse_case(p);
    case T_WHILE:
        return parse_with_exits(p, parse_while);
    case T_REPEAT:
        return parse_with_exits(p, parse_repeat);
    case T_FOR:
        return parse_with_exits(p, parse_for);
    case T_WITH:
        return parse_with(p);
    default:
        return new_stmt(p, STMT_EMPTY);
    }
}

Stmt *parse_statement(Parser *p)
{
    const uint32_t else_ifs = p->else_ifs;
    Notes notes = {0};

    if (!enter(p))
        return new_stmt(p, STMT_EMPTY);
    notes_before(p, &notes);
    p->chain = 0;
    Stmt *stmt = parse_any_statement(p);

    stmt->notes.before = notes.before;
    stmt->notes.blank_before = notes.blank_before && stmt->kind != STMT_EMPTY;
    /* A statement that ends with another leaves the comments after it to that one. */
    if (stmt->body == NULL || stmt->kind == STMT_REPEAT) {
        p->last_notes = &stmt->notes;
        notes_after(p, &stmt->notes);
    }
    p->else_ifs = else_ifs;
    leave(p);
    return stmt;
}
