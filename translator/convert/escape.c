#include "convert/escape.h"

#include "source/encoding.h"

enum { CONTROL_PICTURES = 0x2400, REPLACEMENT = 0xFFFD };

typedef struct Character {
    uint32_t code;
    size_t length;
    bool is_plain; /* valid UTF-8 that only shows itself */
} Character;

/* Some characters turn the direction of the text, or end a line in JavaScript. */
static bool is_control(uint32_t code)
{
    return code < ' ' || (code >= 0x7F && code < 0xA0) || (code >= 0x2028 && code <= 0x202E) ||
           (code >= 0x2066 && code <= 0x2069);
}

static Character character_at(const char *text, size_t length)
{
    const unsigned char *bytes = (const unsigned char *)text;
    const size_t size = utf8_length((Bytes){bytes, length});
    uint32_t code = size > 1 ? bytes[0] & 0x7FU >> size : bytes[0];

    for (size_t i = 1; i < size; i++)
        code = code << 6 | (bytes[i] & 0x3FU);
    return (Character){code, size == 0 ? 1 : size, size != 0 && !is_control(code)};
}

void add_html(Buffer *out, const char *text, size_t length)
{
    size_t start = 0;

    for (size_t i = 0; i < length;) {
        const Character c = character_at(text + i, length - i);
        const bool is_markup = c.code == '<' || c.code == '>' || c.code == '&' || c.code == '"';

        i += c.length;
        if ((c.is_plain && !is_markup) || c.code == '\t')
            continue;
        buffer_add(out, text + start, i - c.length - start);
        start = i;
        if (is_markup)
            buffer_add_text(out, c.code == '<'   ? "&lt;"
                                 : c.code == '>' ? "&gt;"
                                 : c.code == '&' ? "&amp;"
                                                 : "&quot;");
        else
            buffer_format(out, "&#x%X;",
                          c.code < ' '         ? CONTROL_PICTURES + c.code
                          : is_control(c.code) ? REPLACEMENT
                                               : c.code);
    }
    buffer_add(out, text + start, length - start);
}

void add_html_text(Buffer *out, const char *text)
{
    add_html(out, text, strlen(text));
}

void add_json_string(Buffer *out, const char *text)
{
    if (text == NULL) {
        buffer_add_text(out, "null");
        return;
    }
    buffer_add_char(out, '"');
    for (const char *end = text + strlen(text); text < end;) {
        const Character c = character_at(text, (size_t)(end - text));

        /* Without '<', the JSON is safe inside a page too. */
        if (!c.is_plain || c.code == '<')
            buffer_format(out, "\\u%04x", c.code);
        else if (c.code == '"' || c.code == '\\')
            buffer_format(out, "\\%c", *text);
        else
            buffer_add(out, text, c.length);
        text += c.length;
    }
    buffer_add_char(out, '"');
}

const char *printable(Arena *arena, const char *text)
{
    Buffer out = {0};

    for (const char *end = text + strlen(text); text < end;) {
        const Character c = character_at(text, (size_t)(end - text));

        buffer_add(&out, c.is_plain ? text : "?", c.is_plain ? c.length : 1);
        text += c.length;
    }
    return buffer_keep(&out, arena);
}
