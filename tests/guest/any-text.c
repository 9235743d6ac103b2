// SPDX-License-Identifier: GPL-2.0
/*
 * any-text: writes seeded random text, escapes and settings to /dev/lcd through two files, and
 * prints all that can be read of the display after each stream.
 */

#include <err.h>
#include <fcntl.h>
#include <linux/kernel.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "sim.h"

#define ATTRIBUTES	"/sys/class/misc/lcd/"
#define STREAMS		400
#define STEPS		10
#define ONE_OF(list)	((list)[rand() % ARRAY_SIZE(list)])

static const char *const pieces[] = {
	"Hello", "a long line that runs over the edge", " 21.5", "Köln°",
	"żółć Привет", "e\314\201",
	"ﬁ…", "🔔", "\337", "\303", "\001", "\003", "\n", "\n", "\r", "\b", "\t", "\f",
	"\033[LC", "\033[Lc", "\033[LB", "\033[Lb", "\033[LD", "\033[Ld", "\033[L+", "\033[L-",
	"\033[LL", "\033[LR", "\033[Ln", "\033[LN", "\033[LF", "\033[Lf", "\033[Lk", "\033[LI",
	"\033[Lx3y1;", "\033[Lx18y3;", "\033[LG10a1f;", "\033[LG3041f15;", "\033[H", "\033[2;5H",
	"\033[K", "\033[2P", "\033[1;2r", "\033[?7l", "\033[=2;3s", "\033c", "\033%@", "\033%G",
	"\033[?1602h", "\033[?1602l",
};

static const char *const settings[][2] = {
	{ "overflow", "cut" }, { "overflow", "wrap" }, { "overflow", "marquee" }, { "scroll", "0" },
	{ "scroll", "1" }, { "charset", "utf8" }, { "charset", "raw" }, { "charset", "latin1" },
	{ "rom", "a00" }, { "rom", "cyrillic" },
};

static void print_file(const char *path)
{
	int fd = open(path, O_RDONLY);
	char text[1024];
	ssize_t size = read(fd, text, sizeof(text));

	if (size <= 0)
		err(1, "%s", path);
	for (ssize_t i = 0; i < size; i++)
		putchar(text[i] == '\n' ? '|' : text[i] ?: '@');
	close(fd);
}

static void set(const char *name, const char *value)
{
	char path[64];

	snprintf(path, sizeof(path), ATTRIBUTES "%s", name);
	write_file(path, value);
}

int main(void)
{
	for (int stream = 0; stream < STREAMS; stream++) {
		const char *const *setting = ONE_OF(settings);
		int fds[] = { open("/dev/lcd", O_WRONLY), open("/dev/lcd", O_WRONLY) };

		/* A new pace starts the wait for the next step afresh, so nothing ever slides. */
		set("marquee_ms", stream % 2 ? "9999" : "10000");
		set(setting[0], setting[1]);
		for (int step = 0; step < STEPS; step++) {
			const char *piece = ONE_OF(pieces);

			if (write(ONE_OF(fds), piece, strlen(piece)) < 0)
				err(1, "/dev/lcd");
		}
		if (fsync(fds[0]))
			err(1, "/dev/lcd");

		print_file("/dev/lcd");
		print_file(ATTRIBUTES "glyphs");
		print_file(ATTRIBUTES "cursor");
		print_file(ATTRIBUTES "modes");
		putchar('\n');
		close(fds[0]);
		close(fds[1]);
	}
	set("charset", "utf8");
	return 0;
}
