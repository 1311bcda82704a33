/* VAX Pascal's condition handlers, which see a run-time error before it stops the program. */
#ifndef P2C_CONDITIONS_H
#define P2C_CONDITIONS_H

#include "control.h"

/* An odd result passes over the handlers further out. */
typedef int32_t p2c_condition_handler(void *frame, void *signal, void *mechanism);

void *p2c_open_handler(p2c_site site);

/* Opens a routine that may establish a handler, which lasts until p2c_disown of the result. */
#define HANDLER_PLACE() p2c_open_handler(P2C_HERE)

void p2c_establish(p2c_condition_handler *handler, void *frame);

#define ESTABLISH(handler, frame) p2c_establish(handler, frame)
#define REVERT() p2c_establish(NULL, NULL)

#endif
