/* ERROR := CONTINUE. Between ON_ERROR_CONTINUE and ON_ERROR_STOP, the first error in using a file
   becomes its status, and what follows does nothing to the file. */
#ifndef P2C_RECOVERY_H
#define P2C_RECOVERY_H

#include "base.h"

/* Only counts the attempt in `attempts`. Objects built with earlier headers count it down
 * themselves. */
void p2c_begin_attempt(p2c_file *file, p2c_site site);

void p2c_enter_attempt(p2c_file *file, p2c_site site);

#define ON_ERROR_CONTINUE(file) p2c_enter_attempt(file, P2C_HERE)

void p2c_leave_attempt(p2c_file *file);

#define ON_ERROR_STOP(file) p2c_leave_attempt(file)

#define NO_ERROR_ON(file) ((file)->status == 0)

bool p2c_accepts(p2c_file *file, int64_t value, int64_t low, int64_t high);

/* The same, where a value that has been read must also lie in a range. */
#define READ_IS_WITHIN(file, value, low, high) p2c_accepts(file, value, low, high)

int32_t p2c_file_status(p2c_file *file, p2c_site site);

/* Of the last operation: 0, -1 at the end of the file, or the number of an error. */
#define FILE_STATUS(file) p2c_file_status(file, P2C_HERE)

/* The same for the last reading or writing of a string. */
extern int32_t p2c_string_status;

bool p2c_buffer_is_undefined(p2c_file *file, p2c_site site);

#define BUFFER_IS_UNDEFINED(file) p2c_buffer_is_undefined(file, P2C_HERE)

#endif
