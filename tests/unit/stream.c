// SPDX-License-Identifier: GPL-2.0
/* Random displays, and random input that reaches all of the protocol. */

#include <linux/kernel.h>
#include <stdlib.h>
#include <string.h>

#include "stream.h"

#define PIECE_MAX	32

static const char *const pieces[] = {
	"\n", "\n", "\r", "\r\n", "\f", "\b", "\t", "\1", "\2", "\5", "\7", "\016", "word ", "e",
	"ż", "ó", "ł", "ć", "Ж", "Б", "я", "ф", "д", "λ",
	"€", "▃", "✓", "\\", "~", "ä", "😀",
	"\314\201", "\357\273\277", "\302", "\342\202", "\360\237\230", "\377", "\033", "\033[",
	"\033[H", "\033[2;3H", "\033[A", "\033[5C", "\033[K", "\033[1K", "\033[J", "\033[1;31m",
	"\0337", "\0338", "\033%@", "\033%G", "\033%G", "\033]0;title\a", "\033[?25h", "\033[LB",
	"\033[Lb", "\033[Lc", "\033[LL", "\033[LR", "\033[Ll", "\033[Lr", "\033[Lk", "\033[Lx7y1;",
	"\033[Lx99;", "\033[Ly3x0;", "\033[LG1000a1f1f0e04;", "\033[LG21f11;", "\033[LG10e;",
	"℃", "ガ", "\342\200\215", "\033[2X", "\033[3P", "\033[@", "\033[300@", "\033[1L",
	"\033[M", "\033[S", "\033[2T", "\033[4b", "\033M", "\033E", "\033[Z",
	"\033[=0;5s", "\033[=3;2s", "\033[=7s",
};

static const char *const rare_pieces[] = {
	"\033[Ld", "\033[LD", "\033[LD", "\033[Ln", "\033[LN", "\033[LN", "\033[LF", "\033[Lf",
	"\033[LI", "\033c", "\033[1;2r", "\033[2;9r", "\033[4h", "\033[?7l", "\033(0",
};

unsigned int below(unsigned int limit)
{
	return (unsigned int)rand() % limit;
}

size_t random_stream(u8 *bytes, size_t size)
{
	size_t length = 0;

	while (length + PIECE_MAX < size && below(40)) {
		const char *piece = below(50) ? pieces[below(ARRAY_SIZE(pieces))] :
						rare_pieces[below(ARRAY_SIZE(rare_pieces))];

		memcpy(bytes + length, piece, strlen(piece));
		length += strlen(piece);
		if (!below(20))
			bytes[length++] = below(256);
	}
	return length;
}

struct rig *random_rig(void)
{
	static const u8 sizes[][2] = {
		{ 8, 1 }, { 16, 1 }, { 16, 2 }, { 16, 4 }, { 20, 4 }, { 40, 2 }, { 40, 4 },
	};
	const u8 *size = sizes[below(ARRAY_SIZE(sizes))];
	bool two_chips = size[0] * size[1] > 80;
	struct rig *rig = rig_new(size[0], size[1], below(two_chips ? RIG_BACKPACK : RIG_BUSES));

	rig_set(rig, SETTING_ROM, below(ROMS));
	rig_set(rig, SETTING_OVERFLOW, below(3));
	rig_set(rig, SETTING_SCROLL, below(2));
	return rig;
}
