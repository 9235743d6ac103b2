// SPDX-License-Identifier: GPL-2.0
/* The command clock, which keeps the time on the screen. */

#include <linux/kernel.h>
#include <locale.h>
#include <time.h>

#include "../../common/base/clock.h"
#include "../input/input.h"
#include "../output/big-digits.h"
#include "../output/rows.h"
#include "clock.h"

/* Returns the format for strftime(): the user's @arg, or if that is NULL, one that fits. */
static const char *time_format(const struct options *options, const char *arg)
{
	/* People who know date(1) write a + before the format. */
	if (arg)
		return arg[0] == '+' ? arg + 1 : arg;
	if (options->big)
		return "%H:%M";
	return usual_clock_format(options->device.columns);
}

static struct text time_as_text(const struct options *options, const char *format)
{
	struct text text = text_for_screen(options);
	time_t now = (time_t)(time_of_day_ns() / NS_PER_S);
	char string[ROWS_BYTES];
	size_t length = strftime(string, sizeof(string), format, localtime(&now));

	string[length] = '\0';
	if (options->big) {
		text_add_as_one_line(&text, string);
		enlarge_digits(options, &text);
	} else {
		text_add_lines(&text, string);
	}
	return text;
}

/*
 * Returns when the next second begins, on the clock of now_ns(). The time of day is no good for
 * a deadline, since a Pi without a battery has it set at any moment.
 */
static u64 next_second_ns(void)
{
	u64 left = NS_PER_S - time_of_day_ns() % NS_PER_S;

	return now_ns() + left;
}

/* "lcdctl clock [FORMAT]": shows the time each second, for ever or for the time of --for. */
void run_clock_or_die(const struct options *options, char **args)
{
	const char *format = time_format(options, args[0]);
	u64 end = now_ns() + (u64)(options->seconds * NS_PER_S);
	struct rows rows = {};
	bool failing = false;

	/* With a row or a format, the clock shares the screen. Otherwise it takes all of it. */
	if (options->row)
		rows.top = row_number_or_die(options, options->row);
	else if (!args[0])
		rows.prefix = CLEAR_SCREEN;
	setlocale(LC_TIME, "");

	for (;;) {
		struct text text = time_as_text(options, format);
		u64 next_second;

		rows.count = min(text.count, options->device.rows - rows.top);
		rows.lines = text.lines;
		rows_update_or_die(options, &rows, &failing);

		next_second = next_second_ns();
		if (options->seconds && next_second >= end)
			break;
		sleep_until(next_second);
	}
	sleep_until(end);
}
