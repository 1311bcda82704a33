/* What hand-written C needs to work with translated Pascal. See libp2c(3). */
#ifndef P2C_API_H
#define P2C_API_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

#ifdef __cplusplus
extern "C" {
#endif

/* A Pascal file variable. All bits zero is a file that has not been opened. The members are the
   run-time's: they let the usual read or write be a compare and a copy. */
typedef struct p2c_file {
    char *data;
    size_t at;
    size_t read_limit;
    size_t write_limit;
    struct p2c_stream *stream;
    char text_buffer;
    uint8_t status;
    uint8_t attempts;
} p2c_file;

extern p2c_file p2c_input;

extern p2c_file p2c_output;

/* A run-time error. The strings last until the next error. */
typedef struct p2c_error {
    const char *file;
    uint32_t line;
    const char *message;
} p2c_error;

typedef void p2c_error_handler(const p2c_error *error, void *context);

/* Calls `handler` at each run-time error, once output is flushed. To keep the process alive the
   handler leaves by longjmp; if it returns, the error is reported and the process exits 70. */
void p2c_set_error_handler(p2c_error_handler *handler, void *context);

#ifdef __cplusplus
}
#endif

#endif
