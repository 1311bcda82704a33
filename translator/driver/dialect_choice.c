#include "driver/dialect_choice.h"

#include "source/encoding.h"

/* Trying every dialect on more than this would delay an error noticeably. */
enum {
    MOST_BYTES_RETRIED = 4 << 20,
    MOST_SYMBOLS_RETRIED = 300000,
    ABANDONED = 1 << 20,
    MOST_DIALECTS = 32
};

typedef struct Trial {
    const Dialect *dialect;
    size_t errors;
    size_t syntax_errors;
    size_t lines_read; /* of the main files */
    size_t liberties;  /* errors under --strict */
    bool is_marked;
    bool includes; /* it found directives that name other files */
} Trial;

DialectSet dialect_bit(const Dialect *dialect)
{
    size_t index = 0;

    while (all_dialects[index] != dialect)
        index++;
    return UINT32_C(1) << index;
}

const char *dialect_names(Arena *arena, DialectSet set)
{
    Buffer names = {0};

    for (size_t i = 0; set != 0; i++, set >>= 1) {
        if ((set & 1) != 0)
            buffer_format(&names, "%s%s",
                          names.length == 0 ? ""
                          : set == 1        ? " and "
                                            : ", ",
                          all_dialects[i]->name);
    }
    return buffer_keep(&names, arena);
}

static System system_of(const Source *source)
{
    if (source->encoding->ebcdic_changes != NULL || source->records == RECORDS_IBM ||
        source->deck == DECK_JCL)
        return SYSTEM_IBM;
    if (source->records == RECORDS_VMS || source->deck == DECK_DCL)
        return SYSTEM_VMS;
    return source->deck == DECK_MPE   ? SYSTEM_MPE
           : source->deck == DECK_CDC ? SYSTEM_NOS
                                      : SYSTEM_UNKNOWN;
}

static bool comes_from(const Source *source, const Dialect *dialect)
{
    return dialect->system != SYSTEM_UNKNOWN && dialect->system == system_of(source);
}

/* Options in comments pass for plain comments in the dialects that lack them. */
static bool shows_marks(const Translation *unit)
{
    return comes_from(unit->source, unit->context.dialect) || unit->source->percent_was_colon ||
           (unit->program->evidence.has_cdc_mark && has(&unit->context, F_COMMENT_OPTIONS) &&
            unit->source->encoding->ebcdic_changes == NULL);
}

static void begin_copy(Translation *copy, const Translation *unit, const Dialect *dialect)
{
    begin_translation(copy, unit->path, &unit->context.settings);
    copy->context.settings.dialect = copy->context.dialect = dialect;
    copy->source = source_copy(&copy->context, unit->original);
}

static Trial try_dialect(const Translation *const *units, size_t count, const Dialect *dialect,
                         bool strict)
{
    Trial trial = {.dialect = dialect};

    for (size_t i = 0; i < count; i++) {
        Translation copy;

        begin_copy(&copy, units[i], dialect);
        copy.context.settings.strict |= strict;
        check_unit(&copy);
        trial.errors += copy.context.error_count;
        trial.syntax_errors +=
            copy.program->is_abandoned ? ABANDONED : copy.context.syntax_error_count;
        for (size_t k = 0; k < copy.source->lines.count; k++)
            trial.lines_read += copy.source->lines.items[k].order != 0;
        trial.includes |= copy.context.files_read.count != 0 || copy.context.lacks_text;
        trial.is_marked |= shows_marks(&copy);
        free_translation(&copy);
    }
    return trial;
}

static Trial weigh_dialect(const Translation *const *units, size_t count, const Dialect *dialect)
{
    Trial trial = try_dialect(units, count, dialect, false);

    if (trial.errors == 0)
        trial.liberties = try_dialect(units, count, dialect, true).errors;
    return trial;
}

static bool is_better(const Trial *a, const Trial *b)
{
    /* The errors of other files must not count against the only dialect that reads them. */
    if (a->errors != 0 && b->errors != 0 && a->includes != b->includes)
        return a->includes;
    /* Giving up at the heading costs only one error. */
    if (a->errors != 0 && b->errors != 0 &&
        (a->lines_read > 2 * b->lines_read || b->lines_read > 2 * a->lines_read))
        return a->lines_read > b->lines_read;
    if (a->syntax_errors != b->syntax_errors)
        return a->syntax_errors < b->syntax_errors;
    if (a->errors != b->errors)
        return a->errors < b->errors;
    if (a->is_marked != b->is_marked)
        return a->is_marked;
    if (a->liberties != b->liberties)
        return a->liberties < b->liberties;
    /* A standard program with no mark of a machine is best read as the standard says. */
    return a->dialect == &iso_dialect;
}

static bool is_large(const Translation *const *units, size_t count)
{
    size_t bytes = 0;
    size_t symbols = 0;

    for (size_t i = 0; i < count; i++) {
        bytes += units[i]->context.source_bytes;
        symbols += units[i]->context.source_symbols;
    }
    return bytes > MOST_BYTES_RETRIED || symbols > MOST_SYMBOLS_RETRIED;
}

/* The stages after the front end can find errors too. */
static size_t count_late_errors(const Translation *const *units, size_t count,
                                const Dialect *dialect)
{
    size_t errors = 0;

    for (size_t i = 0; i < count; i++) {
        Translation copy;

        begin_copy(&copy, units[i], dialect);
        translate(&copy, ACTION_SYNTAX_ONLY);
        errors += copy.context.error_count;
        free_translation(&copy);
    }
    return errors;
}

static Trial *best_of(Trial *trials, size_t count)
{
    Trial *best = trials;

    for (size_t i = 1; i < count; i++)
        best = is_better(&trials[i], best) ? &trials[i] : best;
    return best;
}

Choice choose_dialect(const Translation *const *units, size_t count)
{
    Trial trials[MOST_DIALECTS];
    size_t tried = 1;
    DialectSet fitting = 0;

    trials[0] = weigh_dialect(units, count, all_dialects[0]);
    for (; tried < MOST_DIALECTS && all_dialects[tried] != NULL; tried++) {
        if (trials[tried - 1].syntax_errors >= ABANDONED && is_large(units, count))
            break;
        trials[tried] = weigh_dialect(units, count, all_dialects[tried]);
    }
    Trial *best = best_of(trials, tried);

    while (best->errors == 0) {
        best->errors = count_late_errors(units, count, best->dialect);
        if (best->errors == 0)
            break;
        best = best_of(trials, tried);
    }
    for (size_t i = 0; i < tried; i++)
        fitting |= (DialectSet)(trials[i].errors == 0) << i;
    return (Choice){best->dialect, fitting, best->errors};
}

void announce_dialect(Translation *unit, Choice choice)
{
    Context *context = &unit->context;
    const Position at = {unit->source->lines.items, 0, 0};
    const DialectSet others = choice.fitting & ~dialect_bit(choice.dialect);

    if (choice.fitting == 0)
        note(context, at, "no dialect fits; the errors are those of the nearest, %s (--dialect=%s)",
             choice.dialect->title, choice.dialect->name);
    else if (others == 0)
        note(context, at, "read as %s (--dialect=%s)", choice.dialect->title, choice.dialect->name);
    else
        note(context, at, "read as %s (--dialect=%s); it is also valid in %s",
             choice.dialect->title, choice.dialect->name, dialect_names(&context->arena, others));
}

void suggest_dialect(Translation *unit)
{
    enum { FAR_FEWER = 10 };
    const Translation *const units[] = {unit};
    Context *context = &unit->context;

    if (unit->program == NULL || unit->source->is_binary || is_large(units, 1))
        return;
    const Choice choice = choose_dialect(units, 1);
    const Position at = {unit->source->lines.items, 0, 0};

    if (choice.dialect == context->dialect)
        return;
    if (choice.fitting != 0)
        hint(context, at, "this would pass as %s; try --dialect=%s", choice.dialect->title,
             choice.dialect->name);
    else if (choice.errors * FAR_FEWER < context->error_count)
        hint(context, at, "this has far fewer errors as %s; try --dialect=%s",
             choice.dialect->title, choice.dialect->name);
}
