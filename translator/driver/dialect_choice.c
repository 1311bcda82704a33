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

/* Whether the file is in a form that the dialect's machine wrote. */
static bool comes_from(const Source *source, const Dialect *dialect)
{
    const bool is_ibm = source->encoding->ebcdic_changes != NULL ||
                        source->records == RECORDS_IBM || source->deck == DECK_JCL;
    const char *home = source->records == RECORDS_VMS || source->deck == DECK_DCL ? "vax"
                       : source->deck == DECK_MPE                                 ? "hp3000"
                       : source->deck == DECK_CDC                                 ? "cdc"
                                                                                  : "";

    return is_ibm ? dialect->charset == &ebcdic_charset : dialect == find_dialect(home);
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

Choice choose_dialect(const Translation *const *units, size_t count)
{
    Trial best = weigh_dialect(units, count, all_dialects[0]);
    DialectSet fitting = best.errors == 0;
    bool goes_on = best.syntax_errors < ABANDONED || !is_large(units, count);

    for (size_t i = 1; goes_on && i < MOST_DIALECTS && all_dialects[i] != NULL; i++) {
        const Trial trial = weigh_dialect(units, count, all_dialects[i]);

        fitting |= (DialectSet)(trial.errors == 0) << i;
        if (is_better(&trial, &best))
            best = trial;
        goes_on = trial.syntax_errors < ABANDONED || !is_large(units, count);
    }
    return (Choice){best.dialect, fitting, best.errors};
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

static bool translates_in(const Translation *unit, const Dialect *dialect)
{
    Translation copy;

    begin_copy(&copy, unit, dialect);
    translate(&copy, ACTION_SYNTAX_ONLY);
    const bool passes = copy.context.error_count == 0;

    free_translation(&copy);
    return passes;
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
    if (choice.fitting != 0 && translates_in(unit, choice.dialect))
        hint(context, at, "this would pass as %s; try --dialect=%s", choice.dialect->title,
             choice.dialect->name);
    else if (choice.fitting == 0 && choice.errors * FAR_FEWER < context->error_count)
        hint(context, at, "this has far fewer errors as %s; try --dialect=%s",
             choice.dialect->title, choice.dialect->name);
}
