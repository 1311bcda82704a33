/* A translated program's command line: which host file each file of the heading stands for. */
#include "runtime.h"

#include <stdio.h>
#include <stdlib.h>

p2c_invocation p2c_invoked;

const p2c_binding *p2c_binding_of(const p2c_file *file)
{
    for (size_t i = 0; i < p2c_invoked.binding_count; i++) {
        if (p2c_invoked.bindings[i].parameter->file == file)
            return &p2c_invoked.bindings[i];
    }
    return NULL;
}

p2c_binding *p2c_binding_named(const char *name, size_t length)
{
    for (size_t i = 0; i < p2c_invoked.binding_count; i++) {
        if (p2c_spells(name, length, p2c_invoked.bindings[i].parameter->name))
            return &p2c_invoked.bindings[i];
    }
    return NULL;
}

static _Noreturn void p2c_show_help(const char *command)
{
    printf("usage: %s [OPTION]... [NAME=path]... [path]...\n"
           "       %s '(path,path,...)'\n\n"
           "The files of the Pascal program %s:\n",
           command, command, p2c_invoked.program->name);
    for (size_t i = 0; i < p2c_invoked.binding_count; i++) {
        const p2c_parameter *parameter = p2c_invoked.bindings[i].parameter;

        printf("  %-12s %s\n", parameter->name,
               parameter->file == &p2c_input ? "standard input, unless bound by name or position"
               : parameter->file == &p2c_output
                   ? "standard output, unless bound by name or position"
                   : "NAME=path, else the next bare path, else the "
                     "file of this name");
    }
    printf("\n--carriage-control prints OUTPUT, or the file NAME, as a line printer would.\n"
           "--no-line-limit goes on past any limit on the number or length of lines.\n");
    exit(fflush(stdout) == 0 ? 0 : P2C_EXIT_ERROR);
}

static _Noreturn void p2c_refuse_argument(const char *command, const char *why,
                                          const char *argument)
{
    (void)fprintf(stderr, "%s: %s '%s'; try --help\n", command, why, argument);
    exit(P2C_EXIT_USAGE);
}

static void p2c_take_option(const char *command, const char *option)
{
    static const char control[] = "--carriage-control";
    const size_t length = sizeof control - 1;

    if (strcmp(option, "--help") == 0)
        p2c_show_help(command);
    if (strcmp(option, "--no-line-limit") == 0) {
        p2c_invoked.ignores_line_limits = true;
        return;
    }
    if (strncmp(option, control, length) != 0 || (option[length] != '\0' && option[length] != '='))
        p2c_refuse_argument(command, "unknown option", option);
    const char *name = option[length] == '=' ? option + length + 1 : "OUTPUT";
    p2c_binding *binding = p2c_binding_named(name, strlen(name));

    if (binding == NULL || (binding->parameter->flags & P2C_TEXT) == 0)
        p2c_refuse_argument(command, "the heading has no text file", name);
    binding->carriage_control = true;
}

/* Binds by position from '(a,,b)'. False if entries are left over. */
static bool p2c_bind_list(const char *list, p2c_site site)
{
    const size_t length = (size_t)(strchr(list, ')') - list);
    char *entry = memcpy(p2c_resize(NULL, length, site), list + 1, length);

    p2c_invoked.path_list = entry;
    entry[length - 1] = '\0';
    for (size_t i = 0; i < p2c_invoked.binding_count && *entry != '\0'; i++) {
        char *end = entry + strcspn(entry, ",");
        char *next = *end == ',' ? end + 1 : end;

        *end = '\0';
        if (*entry != '\0' && p2c_invoked.bindings[i].path == NULL)
            p2c_invoked.bindings[i].path = entry;
        entry = next;
    }
    return *entry == '\0';
}

static bool p2c_bind_next(const char *path)
{
    for (size_t i = 0; i < p2c_invoked.binding_count; i++) {
        p2c_binding *binding = &p2c_invoked.bindings[i];

        if (binding->path == NULL && !p2c_is_standard(binding->parameter->file)) {
            binding->path = path;
            return true;
        }
    }
    return false;
}

static void p2c_bind_in_order(const char *command, p2c_site site)
{
    for (size_t i = 0; i < p2c_invoked.argument_count; i++) {
        const char *argument = p2c_invoked.arguments[i];
        const bool is_list = i == 0 && argument[0] == '(' && strchr(argument, ')') != NULL;
        const bool bound = is_list ? p2c_bind_list(argument, site) : p2c_bind_next(argument);

        if (!p2c_invoked.program->reads_arguments && !bound)
            p2c_refuse_argument(command, "the heading has no file left for", argument);
        if (is_list && p2c_invoked.program->reads_arguments)
            return;
    }
}

static void p2c_list_heading(const p2c_parameter *files, p2c_site site)
{
    size_t count = 0;

    while (files != NULL && files[count].name != NULL)
        count++;
    p2c_invoked.bindings = p2c_resize(NULL, count * sizeof(p2c_binding), site);
    p2c_invoked.binding_count = count;
    for (size_t i = 0; i < count; i++)
        p2c_invoked.bindings[i] = (p2c_binding){&files[i], NULL, false};
}

void p2c_bind_arguments(int argc, char **argv)
{
    const p2c_site site = {p2c_invoked.program->unit, 0, 0};
    const char *command = argc > 0 ? argv[0] : p2c_invoked.program->name;
    bool options_ended = false;

    p2c_list_heading(p2c_invoked.program->files, site);
    p2c_invoked.arguments = p2c_resize(NULL, (size_t)argc * sizeof(char *), site);
    for (int i = 1; i < argc; i++) {
        const char *equals = strchr(argv[i], '=');
        p2c_binding *named = equals ? p2c_binding_named(argv[i], (size_t)(equals - argv[i])) : NULL;

        if (!options_ended && strcmp(argv[i], "--") == 0)
            options_ended = true;
        else if (!options_ended && strncmp(argv[i], "--", 2) == 0)
            p2c_take_option(command, argv[i]);
        else if (named != NULL)
            named->path = equals + 1;
        else
            p2c_invoked.arguments[p2c_invoked.argument_count++] = argv[i];
    }
    if (!p2c_invoked.program->reads_arguments || !site.unit->style->keeps_arguments)
        p2c_bind_in_order(command, site);
}
