/* The report for programs. docs/archives.md describes it; members are only ever added. */
#include "config.h"

#include "convert/escape.h"
#include "convert/project.h"

static void add_key(Buffer *out, const char *key)
{
    buffer_format(out, ",\n      \"%s\": ", key);
}

static void add_member(Buffer *out, const char *key, const char *value)
{
    add_key(out, key);
    add_json_string(out, value);
}

/* Starts an item of the array that the text ends in. */
static void add_separator(Buffer *out, bool on_new_line)
{
    const bool is_first = out->text[out->length - 1] == '[';

    buffer_add_text(out, is_first ? "" : on_new_line ? "," : ", ");
    buffer_add_text(out, on_new_line ? "\n        " : "");
}

static void add_texts(Buffer *out, const char *key, TextList texts)
{
    add_key(out, key);
    buffer_add_char(out, '[');
    for (size_t i = 0; i < texts.count; i++) {
        add_separator(out, false);
        add_json_string(out, texts.items[i]);
    }
    buffer_add_char(out, ']');
}

static void add_paths(Arena *arena, Buffer *out, const char *key, EntryList entries)
{
    TextList paths = {0};

    for (size_t i = 0; i < entries.count; i++)
        LIST_ADD(arena, paths, entries.items[i]->path);
    add_texts(out, key, paths);
}

static void add_place(Buffer *out, const char *file, uint32_t line)
{
    add_separator(out, true);
    buffer_add_text(out, "{\"file\": ");
    add_json_string(out, file);
    buffer_format(out, ", \"line\": %u", line);
}

static void add_messages(Buffer *out, const char *key, const Entry *entry, Severity severity)
{
    add_key(out, key);
    buffer_add_char(out, '[');
    for (size_t i = 0; i < entry->found.messages.count; i++) {
        const Message *message = &entry->found.messages.items[i];

        if (message->severity != severity)
            continue;
        add_place(out, message->file, message->line);
        buffer_format(out, ", \"column\": %u, \"message\": ", message->column);
        add_json_string(out, message->text);
        buffer_add_char(out, '}');
    }
    buffer_add_char(out, ']');
}

static void add_missing(Buffer *out, NeedList missing)
{
    add_key(out, "missing");
    buffer_add_char(out, '[');
    for (size_t i = 0; i < missing.count; i++) {
        add_place(out, missing.items[i].file, missing.items[i].line);
        buffer_add_text(out, ", \"name\": ");
        add_json_string(out, missing.items[i].name);
        buffer_add_text(out, ", \"c_name\": ");
        add_json_string(out, missing.items[i].c_name);
        buffer_add_char(out, '}');
    }
    buffer_add_char(out, ']');
}

static TextList other_dialects(Arena *arena, const Findings *found)
{
    TextList names = {0};

    for (const Dialect *const *dialect = all_dialects; *dialect != NULL; dialect++) {
        if (*dialect != found->dialect && (found->fitting & dialect_bit(*dialect)) != 0)
            LIST_ADD(arena, names, (*dialect)->name);
    }
    return names;
}

static void add_products(Arena *arena, Buffer *out, const Entry *entry)
{
    add_member(out, "c", has_c(entry) ? arena_format(arena, "src/%s.c", entry->stem) : NULL);
    add_key(out, "edited");
    buffer_add_text(out, entry->is_edited ? "true" : "false");
    add_member(out, "program",
               has_c(entry) && entry->kind == KIND_PROGRAM
                   ? arena_format(arena, "bin/%s", entry->stem)
                   : NULL);
    add_member(out, "page",
               has_page(entry) ? arena_format(arena, "report/files/%s.html", entry->stem) : NULL);
}

static void add_entry(Arena *arena, Buffer *out, const Entry *entry)
{
    buffer_add_text(out, "\n    {\n      \"path\": ");
    add_json_string(out, entry->path);
    add_key(out, "lines");
    buffer_add_text(out,
                    entry->lines.first == 0
                        ? "null"
                        : arena_format(arena, "[%u, %u]", entry->lines.first, entry->lines.last));
    add_member(out, "kind", kind_name(entry->kind));
    add_member(out, "outcome", outcome_name(entry->outcome));
    add_member(out, "reason", entry->reason);
    add_member(out, "dialect", entry->found.dialect != NULL ? entry->found.dialect->name : NULL);
    add_texts(out, "also_valid_in", other_dialects(arena, &entry->found));
    add_member(out, "encoding", entry->encoding);
    add_member(out, "records", entry->records);
    add_texts(out, "form", entry->traits);
    add_products(arena, out, entry);
    add_paths(arena, out, "reads", entry->found.reads);
    add_paths(arena, out, "modules", entry->modules);
    add_missing(out, entry->missing);
    add_messages(out, "errors", entry, SEVERITY_ERROR);
    add_messages(out, "warnings", entry, SEVERITY_WARNING);
    add_messages(out, "notes", entry, SEVERITY_NOTE);
    buffer_add_text(out, "\n    }");
}

void write_json(const Project *project, Buffer *out)
{
    buffer_add_text(out, "{\n  \"format\": 1,\n  \"p2c\": \"" PACKAGE_VERSION "\",\n  \"input\": ");
    add_json_string(out, project->title);
    buffer_add_text(out, ",\n  \"summary\": {");
    for (Outcome outcome = 0; outcome < OUTCOME_COUNT; outcome++)
        buffer_format(out, "%s\"%s\": %zu", outcome == 0 ? "" : ", ", outcome_name(outcome),
                      count_outcome(project, outcome));
    buffer_add_text(out, "},\n  \"files\": [");
    for (size_t i = 0; i < project->entries.count; i++) {
        buffer_add_text(out, i == 0 ? "" : ",");
        add_entry(project->arena, out, project->entries.items[i]);
    }
    buffer_add_text(out, "\n  ]\n}\n");
}
