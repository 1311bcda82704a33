/* Picks from the prelude and the run-time what a program uses. The unit of choice is a paragraph:
   lines up to a blank one outside all braces and conditionals. A paragraph is kept if something
   that is kept names what it declares. */
#include "emit/bundle.h"

typedef struct Paragraph {
    const char *text;
    LIST(struct Word *) uses;
    bool declares;
    bool is_shadowed;
    bool is_kept;
} Paragraph;

typedef struct Word {
    const char *text;
    LIST(Paragraph *) declared_by;
    bool is_needed;
    UT_hash_handle hh;
} Word;

typedef struct Bundle {
    Context *context;
    Word *words;
    LIST(Paragraph *) paragraphs;
} Bundle;

static bool starts_with(const char *text, const char *prefix)
{
    return strncmp(text, prefix, strlen(prefix)) == 0;
}

static const EmbeddedFile *find_file(const char *name, size_t length)
{
    for (const EmbeddedFile *file = embedded_files; file->name != NULL; file++) {
        const char *base = strchr(file->name, '/') != NULL && memchr(name, '/', length) == NULL
                               ? strchr(file->name, '/') + 1
                               : file->name;

        if (strlen(base) == length && memcmp(base, name, length) == 0)
            return file;
    }
    return NULL;
}

static void add_file(Context *context, FileList *files, const EmbeddedFile *file)
{
    static const char include[] = "#include \"";

    for (size_t i = 0; i < files->count; i++) {
        if (files->items[i] == file)
            return;
    }
    for (const char *const *line = file->lines; *line != NULL; line++) {
        if (starts_with(*line, include))
            add_file(context, files,
                     find_file(*line + sizeof include - 1, strlen(*line) - sizeof include));
    }
    ADD(context, *files, file);
}

FileList bundled_files(Context *context, const TextList *headers, bool with_runtime)
{
    FileList files = {0};

    for (size_t i = 0; i < headers->count; i++) {
        if (starts_with(headers->items[i], "p2c/"))
            add_file(context, &files, find_file(headers->items[i], strlen(headers->items[i])));
    }
    for (const EmbeddedFile *file = embedded_files; with_runtime && file->name != NULL; file++) {
        if (file->name[strlen(file->name) - 1] == 'c')
            add_file(context, &files, file);
    }
    return files;
}

static Word *word_for(Bundle *b, const char *text, size_t length)
{
    Arena *arena = &b->context->arena;
    Word *word = NULL;

    HASH_FIND(hh, b->words, text, (unsigned)length, word);
    if (word == NULL) {
        word = ARENA_NEW(arena, Word);
        word->text = text;
        HASH_ADD_KEYPTR(hh, b->words, text, (unsigned)length, word);
    }
    return word;
}

static bool is_word_character(char c)
{
    return is_letter(c) || is_digit(c) || c == '_';
}

/* The end of the comment, literal, word or other character at `text`. */
static const char *token_end(const char *text)
{
    const char *end = text + 1;

    if (text[0] == '/' && text[1] == '*')
        return strstr(text + 2, "*/") + 2;
    if (*text == '"' || *text == '\'') {
        while (*end != *text && *end != '\0')
            end += *end == '\\' ? 2 : 1;
        return end + (*end != '\0');
    }
    while (is_word_character(*text) && is_word_character(*end))
        end++;
    return end;
}

typedef struct Scan {
    int32_t depth;
    bool in_directive;
    bool in_enum;
    bool in_initializer;
    const char *previous;
} Scan;

/* Everything of the run-time's own is a macro or has the prefix. */
static bool is_declaration(const Scan *scan, const char *word, const char *end)
{
    const char next = end[strspn(end, " ")];

    if (starts_with(scan->previous, "define "))
        return true;
    if (scan->in_directive || (!starts_with(word, "p2c_") && !starts_with(word, "P2C_")))
        return false;
    if (scan->in_enum && scan->depth == 1)
        return *scan->previous == '{' || *scan->previous == ',';
    return scan->depth == 0 && !scan->in_initializer && strchr("(;=[{", next) != NULL &&
           !starts_with(word, "P2C_");
}

static void scan_paragraph(Bundle *b, Paragraph *paragraph)
{
    Scan scan = {.previous = ""};

    for (const char *at = paragraph->text, *end = NULL; *at != '\0'; at = end) {
        end = token_end(at);
        if (is_letter(*at)) {
            Word *word = word_for(b, at, (size_t)(end - at));

            scan.in_enum |= starts_with(at, "enum ");
            if (!is_declaration(&scan, at, end)) {
                ADD(b->context, paragraph->uses, word);
            } else {
                /* Dialects give one macro different values, and the program's header is first. */
                if (word->declared_by.count == 0 || !starts_with(scan.previous, "define "))
                    ADD(b->context, word->declared_by, paragraph);
                else
                    paragraph->is_shadowed |= word->declared_by.items[0] != paragraph;
                paragraph->declares = true;
            }
        } else if (*at == '#' || (*at == '\n' && at[-1] != '\\')) {
            scan.in_directive = *at == '#';
        } else if (!scan.in_directive) {
            scan.depth += (*at == '{' || *at == '(') - (*at == '}' || *at == ')');
            scan.in_enum &= *at != '}';
            scan.in_initializer =
                scan.depth == 0 && (*at == '=' || *at == ';') ? *at == '=' : scan.in_initializer;
        }
        if (*at != ' ' && *at != '\n' && !starts_with(at, "/*"))
            scan.previous = at;
    }
}

static void end_paragraph(Bundle *b, Buffer *text)
{
    if (text->length == 0)
        return;
    Paragraph *paragraph = MAKE(b->context, Paragraph);

    paragraph->text = buffer_keep(text, &b->context->arena);
    scan_paragraph(b, paragraph);
    ADD(b->context, b->paragraphs, paragraph);
}

/* Leaves out the file's opening comment, its include guard, and its includes of other parts. */
static void split_file(Bundle *b, const EmbeddedFile *file)
{
    const bool is_header = file->name[strlen(file->name) - 1] == 'h';
    const char *const *line = file->lines;
    Buffer text = {0};
    int32_t conditionals = 0;
    bool in_braces = false;

    while (strstr(*line++, "*/") == NULL)
        continue;
    for (line += is_header ? 2 : 0; *line != NULL && !(is_header && line[1] == NULL); line++) {
        if (**line == '\0' && conditionals == 0 && !in_braces)
            end_paragraph(b, &text);
        else if (!starts_with(*line, "#include \""))
            buffer_format(&text, "%s\n", *line);
        conditionals += starts_with(*line, "#if") - starts_with(*line, "#endif");
        in_braces = (in_braces && **line != '}') || **line == '{';
    }
    end_paragraph(b, &text);
}

static void need(Word *word);

static void keep(Paragraph *paragraph)
{
    if (paragraph->is_kept || paragraph->is_shadowed)
        return;
    paragraph->is_kept = true;
    for (size_t i = 0; i < paragraph->uses.count; i++)
        need(paragraph->uses.items[i]);
}

static void need(Word *word)
{
    if (word->is_needed)
        return;
    word->is_needed = true;
    for (size_t i = 0; i < word->declared_by.count; i++)
        keep(word->declared_by.items[i]);
}

/* What a C library offers is settled before its first header. */
static bool selects_features(const Paragraph *paragraph)
{
    return starts_with(paragraph->text, "#ifndef _");
}

void bundle(Context *context, const FileList *files, const char *user, Buffer *out)
{
    Bundle b = {.context = context};

    for (size_t i = 0; i < files->count; i++)
        split_file(&b, files->items[i]);
    for (const char *at = user; at != NULL && *at != '\0'; at = token_end(at)) {
        if (is_letter(*at))
            need(word_for(&b, at, (size_t)(token_end(at) - at)));
    }
    for (size_t i = 0; i < b.paragraphs.count; i++) {
        Paragraph *paragraph = b.paragraphs.items[i];

        if (selects_features(paragraph))
            buffer_format(out, "%s\n", paragraph->text);
        else if (user == NULL || (!paragraph->declares && strchr(paragraph->text, '#') != NULL))
            keep(paragraph);
    }
    for (size_t i = 0; i < b.paragraphs.count; i++) {
        if (b.paragraphs.items[i]->is_kept && !selects_features(b.paragraphs.items[i]))
            buffer_format(out, "%s\n", b.paragraphs.items[i]->text);
    }
}
