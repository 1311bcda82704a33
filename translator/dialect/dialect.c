/* The lists of dialects and character sets. */
#include "dialect/dialect.h"

#include "p2c/display_code.h"
#include "p2c/ebcdic_code.h"
#include "support/names.h"

#include <string.h>

const Dialect *const all_dialects[] = {
    &cdc_dialect,      &pascal6000_dialect, &iso_dialect, &pascal8000_dialect,
    &pascalvs_dialect, &hp3000_dialect,     &vax_dialect, NULL};

const Charset ascii_charset = {"ascii", "ASCII", NULL, 256};
const Charset display_charset = {"display", "display code",
                                 "\0" P2C_DISPLAY_1_TO_50 ":" P2C_DISPLAY_52_TO_63, 64};
const Charset display64_charset = {"display64", "64-character display code",
                                   ":" P2C_DISPLAY_1_TO_50 "%" P2C_DISPLAY_52_TO_63, 64};

const Charset ebcdic_charset = {"ebcdic", "EBCDIC", P2C_EBCDIC_CHARACTERS, 256};

const Charset *const all_charsets[] = {&display_charset, &display64_charset, &ascii_charset,
                                       &ebcdic_charset, NULL};

const Dialect *find_dialect(const char *name)
{
    const Dialect *const *dialect = all_dialects;

    while (*dialect != NULL && strcmp((*dialect)->name, name) != 0)
        dialect++;
    return *dialect;
}

const Charset *find_charset(const char *name)
{
    const Charset *const *charset = all_charsets;

    while (*charset != NULL && strcmp((*charset)->name, name) != 0)
        charset++;
    return *charset;
}

const Predeclared *find_library_entry(const Dialect *dialect, const char *entry_point)
{
    for (const Predeclared *row = dialect->library; row != NULL && row->name != NULL; row++) {
        if (spells(entry_point, strlen(entry_point), row->name))
            return row;
    }
    return NULL;
}

int32_t charset_code(const Charset *charset, char character)
{
    if (charset->characters == NULL)
        return (unsigned char)character;
    const char *found = memchr(charset->characters, character, (size_t)charset->size);

    return found == NULL ? -1 : (int32_t)(found - charset->characters);
}

char charset_character(const Charset *charset, int64_t code)
{
    if (charset->characters == NULL)
        return (char)code;
    return charset->characters[(uint64_t)code % (uint64_t)charset->size];
}
