/* The program's comments. Their text stays text: nothing in it can end or join a line of C. */
#include "emit/printer.h"

void print_comment_text(Printer *p, const char *text, size_t length)
{
    for (size_t i = 0; i < length; i++) {
        const char c = (char)((unsigned char)text[i] < ' ' && text[i] != '\t' ? ' ' : text[i]);
        const char last = p->out->text[p->out->length - 1];
        const bool makes_trigraph = last == '?' && p->out->text[p->out->length - 2] == '?' &&
                                    strchr("=/'()!<>-", c) != NULL;

        if ((c == '/' && last == '*') || (c == '*' && last == '/') || makes_trigraph)
            put(p, " ");
        buffer_add_char(p->out, c);
    }
}

static size_t trimmed_length(const char *text, size_t length)
{
    while (length > 0 && (unsigned char)text[length - 1] <= ' ')
        length--;
    return length;
}

/* How far the comment's later lines can all move left. */
static size_t common_indent(const Comment *comment)
{
    size_t common = comment->at.offset;

    for (const char *line = strchr(comment->text, '\n'); line != NULL;
         line = strchr(line + 1, '\n')) {
        const size_t blanks = strspn(line + 1, " \t");

        if (line[1 + blanks] != '\n' && line[1 + blanks] != '\0' && blanks < common)
            common = blanks;
    }
    return common;
}

static void print_comment(Printer *p, Comment *comment)
{
    const size_t common = common_indent(comment);
    const uint32_t indent = column(p);

    comment->placed = true;
    put(p, "/*");
    for (const char *line = comment->text;;) {
        const size_t full = strcspn(line, "\n");
        const size_t length = trimmed_length(line, full);
        const bool is_first = line == comment->text;
        const size_t skipped = is_first || length == 0 ? 0 : common;

        if (is_first)
            put(p, length != 0 && line[0] != ' ' && line[0] != '*' ? " " : "");
        else if (length != 0 || line[full] == '\0')
            start_line(p, indent);
        print_comment_text(p, line + skipped, length - skipped);
        if (line[full] == '\0')
            break;
        put(p, length != 0 && line[length - 1] == '\\' ? "." : "");
        end_line(p);
        line += full + 1;
    }
    const size_t length = strlen(comment->text);

    put(p, length > 1 && comment->text[length - 1] == '*' && comment->text[length - 2] == '*'
               ? "*/"
               : " */");
}

void print_comments(Printer *p, Comment *comments)
{
    for (Comment *comment = comments; comment != NULL; comment = comment->next) {
        if (comment->placed)
            continue;
        if (comment->blank_before)
            blank_line(p);
        start_line(p, p->indent);
        print_comment(p, comment);
        end_line(p);
    }
}

void print_trailing_comments(Printer *p, Comment *comments)
{
    for (Comment *comment = comments; comment != NULL; comment = comment->next) {
        if (comment->placed)
            continue;
        if (column(p) > LINE_WIDTH - 10) {
            end_line(p);
            start_line(p, p->indent);
        } else {
            put(p, " ");
        }
        print_comment(p, comment);
    }
}
