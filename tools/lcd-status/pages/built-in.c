// SPDX-License-Identifier: GPL-2.0
/* The pages that come with lcd-status. */

#include <glob.h>
#include <stdlib.h>
#include <string.h>
#include <sys/statvfs.h>
#include <sys/utsname.h>

#include "../../common/base/clock.h"
#include "../../common/base/files.h"
#include "../../common/base/strutils.h"
#include "address.h"
#include "built-in.h"

/* With so many rows, a percentage gets a bar below it. */
#define ROWS_FOR_BARS	4

/* In /proc/stat, the idle time and the wait for I/O come after three others, and before three. */
#define CPU_TIMES	8
#define FIRST_IDLE	3
#define LAST_IDLE	4

static void add_line(struct text *text, struct line line)
{
	if (text->count < text->max_lines)
		text->lines[text->count++] = line;
}

static void add_percentage(struct text *text, const struct row_style *style, unsigned int rows,
			   const char *label, unsigned int percent)
{
	char value[16];

	snprintf(value, sizeof(value), "%u%%", percent);
	add_line(text, line_left_and_right(style, label, value));
	if (rows >= ROWS_FOR_BARS)
		add_line(text, line_bar(style, min(percent, 100U), NULL));
}

static void draw_network(struct text *text, const struct row_style *style, unsigned int rows)
{
	char address[INET6_ADDRSTRLEN];
	struct utsname system;

	uname(&system);
	text_add_as_one_line(text, system.nodename);

	/* A long address goes on in the next row. */
	text->wrap = true;
	text->width = style->columns;
	text_add_lines(text, find_address(address) ? address : "no network");
}

static void draw_clock(struct text *text, const struct row_style *style, unsigned int rows)
{
	struct tm now = local_time();
	char string[256];

	string[strftime(string, sizeof(string), usual_clock_format(style->columns), &now)] = '\0';
	text->max_lines = rows;
	text_add_lines(text, string);
}

/* Returns the share of the processors' time that was not idle, since the last call or the boot. */
static unsigned int busy_percent(void)
{
	static u64 last_all, last_busy;
	char line[256] = "cpu";
	char *at = line + strlen("cpu");
	u64 all = 0, busy = 0;
	unsigned int percent = 0;

	read_bytes("/proc", "stat", line, sizeof(line) - 1);
	for (int i = 0; i < CPU_TIMES; i++) {
		u64 ticks = strtoull(at, &at, 10);

		all += ticks;
		if (i < FIRST_IDLE || i > LAST_IDLE)
			busy += ticks;
	}
	if (all > last_all && busy > last_busy)
		percent = 100 * (busy - last_busy) / (all - last_all);
	last_all = all;
	last_busy = busy;
	return percent;
}

static void draw_cpu(struct text *text, const struct row_style *style, unsigned int rows)
{
	const char *millidegrees = read_value("/sys/class/thermal/thermal_zone0", "temp");
	const char *loads;
	char value[32];

	if (millidegrees) {
		snprintf(value, sizeof(value), "%ld°C", strtol(millidegrees, NULL, 10) / 1000);
		add_line(text, line_left_and_right(style, "CPU", value));
	}

	loads = read_value("/proc", "loadavg") ?: "";
	snprintf(value, sizeof(value), "%.*s", (int)strcspn(loads, " "), loads);
	add_line(text, line_left_and_right(style, "Load", value));
	if (rows >= ROWS_FOR_BARS)
		add_percentage(text, style, rows, "Busy", busy_percent());
}

static u64 kilobytes(const char *table, const char *name)
{
	const char *row = strstr(table, name);

	return row ? strtoull(row + strlen(name), NULL, 10) : 0;
}

static void draw_memory(struct text *text, const struct row_style *style, unsigned int rows)
{
	char table[256] = "";
	struct statvfs disk;
	u64 total, used;

	read_bytes("/proc", "meminfo", table, sizeof(table) - 1);
	total = kilobytes(table, "MemTotal:");
	used = total - kilobytes(table, "MemAvailable:");
	add_percentage(text, style, rows, "Memory", total ? 100 * used / total : 0);

	/* As df has it: rounded up, and without the blocks that are kept for root. */
	if (statvfs("/", &disk))
		return;
	used = disk.f_blocks - disk.f_bfree;
	total = used + disk.f_bavail;
	if (total)
		add_percentage(text, style, rows, "Disk", DIV_ROUND_UP(100 * used, total));
}

/* The firmware tells the kernel if the supply was too low in the last two seconds. */
static const char *supply_state(void)
{
	const char *state = "no sensor";
	static bool was_low;
	glob_t sensors;

	glob("/sys/class/hwmon/*", 0, NULL, &sensors);
	for (size_t i = 0; i < sensors.gl_pathc; i++) {
		const char *sensor = sensors.gl_pathv[i];

		if (strcmp(read_value(sensor, "name") ?: "", "rpi_volt") != 0)
			continue;
		state = was_low ? "was low earlier" : "normal";
		if (!strcmp(read_value(sensor, "in0_lcrit_alarm") ?: "", "1")) {
			state = "under-voltage!";
			was_low = true;
		}
	}
	globfree(&sensors);
	return state;
}

static void draw_power(struct text *text, const struct row_style *style, unsigned int rows)
{
	text_add_lines(text, "Power");
	text_add_lines(text, supply_state());
}

/* It is a script, since systemd may be slow to answer. */
static const char services[] =
	"units=$(systemctl list-units --state=failed --plain --no-legend --full) || exit\n"
	"[ -n \"$units\" ] || exec printf 'Services\\nnone has failed\\n'\n"
	"printf '%s\\n' \"$units\" | sed -e 's/ .*//' -e 's/\\.service$//' -e '1i Failed:'\n";

static const struct built_in built_ins[] = {
	{ "network", draw_network, .live_s = 5 },
	{ "clock", draw_clock, .live_s = 1, .is_clock = true },
	{ "cpu", draw_cpu, .live_s = 2 },
	{ "memory", draw_memory, .live_s = 3 },
	{ "power", draw_power, .live_s = 1 },
	{ "services", .script = services, .live_s = 10 },
};

/* Returns the built-in page of that name, or NULL. */
const struct built_in *built_in_find(const char *name)
{
	for (size_t i = 0; i < ARRAY_SIZE(built_ins); i++)
		if (!strcmp(name, built_ins[i].name))
			return &built_ins[i];
	return NULL;
}

/* Returns their names, with commas between them. */
const char *built_in_names(void)
{
	static char *names;

	if (names)
		return names;
	for (size_t i = 0; i < ARRAY_SIZE(built_ins); i++)
		append(&names, "%s%s", i ? ", " : "", built_ins[i].name);
	return names;
}
