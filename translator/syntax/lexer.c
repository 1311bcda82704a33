/* Lines, words and symbols. ISO 7185, 6.1. */
#include "syntax/lexer.h"

#include "support/limits.h"

const char *token_spelling(TokenKind kind)
{
#define X(kind, spelling, number) spelling,
    static const char *const spellings[] = {TOKEN_KINDS(X)};
#undef X
    return spellings[kind];
}

int32_t token_error_number(TokenKind kind)
{
#define X(kind, spelling, number) number,
    static const int32_t numbers[] = {TOKEN_KINDS(X)};
#undef X
    return numbers[kind];
}

/* A column is a character, which may take several bytes. */
static uint32_t bytes_of_columns(const Line *line, uint32_t columns)
{
    uint32_t bytes = columns >= line->length ? line->length : 0;

    for (uint32_t column = 0; bytes < line->length; bytes++) {
        if (((unsigned char)line->text[bytes] & 0xC0) != 0x80 && column++ == columns)
            break;
    }
    return bytes;
}

void lexer_set_margin(Lexer *lexer, uint32_t margin)
{
    lexer->reader->margin = margin;
    lexer->limit = margin == 0 ? lexer->line->length : bytes_of_columns(lexer->line, margin);
}

void lexer_switch(Lexer *lexer, uint32_t mask, bool on)
{
    lexer->switches = on ? lexer->switches | mask : lexer->switches & ~mask;
}

static void enter_line(Lexer *lexer)
{
    Line *line = &lexer->reader->source->lines.items[lexer->reader->line_index];

    if (line->order == 0)
        line->order = ++lexer->context->lines_read;
    lexer->line = line;
    lexer_set_margin(lexer, lexer->reader->margin);
    if (lexer->reader->offset == 0 && lexer->reader->left_margin != 0)
        lexer->reader->offset = bytes_of_columns(line, lexer->reader->left_margin);
}

static void push_source(Lexer *lexer, Source *source)
{
    Reader *reader = MAKE(lexer->context, Reader);

    *reader = (Reader){.source = source, .includer = lexer->reader};
    if (lexer->reader != NULL && !has(lexer->context, F_MARGINS_PER_FILE)) {
        reader->margin = lexer->reader->margin;
        reader->left_margin = lexer->reader->left_margin;
    }
    lexer->reader = reader;
    lexer->depth++;
    enter_line(lexer);
}

bool lexer_next_line(Lexer *lexer)
{
    Reader *reader = lexer->reader;

    if (reader->line_index + 1 == reader->source->lines.count)
        return false;
    reader->line_index++;
    reader->offset = 0;
    enter_line(lexer);
    return true;
}

static void leave_source(Lexer *lexer)
{
    lexer->at_end = lexer->reader->includer == NULL;
    if (lexer->at_end)
        return;
    lexer->reader = lexer->reader->includer;
    lexer->depth--;
    enter_line(lexer);
}

static void index_symbols(Lexer *lexer);

void lexer_start(Lexer *lexer, Context *context, Source *source)
{
    const Dialect *dialect = context->dialect;

    *lexer = (Lexer){.context = context, .switches = dialect->switches};
    if (context->settings.strict && has(context, F_STRICT_WARNS))
        lexer->switches |= SWITCH_WARN_EXTENSIONS;
    lexer->previous_switches = lexer->switches;
    for (TokenKind kind = T_AND; kind <= T_WITH; kind++)
        intern(context, token_spelling(kind))->keyword = (uint8_t)kind;
    for (const char *const *word = dialect->extra_words; *word != NULL; word++)
        intern(context, *word)->keyword = context->settings.strict ? T_EXTRA_WORD : 0;
    if (has(context, F_BIT_OPERATORS))
        intern(context, "xor")->keyword = T_XOR;
    if (has(context, F_PERCENT_TAPES))
        source_restore_colons(context, source);
    index_symbols(lexer);
    push_source(lexer, source);
}

void lexer_finish(Lexer *lexer)
{
    if (lexer->conditions != 0 && !lexer->in_trailer)
        error(lexer->context, lexer->first_condition, 0, "this $IF has no $ENDIF");
    buffer_free(&lexer->scratch);
}

uint32_t lexer_word_length(const Lexer *lexer, uint32_t ahead)
{
    const bool takes_marks = has(lexer->context, F_PERCENT_STATEMENTS);
    uint32_t end = ahead;

    for (char next = lexer_peek(lexer, end);
         is_letter(next) || is_digit(next) || next == '_' ||
         (takes_marks && (next == '$' || next == '#' || next == '@'));)
        next = lexer_peek(lexer, ++end);
    return end - ahead;
}

void lexer_include(Lexer *lexer, const char *name, Position at)
{
    Context *context = lexer->context;
    size_t length = strlen(name += strspn(name, " "));

    while (length > 0 && name[length - 1] == ' ')
        length--;
    name = arena_text(&context->arena, name, length);
    lexer->pending_include = length == 0 ? NULL : source_include(context, name, at.line->file);
    if (lexer->pending_include != NULL)
        return;
    error(context, at, 0, "cannot find the included file '%s'; -I names a folder to look in", name);
    note_missing_text(context);
}

static void start_include(Lexer *lexer, Position at)
{
    Source *source = lexer->pending_include;

    lexer->pending_include = NULL;
    if (lexer->depth <= MAX_INCLUDE_NESTING && ++lexer->includes <= MAX_INCLUDES) {
        push_source(lexer, source);
        return;
    }
    error(lexer->context, at, 199, "too many included files, or one includes itself");
    lexer->context->syntax_error_count++;
    lexer->at_end = true;
}

static bool may_start_aside(const Lexer *lexer)
{
    const char first = lexer_peek(lexer, 0);

    return first == '(' || first == '/' ? lexer_peek(lexer, 1) == '*'
                                        : first == '{' || first == '$' || first == '%';
}

/* False if the line ends. */
static bool pass_spaces(Lexer *lexer)
{
    const char *text = lexer->line->text;
    uint32_t offset = lexer->reader->offset;

    while (offset < lexer->limit && is_space(text[offset]))
        offset++;
    lexer->reader->offset = offset;
    return offset < lexer->limit;
}

static bool pass_left_out(Lexer *lexer)
{
    const uint32_t length =
        lexer->skips_text || lexer->false_condition != 0 ? lexer_length_left_out(lexer) : 0;

    lexer->reader->offset += length;
    return length != 0;
}

static bool pass_no_break_space(Lexer *lexer)
{
    return lexer_peek(lexer, 0) == '\xC2' && lexer_accept(lexer, "\xC2\xA0");
}

/* Passes blanks and comments, and returns the comments. */
static Comment *skip_separators(Lexer *lexer)
{
    Comment *first = NULL;
    Comment **link = &first;
    bool line_is_blank = false;

    while (!lexer->at_end) {
        if (!pass_spaces(lexer)) {
            lexer->blank_before |= line_is_blank;
            line_is_blank = true;
            if (!lexer_next_line(lexer))
                leave_source(lexer);
        } else if (pass_left_out(lexer) || pass_no_break_space(lexer)) {
            continue;
        } else if (!may_start_aside(lexer)) {
            break;
        } else {
            const Position at = lexer_position(lexer);
            const bool is_left_out = lexer->false_condition != 0 && lexer_peek(lexer, 0) != '$';

            *link = lexer_read_aside(lexer, at);
            if (*link == NULL)
                break;
            if (is_left_out) {
                *link = NULL;
                lexer->comments.count--;
                continue;
            }
            if (lexer->pending_include != NULL)
                start_include(lexer, at);
            link = &(*link)->next;
            line_is_blank = false;
        }
    }
    return first;
}

static bool accept_mark_in_name(Lexer *lexer, const Token *token, char mark)
{
    if (mark != '_' && (mark != '$' || has(lexer->context, F_DOLLAR_OPTIONS)))
        return false;
    require(lexer->context, F_UNDERSCORES, token->at, 6,
            mark == '_' ? "an underscore in a name" : "a '$' in a name");
    return true;
}

/* Passes a word and leaves it in `scratch`, in small letters. Says whether it had any. */
static bool fold_word(Lexer *lexer, Token *token)
{
    const char *start = lexer->line->text + token->at.offset;
    const size_t most = lexer->limit - token->at.offset;
    bool small_letters = false;
    size_t length = 0;

    lexer->scratch.length = 0;
    if (most >= lexer->scratch.capacity)
        buffer_reserve(&lexer->scratch, most);
    for (char *folded = lexer->scratch.text; length < most; length++) {
        char next = start[length];

        if (is_upper(next))
            next = to_lower(next);
        else if (is_lower(next))
            small_letters = true;
        else if (!is_digit(next) && !accept_mark_in_name(lexer, token, next))
            break;
        folded[length] = next;
    }
    lexer->reader->offset += (uint32_t)length;
    token->length = length;
    return small_letters;
}

/* A name is nearly always spelled as it was the last time. */
static const char *keep_spelling(Context *context, Name *name, const char *text, size_t length)
{
    if (name->spelling == NULL || !same_bytes(name->spelling, text, length))
        name->spelling = arena_text(&context->arena, text, length);
    return name->spelling;
}

static void read_word(Lexer *lexer, Token *token)
{
    Context *context = lexer->context;
    const size_t significant = (size_t)context->dialect->significant_letters;
    const bool small_letters = fold_word(lexer, token);

    token->name = intern_in(&context->arena, &context->names, lexer->scratch.text, token->length);
    token->kind = token->name->keyword;
    if (context->settings.strict && has(context, F_RESERVED_OTHERWISE) && !lexer->frees_otherwise &&
        strcmp(token->name->text, "otherwise") == 0)
        token->kind = T_EXTRA_WORD;
    if (token->kind != T_IDENTIFIER) {
        token->text = token->name->text;
        lexer->evidence.keywords++;
        lexer->evidence.keywords_with_small_letters += small_letters;
        return;
    }
    token->text =
        keep_spelling(context, token->name, lexer->line->text + token->at.offset, token->length);
    if (significant != 0 && token->length > significant)
        token->name = intern_in(&context->arena, &context->names, lexer->scratch.text, significant);
    lexer->evidence.names++;
    lexer->evidence.names_with_small_letters += small_letters;
}

typedef struct Symbolic {
    const char *text;
    TokenKind kind;
    Feature feature;
} Symbolic;

/* Those that start alike stand together, the longer before their prefixes. */
static const Symbolic symbols[] = {
    {";", T_SEMICOLON, F_STANDARD},
    {":=", T_BECOMES, F_STANDARD},
    {"::", T_CAST, F_CASTS},
    {":", T_COLON, F_STANDARD},
    {",", T_COMMA, F_STANDARD},
    {"(#", T_OPEN_LIST, F_FLAT_CONSTANTS},
    {"(.", T_OPEN_BRACKET, F_STANDARD},
    {"(", T_OPEN, F_STANDARD},
    {")", T_CLOSE, F_STANDARD},
    {"[", T_OPEN_BRACKET, F_STANDARD},
    {"]", T_CLOSE_BRACKET, F_STANDARD},
    {"=", T_EQUAL, F_STANDARD},
    {"+", T_PLUS, F_STANDARD},
    {"->", T_ARROW, F_PLI_SYMBOLS},
    {"-", T_MINUS, F_STANDARD},
    {"..", T_DOTS, F_STANDARD},
    {".)", T_CLOSE_BRACKET, F_STANDARD},
    {".", T_DOT, F_STANDARD},
    {"^", T_ARROW, F_STANDARD},
    {"**", T_POWER, F_POWERS},
    {"*", T_STAR, F_STANDARD},
    {"#)", T_CLOSE_LIST, F_FLAT_CONSTANTS},
    {"&&", T_XOR, F_BIT_OPERATORS},
    {"&", T_AND, F_IBM_SYMBOLS},
    {"&", T_AND, F_SCIENTIFIC_SYMBOLS},
    {"<<", T_SHIFT_LEFT, F_BIT_OPERATORS},
    {"<>", T_NOT_EQUAL, F_STANDARD},
    {"<=", T_LESS_EQUAL, F_STANDARD},
    {"<", T_LESS, F_STANDARD},
    {">>", T_SHIFT_RIGHT, F_BIT_OPERATORS},
    {">=", T_GREATER_EQUAL, F_STANDARD},
    {">", T_GREATER, F_STANDARD},
    {"||", T_CONCAT, F_PLI_SYMBOLS},
    {"|", T_OR, F_IBM_SYMBOLS},
    {"~=", T_NOT_EQUAL, F_IBM_SYMBOLS},
    {"~", T_NOT, F_IBM_SYMBOLS},
    {"/", T_SLASH, F_STANDARD},
    {"@", T_ARROW, F_STANDARD},
    {"↑", T_ARROW, F_STANDARD},
    {"≠", T_NOT_EQUAL, F_PRINTED_SYMBOLS},
    {"≤", T_LESS_EQUAL, F_PRINTED_SYMBOLS},
    {"≥", T_GREATER_EQUAL, F_PRINTED_SYMBOLS},
    {"∧", T_AND, F_PRINTED_SYMBOLS},
    {"∨", T_OR, F_PRINTED_SYMBOLS},
    {"¬=", T_NOT_EQUAL, F_PRINTED_SYMBOLS},
    {"¬", T_NOT, F_PRINTED_SYMBOLS},
    {"!", T_OR, F_SCIENTIFIC_SYMBOLS},
};

static void index_symbols(Lexer *lexer)
{
    memset(lexer->first_symbol, COUNT_OF(symbols), sizeof lexer->first_symbol);
    for (uint8_t i = COUNT_OF(symbols); i-- > 0;) {
        if (has(lexer->context, symbols[i].feature))
            lexer->first_symbol[(unsigned char)symbols[i].text[0]] = i;
    }
}

static bool read_symbol(Lexer *lexer, Token *token)
{
    const char first = lexer_peek(lexer, 0);

    for (size_t i = lexer->first_symbol[(unsigned char)first]; i < COUNT_OF(symbols); i++) {
        if (symbols[i].text[0] == first && has(lexer->context, symbols[i].feature) &&
            lexer_accept(lexer, symbols[i].text)) {
            token->kind = symbols[i].kind;
            return true;
        }
    }
    return false;
}

static void refuse_character(Lexer *lexer, Position at)
{
    const unsigned char byte = (unsigned char)lexer_peek(lexer, 0);
    const uint32_t length = byte >= 0xF0 ? 4 : byte >= 0xE0 ? 3 : 2;

    if (byte == '"')
        error(lexer->context, at, 6, "strings are written in apostrophes, not in '\"'");
    else if (byte > ' ' && byte < 0x7F)
        error(lexer->context, at, 6, "'%c' is not a symbol of %s", byte,
              lexer->context->dialect->title);
    else if (byte >= 0xC2 && byte < 0xF5 && lexer->limit - at.offset >= length)
        error(lexer->context, at, 6, "'%.*s' is not a symbol of %s", (int)length,
              at.line->text + at.offset, lexer->context->dialect->title);
    else
        error(lexer->context, at, 6, "byte 0x%02X is not a symbol of Pascal", byte);
    lexer->context->syntax_error_count++;
    do
        lexer->reader->offset++;
    while ((unsigned char)lexer_peek(lexer, 0) >= 0x80);
}

/* False if what comes next is no token. */
static bool read_token(Lexer *lexer, Token *token)
{
    const char first = lexer_peek(lexer, 0);

    if (is_letter(first) || first == '_' || (first == '$' && has(lexer->context, F_DOLLAR_NAMES)))
        read_word(lexer, token);
    else if (is_digit(first))
        lexer_read_number(lexer, token);
    else if (first == '\'' || (first == '#' && has(lexer->context, F_SHARP_CHARACTERS)))
        lexer_read_quoted(lexer, token);
    else if (first == '%' && has(lexer->context, F_PERCENT_WORDS))
        return lexer_read_percent_word(lexer, token);
    else if (first == "≡"[0] && has(lexer->context, F_SCIENTIFIC_SYMBOLS) &&
             lexer_peek(lexer, 1) == "≡"[1] && lexer_peek(lexer, 2) == "≡"[2])
        lexer_read_string(lexer, token, "≡");
    else
        return read_symbol(lexer, token);
    return true;
}

void lexer_next(Lexer *lexer, Token *token)
{
    Comment **link = &token->comments;

    *token = (Token){.kind = T_END_OF_TEXT};
    for (;;) {
        *link = skip_separators(lexer);
        while (*link != NULL)
            link = &(*link)->next;
        token->at = lexer_position(lexer);
        if (lexer->in_trailer && !lexer->at_end) {
            require(lexer->context, F_TEXT_AFTER_END, token->at, 0, "text after the program's end");
            lexer->at_end = true;
        }
        if (lexer->at_end || read_token(lexer, token))
            break;
        refuse_character(lexer, token->at);
    }
    lexer->in_trailer |= lexer->after_end_word && token->kind == T_DOT;
    lexer->after_end_word = token->kind == T_END;
    token->blank_before = lexer->blank_before;
    token->entry_point = lexer->entry_point;
    lexer->blank_before = false;
    lexer->entry_point = NULL;
}
