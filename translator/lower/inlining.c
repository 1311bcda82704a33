/* Which routines are declared `inline`: the short ones that loops or recursion call. A check makes
   a routine look larger to a C compiler than it is, and GCC unrolls a recursion only when asked. */
#include "lower/analysis.h"

/* The frames of an unrolled recursion add up, so its variables must be few. */
enum { MOST_STATEMENTS = 16, MOST_BYTES = 256 };

typedef struct Survey {
    Context *context;
    RoutineList *busy;
    bool repeats;
    size_t statements;
} Survey;

static void note_busy(const Survey *survey, Routine *routine)
{
    if (routine != NULL && !routine->facts->is_busy) {
        routine->facts->is_busy = true;
        ADD(survey->context, *survey->busy, routine);
    }
}

static void survey_expression(void *state, Expr *expr)
{
    if (is_call(expr))
        note_busy(state, expr->symbol->routine);
    if (expr->has_call)
        visit_operands(expr, survey_expression, state);
}

static void survey_statement(void *state, Stmt *stmt)
{
    Survey *survey = state;
    const bool repeated = survey->repeats;

    survey->statements += stmt->kind != STMT_COMPOUND && stmt->kind != STMT_EMPTY;
    survey->repeats |= stmt->kind == STMT_WHILE || stmt->kind == STMT_REPEAT;
    if (survey->repeats)
        visit_expressions(stmt, survey_expression, state);
    survey->repeats |= stmt->kind == STMT_FOR;
    visit_statements(stmt, survey_statement, state);
    survey->repeats = repeated;
}

static int64_t bytes_of(const SymbolList *variables)
{
    int64_t bytes = 0;

    for (size_t i = 0; i < variables->count; i++) {
        const Symbol *variable = variables->items[i];

        if (variable->kind == SYMBOL_VARIABLE && !variable->by_reference)
            bytes += variable->type->bytes;
    }
    return bytes;
}

static bool is_light(const Routine *routine)
{
    const int64_t result = routine->result == NULL ? 0 : routine->result->type->bytes;

    return routine->level != 0 && routine->linkage == LINK_INTERNAL && !routine->has_landing &&
           bytes_of(&routine->variables) + bytes_of(&routine->signature->parameters) + result <=
               MOST_BYTES;
}

void plan_inlining(const Analysis *a)
{
    const RoutineList *routines = &a->module->routines;
    RoutineList busy = {0};
    Survey survey = {.context = a->context, .busy = &busy};

    for (size_t i = 0; i < routines->count; i++) {
        Routine *routine = routines->items[i];

        if (routine->block == NULL)
            continue;
        if (routine->facts->recurses_in_pascal)
            note_busy(&survey, routine);
        survey.statements = 0;
        survey_statement(&survey, routine->block->body);
        routine->facts->is_inline = survey.statements <= MOST_STATEMENTS && is_light(routine);
    }
    for (size_t i = 0; i < busy.count; i++) {
        for (size_t k = 0; k < busy.items[i]->callees.count; k++)
            note_busy(&survey, busy.items[i]->callees.items[k]);
    }
    for (size_t i = 0; i < routines->count; i++)
        routines->items[i]->facts->is_inline &= routines->items[i]->facts->is_busy;
}
