#include "convert/project.h"

#include "source/paths.h"

const char *kind_name(Kind kind)
{
    static const char *const names[] = {"program", "module", "include", "text", "binary", "other"};

    return names[kind];
}

const char *outcome_name(Outcome outcome)
{
    static const char *const names[] = {"failed", "incomplete", "translated", "included",
                                        "skipped"};

    return names[outcome];
}

size_t count_outcome(const Project *project, Outcome outcome)
{
    size_t count = 0;

    for (size_t i = 0; i < project->entries.count; i++)
        count += project->entries.items[i]->outcome == outcome;
    return count;
}

const Message *first_error(const Entry *entry)
{
    for (size_t i = 0; i < entry->found.messages.count; i++) {
        if (entry->found.messages.items[i].severity == SEVERITY_ERROR)
            return &entry->found.messages.items[i];
    }
    return NULL;
}

void add_message(Project *project, Entry *entry, Severity severity, const char *text)
{
    LIST_ADD(project->arena, entry->found.messages, ((Message){severity, entry->path, 0, 0, text}));
}

const char *entry_title(Arena *arena, const Entry *entry)
{
    return entry->lines.first == 0 ? entry->path
                                   : arena_format(arena, "%s, lines %u-%u", entry->path,
                                                  entry->lines.first, entry->lines.last);
}

Entry *entry_at(const Project *project, const char *path)
{
    Entry *entry = NULL;

    HASH_FIND_STR(project->by_path, path, entry);
    if (entry != NULL)
        return entry;
    path = plain_path(project->arena, path);
    if (!lies_within(path, project->top))
        return NULL;
    path += strlen(project->top);
    path += *path == '/';
    HASH_FIND_STR(project->by_path, path, entry);
    return entry;
}
