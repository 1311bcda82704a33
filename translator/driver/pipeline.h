/* From Pascal files to C text. */
#ifndef DRIVER_PIPELINE_H
#define DRIVER_PIPELINE_H

#include "driver/options.h"
#include "sema/model.h"

typedef struct Translation {
    const char *path;
    Context context;
    const Source *original; /* as it was read, for trials in other dialects */
    Source *source;
    Program *program;
    Module *module; /* null after an error in the front end */
    struct Analysis *analysis;
    Buffer c;
} Translation;

typedef LIST(Translation *) TranslationList;

void begin_translation(Translation *translation, const char *path, const Settings *settings);
void free_translation(Translation *translation);

/* Reads the file and picks the program from it. `source` stays null, with errno set, if the file
   cannot be read; false also after an error. */
bool read_unit(Translation *translation);

/* The front end alone, and all the stages. */
void check_unit(Translation *translation);
void translate(Translation *translation, Action action);

/* Reports, in the later unit, what keeps the two from being linked. */
void compare_modules(Translation *translation, const Translation *earlier, Action action);

/* Translates each Pascal input and prints the diagnostics. Returns the exit status. */
int translate_all(Options *options, TranslationList *translations);
void free_translations(const TranslationList *translations);

/* Long chains of ELSE IFs and operands make deep trees, so the stages need a large stack. */
void call_on_large_stack(void (*function)(void *), void *argument);

#endif
