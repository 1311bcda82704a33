/* Statements and definitions. */
#include "emit/printer.h"

void print_block(Printer *p, const CBlock *block)
{
    p->indent += INDENT;
    for (size_t i = 0; i < block->count; i++) {
        size_t next = i + 1;

        while (block->items[i]->kind == C_LABEL && next < block->count &&
               block->items[next]->kind == C_NOTES)
            next++;
        p->label_needs_statement = next == block->count || block->items[next]->kind == C_DECLARE;
        print_statement(p, block->items[i]);
    }
    p->indent -= INDENT;
}

static bool may_fail(const CExpr *expr)
{
    return expr != NULL && expr->has_macro;
}

static void start_statement(Printer *p, const CStmt *stmt)
{
    bool fails = may_fail(stmt->value) || may_fail(stmt->step);

    for (size_t i = 0; stmt->kind == C_FOR && i < stmt->start.count; i++)
        fails |= may_fail(stmt->start.items[i]->value);
    if (stmt->is_checked_later)
        add_line_entry(p, stmt->line);
    else if (p->in_function || stmt->kind == C_DEFINITION)
        mark_line(p, stmt->line, fails);
    start_line(p, p->indent);
}

static void print_variable(Printer *p, const CStmt *stmt)
{
    const CName *name = stmt->name;
    const char *storage = name != NULL && name->is_private ? "static" : stmt->text;
    const bool is_static = storage != NULL && strcmp(storage, "static") == 0;
    const bool is_unused =
        name != NULL && (name->scope == C_LOCAL || is_static) && name->reads == 0 &&
        (name->scope == C_LOCAL || name->mentions == 1 || stmt->type->kind == C_FUNCTION);

    put(p, is_unused ? "UNUSED " : "");
    put(p, storage != NULL ? storage : "");
    put(p, storage != NULL ? " " : "");
    put(p, is_static && name != NULL && name->is_inline ? "inline " : "");
    print_declaration(p, stmt->type, name == NULL ? "" : name->text);
    if (stmt->value != NULL) {
        put(p, " = ");
        print_expression(p, stmt->value, C_ASSIGNMENT, 1);
    }
}

static bool is_one_line(const CBlock *body)
{
    const CStmt *only = body->count == 1 ? body->items[0] : NULL;

    return only != NULL && (only->kind == C_DO_IT || only->kind == C_JUMP) &&
           only->notes.before == NULL;
}

/* After the heading of a statement: its body, up to the closing brace if it has braces. */
static void print_body(Printer *p, const CBlock *body, Comment *notes, bool braced)
{
    put(p, braced ? " {" : "");
    print_trailing_comments(p, notes);
    end_line(p);
    if (body->count != 0)
        body->items[0]->notes.blank_before = false;
    print_block(p, body);
    if (braced) {
        start_line(p, p->indent);
        put(p, "}");
    }
}

static void end_statement(Printer *p, Comment *after)
{
    if (column(p) == 0) {
        print_comments(p, after);
        return;
    }
    print_trailing_comments(p, after);
    end_line(p);
}

static void print_condition(Printer *p, const char *word, CExpr *condition)
{
    put(p, word);
    put(p, " (");
    print_expression(p, condition, C_CONDITIONAL, 3);
    put(p, ")");
}

static const CStmt *else_if(const CStmt *stmt)
{
    return stmt->otherwise.count == 1 && stmt->otherwise.items[0]->kind == C_IF
               ? stmt->otherwise.items[0]
               : NULL;
}

static void print_if(Printer *p, const CStmt *first)
{
    bool braced = false;

    for (const CStmt *stmt = first; stmt != NULL; stmt = else_if(stmt))
        braced |=
            !is_one_line(&stmt->body) ||
            (else_if(stmt) == NULL && stmt->otherwise.count != 0 && !is_one_line(&stmt->otherwise));
    for (const CStmt *stmt = first; stmt != NULL; stmt = else_if(stmt)) {
        print_condition(p, "if", stmt->value);
        put(p, braced ? " {" : "");
        print_trailing_comments(p, stmt == first ? NULL : stmt->notes.before);
        print_trailing_comments(p, stmt->heading_notes);
        print_body(p, &stmt->body, NULL, false);
        if (else_if(stmt) != NULL)
            start_statement(p, else_if(stmt));
        else if (braced || stmt->otherwise.count != 0)
            start_line(p, p->indent);
        put(p, braced ? "}" : "");
        if (stmt->otherwise.count != 0)
            put(p, braced ? " else" : "else");
        if (else_if(stmt) != NULL)
            put(p, " ");
        else if (stmt->otherwise.count != 0)
            print_body(p, &stmt->otherwise, NULL, braced);
    }
    for (const CStmt *stmt = else_if(first); stmt != NULL; stmt = else_if(stmt))
        (column(p) == 0 ? print_comments : print_trailing_comments)(p, stmt->notes.after);
}

static void print_for(Printer *p, const CStmt *stmt)
{
    put(p, "for (");
    for (size_t i = 0; i < stmt->start.count; i++) {
        const CStmt *start = stmt->start.items[i];

        if (start->kind == C_DECLARE && i == 0) {
            print_variable(p, start);
            continue;
        }
        put(p, start->kind == C_DECLARE ? FORMAT(p->context, ", %s = ", start->name->text) : "");
        print_expression(p, start->value, C_ASSIGNMENT, 1);
    }
    put(p, stmt->value != NULL ? "; " : ";");
    if (stmt->value != NULL)
        print_expression(p, stmt->value, C_CONDITIONAL, 8);
    put(p, stmt->step != NULL ? "; " : ";");
    if (stmt->step != NULL)
        print_expression(p, stmt->step, C_ASSIGNMENT, 3);
    put(p, ")");
    print_body(p, &stmt->body, stmt->heading_notes, !is_one_line(&stmt->body));
}

static void print_do_while(Printer *p, const CStmt *stmt)
{
    put(p, "do {");
    print_body(p, &stmt->body, stmt->heading_notes, false);
    start_statement(p, stmt);
    print_condition(p, "} while", stmt->value);
    put(p, ";");
}

static void print_switch(Printer *p, const CStmt *stmt)
{
    print_condition(p, "switch", stmt->value);
    put(p, " {");
    print_trailing_comments(p, stmt->heading_notes);
    end_line(p);
    for (size_t i = 0; i < stmt->body.count; i++)
        print_statement(p, stmt->body.items[i]);
    start_line(p, p->indent);
    put(p, "}");
}

static void print_arm(Printer *p, const CStmt *arm)
{
    bool declares = false;

    for (size_t i = 0; i < arm->body.count; i++)
        declares |= arm->body.items[i]->kind == C_DECLARE;
    put(p, arm->labels.count == 0 ? "default:" : "");
    for (size_t i = 0; i < arm->labels.count; i++) {
        const bool shares_line = arm->labels.count > 4 && column(p) < LINE_WIDTH - 24;

        if (i != 0 && !shares_line) {
            end_line(p);
            start_line(p, p->indent);
        }
        put(p, i != 0 && shares_line ? " case " : "case ");
        print_expression(p, arm->labels.items[i], C_CONDITIONAL, 1);
        put(p, ":");
    }
    print_body(p, &arm->body, arm->heading_notes, declares);
}

/* A first assignment may have become a declaration, and then joins those before it. */
static void close_up_declarations(const CBlock *body)
{
    for (size_t i = 0; i < body->count; i++) {
        CStmt *stmt = body->items[i];

        if (stmt->kind != C_DECLARE &&
            (i != 0 || stmt->kind != C_DO_IT || stmt->notes.blank_before))
            return;
        stmt->notes.blank_before &= stmt->notes.before != NULL;
    }
}

static void print_definition(Printer *p, const CStmt *stmt)
{
    p->in_definition = true;
    print_variable(p, stmt);
    p->in_definition = false;
    end_line(p);
    mark_line(p, stmt->line, false);
    put(p, "{");
    p->in_function = true;
    close_up_declarations(&stmt->body);
    print_body(p, &stmt->body, stmt->heading_notes, false);
    p->in_function = false;
    mark_line(p, stmt->last_line, false);
    put(p, "}");
}

static void print_define(Printer *p, const CStmt *stmt)
{
    Buffer text = {0};
    Printer aside = {.context = p->context, .unit = p->unit, .out = &text};

    print_expression(&aside, stmt->value, C_PRIMARY, 0);
    buffer_format(p->out, "#define %s ", stmt->name->text);
    for (size_t i = 0; i < text.length; i++) {
        put(p, text.text[i] == '\n' ? " \\" : "");
        if (text.text[i] == '\n')
            end_line(p);
        else
            buffer_add_char(p->out, text.text[i]);
    }
    buffer_free(&text);
}

static void print_simple(Printer *p, const CStmt *stmt)
{
    if (stmt->kind == C_DECLARE) {
        print_variable(p, stmt);
    } else if (stmt->kind == C_ENUMERATOR) {
        put(p, stmt->name->text);
    } else {
        put(p, stmt->text != NULL ? stmt->text : "");
        put(p, stmt->text != NULL && stmt->value != NULL ? " " : "");
        if (stmt->value != NULL)
            print_expression(p, stmt->value, C_COMMA, 1);
    }
    put(p, stmt->kind == C_ENUMERATOR ? "," : ";");
}

static void print_kind(Printer *p, const CStmt *stmt)
{
    switch (stmt->kind) {
    case C_DEFINE:
        print_define(p, stmt);
        break;
    case C_DEFINITION:
        print_definition(p, stmt);
        break;
    case C_IF:
        print_if(p, stmt);
        break;
    case C_WHILE:
        print_condition(p, "while", stmt->value);
        print_body(p, &stmt->body, stmt->heading_notes, !is_one_line(&stmt->body));
        break;
    case C_DO_WHILE:
        print_do_while(p, stmt);
        break;
    case C_FOR:
        print_for(p, stmt);
        break;
    case C_SWITCH:
        print_switch(p, stmt);
        break;
    case C_ARM:
        print_arm(p, stmt);
        break;
    default:
        print_simple(p, stmt);
        break;
    }
}

void print_statement(Printer *p, const CStmt *stmt)
{
    const Comment *first = stmt->notes.before;

    arena_look_ahead(stmt);
    if (stmt->notes.blank_before && first == NULL)
        blank_line(p);
    print_comments(p, stmt->notes.before);
    if (stmt->notes.blank_before && first != NULL && stmt->kind != C_DEFINITION)
        blank_line(p);
    if (stmt->kind == C_LABEL) {
        buffer_format(p->out, "%s:%s", stmt->text, p->label_needs_statement ? ";" : "");
    } else if (stmt->kind != C_NOTES) {
        start_statement(p, stmt);
        print_kind(p, stmt);
    }
    end_statement(p, stmt->notes.after);
}
