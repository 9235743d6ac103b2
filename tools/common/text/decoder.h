/* SPDX-License-Identifier: GPL-2.0 */
#ifndef AUXLCD_COMMON_TEXT_DECODER_H
#define AUXLCD_COMMON_TEXT_DECODER_H

#include <iconv.h>

#include "../../../driver/text/utf8.h"

/* Turns bytes into characters. The owner sets @take_char and @context, and zeroes the rest. */
struct decoder {
	void (*take_char)(u32 ch, void *context);
	void *context;
	bool is_utf16;
	iconv_t from_utf16;
	u8 held[UTF8_MAX];	/* the bytes of an unfinished character */
	size_t held_count;
};

bool decoder_detect_utf16(struct decoder *decoder, const u8 start[2], bool zero_is_text);
void decoder_feed(struct decoder *decoder, u8 byte);
void decoder_finish(struct decoder *decoder);

#endif
