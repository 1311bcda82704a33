/* Translates one unit in a worker, and takes over what it found. Each put_ has its take_. */
#include "convert/listing.h"
#include "convert/project.h"
#include "driver/externals.h"

#include <errno.h>

typedef struct Request {
    const Project *project;
    const Entry *entry;
    const Dialect *dialect;
} Request;

static bool read_entry(const Project *project, const Entry *entry, const Dialect *dialect,
                       Translation *unit)
{
    Settings settings = project->settings;

    settings.form.lines = entry->lines;
    settings.dialect = dialect != NULL ? dialect : settings.dialect;
    begin_translation(unit, entry->path, &settings);
    if (read_unit(unit))
        return true;
    if (unit->source == NULL) {
        const char *reason = strerror(errno);

        unit->source = source_from_bytes(&unit->context, entry->path, "", 0);
        error(&unit->context, (Position){unit->source->lines.items, 0, 0}, 0,
              "it cannot be read: %s", reason);
    }
    return false;
}

static void put_message(Buffer *answer, const Diagnostic *diagnostic)
{
    const bool has_place = diagnostic->severity > SEVERITY_NOTE;

    put_number(answer, has_place ? diagnostic->severity : SEVERITY_NOTE);
    put_text(answer, diagnostic->at.line->file);
    put_number(answer, has_place ? diagnostic->at.line->number : 0);
    put_number(answer, has_place ? column_of(diagnostic->at) : 0);
    put_text(answer, diagnostic->message);
}

static void take_message(Answer *answer, Findings *found)
{
    Message message = {.severity = (Severity)take_number(answer)};

    message.file = take_text(answer);
    message.line = (uint32_t)take_number(answer);
    message.column = (uint32_t)take_number(answer);
    message.text = take_text(answer);
    LIST_ADD(answer->arena, found->messages, message);
}

static void put_symbols(Buffer *answer, Translation *unit)
{
    const LinkedList symbols = unit->context.error_count == 0
                                   ? linked_symbols(&unit->context.arena, unit->module)
                                   : (LinkedList){0};

    put_number(answer, symbols.count);
    for (size_t i = 0; i < symbols.count; i++) {
        const Linked *symbol = &symbols.items[i];

        put_number(answer, symbol->is_defined);
        put_text(answer, symbol->c_name);
        put_text(answer, symbol->ident->spelling);
        put_text(answer, symbol->ident->at.line->file);
        put_number(answer, symbol->ident->at.line->number);
    }
}

static void take_symbols(Answer *answer, Findings *found)
{
    for (uint64_t left = take_number(answer); left != 0; left--) {
        const bool is_defined = take_number(answer) != 0;
        Need need = {.c_name = take_text(answer)};

        need.name = take_text(answer);
        need.file = take_text(answer);
        need.line = (uint32_t)take_number(answer);
        if (is_defined)
            LIST_ADD(answer->arena, found->exports, need.c_name);
        else
            LIST_ADD(answer->arena, found->needs, need);
    }
}

static void put_reads(Buffer *answer, const TextList *files)
{
    put_number(answer, files->count);
    for (size_t i = 0; i < files->count; i++)
        put_text(answer, files->items[i]);
}

static void take_reads(const Project *project, Answer *answer, Entry *entry)
{
    EntryList *reads = &entry->found.reads;

    for (uint64_t left = take_number(answer); left != 0; left--) {
        Entry *file = entry_at(project, take_text(answer));
        size_t known = 0;

        while (known < reads->count && reads->items[known] != file)
            known++;
        if (file != NULL && known == reads->count && strcmp(file->path, entry->path) != 0)
            LIST_ADD(answer->arena, *reads, file);
    }
}

static Choice translate_entry(const Request *request, Translation *unit)
{
    const Translation *const units[] = {unit};
    Choice choice = {request->dialect, 0, 0};

    if (!read_entry(request->project, request->entry, request->dialect, unit))
        return choice;
    if (request->dialect == NULL)
        choice = choose_dialect(units, 1);
    else
        choice.fitting = dialect_bit(choice.dialect);
    unit->context.settings.dialect = unit->context.dialect = choice.dialect;
    translate(unit, ACTION_TRANSLATE);
    if (request->dialect == NULL && choice.fitting == 0)
        announce_dialect(unit, choice);
    if (request->dialect != NULL && unit->context.error_count != 0)
        suggest_dialect(unit);
    return choice;
}

static void examine_task(void *argument, Buffer *answer)
{
    Translation unit;
    const Choice choice = translate_entry(argument, &unit);
    Context *context = &unit.context;
    Buffer listing = {0};

    (void)settle_diagnostics(context);
    put_text(answer, choice.dialect != NULL ? choice.dialect->name : "");
    put_number(answer, choice.fitting);
    put_number(answer, context->error_count);
    put_number(answer, unit.module != NULL && unit.module->is_library);
    put_number(answer, context->diagnostics.count);
    for (size_t i = 0; i < context->diagnostics.count; i++)
        put_message(answer, &context->diagnostics.items[i]);
    put_symbols(answer, &unit);
    put_reads(answer, &context->files_read);
    put_field(answer, unit.c.text, unit.c.length);
    write_listing(&unit, &listing);
    put_field(answer, listing.text, listing.length);
}

static void take_findings(const Project *project, Answer *answer, Entry *entry)
{
    Findings *found = &entry->found;

    found->dialect = find_dialect(take_text(answer));
    found->fitting = (DialectSet)take_number(answer);
    entry->outcome = take_number(answer) == 0 ? OUTCOME_TRANSLATED : OUTCOME_FAILED;
    const bool is_library = take_number(answer) != 0;

    if (entry->outcome == OUTCOME_TRANSLATED)
        entry->kind = is_library ? KIND_MODULE : KIND_PROGRAM;
    for (uint64_t left = take_number(answer); left != 0; left--)
        take_message(answer, found);
    take_symbols(answer, found);
    take_reads(project, answer, entry);
    found->c = take_field(answer);
    found->listing = take_field(answer);
}

/* False, with an error for the entry, if the worker gave no answer. */
static bool ask(Project *project, Entry *entry, Task *task, const Dialect *dialect, Answer *answer)
{
    Request request = {project, entry, dialect};

    *answer = (Answer){.arena = project->arena};
    const char *trouble =
        spool_task(project->arena, &project->spool, task, &request, &answer->extent);

    if (trouble != NULL)
        add_message(project, entry, SEVERITY_ERROR, trouble);
    else
        spool_read(&project->spool, answer->extent, &answer->bytes);
    return trouble == NULL;
}

void examine_unit(Project *project, Entry *entry, const Dialect *dialect)
{
    Answer answer;

    entry->found = (Findings){0};
    entry->outcome = OUTCOME_FAILED;
    if (ask(project, entry, examine_task, dialect, &answer))
        take_findings(project, &answer, entry);
    buffer_free(&answer.bytes);
}

/* Answers with the errors alone, since each unit's other messages are known. */
static void linking_task(void *argument, Buffer *answer)
{
    const Request *request = argument;
    const EntryList *modules = &request->entry->modules;
    Translation *units = arena_alloc(request->project->arena, (modules->count + 1) * sizeof *units);

    for (size_t i = 0; i <= modules->count; i++) {
        Context *context = &units[i].context;

        if (read_entry(request->project, i == 0 ? request->entry : modules->items[i - 1],
                       request->dialect, &units[i]))
            translate(&units[i], ACTION_BUILD);
        for (size_t k = 0; k < i; k++)
            compare_modules(&units[i], &units[k], ACTION_BUILD);
        (void)settle_diagnostics(context);
        for (size_t k = 0; k < context->diagnostics.count; k++) {
            if (context->diagnostics.items[k].severity == SEVERITY_ERROR)
                put_message(answer, &context->diagnostics.items[k]);
        }
    }
}

bool check_linking(Project *project, Entry *program)
{
    Answer answer;
    const bool agrees = ask(project, program, linking_task, program->found.dialect, &answer) &&
                        answer.bytes.length == 0;

    while (answer.next < answer.bytes.length)
        take_message(&answer, &program->found);
    buffer_free(&answer.bytes);
    return agrees;
}
