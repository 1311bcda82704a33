/* The command line. */
#ifndef DRIVER_OPTIONS_H
#define DRIVER_OPTIONS_H

#include "driver/system.h"
#include "support/context.h"

enum { EXIT_SOURCE_ERROR = 1, EXIT_WRONG_CALL = 2 };

typedef enum Action {
    ACTION_TRANSLATE,
    ACTION_HEADER,
    ACTION_SYNTAX_ONLY,
    ACTION_BUILD,
    ACTION_RUN,
    ACTION_CONVERT,
    ACTION_HELP,
    ACTION_VERSION
} Action;

typedef enum InputKind { INPUT_PASCAL, INPUT_OTHER, INPUT_LINKER_FLAG } InputKind;

typedef struct Input {
    InputKind kind;
    const char *text;
} Input;

typedef struct Options {
    Arena arena;
    const char *command;
    Action action;
    Settings settings;
    LIST(Input) inputs;
    size_t pascal_count;
    const char *output;
    TextList run_arguments;
    bool finds_dialect;
    bool names_dialect;
    bool forces;
    bool prints_cflags;
    bool prints_libs;
    bool writes_dependencies;
    bool phony_dependencies;
    const char *dependency_file;
    const char *dependency_target;
} Options;

/* False, after a message, for a wrong call. */
bool parse_options(Options *options, int argc, char **argv);
void print_help(void);

#endif
