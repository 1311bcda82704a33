#include "driver/options.h"

#include "source/records.h"

#include <stdlib.h>

void print_help(void)
{
    (void)fputs(
        "usage: p2c [OPTION]... [prog.pas] [-o prog.c]   translate Pascal to C\n"
        "       p2c --build [-o prog] FILE...            translate, then compile and link with "
        "$CC\n"
        "       p2c --run FILE... [-- ARGUMENT...]       build in a temporary folder and run\n"
        "       p2c --convert FOLDER -o FOLDER           make a C project of a tree, with a "
        "report\n"
        "       p2c --header module.pas                  declare a module's routines for C\n"
        "       p2c --syntax-only FILE...                only look for errors\n"
        "       p2c --cflags, p2c --libs                 what cc needs for generated C\n"
        "\n"
        "  --dialect=NAME     cdc (default), pascal6000, iso, pascal8000, pascalvs, hp3000, vax,\n"
        "                     or auto to find out\n"
        "  --charset=NAME     auto (default), display, display64, ascii, ebcdic\n"
        "  --checks=on|off    run-time checks, whatever the source's options say\n"
        "  --strict           refuse what the dialect's manual refuses\n"
        "  --standalone       put the run-time that is used in the C file\n"
        "  --post-mortem      list routines and variables after a run-time error\n"
        "  --line-directives  add #line, so that a debugger shows the Pascal\n"
        "  --force            with --convert, replace files that you have edited\n"
        "  -I FOLDER          look there for included Pascal, and for C headers\n"
        "  -L FOLDER, -l LIB  for the linker\n"
        "  -MD, -MF FILE, -MT TARGET, -MP   write dependencies for make, as cc does\n"
        "  --help, --version\n"
        "\n"
        "The form of a source file is found out. Where that goes wrong:\n"
        "  --encoding=NAME    utf-8, utf-16le, latin-1, cp437, mac-roman, ebcdic, ebcdic-1047, "
        "...\n"
        "  --records=KIND     lines, vms, ibm, ansi, or the length of fixed records\n"
        "  --columns=M-N      read only these columns; also N for 1-N, M- and all\n"
        "  --lines=M-N        read only these lines, as for one program of a job deck\n"
        "\n"
        "Exit status: 0, 1 for errors in the source, 2 for a wrong call. See p2c(1).\n",
        stdout);
}

typedef struct Cursor {
    char **next;
    char **end;
} Cursor;

/* Whether the argument is this option, whose value is then attached or comes next. */
static bool takes_value(Cursor *cursor, const char *argument, const char *option,
                        const char **value)
{
    const size_t length = strlen(option);
    const bool is_long = option[1] == '-';

    if (strncmp(argument, option, length) != 0 ||
        (is_long && argument[length] != '=' && argument[length] != '\0'))
        return false;
    if (argument[length] != '\0')
        *value = argument + length + is_long;
    else
        *value = cursor->next < cursor->end ? *cursor->next++ : NULL;
    return true;
}

static bool set_action(Options *options, Action action, const char *argument)
{
    if (options->action != ACTION_TRANSLATE && options->action != action && action < ACTION_HELP &&
        options->action < ACTION_HELP)
        return complain("%s cannot be used with another of --build, --run, --convert, --header and "
                        "--syntax-only",
                        argument);
    if (options->action < ACTION_HELP)
        options->action = action;
    return true;
}

static bool set_dialect(Options *options, const char *name)
{
    Buffer names = {0};

    options->finds_dialect = strcmp(name, "auto") == 0;
    options->names_dialect = !options->finds_dialect;
    options->settings.dialect = options->finds_dialect ? &cdc_dialect : find_dialect(name);
    if (options->settings.dialect != NULL)
        return true;
    for (const Dialect *const *dialect = all_dialects; *dialect != NULL; dialect++)
        buffer_format(&names, "%s%s", names.length == 0 ? "" : ", ", (*dialect)->name);
    return complain("there is no dialect '%s'; choose %s or auto", name,
                    buffer_keep(&names, &options->arena));
}

static bool set_encoding(Options *options, const char *name)
{
    Buffer names = {0};

    options->settings.form.encoding = find_encoding(name);
    if (options->settings.form.encoding != NULL || strcmp(name, "auto") == 0)
        return true;
    for (const Encoding *encoding = all_encodings; encoding->name != NULL; encoding++)
        buffer_format(&names, "%s%s", names.length == 0 ? "" : ", ", encoding->name);
    return complain("there is no encoding '%s'; choose %s or auto", name,
                    buffer_keep(&names, &options->arena));
}

/* Passes a number from 1 to 999,999,999. Gives 0 if there is none. */
static uint32_t take_count(const char **text)
{
    const size_t digits = strspn(*text, "0123456789");
    const uint32_t count = digits == 0 || digits > 9 ? 0 : (uint32_t)strtoul(*text, NULL, 10);

    *text += digits;
    return count;
}

static bool set_records(Form *form, const char *value)
{
    const char *rest = value;

    form->record_length = take_count(&rest);
    for (form->records = RECORDS_AUTO; form->records < RECORDS_FIXED; form->records++) {
        if (strcmp(value, record_names[form->records]) == 0)
            return true;
    }
    return (form->record_length != 0 && *rest == '\0') ||
           complain("--records is auto, lines, vms, ibm, ansi or a length such as 80, not '%s'",
                    value);
}

static bool set_span(Span *span, const char *option, const char *value)
{
    const char *rest = value;

    *span = (Span){1, take_count(&rest)};
    if (*rest == '-') {
        span->first = span->last;
        span->last = *++rest == '\0' ? UINT32_MAX : take_count(&rest);
    }
    if (*rest == '\0' && span->first != 0 && span->first <= span->last)
        return true;
    *span = (Span){strcmp(value, "all") == 0, UINT32_MAX};
    return span->first != 0 || strcmp(value, "auto") == 0 ||
           complain("%s is a range such as 1-72 or 7-, all or auto, not '%s'", option, value);
}

static bool set_choice(Options *options, const char *option, const char *value)
{
    Settings *settings = &options->settings;

    if (strcmp(option, "--dialect") == 0)
        return set_dialect(options, value);
    if (strcmp(option, "--encoding") == 0)
        return set_encoding(options, value);
    if (strcmp(option, "--records") == 0)
        return set_records(&settings->form, value);
    if (strcmp(option, "--columns") == 0)
        return set_span(&settings->form.columns, option, value);
    if (strcmp(option, "--lines") == 0)
        return set_span(&settings->form.lines, option, value);
    if (strcmp(option, "--charset") == 0) {
        settings->charset = find_charset(value);
        return settings->charset != NULL || strcmp(value, "auto") == 0 ||
               complain("there is no character set '%s'; choose auto, display, display64, ascii or "
                        "ebcdic",
                        value);
    }
    settings->checks = strcmp(value, "on") == 0 ? CHECKS_ON : CHECKS_OFF;
    return strcmp(value, "on") == 0 || strcmp(value, "off") == 0 ||
           complain("--checks is on or off, not '%s'", value);
}

static bool set_value(Options *options, const char *option, const char *value)
{
    if (value == NULL || value[0] == '\0')
        return complain("%s needs a value", option);
    if (option[1] == '-')
        return set_choice(options, option, value);
    if (option[1] == 'o')
        options->output = value;
    else if (option[1] == 'I')
        LIST_ADD(&options->arena, options->settings.include_folders, value);
    else if (option[2] == 'T' && options->dependency_target != NULL)
        options->dependency_target =
            arena_format(&options->arena, "%s %s", options->dependency_target, value);
    else if (option[1] == 'M')
        *(option[2] == 'F' ? &options->dependency_file : &options->dependency_target) = value;
    else
        LIST_ADD(
            &options->arena, options->inputs,
            ((Input){INPUT_LINKER_FLAG, arena_format(&options->arena, "%s%s", option, value)}));
    options->writes_dependencies |= strcmp(option, "-MF") == 0;
    return true;
}

static bool take_option(Options *options, Cursor *cursor, const char *argument)
{
    static const char *const actions[] = {[ACTION_TRANSLATE] = "",
                                          [ACTION_HEADER] = "--header",
                                          [ACTION_SYNTAX_ONLY] = "--syntax-only",
                                          [ACTION_BUILD] = "--build",
                                          [ACTION_RUN] = "--run",
                                          [ACTION_CONVERT] = "--convert",
                                          [ACTION_HELP] = "--help",
                                          [ACTION_VERSION] = "--version"};
    static const char *const valued[] = {
        "--dialect", "--charset", "--checks", "--encoding", "--records", "--columns", "--lines",
        "-o",        "-I",        "-L",       "-l",         "-MF",       "-MT"};
    const struct {
        const char *name;
        bool *value;
    } flags[] = {{"--strict", &options->settings.strict},
                 {"--standalone", &options->settings.standalone},
                 {"--post-mortem", &options->settings.post_mortem},
                 {"--line-directives", &options->settings.line_directives},
                 {"--force", &options->forces},
                 {"--cflags", &options->prints_cflags},
                 {"--libs", &options->prints_libs},
                 {"-MD", &options->writes_dependencies},
                 {"-MMD", &options->writes_dependencies},
                 {"-MP", &options->phony_dependencies}};
    const char *value = NULL;

    for (size_t i = 0; i < COUNT_OF(actions); i++) {
        if (strcmp(argument, actions[i]) == 0)
            return set_action(options, (Action)i, argument);
    }
    for (size_t i = 0; i < COUNT_OF(flags); i++) {
        if (strcmp(argument, flags[i].name) == 0)
            return *flags[i].value = true;
    }
    for (size_t i = 0; i < COUNT_OF(valued); i++) {
        if (takes_value(cursor, argument, valued[i], &value))
            return set_value(options, valued[i], value);
    }
    return complain("unknown option '%s'; try --help", argument);
}

/* Anything that the C compiler would not know by its name is Pascal. */
static bool is_for_the_compiler(const char *path)
{
    static const char *const endings[] = {".c", ".o", ".obj", ".a",   ".lib", ".so", ".dylib",
                                          ".s", ".S", ".f",   ".f90", ".cc",  ".cpp"};
    const char *dot = strrchr(path, '.');

    for (size_t i = 0; i < COUNT_OF(endings) && dot != NULL; i++) {
        if (strcmp(dot, endings[i]) == 0)
            return true;
    }
    return strstr(path, ".so.") != NULL;
}

static void add_file(Options *options, const char *path)
{
    const InputKind kind = is_for_the_compiler(path) ? INPUT_OTHER : INPUT_PASCAL;

    options->pascal_count += kind == INPUT_PASCAL;
    if (kind == INPUT_PASCAL && strcmp(path, "-") != 0)
        LIST_ADD(&options->arena, options->settings.companions, path);
    LIST_ADD(&options->arena, options->inputs, ((Input){kind, path}));
}

static bool is_sensible_conversion(const Options *options)
{
    if (options->inputs.count != 1 || options->inputs.items[0].kind == INPUT_LINKER_FLAG ||
        options->output == NULL)
        return complain("--convert needs one folder to read, and -o with the folder to write");
    if (options->writes_dependencies || options->settings.standalone ||
        options->settings.form.lines.first != 0)
        return complain("-MD, --standalone and --lines have no use with --convert");
    return true;
}

static bool is_sensible(Options *options)
{
    const bool links = options->action == ACTION_BUILD || options->action == ACTION_RUN;

    if (options->action >= ACTION_HELP)
        return true;
    if (options->prints_cflags || options->prints_libs)
        return options->inputs.count == 0 || complain("--cflags and --libs take no files");
    if (options->action == ACTION_CONVERT)
        return is_sensible_conversion(options);
    if (options->forces)
        return complain("--force can be given only with --convert");
    for (size_t i = 0; i < options->inputs.count && !links; i++) {
        if (options->inputs.items[i].kind != INPUT_PASCAL)
            return complain("'%s' is not Pascal; it can be given only with --build or --run",
                            options->inputs.items[i].text);
    }
    if (options->inputs.count == 0)
        add_file(options, "-");
    if (options->pascal_count > 1 && options->action <= ACTION_HEADER)
        return complain("translate one file at a time, or use --build");
    if (options->output != NULL &&
        (options->action == ACTION_RUN || options->action == ACTION_SYNTAX_ONLY))
        return complain("-o has no use with --run or --syntax-only");
    return true;
}

bool parse_options(Options *options, int argc, char **argv)
{
    Cursor cursor = {argv + (argc > 0), argv + argc};
    bool options_ended = false;

    *options = (Options){.command = argc > 0 ? argv[0] : "p2c", .settings.dialect = &cdc_dialect};
    while (cursor.next < cursor.end) {
        const char *argument = *cursor.next++;

        if (options_ended && options->action == ACTION_RUN && options->inputs.count != 0)
            LIST_ADD(&options->arena, options->run_arguments, argument);
        else if (options_ended || argument[0] != '-' || argument[1] == '\0')
            add_file(options, argument);
        else if (strcmp(argument, "--") == 0)
            options_ended = true;
        else if (!take_option(options, &cursor, argument))
            return false;
    }
    return is_sensible(options);
}
