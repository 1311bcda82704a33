/* Finds the records that are written through one variant and read through another. Only those
   are kept as the machine's 60-bit words or bytes. docs/cdc.md gives the rule. */
#include "lower/images.h"

/* The uses of one variant. */
typedef struct VariantUse {
    bool is_written;
    const Expr *read;
    const Expr *unexplained_read; /* that no write to the same variant is seen to precede */
    const Expr *retagged_read;    /* that follows a write to the tag alone */
    const Expr *crossed_read;     /* that follows a write to another variant */
} VariantUse;

/* The variant last written in a variable, as far as the text of a routine shows. */
typedef struct Written {
    const Expr *record;
    const FieldList *part;
    const Variant *variant; /* null if only the tag has been written */
} Written;

enum { MOST_WRITTEN = 16 };

typedef struct Recent {
    Written entries[MOST_WRITTEN];
    size_t count;
} Recent;

typedef struct Survey {
    Analysis *analysis;
    Recent recent;
    bool is_second_round;
} Survey;

static void survey_expression(void *state, Expr *expr);

static VariantUse *use_of(const Analysis *a, const Variant *variant)
{
    if (variant->use == NULL)
        ((Variant *)variant)->use = MAKE(a->context, VariantUse);
    return variant->use;
}

static bool mentions(const Expr *designator, const Expr *variable)
{
    if (designator == NULL)
        return false;
    if (same_designator(designator, variable))
        return true;
    if (designator->kind == EXPR_INDEX || designator->kind == EXPR_BINARY ||
        designator->kind == EXPR_DEREF)
        return mentions(designator->left, variable) || mentions(designator->right, variable);
    return mentions(container_of(designator), variable);
}

/* Drops what is known of records that a write to `variable` replaces, moves or retags. */
static void forget_written(Survey *survey, const Expr *variable, const FieldList *part)
{
    Recent *recent = &survey->recent;
    size_t kept = 0;

    for (size_t i = 0; i < recent->count; i++) {
        const Written entry = recent->entries[i];

        if (part != NULL ? entry.part != part || !same_designator(entry.record, variable)
                         : !mentions(entry.record, variable))
            recent->entries[kept++] = entry;
    }
    recent->count = kept;
}

static const Written *last_written(const Survey *survey, const Expr *record, const FieldList *part)
{
    for (size_t i = 0; i < survey->recent.count; i++) {
        const Written *entry = &survey->recent.entries[i];

        if (entry->part == part && same_designator(entry->record, record))
            return entry;
    }
    return NULL;
}

static void remember(Survey *survey, Written entry)
{
    Recent *recent = &survey->recent;

    forget_written(survey, entry.record, entry.part);
    if (recent->count == MOST_WRITTEN)
        memmove(recent->entries, recent->entries + 1, --recent->count * sizeof(Written));
    recent->entries[recent->count++] = entry;
}

static void note_variant_write(Survey *survey, const Expr *record, const Variant *variant)
{
    use_of(survey->analysis, variant)->is_written = true;
    remember(survey, (Written){record, variant->part, variant});
}

static const FieldList *part_of_tag(const Symbol *tag)
{
    return tag->variant != NULL ? tag->variant->fields : tag->record->syntax->fields;
}

/* A program that reads the tag chooses its variant by it, whatever the text before suggests. */
static void note_tag_use(Survey *survey, const Expr *tag, bool reads)
{
    const Symbol *field = tag->symbol;
    const FieldList *part = part_of_tag(field);

    if (reads) {
        symbol_facts(survey->analysis, field)->is_consulted = true;
        forget_written(survey, container_of(tag), part);
    } else if (last_written(survey, container_of(tag), part) == NULL) {
        remember(survey, (Written){container_of(tag), part, NULL});
    }
}

static void note_variant_read(const Survey *survey, const Expr *expr, const Variant *variant)
{
    VariantUse *use = use_of(survey->analysis, variant);
    const Written *last = last_written(survey, container_of(expr), variant->part);

    use->read = expr;
    if (last == NULL)
        use->unexplained_read = expr;
    else if (last->variant == NULL)
        use->retagged_read = expr;
    else if (last->variant != variant)
        use->crossed_read = expr;
}

/* `reads` and `writes` say how the whole designator is used. */
static void survey_designator(Survey *survey, const Expr *designator, bool reads, bool writes)
{
    for (const Expr *part = designator; part != NULL; part = container_of(part)) {
        const Symbol *field = field_of(part);

        if (field != NULL && field->is_tag)
            note_tag_use(survey, part, reads);
        for (const Variant *variant = field == NULL ? NULL : field->variant; variant != NULL;
             variant = variant->part->within) {
            if (reads)
                note_variant_read(survey, part, variant);
            if (writes)
                note_variant_write(survey, container_of(part), variant);
        }
    }
    if (writes)
        forget_written(survey, designator, NULL);
}

static void survey_subscripts(Survey *survey, const Expr *designator)
{
    for (; designator->kind == EXPR_INDEX || designator->kind == EXPR_FIELD ||
           designator->kind == EXPR_CAST;
         designator = designator->left) {
        if (designator->kind == EXPR_INDEX)
            survey_expression(survey, designator->right);
    }
    visit_operands(designator, survey_expression, survey);
}

static void survey_call(Survey *survey, const Expr *call)
{
    const ExprList arguments = arguments_of(call);
    const Signature *signature = signature_called(call);

    for (size_t i = 0; i < arguments.count; i++) {
        const Symbol *formal = signature == NULL || i >= signature->parameters.count
                                   ? NULL
                                   : signature->parameters.items[i];

        if (!arguments.items[i]->is_written) {
            survey_expression(survey, arguments.items[i]);
            continue;
        }
        survey_subscripts(survey, arguments.items[i]);
        survey_designator(survey, arguments.items[i], formal != NULL,
                          formal == NULL || formal->is_assigned || call->symbol->routine == NULL ||
                              call->symbol->routine->block == NULL);
    }
    /* The callee may write any variant of what it can reach. */
    if (signature != NULL && has_side_effects(effects_of(survey->analysis, call))) {
        size_t kept = 0;

        for (size_t i = 0; i < survey->recent.count; i++) {
            const Written entry = survey->recent.entries[i];

            if (!may_change(survey->analysis, call->effects,
                            effects_of(survey->analysis, entry.record)))
                survey->recent.entries[kept++] = entry;
        }
        survey->recent.count = kept;
    }
}

static void survey_expression(void *state, Expr *expr)
{
    if (is_call(expr)) {
        survey_call(state, expr);
    } else if (container_of(expr) != NULL) {
        survey_subscripts(state, expr);
        survey_designator(state, expr, true, false);
    } else {
        visit_operands(expr, survey_expression, state);
    }
}

static void keep_common(Recent *recent, const Recent *other)
{
    size_t kept = 0;

    for (size_t i = 0; i < recent->count; i++) {
        for (size_t k = 0; k < other->count; k++) {
            if (other->entries[k].variant == recent->entries[i].variant &&
                same_designator(other->entries[k].record, recent->entries[i].record)) {
                recent->entries[kept++] = recent->entries[i];
                break;
            }
        }
    }
    recent->count = kept;
}

static void survey_statement(void *state, Stmt *stmt);

typedef struct Branches {
    Survey *survey;
    Recent before;
    Recent after;
    const Expr *tag; /* on which a CASE statement chooses, or null */
} Branches;

static bool holds_plain_values(const Variant *variant)
{
    const GroupList *groups = &variant->fields->groups;

    for (size_t i = 0; i < groups->count; i++) {
        if (groups->items[i]->names.items[0]->symbol->type->has_pointer)
            return false;
    }
    return groups->count != 0;
}

static bool is_chosen(const Variant *variant, const Stmt *arm)
{
    for (size_t i = 0; i < arm->labels.count; i++) {
        const Range chosen = label_range(arm->labels.items[i]);

        for (size_t k = 0; k < variant->labels.count; k++) {
            const Range own = label_range(variant->labels.items[k]);

            if (own.low <= chosen.high && chosen.low <= own.high)
                return true;
        }
    }
    return false;
}

/* An arm that serves several variants reads one through another, unless it tests the tag again. */
static void note_shared_arm(Survey *survey, const Expr *tag, const Stmt *arm)
{
    static const Variant several;
    const FieldList *part = part_of_tag(tag->symbol);
    size_t count = 0;

    for (size_t i = 0; i < part->variants.count; i++)
        count +=
            holds_plain_values(part->variants.items[i]) && is_chosen(part->variants.items[i], arm);
    if (count > 1)
        remember(survey, (Written){container_of(tag), part, &several});
}

static void survey_branch(void *state, Stmt *branch)
{
    Branches *branches = state;

    branches->survey->recent = branches->before;
    if (branches->tag != NULL && branch->kind == STMT_ARM)
        note_shared_arm(branches->survey, branches->tag, branch);
    survey_statement(branches->survey, branch);
    keep_common(&branches->after, &branches->survey->recent);
}

static void survey_branches(Survey *survey, const Stmt *stmt)
{
    const Symbol *field = stmt->kind == STMT_CASE ? field_of(stmt->value) : NULL;
    const bool is_on_tag =
        field != NULL && field->is_tag && has(survey->analysis->context, F_BYTE_OVERLAYS);
    Branches branches = {survey, survey->recent, survey->recent, is_on_tag ? stmt->value : NULL};

    /* A loop's second round starts as its first one ended. */
    if (stmt->kind == STMT_WHILE || stmt->kind == STMT_FOR || stmt->kind == STMT_REPEAT) {
        survey_statement(survey, stmt->body);
        if (survey->recent.count != 0 && !survey->is_second_round) {
            survey->is_second_round = true;
            visit_expressions(stmt, survey_expression, survey);
            survey_statement(survey, stmt->body);
            survey->is_second_round = false;
        }
        return;
    }
    visit_statements(stmt, survey_branch, &branches);
    survey->recent = branches.after;
}

static void survey_statement(void *state, Stmt *stmt)
{
    Survey *survey = state;

    if (stmt->kind == STMT_WITH)
        survey_subscripts(survey, stmt->with->record);
    if (stmt->kind != STMT_REPEAT && stmt->value != NULL)
        survey_expression(survey, stmt->value);
    if (stmt->kind == STMT_FOR)
        survey_expression(survey, stmt->limit);
    if (stmt->target != NULL) {
        survey_subscripts(survey, stmt->target);
        survey_designator(survey, stmt->target, false, true);
    }
    if (stmt->kind == STMT_LABELLED)
        survey->recent.count = 0;
    if (stmt->kind >= STMT_IF && stmt->kind <= STMT_FOR && stmt->kind != STMT_ARM)
        survey_branches(survey, stmt);
    else
        visit_statements(stmt, survey_statement, survey);
    if (stmt->kind == STMT_REPEAT)
        survey_expression(survey, stmt->value);
}

static void survey_value(const Analysis *a, const Value *value)
{
    for (size_t i = 0; i < value->parts.count; i++) {
        const Part *part = &value->parts.items[i];

        for (const Variant *variant = part->field == NULL ? NULL : part->field->variant;
             variant != NULL; variant = variant->part->within)
            use_of(a, variant)->is_written = true;
        survey_value(a, part->value);
    }
}

typedef struct Verdict {
    const Expr *certain;
    const Expr *likely;
} Verdict;

static void judge_part(const Analysis *a, const FieldList *part, bool comes_from_outside,
                       Verdict *verdict)
{
    const Ident *tag = part->tag != NULL ? part->tag : part->earlier_tag;
    const bool is_tagged =
        tag != NULL && (tag == part->earlier_tag || symbol_facts(a, tag->symbol)->is_consulted);
    size_t written = 0;
    size_t read = 0;

    for (size_t i = 0; i < part->variants.count; i++) {
        written += use_of(a, part->variants.items[i])->is_written;
        read += use_of(a, part->variants.items[i])->read != NULL;
    }
    for (size_t i = 0; i < part->variants.count; i++) {
        const VariantUse *use = part->variants.items[i]->use;
        const bool others_are_written = written > (size_t)use->is_written;

        if (use->crossed_read != NULL)
            verdict->certain = use->crossed_read;
        else if (use->read != NULL && !use->is_written && others_are_written && !comes_from_outside)
            *(is_tagged ? &verdict->likely : &verdict->certain) = use->read;
        if (use->unexplained_read != NULL && !is_tagged &&
            (others_are_written || (comes_from_outside && read > 1 && tag == NULL)))
            verdict->likely = use->unexplained_read;
        if (use->retagged_read != NULL && others_are_written)
            verdict->likely = use->retagged_read;
        judge_part(a, part->variants.items[i]->fields, comes_from_outside, verdict);
    }
}

static const char *fields_obstacle(const Analysis *a, const Type *record, bool variants_only)
{
    const char *obstacle = NULL;

    for (size_t i = 0; i < record->members.count && obstacle == NULL; i++) {
        if (!variants_only || record->members.items[i]->variant != NULL)
            obstacle = word_obstacle(a, record->members.items[i]->type);
    }
    return obstacle;
}

const char *word_obstacle(const Analysis *a, const Type *type)
{
    switch (type->kind) {
    case TYPE_CHAR:
        return a->context->charset->size == 64
                   ? NULL
                   : "its characters are not in display code (see --charset)";
    case TYPE_SET:
        return contains((Range){0, 59}, type->range) ? NULL : "it has a set of more than one word";
    case TYPE_FILE:
        return "it holds a file";
    case TYPE_ARRAY:
        return word_obstacle(a, type->element);
    case TYPE_RECORD:
        return fields_obstacle(a, type, false);
    default:
        return NULL;
    }
}

/* Records with variants inside an overlay must be words too. */
void make_overlay(const Analysis *a, const Type *type, bool variants_only)
{
    if (type->kind == TYPE_ARRAY)
        make_overlay(a, type->element, false);
    if (type->kind != TYPE_RECORD)
        return;
    for (size_t i = 0; i < type->members.count; i++) {
        const Symbol *field = type->members.items[i];

        type_facts(a, type)->is_overlay |= field->variant != NULL;
        if (!variants_only || field->variant != NULL)
            make_overlay(a, field->type, false);
    }
}

static void judge(const Analysis *a, const Type *record)
{
    Verdict verdict = {0};

    judge_part(a, record->syntax->fields,
               type_facts(a, record)->is_foreign || type_facts(a, record)->is_filed, &verdict);
    if (a->context->dialect->machine != NULL) {
        judge_bytes(a, record, verdict.certain, verdict.likely);
        return;
    }
    /* Another program may read the file through any variant, and both must store it alike. */
    if (type_facts(a, record)->is_filed && record->syntax->fields->tag == NULL &&
        fields_obstacle(a, record, true) == NULL)
        make_overlay(a, record, true);
    if (verdict.certain == NULL && verdict.likely == NULL)
        return;
    const char *obstacle = fields_obstacle(a, record, true);

    if (obstacle == NULL)
        make_overlay(a, record, true);
    else if (verdict.certain != NULL)
        error(a->context, verdict.certain->at, 398,
              "'%s' is read after another variant was written, but the record cannot be laid out "
              "in 60-bit words: %s",
              verdict.certain->symbol->ident->spelling, obstacle);
    else if (a->context->charset->size == 64)
        warning(a->context, verdict.likely->at, 0,
                "if another variant was written last, '%s' will not read as on the machine: %s",
                verdict.likely->symbol->ident->spelling, obstacle);
}

void mark_filed(const Analysis *a, const Type *type)
{
    if (type_facts(a, type)->is_filed)
        return;
    type_facts(a, type)->is_filed = true;
    if (is_array(type) || type->kind == TYPE_FILE)
        mark_filed(a, type->element);
    for (size_t i = 0; type->kind == TYPE_RECORD && i < type->members.count; i++)
        mark_filed(a, type->members.items[i]->type);
}

bool is_overlaid(const Analysis *a, const Symbol *field)
{
    return (field->variant != NULL || is_all_bytes(a, field->record)) &&
           type_facts(a, field->record)->is_overlay;
}

static bool has_variants(const Type *type)
{
    return type->kind == TYPE_RECORD && type->syntax->fields->variants.count > 1;
}

static void survey_routine(Analysis *a, const Routine *routine)
{
    for (size_t i = 0; i < routine->variables.count; i++) {
        if (routine->variables.items[i]->initial != NULL)
            survey_value(a, routine->variables.items[i]->initial);
    }
    if (routine->block != NULL && routine->block->body != NULL)
        survey_statement(&(Survey){.analysis = a}, routine->block->body);
}

static void judge_variants(Analysis *a)
{
    const Module *module = a->module;
    bool any = false;

    for (size_t i = 0; i < module->types.count; i++)
        any |= has_variants(module->types.items[i]);
    if (!any)
        return;
    for (size_t i = 0; i < module->routines.count; i++)
        survey_routine(a, module->routines.items[i]);
    for (size_t i = 0; i < module->types.count; i++) {
        if (has_variants(module->types.items[i]))
            judge(a, module->types.items[i]);
    }
}

void find_overlays(Analysis *a)
{
    const bool has_bytes = has(a->context, F_BYTE_OVERLAYS);

    if (!has_bytes && !has(a->context, F_WORD_OVERLAYS))
        return;
    for (size_t i = 0; i < a->module->files.count; i++)
        mark_filed(a, a->module->files.items[i].symbol->type);
    if (has_bytes)
        find_shared_types(a);
    judge_variants(a);
    if (has_bytes)
        keep_seen_records(a);
}
