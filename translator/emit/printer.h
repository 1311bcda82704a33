/* What the parts of emit share. */
#ifndef EMIT_PRINTER_H
#define EMIT_PRINTER_H

#include "emit/emit.h"

enum { LINE_WIDTH = 100, INDENT = 4 };

typedef struct LineEntry {
    uint32_t c_line;
    const Line *line;
} LineEntry;

typedef struct Printer {
    Context *context;
    const CUnit *unit;
    Buffer *out;
    size_t line_start; /* in `out` */
    uint32_t line;     /* being written, from 1 */
    uint32_t indent;
    LIST(LineEntry) lines;
    TextList origins;      /* included files, under --line-directives */
    const Line *directive; /* what the last #line said, and on which line */
    uint32_t directive_line;
    size_t origin;
    bool in_function;
    bool label_needs_statement;
    bool in_definition; /* of a function, whose unused parameters are marked */
} Printer;

static inline void put(Printer *p, const char *text)
{
    if (*text != '\0')
        buffer_add_text(p->out, text);
}

static inline uint32_t column(const Printer *p)
{
    return (uint32_t)(p->out->length - p->line_start);
}

/* c_names.c */
void settle_names(Context *context, CUnit *unit);

/* The name with '_' for each '$'. */
const char *spellable(Context *context, const char *wish);

/* layout.c */
void end_line(Printer *p);
void print_line(Printer *p, const char *text);
void start_line(Printer *p, uint32_t indent);

/* Leaves one blank line, unless a block or the file has just begun. */
void blank_line(Printer *p);

/* `trailing` is how many characters must still fit after it. */
void print_expression(Printer *p, CExpr *expr, CPrecedence least, uint32_t trailing);

/* declarations.c */
void print_declaration(Printer *p, const CType *type, const char *name);
const char *type_text(Printer *p, const CType *type);

/* comments.c */
void print_comments(Printer *p, Comment *comments);
void print_trailing_comments(Printer *p, Comment *comments);
void print_comment_text(Printer *p, const char *text, size_t length);

/* c_statements.c */
void print_block(Printer *p, const CBlock *block);
void print_statement(Printer *p, const CStmt *stmt);

/* lines.c: before a line of C that comes from this line of Pascal */
void mark_line(Printer *p, const Line *line, bool may_fail);
/* The same, even if the last entry in the table is for this line too. */
void add_line_entry(Printer *p, const Line *line);

/* `offset` lines will stand before those that have been printed. */
void print_unit_table(Printer *p, uint32_t offset);

#endif
