/* What the parts of the parser share. */
#ifndef SYNTAX_PARSER_H
#define SYNTAX_PARSER_H

#include "syntax/idents.h"
#include "syntax/tree.h"

enum { LOOKAHEAD = 6 };

/* What the loop being read holds. */
typedef struct Exits {
    bool leaves;
    bool continues;
} Exits;

/* Switches that an attribute sets for a whole routine or unit. */
typedef struct Forced {
    uint32_t mask;
    uint32_t switches;
} Forced;

typedef enum AttributePlace { OF_UNIT, OF_ROUTINE, OF_DATA } AttributePlace;

typedef struct Parser {
    Context *context;
    Lexer lexer;
    Token token;
    Token ahead[LOOKAHEAD];
    size_t ahead_count;
    Position previous; /* of the last token passed */

    Comment *passed; /* comments that have been passed and not yet given to anything */
    Comment *passed_last;
    Notes *last_notes; /* of the statement that ended last */
    uint32_t quiet;    /* tokens to pass before another error is believed */
    uint32_t nesting;
    uint32_t chain;
    uint32_t routine_depth;
    uint32_t case_depth;
    uint32_t repeat_depth;
    uint32_t padding_count;
    uint32_t else_ifs; /* in the chains that are open */
    Exits *exits;
    bool in_statements;
    bool returns; /* the block being read has a RETURN */
    Forced forced;
    const char *alias; /* the last entry point that was passed */
    UnitKind unit_kind;
    bool gave_up;
} Parser;

/* Lowering frees the expressions and names of each statement part once it has passed them. */
static inline Arena *tree_arena(const Parser *p)
{
    return p->in_statements ? arena_passing(&p->context->arena) : &p->context->arena;
}

static inline bool at(const Parser *p, TokenKind kind)
{
    return p->token.kind == kind;
}

/* The token `distance` places after the current one. */
const Token *peek(Parser *p, size_t distance);
void advance(Parser *p);
bool accept(Parser *p, TokenKind kind);
bool expect(Parser *p, TokenKind kind);

/* The same, naming the opener that is left unclosed. */
bool expect_closer(Parser *p, TokenKind kind, TokenKind opener, Position opened_at);

/* Whether a token is this word, which is reserved in some dialects or in none. */
bool is_word(const Token *token, const char *word);
bool accept_word(Parser *p, const char *word);

void expected(Parser *p, int32_t number, const char *what);

/* Passes tokens up to one that `stops` at, or to the end of the text. */
void skip_until(Parser *p, bool (*stops)(TokenKind kind));

/* Guards recursion. On false the parser has given up, and `leave` must not be called. */
bool enter(Parser *p);
void leave(Parser *p);
void give_up(Parser *p, int32_t number, const char *message);

/* Gives `notes` the comments so far, or those that end the line just passed. */
void notes_before(Parser *p, Notes *notes);
void notes_after(Parser *p, Notes *notes);
Comment *take_comments(Parser *p);
Comment *take_line_comments(Parser *p);

Ident *parse_identifier(Parser *p);
Ident *parse_label(Parser *p);
IdentList parse_identifier_list(Parser *p);

Expr *parse_expression(Parser *p);
Expr *parse_designator(Parser *p);
Expr *parse_constant(Parser *p);
ExprList parse_case_labels(Parser *p);
Expr *parse_initial_value(Parser *p);
Expr *parse_argument(Parser *p);

TypeExpr *parse_type(Parser *p);
TypeExpr *parse_parameter_type(Parser *p);

/* names : type, with the comments that end its line */
Group *parse_group(Parser *p);
void finish_group(Parser *p, const Group *group);

Stmt *new_stmt(Parser *p, StmtKind kind);
Stmt *parse_statement(Parser *p);
void parse_sequence(Parser *p, Stmt *compound);
void end_heading(Parser *p, Stmt *stmt, TokenKind word);

/* Null if neither starts here. */
Stmt *parse_forall_or_loop(Parser *p);
/* Null if none starts here. */
Stmt *parse_exit_statement(Parser *p);
Stmt *parse_with_exits(Parser *p, Stmt *(*parse_loop)(Parser *p));
/* Ends a compound statement with a label that only it knows. */
void close_with_label(Parser *p, Stmt *compound, const char *spelling);
Stmt *parse_compound(Parser *p);
bool starts_statement(TokenKind kind);
bool starts_section(TokenKind kind);

Heading *parse_heading(Parser *p);
Block *parse_block(Parser *p);
void end_declaration(Parser *p);
/* Whether the declarations of a unit that has no main block end here. */
bool at_end_of_unit(const Parser *p);

/* Null if none start here. */
Attribute *parse_attributes(Parser *p);
void check_attribute_place(const Parser *p, const Attribute *list, AttributePlace place);
void add_attributes(Parser *p, Attribute **list, const Attribute *more);
void apply_check_attribute(Parser *p, const Attribute *attributes);

#endif
