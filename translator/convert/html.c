/* The report for people: an index, and a page for each file of Pascal. They hold no scripts. */
#include "convert/escape.h"
#include "convert/listing.h"
#include "convert/project.h"

enum { MOST_NAMED = 5 };

typedef struct Page {
    const Project *project;
    Arena *arena;
    Buffer *out;
    const char *up; /* the way to the report's folder */
} Page;

static void put(const Page *page, const char *markup)
{
    buffer_add_text(page->out, markup);
}

static void put_between(const Page *page, const char *opener, const char *text, const char *closer)
{
    put(page, opener);
    add_html_text(page->out, text != NULL ? text : "");
    put(page, closer);
}

static void put_head(const Page *page, const char *title)
{
    put(page, "<!DOCTYPE html>\n<html lang=\"en\">\n<head>\n<meta charset=\"utf-8\">\n"
              "<meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">\n"
              "<meta http-equiv=\"Content-Security-Policy\" content=\"script-src 'none'\">\n");
    put_between(page, "<title>", title, " - p2c</title>\n");
    buffer_format(page->out, "<link rel=\"stylesheet\" href=\"%sstyle.css\">\n</head>\n<body>\n",
                  page->up);
}

static void put_link(const Page *page, const Entry *entry)
{
    if (has_page(entry))
        buffer_format(page->out, "<a href=\"%sfiles/%s.html\">", page->up, entry->stem);
    put_between(page, "", entry_title(page->arena, entry), has_page(entry) ? "</a>" : "");
}

static void put_links(const Page *page, EntryList entries, size_t most)
{
    for (size_t i = 0; i < entries.count && i < most; i++) {
        put(page, i == 0 ? "" : ", ");
        put_link(page, entries.items[i]);
    }
    if (entries.count > most)
        buffer_format(page->out, " and %zu more", entries.count - most);
}

static const char *form_of(Arena *arena, const Entry *entry)
{
    const char *form = entry->encoding;

    if (form != NULL && strcmp(entry->records, "lines") != 0)
        form = arena_format(arena,
                            is_digit(entry->records[0]) ? "%s, records of %s" : "%s, %s records",
                            form, entry->records);
    for (size_t i = 0; form != NULL && i < entry->traits.count; i++)
        form = arena_format(arena, "%s, %s", form, entry->traits.items[i]);
    return form;
}

static const char *place_of(Arena *arena, const Entry *entry, const char *file, uint32_t line)
{
    const bool is_own = strcmp(file, entry->path) == 0;

    if (line == 0)
        return is_own ? "" : arena_format(arena, "%s: ", file);
    return arena_format(arena, "%s%sline %u: ", is_own ? "" : file, is_own ? "" : ", ", line);
}

static void put_remark(const Page *page, const Entry *entry)
{
    const Message *error = first_error(entry);

    if (error != NULL) {
        put_between(page, "", place_of(page->arena, entry, error->file, error->line), "");
        put_between(page, "", error->text, "");
        return;
    }
    for (size_t i = 0; i < entry->missing.count && i < MOST_NAMED; i++)
        put_between(page, i == 0 ? "lacks " : ", ", entry->missing.items[i].name, "");
    if (entry->missing.count > MOST_NAMED)
        buffer_format(page->out, " and %zu more", entry->missing.count - MOST_NAMED);
    if (entry->missing.count == 0)
        put_between(page, "", entry->is_edited ? "your edited C was kept" : entry->reason, "");
}

static void put_row(const Page *page, const Entry *entry)
{
    const char *outcome = outcome_name(entry->outcome);

    buffer_format(page->out, "<tr class=\"%s\"><td>", outcome);
    put_link(page, entry);
    buffer_format(page->out, "</td><td>%s</td><td class=\"outcome\">%s</td>",
                  kind_name(entry->kind), outcome);
    put_between(page, "<td>", entry->found.dialect != NULL ? entry->found.dialect->name : "",
                "</td>");
    put_between(page, "<td>", form_of(page->arena, entry), "</td><td>");
    put_remark(page, entry);
    put(page, "</td></tr>\n");
}

/* What needs attention comes first. The buttons filter the rows through the style sheet. */
static void put_files(const Page *page)
{
    const EntryList *entries = &page->project->entries;

    buffer_format(
        page->out,
        "<section>\n<h2>Files</h2>\n<input type=\"radio\" name=\"show\" id=\"all\" checked>"
        "<label for=\"all\">all %zu</label>\n",
        entries->count);
    for (Outcome outcome = 0; outcome < OUTCOME_COUNT; outcome++) {
        const char *name = outcome_name(outcome);

        buffer_format(
            page->out,
            "<input type=\"radio\" name=\"show\" id=\"%s\"><label for=\"%s\">%zu %s</label>\n",
            name, name, count_outcome(page->project, outcome), name);
    }
    put(page, "<div class=\"wide\"><table "
              "class=\"list\">\n<thead><tr><th>File</th><th>Kind</th><th>Outcome</th>"
              "<th>Dialect</th><th>Encoding and form</th><th>Remark</th></tr></thead>\n<tbody>\n");
    for (Outcome outcome = 0; outcome < OUTCOME_COUNT; outcome++) {
        for (size_t i = 0; i < entries->count; i++) {
            if (entries->items[i]->outcome == outcome)
                put_row(page, entries->items[i]);
        }
    }
    put(page, "</tbody>\n</table></div>\n</section>\n");
}

typedef struct Lack {
    const Need *need;
    EntryList units;
    UT_hash_handle hh;
} Lack;

static Lack *gather_lacks(const Project *project)
{
    Arena *arena = project->arena;
    Lack *lacks = NULL;

    for (size_t i = 0; i < project->entries.count; i++) {
        Entry *entry = project->entries.items[i];

        for (size_t k = 0; k < entry->missing.count; k++) {
            const char *name = entry->missing.items[k].c_name;
            Lack *lack = NULL;

            HASH_FIND_STR(lacks, name, lack);
            if (lack == NULL) {
                lack = ARENA_NEW(arena, Lack);
                lack->need = &entry->missing.items[k];
                HASH_ADD_KEYPTR(hh, lacks, name, (unsigned)strlen(name), lack);
            }
            LIST_ADD(arena, lack->units, entry);
        }
    }
    return lacks;
}

static void put_lacks(const Page *page, const Lack *lacks)
{
    put(page,
        "<h2 id=\"missing\">Missing externals</h2>\n<p>No Pascal that was translated defines "
        "these. "
        "Write them in C in <code>extra/</code>, then run <code>make incomplete</code>.</p>\n"
        "<div class=\"wide\"><table class=\"list\">\n<thead><tr><th>Pascal name</th><th>C name</th>"
        "<th>Needed by</th></tr></thead>\n");
    for (const Lack *lack = lacks; lack != NULL; lack = lack->hh.next) {
        put_between(page, "<tr><td>", lack->need->name, "</td>");
        put_between(page, "<td><code>", lack->need->c_name, "</code></td><td>");
        put_links(page, lack->units, MOST_NAMED);
        put(page, "</td></tr>\n");
    }
    put(page, "</table></div>\n");
}

void write_index_page(const Project *project, Buffer *out)
{
    const Page page = {project, project->arena, out, ""};
    const Lack *lacks = gather_lacks(project);

    put_head(&page, project->title);
    put_between(&page, "<h1>Conversion of ", project->title, "</h1>\n");
    put(&page,
        "<p><code>make -j</code> in the output folder builds the programs into <code>bin/</code>. "
        "This report is also in <a href=\"../report.json\">report.json</a>.");
    if (lacks != NULL)
        buffer_format(out, " <a href=\"#missing\">Missing externals: %u</a>.", HASH_COUNT(lacks));
    put(&page, "</p>\n");
    put_files(&page);
    if (lacks != NULL)
        put_lacks(&page, lacks);
    put(&page, "</body>\n</html>\n");
}

static void put_fact(const Page *page, const char *term, const char *text)
{
    if (text == NULL || text[0] == '\0')
        return;
    buffer_format(page->out, "<dt>%s</dt>", term);
    put_between(page, "<dd>", text, "</dd>\n");
}

static void put_related(const Page *page, const char *term, EntryList entries)
{
    if (entries.count == 0)
        return;
    buffer_format(page->out, "<dt>%s</dt><dd>", term);
    put_links(page, entries, SIZE_MAX);
    put(page, "</dd>\n");
}

static void put_facts(const Page *page, const Entry *entry)
{
    const Dialect *dialect = entry->found.dialect;
    const char *outcome = outcome_name(entry->outcome);

    buffer_format(page->out, "<dl class=\"%s\">\n<dt>Outcome</dt><dd class=\"outcome\">%s</dd>\n",
                  outcome, outcome);
    put_fact(page, "Reason", entry->reason);
    put_fact(page, "Kind", kind_name(entry->kind));
    if (dialect != NULL) {
        put_fact(page, "Dialect",
                 arena_format(page->arena, "%s (%s)", dialect->title, dialect->name));
        put_fact(page, "Also valid in",
                 dialect_names(page->arena, entry->found.fitting & ~dialect_bit(dialect)));
    }
    put_fact(page, "Encoding and form", form_of(page->arena, entry));
    if (has_c(entry))
        buffer_format(page->out, "<dt>C</dt><dd><a href=\"%s../src/%s.c\">src/%s.c</a>%s</dd>\n",
                      page->up, entry->stem, entry->stem,
                      entry->is_edited ? ", as you edited it; the translation below was not written"
                                       : "");
    put_related(page, "Reads", entry->found.reads);
    put_related(page, "Read by", entry->readers);
    put_related(page, "Linked with", entry->modules);
    put(page, "</dl>\n");
}

static void put_messages(const Page *page, const Entry *entry)
{
    put(page, "<h2>Messages</h2>\n<ul>\n");
    for (size_t i = 0; i < entry->found.messages.count; i++) {
        const Message *message = &entry->found.messages.items[i];
        const char *severity = message->severity == SEVERITY_ERROR     ? "error"
                               : message->severity == SEVERITY_WARNING ? "warning"
                                                                       : "note";
        const bool is_listed = entry->outcome == OUTCOME_FAILED && message->line != 0 &&
                               entry->found.listing.length != 0;

        buffer_format(page->out, "<li class=\"%s\"><b>%s</b> ", severity, severity);
        if (is_listed)
            buffer_format(page->out, "<a href=\"#m%zu\">", i);
        put_between(page, "", place_of(page->arena, entry, message->file, message->line),
                    is_listed ? "</a>" : "");
        put_between(page, "", message->text, "</li>\n");
    }
    put(page, "</ul>\n");
}

static void put_missing(const Page *page, const Entry *entry)
{
    put(page, "<h2>Missing externals</h2>\n<ul>\n");
    for (size_t i = 0; i < entry->missing.count; i++) {
        const Need *need = &entry->missing.items[i];

        put_between(page, "<li>", place_of(page->arena, entry, need->file, need->line), "");
        put_between(page, "", need->name, ", in C ");
        put_between(page, "<code>", need->c_name, "</code></li>\n");
    }
    put(page, "</ul>\n");
}

static void put_included_text(const Page *page, const Entry *entry)
{
    Translation file;

    begin_translation(&file, entry->path, &page->project->settings);
    file.source = source_read(&file.context, entry->path);
    if (file.source != NULL)
        write_listing(&file, page->out);
    free_translation(&file);
}

void write_file_page(const Project *project, const Entry *entry, Buffer *out)
{
    Page page = {project, project->arena, out, "../"};
    const char *title = entry_title(page.arena, entry);

    for (const char *slash = entry->stem; (slash = strchr(slash, '/')) != NULL; slash++)
        page.up = arena_format(page.arena, "../%s", page.up);
    put_head(&page, title);
    buffer_format(out, "<nav><a href=\"%sindex.html\">All files</a></nav>\n", page.up);
    put_between(&page, "<h1>", title, "</h1>\n");
    put_facts(&page, entry);
    if (entry->found.messages.count != 0)
        put_messages(&page, entry);
    if (entry->missing.count != 0)
        put_missing(&page, entry);
    if (entry->kind == KIND_INCLUDE)
        put_included_text(&page, entry);
    else
        spool_read(&project->spool, entry->found.listing, out);
    put(&page, "</body>\n</html>\n");
}
