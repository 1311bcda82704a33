/* Numbers and strings. ISO 7185, 6.1.5 and 6.1.7. */
#include "syntax/lexer.h"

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
    const int64_t greatest = context->dialect->greatest_integer;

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

static uint32_t exponent_length(const Lexer *lexer, uint32_t from)
{
    const char sign = lexer_peek(lexer, from + 1);
    const uint32_t prefix = sign == '+' || sign == '-' ? 2 : 1;
    const uint32_t digits = count_digits(lexer, from + prefix);

    return to_lower(lexer_peek(lexer, from)) == 'e' && digits != 0 ? prefix + digits : 0;
}

void lexer_read_number(Lexer *lexer, Token *token)
{
    Context *context = lexer->context;
    const uint32_t digits = count_digits(lexer, 0);
    uint32_t length = digits;

    if (lexer_peek(lexer, length) == '.' && is_digit(lexer_peek(lexer, length + 1)))
        length += 1 + count_digits(lexer, length + 1);
    length += exponent_length(lexer, length);
    if (length != digits) {
        token->kind = T_REAL;
        token->text = arena_text(&context->arena, lexer->line->text + token->at.offset, length);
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
    token->kind = T_STRING;
    token->length = text->length;
    token->text = arena_text(&context->arena, text->text, text->length);
    for (size_t i = 0; i < token->length; i++)
        lexer->evidence.literal_characters[(unsigned char)token->text[i]] = true;
    if (token->length == 0)
        require(context, F_EMPTY_STRINGS, token->at, 205, "an empty string");
}
