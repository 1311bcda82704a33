/* Numbers and strings. ISO 7185, 6.1.5 and 6.1.7. */
#include "syntax/digits.h"
#include "syntax/lexer.h"

#include <math.h>

static uint32_t count_digits(const Lexer *lexer, uint32_t from)
{
    uint32_t count = 0;

    while (is_digit(lexer_peek(lexer, from + count)))
        count++;
    return count;
}

static void set_integer(Lexer *lexer, Token *token, uint32_t digits, int64_t base)
{
    Context *context = lexer->context;
    /* The least integer is written with a sign, so sema judges the one beyond the greatest. */
    const int64_t greatest =
        has(context, F_UNSIGNED) ? UINT32_MAX : -context->dialect->least_integer;

    token->kind = T_INTEGER;
    for (uint32_t i = 0; i < digits; i++) {
        const int64_t digit = lexer_peek(lexer, i) - '0';

        if (digit >= base) {
            error(context, token->at, 204, "an octal number has no digit %d", (int)digit);
            return;
        }
        if (token->integer > (greatest - digit) / base) {
            error(context, token->at, 203, "the integer is greater than %lld", (long long)greatest);
            return;
        }
        token->integer = token->integer * base + digit;
    }
    if (token->integer > context->dialect->maxint)
        warn_extension(context, token->at, 322, "an integer greater than MAXINT");
}

static bool is_exponent_letter(const Dialect *dialect, char letter)
{
    for (const RealType *real = dialect->reals; real != NULL && real->name != NULL; real++) {
        if (real->exponent_letter == letter && letter != '\0')
            return true;
    }
    return letter == 'e';
}

static uint32_t exponent_length(const Lexer *lexer, uint32_t from)
{
    const char sign = lexer_peek(lexer, from + 1);
    const uint32_t prefix = sign == '+' || sign == '-' ? 2 : 1;
    const uint32_t digits = count_digits(lexer, from + prefix);

    return digits != 0 &&
                   is_exponent_letter(lexer->context->dialect, to_lower(lexer_peek(lexer, from)))
               ? prefix + digits
               : 0;
}

void lexer_read_number(Lexer *lexer, Token *token)
{
    Context *context = lexer->context;
    const uint32_t digits = count_digits(lexer, 0);
    uint32_t length = digits;

    if (lexer_peek(lexer, length) == '.' && is_digit(lexer_peek(lexer, length + 1)))
        length += 1 + count_digits(lexer, length + 1);
    const uint32_t mantissa = length;

    length += exponent_length(lexer, length);
    if (length != digits) {
        char *text = arena_text(&context->arena, lexer->line->text + token->at.offset, length);

        if (length != mantissa) {
            token->radix = (uint8_t)to_lower(text[mantissa]);
            text[mantissa] = 'e';
        }
        token->kind = T_REAL;
        token->text = text;
    } else if (has(context, F_OCTAL_SUFFIX) && to_lower(lexer_peek(lexer, length)) == 'b' &&
               !is_letter(lexer_peek(lexer, length + 1))) {
        set_integer(lexer, token, length++, 8);
        token->radix = 8;
        lexer->evidence.has_cdc_mark = true;
        warn_extension(context, token->at, 321, "an octal number");
    } else {
        set_integer(lexer, token, length, 10);
    }
    lexer->reader->offset += length;
    if (is_letter(lexer_peek(lexer, 0)))
        require(context, F_NUMBER_TOUCHES_WORD, lexer_position(lexer), 6,
                "a word that touches a number");
}

void lexer_read_string(Lexer *lexer, Token *token, const char *quote)
{
    Context *context = lexer->context;
    Buffer *text = &lexer->scratch;

    text->length = 0;
    lexer_accept(lexer, quote);
    for (;;) {
        if (lexer->reader->offset >= lexer->limit) {
            error(context, token->at, 202, "this string is not closed on its line");
            context->syntax_error_count++;
            token->is_broken = true;
            break;
        }
        if (!lexer_accept(lexer, quote))
            buffer_add_char(text, lexer->line->text[lexer->reader->offset++]);
        else if (lexer_accept(lexer, quote))
            buffer_add_char(text, (char)(quote[1] == '\0' ? quote[0] : '#')); /* display code 48 */
        else
            break;
    }
    text->length = source_literal(lexer->reader->source, text->text, text->length);
    token->kind = T_STRING;
    token->length = text->length;
    token->text = arena_text(&context->arena, text->text, text->length);
    for (size_t i = 0; i < token->length; i++)
        lexer->evidence.literal_characters[(unsigned char)token->text[i]] = true;
    if (token->length == 0)
        require(context, F_EMPTY_STRINGS, token->at, 205, "an empty string");
}

/* Passes blanks. Returns how many digits there are; 0 after an error. */
static size_t read_digits(Lexer *lexer, const Token *token, uint8_t radix, uint64_t most,
                          uint64_t *value)
{
    size_t count = 0;

    for (size_t i = 0; i < token->length; i++) {
        const uint64_t digit = (uint64_t)digit_value(token->text[i]);

        if (token->text[i] == ' ' || token->text[i] == '\t')
            continue;
        if (digit >= radix || *value > (most - digit) / radix) {
            error(lexer->context, token->at, 0,
                  digit >= radix ? "this is not a number in base %d"
                                 : "this number in base %d has too many bits",
                  radix);
            return 0;
        }
        *value = *value * radix + digit;
        count++;
    }
    if (count == 0)
        error(lexer->context, token->at, 0, "this number has no digits");
    return count;
}

void lexer_take_digits(Lexer *lexer, Token *token, uint8_t radix)
{
    uint64_t value = 0;

    read_digits(lexer, token, radix, UINT32_MAX, &value);
    token->kind = T_INTEGER;
    token->radix = radix;
    token->integer = (int64_t)value;
    if (value > INT32_MAX && !has(lexer->context, F_UNSIGNED))
        token->integer -= INT64_C(1) << 32;
}

/* A System/370 number: a sign, a power of 16 in excess 64, and 14 digits of fraction. */
static void take_real_digits(Lexer *lexer, Token *token)
{
    uint64_t bits = 0;
    size_t count = read_digits(lexer, token, 16, UINT64_MAX, &bits);

    for (; count < 16; count++)
        bits <<= 4;

    const double magnitude =
        ldexp((double)(bits & (UINT64_MAX >> 8)), 4 * ((int)(bits >> 56 & 0x7F) - 64) - 56);

    token->kind = T_REAL;
    token->radix = 16;
    token->text = FORMAT(lexer->context, "%.17g", bits >> 63 != 0 ? -magnitude : magnitude);
}

static void take_codes(Lexer *lexer, Token *token)
{
    char *text = arena_alloc(&lexer->context->arena, token->length / 2 + 1);
    bool is_sound = token->length % 2 == 0;

    for (size_t i = 0; i < token->length / 2; i++) {
        const int high = digit_value(token->text[2 * i]);
        const int low = digit_value(token->text[2 * i + 1]);

        is_sound &= high < 16 && low < 16;
        text[i] = charset_character(&ebcdic_charset, high * 16 + low);
    }
    if (!is_sound)
        error(lexer->context, token->at, 0, "each character needs two hexadecimal digits");
    token->text = text;
    token->length /= 2;
}

static void read_suffix(Lexer *lexer, Token *token)
{
    const char *suffix = lexer->line->text + lexer->reader->offset;
    uint32_t length = 0;

    while (is_letter(lexer_peek(lexer, length)))
        length++;
    if (spells(suffix, length, "x") || spells(suffix, length, "b"))
        lexer_take_digits(lexer, token, to_lower(*suffix) == 'x' ? 16 : 2);
    else if (spells(suffix, length, "xr"))
        take_real_digits(lexer, token);
    else if (spells(suffix, length, "xc"))
        take_codes(lexer, token);
    else
        return;
    lexer->reader->offset += length;
}

/* sharp-character = "#" ( digit-sequence | letter | one of @[\]^_ ) */
static char read_sharp_character(Lexer *lexer)
{
    const Position at = lexer_position(lexer);
    const char first = to_upper(lexer_peek(lexer, 1));
    uint32_t code = 0;

    lexer->reader->offset++;
    if (first >= '@' && first <= '_') {
        lexer->reader->offset++;
        return (char)(first % 32);
    }
    for (; is_digit(lexer_peek(lexer, 0)); lexer->reader->offset++)
        code = code > UINT8_MAX ? code : code * 10 + (uint32_t)(lexer_peek(lexer, 0) - '0');
    if (!is_digit(first) || code > UINT8_MAX)
        error(lexer->context, at, 0,
              "'#' needs a code of 0..255, or the letter of a control character");
    return (char)code;
}

static void read_pieces(Lexer *lexer, Token *token)
{
    Buffer text = {0};

    buffer_add_text(&text, "");
    while (lexer_peek(lexer, 0) == '#' || lexer_peek(lexer, 0) == '\'') {
        if (lexer_peek(lexer, 0) == '#') {
            buffer_add_char(&text, read_sharp_character(lexer));
        } else {
            lexer_read_string(lexer, token, "'");
            buffer_add(&text, token->text, token->length);
        }
    }
    token->kind = T_STRING;
    token->length = text.length;
    token->text = buffer_keep(&text, &lexer->context->arena);
}

void lexer_read_quoted(Lexer *lexer, Token *token)
{
    if (has(lexer->context, F_SHARP_CHARACTERS)) {
        read_pieces(lexer, token);
        return;
    }
    lexer_read_string(lexer, token, "'");
    if (has(lexer->context, F_RADIX_SUFFIXES))
        read_suffix(lexer, token);
}
