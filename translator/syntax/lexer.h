/* From lines to tokens. */
#ifndef SYNTAX_LEXER_H
#define SYNTAX_LEXER_H

#include "source/source.h"
#include "syntax/token.h"

/* What the text shows about where it came from. */
typedef struct Evidence {
    size_t names;
    size_t names_with_small_letters;
    size_t keywords;
    size_t keywords_with_small_letters;
    bool literal_characters[256];
    bool has_cdc_mark;
} Evidence;

typedef enum UnitKind {
    UNIT_PROGRAM,
    UNIT_MODULE,    /* declarations alone */
    UNIT_GLOBAL,    /* a program whose variables other units name */
    UNIT_EXTERNAL,  /* such a unit */
    UNIT_SUBPROGRAM /* a program whose main block is left out */
} UnitKind;

typedef struct Reader {
    Source *source;
    size_t line_index;
    uint32_t offset;
    uint32_t margin;      /* the last column that counts, or 0 */
    uint32_t left_margin; /* how many columns do not count */
    struct Reader *includer;
} Reader;

typedef LIST(Comment *) CommentList;

typedef struct Flag {
    const char *name;
    bool value;
} Flag;

typedef struct Lexer {
    Context *context;
    Reader *reader;
    const Line *line;
    uint32_t limit; /* the line's length, within the margin */
    uint32_t depth;
    uint32_t includes;
    bool at_end;
    bool blank_before;
    bool after_end_word; /* the last token was END, so a period may close the program */
    bool in_trailer;
    uint32_t switches;
    uint32_t previous_switches;
    uint32_t previous_margin;
    bool options_off;

    const char *entry_point;
    Source *pending_include;
    LIST(Flag) flags;         /* of $SET */
    uint32_t conditions;      /* how many $IFs are open */
    uint32_t false_condition; /* which of them leaves the text out, or 0 */
    Position first_condition;
    Position comment_bracket; /* how far the line has been searched for one */
    bool skips_text;
    bool frees_otherwise; /* OTHERWISE is not reserved */
    UnitKind unit_kind;
    const char *chosen_routines;
    CommentList comments;
    Evidence evidence;
    Buffer scratch;
    uint8_t first_symbol[UINT8_MAX + 1]; /* where the search starts for each first byte */
} Lexer;

void lexer_start(Lexer *lexer, Context *context, Source *source);
void lexer_next(Lexer *lexer, Token *token);
void lexer_finish(Lexer *lexer);

/* For the parts of the lexer. */
void lexer_set_margin(Lexer *lexer, uint32_t margin);
/* False at the end of the file being read. */
bool lexer_next_line(Lexer *lexer);
void lexer_switch(Lexer *lexer, uint32_t mask, bool on);
/* Reads this file next, or reports that there is none. */
void lexer_include(Lexer *lexer, const char *name, Position at);
/* The line from `at` to here, as a comment. */
Comment *lexer_keep_text(Lexer *lexer, Position at);
/* Of the letters, digits and underscores that start `ahead` places on. */
uint32_t lexer_word_length(const Lexer *lexer, uint32_t ahead);

/* A comment, or an order to the compiler, which is kept as one. Null if neither starts here. */
Comment *lexer_read_aside(Lexer *lexer, Position at);
void lexer_read_options(Lexer *lexer, const Comment *comment);
Comment *lexer_read_dollar_options(Lexer *lexer);
/* How many bytes from here on $IF or $SKIP_TEXT leaves out, up to anything that must be read. */
uint32_t lexer_length_left_out(const Lexer *lexer);
/* Null, and false, if no such thing starts at this '%'. */
Comment *lexer_read_percent(Lexer *lexer);
bool lexer_read_percent_word(Lexer *lexer, Token *token);

/* The character `ahead` places on, or 0 beyond the line's end. */
static inline char lexer_peek(const Lexer *lexer, uint32_t ahead)
{
    const uint32_t offset = lexer->reader->offset + ahead;

    return (char)(offset < lexer->limit ? lexer->line->text[offset] : 0);
}

static inline bool is_space(char character)
{
    return character == ' ' || (character >= '\t' && character <= '\r') || character == '\0';
}

static inline bool at_line_end(const Lexer *lexer)
{
    return lexer->reader->offset >= lexer->limit;
}

static inline void skip_blanks(Lexer *lexer)
{
    while (lexer_peek(lexer, 0) == ' ' || lexer_peek(lexer, 0) == '\t')
        lexer->reader->offset++;
}

static inline Position lexer_position(const Lexer *lexer)
{
    const Checks checks = lexer->context->settings.checks;
    uint32_t switches = lexer->switches;

    if (checks == CHECKS_ON)
        switches |= (CHECK_ALL & ~(uint32_t)CHECK_RESULT) |
                    (lexer->context->dialect->switches & CHECK_RESULT);
    if (checks == CHECKS_ON && has(lexer->context, F_OVERFLOW_OPTION))
        switches &= ~(uint32_t)SWITCH_WRAP;
    if (checks == CHECKS_OFF)
        switches &= ~(uint32_t)CHECK_ALL;
    return (Position){lexer->line, lexer->reader->offset, switches};
}

/* Passes over `text` if it comes next. */
static inline bool lexer_accept(Lexer *lexer, const char *text)
{
    uint32_t length = 0;

    for (; text[length] != '\0'; length++) {
        if (lexer_peek(lexer, length) != text[length])
            return false;
    }
    lexer->reader->offset += length;
    return true;
}

void lexer_read_number(Lexer *lexer, Token *token);
/* Turns a token whose text is digits into their number. */
void lexer_take_digits(Lexer *lexer, Token *token, uint8_t radix);
/* A string in any of the dialect's forms, or the number that it stands for. */
void lexer_read_quoted(Lexer *lexer, Token *token);
void lexer_read_string(Lexer *lexer, Token *token, const char *quote);

#endif
