/* The files of Pascal/VS, HP Pascal/3000 and VAX Pascal. */
#include "dialect/files.h"

#include <string.h>

#define FILE_PROCEDURE(name, variant, parameters, c_name, first_c_name)                            \
    {                                                                                              \
        name, ROUTINE_FILE, parameters, 0, c_name, first_c_name, CHANGES_WORLD, variant            \
    }

#define FILE_FUNCTION(name, variant, parameters, result, c_name)                                   \
    {                                                                                              \
        name, ROUTINE_FILE, parameters, result, c_name, NULL, 0, variant                           \
    }

#define RESET_PROCEDURE(parameters, first_c_name)                                                  \
    {                                                                                              \
        "reset", ROUTINE_FILE, parameters, 0, "RESET", first_c_name, CHANGES_WORLD | RESETS_FILE,  \
            FILE_WHOLE                                                                             \
    }
#define WITH_OWN_RULES(name, variant) FILE_PROCEDURE(name, variant, NULL, NULL, NULL)

/* Pascal/VS Language Reference Manual, sections 10 and 11.6 */
const FileRules pascalvs_files = {
    .real_widths = {20, 20}, .names_every_file = true, .reads_fields = true};

const Predeclared pascalvs_file_routines[] = {
    RESET_PROCEDURE("f?x", "USE_OPTIONS"),
    FILE_PROCEDURE("rewrite", FILE_WHOLE, "f?x", "REWRITE", "USE_OPTIONS"),
    FILE_PROCEDURE("update", FILE_WHOLE, "n?x", "OPEN_TO_UPDATE", "USE_OPTIONS"),
    FILE_PROCEDURE("termin", FILE_WHOLE, "t?z", "RESET", "USE_TERMINAL"),
    FILE_PROCEDURE("termout", FILE_WHOLE, "t?z", "REWRITE", "USE_TERMINAL"),
    FILE_PROCEDURE("pdsin", FILE_WHOLE, "fx", "RESET", "USE_OLD_MEMBER"),
    FILE_PROCEDURE("pdsout", FILE_WHOLE, "fx", "REWRITE", "USE_NEW_MEMBER"),
    FILE_PROCEDURE("close", FILE_SIMPLE, "f", "CLOSE_FOR_NOW", NULL),
    FILE_PROCEDURE("seek", FILE_SIMPLE, "ni", "SEEK_COMPONENT", NULL),
    FILE_FUNCTION("cols", FILE_COLUMN, "t", 'i', "LINE_POSITION"),
    WITH_OWN_RULES("readstr", FILE_READ_STRING),
    WITH_OWN_RULES("writestr", FILE_WRITE_STRING),
    {0},
};

/* Pascal/3000 Reference Manual, section 6 */
const FileRules hp3000_files = {.real_widths = {12, 20},
                                .has_value_names = true,
                                .has_long_exponent = true,
                                .needs_number_width = true,
                                .defers_get = true};

const Predeclared hp3000_file_routines[] = {
    RESET_PROCEDURE("f?xx", "USE_FILE"),
    FILE_PROCEDURE("rewrite", FILE_WHOLE, "f?xx", "REWRITE", "USE_FILE"),
    FILE_PROCEDURE("append", FILE_WHOLE, "f?xx", "EXTEND", "USE_FILE"),
    FILE_PROCEDURE("open", FILE_WHOLE, "n?xx", "OPEN_DIRECT", "USE_FILE"),
    FILE_PROCEDURE("get", FILE_WHOLE, "?I", "GET", NULL),
    FILE_PROCEDURE("put", FILE_WHOLE, "?O", "PUT", NULL),
    FILE_PROCEDURE("close", FILE_CLOSE_WITH_WORD, "f?x", NULL, NULL),
    FILE_PROCEDURE("seek", FILE_SIMPLE, "ni", "SEEK_DIRECT", NULL),
    FILE_PROCEDURE("prompt", FILE_WRITE_THEN, NULL, "PROMPT", NULL),
    FILE_PROCEDURE("overprint", FILE_WRITE_THEN, NULL, "OVERPRINT", NULL),
    FILE_FUNCTION("position", FILE_SIMPLE, "n", 'i', "FILE_POSITION"),
    FILE_FUNCTION("maxpos", FILE_SIMPLE, "n", 'i', "FILE_LIMIT"),
    FILE_FUNCTION("linepos", FILE_SIMPLE, "t", 'i', "LINE_POSITION"),
    FILE_FUNCTION("fnum", FILE_SIMPLE, "f", 'i', "FILE_NUMBER"),
    WITH_OWN_RULES("readdir", FILE_READ_DIRECT),
    WITH_OWN_RULES("writedir", FILE_WRITE_DIRECT),
    WITH_OWN_RULES("strread", FILE_READ_STRING_AT),
    WITH_OWN_RULES("strwrite", FILE_WRITE_STRING_AT),
    {0},
};

/* VAX Pascal's help text, "Input_Output" */
const FileRules vax_files = {.real_widths = {12, 20, 40},
                             .reads_radixes = true,
                             .has_value_names = true,
                             .pads_value_names = true,
                             .recovers = true,
                             .has_organizations = true,
                             .keeps_target_from_items = true};

const Predeclared vax_file_routines[] = {
    RESET_PROCEDURE("f", NULL),
    FILE_PROCEDURE("rewrite", FILE_WHOLE, "f", "REWRITE", NULL),
    FILE_PROCEDURE("extend", FILE_WHOLE, "f", "EXTEND", NULL),
    FILE_PROCEDURE("get", FILE_WHOLE, "f", "GET", NULL),
    FILE_PROCEDURE("put", FILE_WHOLE, "f", "PUT", NULL),
    FILE_PROCEDURE("page", FILE_SIMPLE, "?o", "PAGE", NULL),
    FILE_PROCEDURE("linelimit", FILE_SIMPLE, "ti", "LIMIT_LINES", NULL),
    FILE_PROCEDURE("truncate", FILE_SIMPLE, "f", "TRUNCATE_FILE", NULL),
    FILE_PROCEDURE("find", FILE_SIMPLE, "ni", "FIND_COMPONENT", NULL),
    FILE_PROCEDURE("locate", FILE_SIMPLE, "ni", "LOCATE_COMPONENT", NULL),
    FILE_PROCEDURE("update", FILE_SIMPLE, "n", "UPDATE_COMPONENT", NULL),
    FILE_PROCEDURE("delete", FILE_SIMPLE, "n", "DELETE_COMPONENT", NULL),
    FILE_PROCEDURE("unlock", FILE_SIMPLE, "f", "UNLOCK_COMPONENT", NULL),
    FILE_PROCEDURE("resetk", FILE_SIMPLE, "ni", "RESET_KEY", NULL),
    FILE_PROCEDURE("create_directory", FILE_BY_NAME, "x?w", "CREATE_DIRECTORY", NULL),
    FILE_PROCEDURE("delete_file", FILE_BY_NAME, "x?w", "DELETE_FILE", NULL),
    FILE_PROCEDURE("rename_file", FILE_BY_NAME, "xx?w", "RENAME_FILE", NULL),
    FILE_FUNCTION("status", FILE_SIMPLE, "f", 'i', "FILE_STATUS"),
    FILE_FUNCTION("ufb", FILE_SIMPLE, "f", 'b', "BUFFER_IS_UNDEFINED"),
    {"statusv", ROUTINE_FILE, "", 'i', "p2c_string_status", NULL, CHANGES_WORLD | KEEPS_STATE,
     FILE_STRING_STATUS},
    WITH_OWN_RULES("open", FILE_OPEN),
    WITH_OWN_RULES("close", FILE_CLOSE),
    WITH_OWN_RULES("findk", FILE_FIND_KEY),
    WITH_OWN_RULES("readv", FILE_READ_STRING),
    WITH_OWN_RULES("writev", FILE_WRITE_STRING),
    {0},
};

const FileWord recovery_words[] = {{"message", NULL}, {"continue", NULL}, {0}};

const FileWord match_words[] = {
    {"eql", "P2C_EQL"}, {"nxt", "P2C_NXT"}, {"nxteql", "P2C_NXTEQL"}, {0}};

const FileWord radix_words[] = {{"bin", "2"}, {"oct", "8"}, {"hex", "16"}, {0}};

static const FileWord histories[] = {{"new", "P2C_NEW"},
                                     {"old", "P2C_OLD"},
                                     {"readonly", "P2C_READONLY"},
                                     {"unknown", "P2C_UNKNOWN"},
                                     {0}};

static const FileWord methods[] = {{"sequential", "P2C_SEQUENTIAL_ACCESS"},
                                   {"direct", "P2C_DIRECT_ACCESS"},
                                   {"keyed", "P2C_KEYED_ACCESS"},
                                   {0}};

static const FileWord record_types[] = {
    {"fixed", "P2C_FIXED_RECORDS"},      {"variable", "P2C_VARIABLE_RECORDS"},
    {"stream", "P2C_STREAM_RECORDS"},    {"stream_cr", "P2C_STREAM_RECORDS"},
    {"stream_lf", "P2C_STREAM_RECORDS"}, {0}};

static const FileWord carriage_controls[] = {{"list", NULL},    {"carriage", NULL},
                                             {"fortran", NULL}, {"nocarriage", NULL},
                                             {"none", NULL},    {0}};

static const FileWord organizations[] = {{"sequential", "P2C_SEQUENTIAL"},
                                         {"relative", "P2C_RELATIVE"},
                                         {"indexed", "P2C_INDEXED"},
                                         {0}};

static const FileWord dispositions[] = {{"save", "P2C_SAVE"},
                                        {"delete", "P2C_DELETE"},
                                        {"print", "P2C_SAVE"},
                                        {"print_delete", "P2C_DELETE"},
                                        {"submit", "P2C_SAVE"},
                                        {"submit_delete", "P2C_DELETE"},
                                        {0}};

static const FileWord sharings[] = {{"readonly", NULL}, {"readwrite", NULL}, {"none", NULL}, {0}};

const FileArgument open_arguments[OPEN_ARGUMENT_COUNT] = {
    {"file_variable", 'f', NULL, NULL},
    {"file_name", 'x', "name", NULL},
    {"history", 'W', "history", histories},
    {"record_length", 'i', "record_length", NULL},
    {"access_method", 'W', "access", methods},
    {"record_type", 'W', "record_type", record_types},
    {"carriage_control", 'W', NULL, carriage_controls},
    {"organization", 'W', "organization", organizations},
    {"disposition", 'W', "disposition", dispositions},
    {"sharing", 'W', NULL, sharings},
    {"user_action", 'R', NULL, NULL},
    {"default", 'x', "defaults", NULL},
    {"error", 'W', NULL, recovery_words},
};

const FileArgument close_arguments[CLOSE_ARGUMENT_COUNT] = {
    {"file_variable", 'f', NULL, NULL},
    {"disposition", 'W', NULL, dispositions},
    {"user_action", 'R', NULL, NULL},
    {"error", 'W', NULL, recovery_words},
};

const char *file_macro_header(const char *c_name)
{
    static const char *const homes[][2] = {
        {"named_files", " CLOSE_FOR_NOW EXTEND FILE_NUMBER TRUNCATE_FILE "},
        {"direct",
         " FILE_LIMIT FILE_POSITION OPEN_DIRECT OPEN_TO_UPDATE SEEK_COMPONENT SEEK_DIRECT "},
        {"formats", " LIMIT_LINES LINE_POSITION "},
        {"recovery", " BUFFER_IS_UNDEFINED FILE_STATUS "},
        {"record_files", " DELETE_COMPONENT FIND_COMPONENT LOCATE_COMPONENT RESET_KEY "
                         "UNLOCK_COMPONENT UPDATE_COMPONENT "},
    };

    for (size_t i = 0; i < sizeof homes / sizeof homes[0]; i++) {
        const char *found = strstr(homes[i][1], c_name);

        if (found != NULL && found[-1] == ' ' && found[strlen(c_name)] == ' ')
            return homes[i][0];
    }
    return NULL;
}

const FileRules *file_rules(const Dialect *dialect)
{
    static const FileRules standard;

    return dialect->files != NULL ? dialect->files : &standard;
}
