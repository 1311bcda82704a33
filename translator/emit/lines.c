/* How a run-time error finds its line of Pascal: a table at the file's end, or #line directives. */
#include "emit/printer.h"

static void print_literal(Printer *p, const char *text)
{
    put(p, "\"");
    for (const unsigned char *c = (const unsigned char *)text; *c != '\0'; c++) {
        if (*c < ' ' || *c >= 0x7F)
            buffer_format(p->out, "\\%03o", *c);
        else
            buffer_format(p->out, strchr("\"\\?", *c) != NULL ? "\\%c" : "%c", *c);
    }
    put(p, "\"");
}

/* 0 for the program's own file, else a number from 1. */
static size_t origin_of(Printer *p, const char *file)
{
    size_t index = 0;

    if (strcmp(file, p->unit->program->source->path) == 0)
        return 0;
    while (index < p->origins.count && strcmp(p->origins.items[index], file) != 0)
        index++;
    if (index == p->origins.count)
        ADD(p->context, p->origins, file);
    return index + 1;
}

static void print_directive(Printer *p, const Line *line)
{
    const bool same_file = p->directive != NULL && p->directive->file == line->file;

    if (same_file && p->directive->number + (p->line - p->directive_line) == line->number)
        return;
    if (origin_of(p, line->file) != p->origin) {
        p->origin = origin_of(p, line->file);
        put(p, "#undef P2C_ORIGIN");
        end_line(p);
        buffer_format(p->out, "#define P2C_ORIGIN %zu", p->origin);
        end_line(p);
    }
    buffer_format(p->out, same_file ? "#line %u" : "#line %u ", line->number);
    if (!same_file)
        print_literal(p, line->file);
    end_line(p);
    p->directive = line;
    p->directive_line = p->line;
}

void add_line_entry(Printer *p, const Line *line)
{
    ADD(p->context, p->lines, ((LineEntry){p->line, line}));
}

void mark_line(Printer *p, const Line *line, bool may_fail)
{
    if (line == NULL)
        return;
    if (p->context->settings.line_directives)
        print_directive(p, line);
    else if (may_fail && (p->lines.count == 0 || p->lines.items[p->lines.count - 1].line != line))
        add_line_entry(p, line);
}

static void print_pairs(Printer *p, uint32_t offset)
{
    print_line(p,
               "/* Pairs of a line of this file and its line of Pascal, for run-time errors. */");
    put(p, "static const uint32_t p2c_lines[] = {");
    for (size_t i = 0; i <= p->lines.count; i++) {
        if (i == 0 || column(p) > LINE_WIDTH - 16) {
            end_line(p);
            put(p, "   ");
        }
        if (i == p->lines.count)
            break;
        put(p, " ");
        buffer_add_number(p->out, p->lines.items[i].c_line + offset);
        put(p, ",");
        buffer_add_number(p->out, p->lines.items[i].line->number);
        put(p, ",");
    }
    print_line(p, " 0");
    print_line(p, "};");
    end_line(p);
}

/* False if everything is from one file. */
static bool print_origins(Printer *p, uint32_t offset)
{
    const size_t count = p->context->settings.line_directives ? p->origins.count : p->lines.count;
    const char *current = p->unit->program->source->path;
    bool any = false;

    for (size_t i = 0; i < count; i++) {
        const char *file = p->context->settings.line_directives ? p->origins.items[i]
                                                                : p->lines.items[i].line->file;

        if (strcmp(file, current) == 0)
            continue;
        if (!any)
            print_line(p, "static const p2c_origin p2c_origins[] = {");
        buffer_format(p->out, "    {%u, ",
                      p->context->settings.line_directives ? 0 : p->lines.items[i].c_line + offset);
        print_literal(p, file);
        print_line(p, "},");
        current = file;
        any = true;
    }
    if (any) {
        print_line(p, "    {0, NULL},");
        print_line(p, "};");
        end_line(p);
    }
    return any;
}

void print_unit_table(Printer *p, uint32_t offset)
{
    const Context *context = p->context;

    if (!context->settings.line_directives)
        print_pairs(p, offset);
    const bool has_origins = print_origins(p, offset);

    print_line(p, "UNUSED static const p2c_unit p2c_this_unit = {");
    put(p, "    .source = ");
    print_literal(p, p->unit->program->source->path);
    print_line(p, ",");
    print_line(p, FORMAT(p->context, "    .style = &p2c_%s_style,", context->dialect->name));
    print_line(p, FORMAT(p->context, "    .charset = &p2c_%s,", context->charset->name));
    if (p->unit->program->source->percent_was_colon)
        print_line(p, "    .percent_is_colon = true,");
    if (p->unit->files != NULL)
        print_line(p, FORMAT(p->context, "    .files = %s,", p->unit->files->text));
    if (has_origins)
        print_line(p, "    .origins = p2c_origins,");
    if (!context->settings.line_directives) {
        print_line(p, "    .lines = p2c_lines,");
        print_line(p, "    .c_file = __FILE__,");
        print_line(p, FORMAT(p->context, "    .edited = __LINE__ != %u,", p->line + offset));
    }
    print_line(p, "};");
}
