/* Gives each program the modules that define what it lacks. */
#include "convert/project.h"

typedef struct Export {
    EntryList modules;
    const Entry *settled_for; /* the last program for which the name was defined or given up */
    UT_hash_handle hh;
} Export;

typedef struct Linker {
    Project *project;
    Export *exports;
    Entry *program;
    DialectSet common; /* those that suit the program and all its modules so far */
} Linker;

static Export *export_named(Linker *linker, const char *name)
{
    Arena *arena = linker->project->arena;
    Export *export = NULL;

    HASH_FIND_STR(linker->exports, name, export);
    if (export == NULL) {
        export = ARENA_NEW(arena, Export);
        HASH_ADD_KEYPTR(hh, linker->exports, name, (unsigned)strlen(name), export);
    }
    return export;
}

static bool is_usable_module(const Entry *entry)
{
    return entry->kind == KIND_MODULE && has_c(entry);
}

/* A module that inherits from one program cannot serve another. */
static bool suits(const Linker *linker, const Entry *module)
{
    for (size_t i = 0; i < module->found.reads.count; i++) {
        const Entry *read = module->found.reads.items[i];

        if (read->kind == KIND_PROGRAM && read != linker->program)
            return false;
    }
    return is_usable_module(module) && (module->found.fitting & linker->common) != 0;
}

static void settle_exports(Linker *linker, const Entry *unit)
{
    for (size_t i = 0; i < unit->found.exports.count; i++)
        export_named(linker, unit->found.exports.items[i])->settled_for = linker->program;
}

static void add_module(Linker *linker, Entry *module)
{
    EntryList *modules = &linker->program->modules;

    for (size_t i = 0; i < modules->count; i++) {
        if (modules->items[i] == module)
            return;
    }
    LIST_ADD(linker->project->arena, *modules, module);
    linker->common &= module->found.fitting;
    settle_exports(linker, module);
}

/* Of the modules that define a name, the nearest in the tree is taken. */
static void supply(Linker *linker, const Need *need, const Export *export)
{
    Project *project = linker->project;
    Entry *best = NULL;
    const Entry *rival = NULL;
    int64_t best_score = INT64_MIN;

    for (size_t i = 0; i < export->modules.count; i++) {
        Entry *module = export->modules.items[i];
        const int64_t score = nearness(module->path, linker->program->path);

        if (score < best_score || !suits(linker, module))
            continue;
        rival = score == best_score ? module : NULL;
        best = score == best_score ? best : module;
        best_score = score;
    }
    if (best == NULL) {
        LIST_ADD(project->arena, linker->program->missing, *need);
        return;
    }
    if (rival != NULL)
        add_message(project, linker->program, SEVERITY_WARNING,
                    arena_format(project->arena,
                                 "both %s and %s define %s; the Makefile links the first",
                                 best->path, rival->path, need->name));
    add_module(linker, best);
}

static void satisfy(Linker *linker, const Entry *unit)
{
    for (size_t i = 0; i < unit->found.reads.count; i++) {
        if (suits(linker, unit->found.reads.items[i]))
            add_module(linker, unit->found.reads.items[i]);
    }
    for (size_t i = 0; i < unit->found.needs.count; i++) {
        const Need *need = &unit->found.needs.items[i];
        Export *export = export_named(linker, need->c_name);

        if (export->settled_for != linker->program)
            supply(linker, need, export);
        export->settled_for = linker->program;
    }
}

static const Dialect *common_dialect(const Linker *linker)
{
    /* A module shows its dialect more plainly than a program that only calls it. */
    const Dialect *const wishes[] = {linker->program->modules.items[0]->found.dialect,
                                     linker->program->found.dialect};
    const Dialect *const *dialect = all_dialects;

    for (size_t i = 0; i < COUNT_OF(wishes); i++) {
        if ((dialect_bit(wishes[i]) & linker->common) != 0)
            return wishes[i];
    }
    while ((dialect_bit(*dialect) & linker->common) == 0)
        dialect++;
    return *dialect;
}

/* Units that are linked must agree on what an INTEGER is, and stay so for later programs. */
static bool adopt(Project *project, Entry *unit, const Dialect *dialect)
{
    if (unit->found.dialect != dialect)
        examine_unit(project, unit, dialect);
    unit->found.fitting = dialect_bit(dialect);
    return has_c(unit);
}

static bool join(const Linker *linker)
{
    Entry *program = linker->program;
    const Dialect *dialect = common_dialect(linker);
    bool is_whole = adopt(linker->project, program, dialect);

    for (size_t i = 0; i < program->modules.count; i++)
        is_whole &= adopt(linker->project, program->modules.items[i], dialect);
    return check_linking(linker->project, program) && is_whole;
}

static void link_program(Linker *linker, Entry *program)
{
    linker->program = program;
    linker->common = program->found.fitting;
    settle_exports(linker, program);
    satisfy(linker, program);
    for (size_t i = 0; i < program->modules.count; i++)
        satisfy(linker, program->modules.items[i]);
    const bool agrees = program->modules.count == 0 || join(linker);

    if (has_c(program) && (!agrees || program->missing.count != 0))
        program->outcome = OUTCOME_INCOMPLETE;
}

/* A module lacks what no unit at all defines. */
static void list_missing(Linker *linker, Entry *module)
{
    for (size_t i = 0; i < module->found.needs.count; i++) {
        if (export_named(linker, module->found.needs.items[i].c_name)->modules.count == 0)
            LIST_ADD(linker->project->arena, module->missing, module->found.needs.items[i]);
    }
}

void plan_links(Project *project)
{
    const EntryList *entries = &project->entries;
    Linker linker = {.project = project};

    for (size_t i = 0; i < entries->count; i++) {
        const TextList *names = &entries->items[i]->found.exports;

        for (size_t k = 0; k < names->count; k++) {
            Export *export = export_named(&linker, names->items[k]);

            LIST_ADD(project->arena, export->modules, entries->items[i]);
        }
    }
    for (size_t i = 0; i < entries->count; i++) {
        if (entries->items[i]->kind == KIND_PROGRAM && has_c(entries->items[i]))
            link_program(&linker, entries->items[i]);
        else if (is_usable_module(entries->items[i]))
            list_missing(&linker, entries->items[i]);
    }
}
