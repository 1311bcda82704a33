/* A whole file: its opening comment, includes, items and closing table. */
#include "emit/bundle.h"
#include "emit/printer.h"

static const char *base_name(const char *path)
{
    const char *slash = strrchr(path, '/');

    return slash != NULL ? slash + 1 : path;
}

static void print_banner(Printer *p)
{
    const Context *context = p->context;
    const char *file = base_name(p->unit->program->source->path);
    const size_t stem =
        strspn(file, "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789_-");
    const bool is_plain = stem != 0 && file[0] != '-' && (file[stem] == '.' || file[stem] == '\0');
    const char *name = is_plain ? arena_text(&p->context->arena, file, stem)
                                : lower_case(&p->context->arena, p->unit->program->name->spelling);

    put(p, p->unit->is_header ? "/* The routines of " : "/* ");
    print_comment_text(p, file, strlen(file));
    print_line(p, FORMAT(p->context, ", translated by p2c from %s. CHAR is %s.",
                         context->dialect->title, context->charset->title));
    if (p->unit->is_header)
        print_line(p, "   Link with the module and $(p2c --libs). */");
    else if (context->settings.archive != NULL)
        print_line(p, "   The project's Makefile builds it. */");
    else if (context->settings.standalone)
        print_line(p, FORMAT(p->context, "   Compile with: cc -O2 -o %s %s.c -lm -lpthread */",
                             name, name));
    else if (p->unit->is_library)
        print_line(
            p,
            FORMAT(
                p->context,
                "   Compile with: cc -O2 $(p2c --cflags) -c %s.c, and link with $(p2c --libs) */",
                name));
    else
        print_line(p, FORMAT(p->context,
                             "   Compile with: cc -O2 $(p2c --cflags) -o %s %s.c $(p2c --libs) */",
                             name, name));
    end_line(p);
}

static bool stands_apart(const CStmt *item)
{
    return item->kind == C_DEFINITION ||
           (item->type != NULL && item->type->kind >= C_STRUCT &&
            (item->type->kind != C_ENUM || item->type->members.count > 8));
}

static bool are_alike(const CStmt *a, const CStmt *b)
{
    return a->kind == b->kind &&
           (a->text == NULL ? b->text == NULL : b->text != NULL && strcmp(a->text, b->text) == 0) &&
           (a->type == NULL || (a->type->kind == C_FUNCTION) == (b->type->kind == C_FUNCTION));
}

static void print_items(Printer *p)
{
    const CStmt *previous = NULL;

    for (size_t i = 0; i < p->unit->items.count; i++) {
        const CStmt *item = p->unit->items.items[i];

        if (item->kind == C_NOTES && item->notes.before == NULL && item->notes.after == NULL)
            continue;
        if (previous != NULL && previous->kind != C_NOTES &&
            (stands_apart(item) || stands_apart(previous) || !are_alike(item, previous)))
            blank_line(p);
        print_statement(p, item);
        previous = item;
    }
    blank_line(p);
}

/* A comment on something that left no trace in the C is still kept. */
static void print_remaining_comments(Printer *p)
{
    const CommentList *all = &p->unit->program->comments;

    for (size_t i = 0; i < all->count; i++) {
        all->items[i]->next = NULL;
        print_comments(p, all->items[i]);
    }
    blank_line(p);
}

static void print_includes(Printer *p)
{
    for (size_t i = 0; i < p->unit->headers.count; i++) {
        const char *header = p->unit->headers.items[i];

        if (!p->context->settings.standalone || strncmp(header, "p2c/", 4) != 0)
            print_line(p, FORMAT(p->context, "#include <%s>", header));
    }
    blank_line(p);
}

static uint32_t count_lines(const Buffer *text)
{
    uint32_t count = 0;

    for (size_t i = 0; i < text->length; i++)
        count += text->text[i] == '\n';
    return count;
}

/* The run-time stands before the program, but which parts are needed shows only after it. */
static void insert_runtime(Printer *p, size_t at)
{
    const FileList files = bundled_files(p->context, &p->unit->headers, true);
    const Printer before_table = *p;
    const size_t length = p->out->length;
    Buffer whole = {0};
    Buffer runtime = {0};

    print_unit_table(p, 0);
    buffer_add_text(&runtime,
                    "/* ---- The parts of p2c's run-time that this program uses ---- */\n\n");
    bundle(p->context, &files, p->out->text + at, &runtime);
    buffer_add_text(&runtime, "/* ---- The program ---- */\n\n");
    *p = before_table;
    p->out->length = length;
    print_unit_table(p, count_lines(&runtime));
    buffer_add(&whole, p->out->text, at);
    buffer_add(&whole, runtime.text, runtime.length);
    buffer_add(&whole, p->out->text + at, p->out->length - at);
    buffer_free(&runtime);
    buffer_free(p->out);
    *p->out = whole;
}

static void print_c_file(Printer *p)
{
    const size_t after_banner = p->out->length;

    print_comments(p, p->unit->program->name->notes.before);
    blank_line(p);
    print_includes(p);
    print_items(p);
    print_remaining_comments(p);
    if (p->context->settings.standalone)
        insert_runtime(p, after_banner);
    else
        print_unit_table(p, 0);
}

static void print_header(Printer *p)
{
    const char *guard = FORMAT(
        p->context, "P2C_MODULE_%s_H",
        upper_case(&p->context->arena, spellable(p->context, p->unit->program->name->spelling)));
    Buffer items = {0};
    Printer aside = {.context = p->context, .unit = p->unit, .out = &items};

    print_items(&aside);
    buffer_add_text(&items, "");
    buffer_format(p->out, "#ifndef %s\n#define %s\n\n#include <stdbool.h>\n#include <stdint.h>\n\n",
                  guard, guard);
    if (strstr(items.text, "p2c_file") != NULL)
        put(p, "#include <p2c/api.h>\n\n");
    if (strstr(items.text, "p2c_text") != NULL || strstr(items.text, "p2c_string") != NULL ||
        strstr(items.text, "p2c_descriptor") != NULL)
        put(p, "#include <p2c/values.h>\n\n");
    put(p, "#ifdef __cplusplus\nextern \"C\" {\n#endif\n\n");
    if (p->unit->has_anonymous_struct)
        put(p, "/* Unnamed structs are standard in C11, and an extension in C++. */\n"
               "#ifdef __GNUC__\n#pragma GCC diagnostic push\n#pragma GCC diagnostic ignored "
               "\"-Wpedantic\"\n#endif\n\n");
    put(p, items.text);
    if (p->unit->has_anonymous_struct)
        put(p, "#ifdef __GNUC__\n#pragma GCC diagnostic pop\n#endif\n\n");
    put(p, "#ifdef __cplusplus\n}\n#endif\n\n#endif\n");
    buffer_free(&items);
}

void emit_unit(Context *context, CUnit *unit, Buffer *out)
{
    Printer printer = {.context = context, .unit = unit, .out = out, .line = 1};

    settle_names(context, unit);
    print_banner(&printer);
    if (unit->is_header)
        print_header(&printer);
    else
        print_c_file(&printer);
}
