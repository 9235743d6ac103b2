// SPDX-License-Identifier: GPL-2.0
/* Keeps the time on the screen. */

#include <locale.h>
#include <time.h>

#include "../common/clock.h"
#include "lcdctl.h"

static const char *usual_pattern(const struct options *options)
{
	if (options->big)
		return "%H:%M";
	return options->device.columns >= 16 ? "%H:%M:%S%n%a %d %b %Y" : "%H:%M:%S%n%d %b";
}

static void show_time(const struct options *options, const char *pattern, struct rows rows,
		      bool *failing)
{
	struct text text = text_for_screen(options);
	time_t now = (time_t)(time_of_day_ns() / NS_PER_S);
	char string[ROWS_BYTES];

	string[strftime(string, sizeof(string), pattern, localtime(&now))] = '\0';
	text_add_string(&text, string, options->big);
	if (options->big)
		draw_big(options, &text);

	rows.count = min(text.count, options->device.rows - rows.top);
	rows.lines = text.lines;
	rows_update(options, &rows, failing);
}

/* The sleeps are relative, since a Pi without a battery has its clock set at any moment. */
void run_clock(const struct options *options, char **args)
{
	struct rows rows = { *args || options->row ? "" : "\f" };
	/* date wants a + before its format. */
	const char *pattern = *args ? *args + (**args == '+') : usual_pattern(options);
	u64 end = now_ns() + (u64)(options->seconds * NS_PER_S);
	bool failing = false;

	if (options->row)
		rows.top = row_or_die(options, options->row);
	setlocale(LC_TIME, "");

	for (;;) {
		u64 next_second;

		show_time(options, pattern, rows, &failing);
		next_second = NS_PER_S - time_of_day_ns() % NS_PER_S;
		next_second += now_ns();
		if (options->seconds && next_second >= end)
			break;
		sleep_until(next_second);
	}
	sleep_until(end);
}
