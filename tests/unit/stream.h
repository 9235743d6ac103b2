/* SPDX-License-Identifier: GPL-2.0 */
#ifndef AUXLCD_UNIT_STREAM_H
#define AUXLCD_UNIT_STREAM_H

#include "rig.h"

/* All of these draw on rand(), so srand() repeats a case. */
unsigned int below(unsigned int limit);
size_t random_stream(u8 *bytes, size_t size);
struct rig *random_rig(void);

#endif
