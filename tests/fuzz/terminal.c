// SPDX-License-Identifier: GPL-2.0
/* Bytes through the terminal and the painter into the model: the glass must equal the screen. */

#include "../../driver/text/marquee.h"
#include "../unit/stream.h"
#include "fuzz.h"

#define END_OF_WRITE	0xfe

/* The first byte picks the display and its settings. */
int LLVMFuzzerTestOneInput(const u8 *bytes, size_t size)
{
	struct rig *rig;

	if (!size)
		return 0;
	srand(bytes[0]);
	rig = random_rig();

	for (size_t at = 1; at < size;) {
		const u8 *end = memchr(bytes + at, END_OF_WRITE, size - at) ?: bytes + size;

		lcd_terminal_write(&rig->terminal, bytes + at, end - bytes - at);
		at = end - bytes + 1;
		if (at >= size)
			lcd_terminal_close(&rig->terminal);
		lcd_marquee_slide(rig->screen, 1);
		rig_paint(rig);
		assert(rig_glass_is_right(rig) && !rig_breaches(rig));
	}
	rig_free(rig);
	return 0;
}
