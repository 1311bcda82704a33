/* Errors in using a file, which a statement may ask to outlive. */
#ifndef P2C_STATUS_H
#define P2C_STATUS_H

#include "runtime.h"

/* The numbers are those of VAX Pascal's STATUS function. */
typedef int32_t p2c_status;

/* What any use of a file may meet. */
enum {
    P2C_SUCCESS = 0,
    P2C_OPEN_FAILED = 2,
    P2C_NO_SUCH_FILE = 3,
    P2C_CLOSE_FAILED = 16,
    P2C_WRITE_FAILED = 50,
    P2C_PUT_FAILED = 104,
    P2C_RESET_FAILED = 105,
    P2C_REWRITE_FAILED = 106,
    P2C_NOT_WRITING = 111,
    P2C_NOT_READING = 112,
    P2C_NOT_OPEN = 114
};

/* Reading and writing in sequence. */
enum {
    P2C_AMBIGUOUS_NAME = 30,
    P2C_BAD_NAME = 31,
    P2C_BAD_INTEGER = 32,
    P2C_BAD_REAL = 33,
    P2C_BAD_UNSIGNED = 34,
    P2C_NOT_OF_TYPE = 35,
    P2C_BAD_BINARY = 37,
    P2C_BAD_HEXADECIMAL = 38,
    P2C_BAD_OCTAL = 39,
    P2C_LINE_TOO_LONG = 52,
    P2C_NEGATIVE_WIDTH = 53,
    P2C_NAMELESS_VALUE = 54,
    P2C_GET_FAILED = 103,
    P2C_READ_ONLY = 117,
    P2C_AFTER_END = 118,
    P2C_TOO_MANY_LINES = 122,
    P2C_NOTHING_TO_RESET = 124
};

/* OPEN and CLOSE. */
enum {
    P2C_ALREADY_OPEN = 1,
    P2C_BAD_FILE_NAME = 4,
    P2C_WRONG_ACCESS = 5,
    P2C_WRONG_RECORD_LENGTH = 6,
    P2C_WRONG_RECORD_TYPE = 7,
    P2C_WRONG_ORGANIZATION = 8,
    P2C_BAD_KEYS = 9,
    P2C_WRONG_KEY = 10,
    P2C_NO_SUCH_KEY = 11,
    P2C_BAD_RECORD_LENGTH = 12,
    P2C_TEXT_IS_SEQUENTIAL = 13,
    P2C_NEEDS_NAME = 14,
    P2C_ALREADY_CLOSED = 15
};

/* Direct and keyed access, EXTEND and TRUNCATE. */
enum {
    P2C_BAD_KEY_VALUE = 70,
    P2C_DUPLICATE_KEY = 71,
    P2C_CHANGED_KEY = 72,
    P2C_NO_COMPONENT = 73,
    P2C_CANNOT_DELETE = 100,
    P2C_DELETE_FAILED = 101,
    P2C_FIND_FAILED = 102,
    P2C_TRUNCATE_FAILED = 107,
    P2C_UPDATE_FAILED = 109,
    P2C_NOT_DIRECT = 110,
    P2C_NOT_KEYED = 113,
    P2C_NOT_SEQUENTIAL = 115,
    P2C_CANNOT_UPDATE = 126,
    P2C_EXTEND_FAILED = 127
};

/* Notes the failure if the statement goes on after errors, and says whether it does. */
bool p2c_recovers(p2c_file *file, p2c_status status);

/* Stops the program with this message, unless p2c_recovers. The result is always false. */
P2C_PRINTF(4, 5)
bool p2c_refuse(p2c_file *file, p2c_status status, p2c_site site, const char *format, ...);

#endif
