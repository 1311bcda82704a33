/* Giving a file variable its host file at run time, adding to a file, and closing it. `file` is a
   pointer to a p2c_file, and `f` to a whole file of components. */
#ifndef P2C_NAMED_FILES_H
#define P2C_NAMED_FILES_H

#include "strings.h"

void p2c_name_file(p2c_file *file, const char *name, p2c_site site);

/* The variable stands for the host file of this name, as one in the heading would. */
#define NAME_FILE(file, name) p2c_name_file(file, name, P2C_HERE)

/* The USE macros choose what the next RESET or REWRITE opens. These three take the options of
   Pascal/VS, such as "DDNAME=OLD,UCASE". */
void p2c_use_options(p2c_file *file, p2c_text text, p2c_site site);

#define USE_OPTIONS(file, options) p2c_use_options(file, options, P2C_HERE)

void p2c_use_terminal(p2c_file *file, p2c_text text, p2c_site site);

#define USE_TERMINAL(file, options) p2c_use_terminal(file, options, P2C_HERE)

void p2c_use_member(p2c_file *file, p2c_text text, bool to_write, p2c_site site);

#define USE_OLD_MEMBER(file, options) p2c_use_member(file, options, false, P2C_HERE)

#define USE_NEW_MEMBER(file, options) p2c_use_member(file, options, true, P2C_HERE)

void p2c_use_file(p2c_file *file, p2c_text name, p2c_site site);

/* By a name of MPE. */
#define USE_FILE(file, name) p2c_use_file(file, name, P2C_HERE)

void p2c_check_access(p2c_text options, p2c_site site);

/* CCTL, NOCCTL, SHARED and EXCLUS mean nothing to the host; anything else is an error. */
#define CHECK_ACCESS(options) p2c_check_access(options, P2C_HERE)

void p2c_extend(p2c_file *file, size_t size, uint32_t flags, p2c_site site);

/* Starts writing after the last component. */
#define EXTEND(f) p2c_extend(&(f)->file, sizeof(f)->buffer, 0, P2C_HERE)

#define EXTEND_TEXT(file) p2c_extend(file, 0, P2C_TEXT, P2C_HERE)

void p2c_truncate(p2c_file *file, p2c_site site);

/* Starts writing in place of the current component and all after it. */
#define TRUNCATE_FILE(file) p2c_truncate(file, P2C_HERE)

typedef enum p2c_disposition { P2C_AS_OPENED, P2C_SAVE, P2C_DELETE } p2c_disposition;

void p2c_close(p2c_file *file, p2c_disposition disposition, p2c_site site);

/* Afterwards the variable stands for what it did at first. */
#define CLOSE(file) p2c_close(file, P2C_AS_OPENED, P2C_HERE)

#define CLOSE_AND(file, disposition) p2c_close(file, disposition, P2C_HERE)

p2c_disposition p2c_disposition_named(p2c_text word, p2c_site site);

/* SAVE, TEMP or PURGE. */
#define DISPOSITION_NAMED(word) p2c_disposition_named(word, P2C_HERE)

void p2c_close_for_now(p2c_file *file, p2c_site site);

/* The variable goes on standing for the same file. */
#define CLOSE_FOR_NOW(file) p2c_close_for_now(file, P2C_HERE)

int32_t p2c_file_number(p2c_file *file, p2c_site site);

/* The host's file descriptor. */
#define FILE_NUMBER(file) p2c_file_number(file, P2C_HERE)

/* These take names of VMS. A failure stops the program, unless the macro is a TRY, which gives a
   condition value that is odd for success. */
int32_t p2c_create_directory(p2c_text name, bool stops, p2c_site site);

#define CREATE_DIRECTORY(name) ((void)p2c_create_directory(name, true, P2C_HERE))

#define TRY_CREATE_DIRECTORY(name) p2c_create_directory(name, false, P2C_HERE)

int32_t p2c_delete_file(p2c_text name, bool stops, p2c_site site);

#define DELETE_FILE(name) ((void)p2c_delete_file(name, true, P2C_HERE))

#define TRY_DELETE_FILE(name) p2c_delete_file(name, false, P2C_HERE)

int32_t p2c_rename_file(p2c_text from, p2c_text to, bool stops, p2c_site site);

#define RENAME_FILE(from, to) ((void)p2c_rename_file(from, to, true, P2C_HERE))

#define TRY_RENAME_FILE(from, to) p2c_rename_file(from, to, false, P2C_HERE)

#endif
