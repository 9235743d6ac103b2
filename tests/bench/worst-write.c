// SPDX-License-Identifier: GPL-2.0
/*
 * Times a write of 4 kB of each of the costliest texts, in every mode and with every setting that
 * bears on it. Prints the slowest, and fails if that takes more than 5 ms.
 */

#include <err.h>
#include <fcntl.h>
#include <linux/kernel.h>
#include <stdio.h>
#include <string.h>
#include <unistd.h>

#include "../guest/sim.h"

#define ATTRIBUTES	"/sys/class/misc/lcd/"
#define WRITE_BYTES	4096
#define ALLOWED_NS	5000000

static const char *const overflows[] = { "cut", "wrap", "marquee" };

/* Full screen, insert, no wrap and line drawing. */
static const char *const modes[] = { "\033[1;2r", "\033[4h", "\033[?7l", "\033(0" };

static const struct text {
	const char *name;
	const char *charset;
	const char *bytes;
} texts[] = {
	{ "letters", "utf8", "\r~~~~~~~~~~~~~~~" },
	{ "newlines", "utf8", "\n" },
	{ "long rows that scroll", "utf8", "\0338~\n" },
	{ "long rows that are cleared", "utf8", "\0338~\f" },
	{ "endless repeats", "utf8", "x\033[65535b" },
	{ "repeats of a row", "utf8", "\rx\033[999b" },
	{ "inserted blanks", "utf8", "\033[@" },
	{ "reverse feeds", "utf8", "\033M" },
	{ "private screens", "utf8", "\033[?1602h\033[?1602l" },
	{ "stray bytes", "utf8", "\r\302\302\302\302\302\302\302\302\302\302\302\302" },
	{ "accents that fit no letter", "utf8", "\rệ\314\201\314\201\314\201\314\201\314\201" },
	{ "signs of many letters", "utf8", "\r㌖㌇㌫㍇㌖㌇㌫㍇㌖㌇㌫㍇" },
	{ "trade marks", "latin1", "\r\231\231\231\231\231\231\231\231\231\231\231\231" },
	{ "fractions", "latin1", "\r\276\276\276\276\276\276\276\276\276\276\276\276" },
};

static long long worst_ns;
static char worst[128];

/* On full rows, with the saved cursor near the end of one. */
static long long time_write(const char *unit, unsigned int mode_mask)
{
	int lcd = open("/dev/lcd", O_WRONLY);
	char bytes[WRITE_BYTES];
	long long took;

	for (size_t i = 0; i < sizeof(bytes); i++)
		bytes[i] = unit[i % strlen(unit)];
	dprintf(lcd, "\033[Lx255y0;x\033[Lx255y1;x\033[Lx250;\0337\033[H");
	for (size_t i = 0; i < ARRAY_SIZE(modes); i++)
		if (mode_mask & BIT(i))
			dprintf(lcd, "%s", modes[i]);
	fsync(lcd);

	took = -now_ns();
	if (write(lcd, bytes, sizeof(bytes)) != sizeof(bytes))
		err(1, "/dev/lcd");
	took += now_ns();
	close(lcd);
	return took;
}

static void try_text(const struct text *text, const char *overflow)
{
	write_file(ATTRIBUTES "charset", text->charset);
	write_file(ATTRIBUTES "overflow", overflow);
	for (unsigned int mode_mask = 0; mode_mask < BIT(ARRAY_SIZE(modes)); mode_mask++) {
		long long took = time_write(text->bytes, mode_mask);

		if (took <= worst_ns)
			continue;
		worst_ns = took;
		snprintf(worst, sizeof(worst), "%s, with overflow=%s", text->name, overflow);
	}
}

int main(void)
{
	/* The emulated cores share one clock, so the painter's work would count as the writer's. */
	write_file(ATTRIBUTES "refresh_s", "0");
	write_file(ATTRIBUTES "marquee_ms", "10000");
	for (int scroll = 0; scroll < 2; scroll++) {
		write_file(ATTRIBUTES "scroll", scroll ? "1" : "0");
		for (size_t i = 0; i < ARRAY_SIZE(overflows); i++)
			for (size_t j = 0; j < ARRAY_SIZE(texts); j++)
				try_text(&texts[j], overflows[i]);
	}
	printf("%lld us, for %s\n", worst_ns / 1000, worst);
	return worst_ns > ALLOWED_NS;
}
