/* From Pascal files to C text. */
#ifndef DRIVER_PIPELINE_H
#define DRIVER_PIPELINE_H

#include "driver/options.h"
#include "sema/model.h"

typedef struct Translation {
    const char *path;
    Context context;
    Module *module;
    struct Analysis *analysis;
    Buffer c;
} Translation;

typedef LIST(Translation *) TranslationList;

/* Translates each Pascal input and prints the diagnostics. Returns the exit status. */
int translate_all(Options *options, TranslationList *translations);
void free_translations(const TranslationList *translations);

#endif
