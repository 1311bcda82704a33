/* For a unit whose CASE statements are all short. */
#ifndef P2C_SHORT_CASES_H
#define P2C_SHORT_CASES_H

#include "pascal.h"

/* A few compares are predicted better than one jump through a table. */
#if P2C_TUNES_GCC
#pragma GCC optimize("no-jump-tables")
#endif

#endif
