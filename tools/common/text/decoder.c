// SPDX-License-Identifier: GPL-2.0
/* Decodes text in UTF-8, UTF-16 or Windows-1252, without being told which it is. */

#include <errno.h>
#include <stdint.h>
#include <string.h>
#include <wchar.h>

#include "../../../driver/text/charset.h"
#include "decoder.h"

#define UTF16_UNIT_BYTES	2
#define WINDOWS_SHARP_S		0xdf

/* Returns iconv's name for the UTF-16 that begins with @start, or NULL for other text. */
static const char *utf16_name(const u8 start[2], bool zero_is_text)
{
	if (start[0] == 0xff && start[1] == 0xfe)
		return "UTF-16LE";
	if (start[0] == 0xfe && start[1] == 0xff)
		return "UTF-16BE";
	if (zero_is_text)
		return NULL;

	/* Without a byte-order mark, a Latin letter gives UTF-16 away by its zero half. */
	if (start[0] && !start[1])
		return "UTF-16LE";
	if (!start[0] && start[1])
		return "UTF-16BE";
	return NULL;
}

/*
 * Switches @decoder to UTF-16 if @start, the first two bytes of the input, look like it. With
 * @zero_is_text, only a byte-order mark counts. Returns false if the input is UTF-16 and the
 * C library cannot convert it.
 */
bool decoder_detect_utf16(struct decoder *decoder, const u8 start[2], bool zero_is_text)
{
	const char *name = utf16_name(start, zero_is_text);

	if (!name)
		return true;
	decoder->from_utf16 = iconv_open("WCHAR_T", name);
	decoder->is_utf16 = (intptr_t)decoder->from_utf16 != -1;
	return decoder->is_utf16;
}

static void drop_held(struct decoder *decoder, size_t count)
{
	decoder->held_count -= count;
	memmove(decoder->held, decoder->held + count, decoder->held_count);
}

static void decode_held_as_utf16(struct decoder *decoder)
{
	while (decoder->held_count >= UTF16_UNIT_BYTES) {
		wchar_t ch;
		char *in = (char *)decoder->held, *out = (char *)&ch;
		size_t in_left = decoder->held_count, out_left = sizeof(ch);

		iconv(decoder->from_utf16, &in, &in_left, &out, &out_left);
		if (!out_left) {
			decoder->take_char(ch, decoder->context);
			drop_held(decoder, decoder->held_count - in_left);
		} else if (errno == EILSEQ) {
			decoder->take_char(REPLACEMENT, decoder->context);
			drop_held(decoder, UTF16_UNIT_BYTES);
		} else {
			/* The second half of a surrogate pair is still to come. */
			return;
		}
	}
}

static void decode_held_as_windows(struct decoder *decoder, size_t count)
{
	for (size_t i = 0; i < count; i++)
		decoder->take_char(lcd_latin1_char(decoder->held[i]), decoder->context);
	drop_held(decoder, count);
}

/* Bytes that turn out not to be UTF-8 are taken for Windows-1252. */
static void decode_held_as_utf8(struct decoder *decoder)
{
	u32 ch;
	int length = lcd_utf8_decode(decoder->held, decoder->held_count, &ch);
	/* "ß" before a quotation mark or a dash is also valid UTF-8, of the rare N'Ko script. */
	bool is_sharp_s = decoder->held[0] == WINDOWS_SHARP_S;

	if (decoder->held_count > 1 && (length == UTF8_INVALID || is_sharp_s)) {
		/* The newest byte may still start a character of its own. */
		decode_held_as_windows(decoder, decoder->held_count - 1);
		length = lcd_utf8_decode(decoder->held, 1, &ch);
	}

	if (length == UTF8_INVALID) {
		decode_held_as_windows(decoder, 1);
	} else if (length != UTF8_UNFINISHED) {
		decoder->held_count = 0;
		decoder->take_char(ch, decoder->context);
	}
}

/* Takes the next @byte of the input, and passes on each character that it completes. */
void decoder_feed(struct decoder *decoder, u8 byte)
{
	decoder->held[decoder->held_count++] = byte;
	if (decoder->is_utf16)
		decode_held_as_utf16(decoder);
	else
		decode_held_as_utf8(decoder);
}

/*
 * Ends the input, and frees what @decoder holds. Unfinished UTF-8 is passed on as Windows-1252,
 * and unfinished UTF-16 is dropped.
 */
void decoder_finish(struct decoder *decoder)
{
	if (decoder->is_utf16)
		iconv_close(decoder->from_utf16);
	else
		decode_held_as_windows(decoder, decoder->held_count);
}
