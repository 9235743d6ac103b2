// SPDX-License-Identifier: GPL-2.0
/* lcd-status's command line, and the values in its settings file. */

#include <stdlib.h>
#include <string.h>
#include <time.h>
#include <unistd.h>

#include "../../common/base/cli.h"
#include "../../common/base/clock.h"
#include "../../common/base/errors.h"
#include "../../common/base/numbers.h"
#include "../../common/base/strutils.h"
#include "settings.h"
#include "shell.h"

/* Ten years, which is as good as for ever, and still fits into a deadline. */
#define SECONDS_MAX	315360000ULL
#define DIGITS		"0123456789"
#define WHITE_SPACE	" \t\n"

static const char *read_options_or_die(struct status_settings *settings, int argc, char **argv)
{
	static const struct option options[] = {
		{ "once", no_argument, NULL, 'o' }, { "config", required_argument, NULL, 'c' },
		{ "device", required_argument, NULL, 'd' },
		{ "size", required_argument, NULL, 's' },
		COMMON_OPTIONS
	};
	const char *config = NULL;
	int option;

	while ((option = next_option_or_die(argc, argv, "+:hd:", options, NULL)) >= 0) {
		if (option == 'o')
			settings->once = true;
		else if (option == 'c')
			config = optarg;
		else if (option == 's')
			size_or_die(optarg, &settings->device.columns, &settings->device.rows);
		else if (*optarg)
			settings->device.path = optarg;
	}
	return config;
}

static u64 seconds_or_die(enum setting setting, const char *text, const char *config)
{
	if (!*text || *text == '0' || text[strspn(text, DIGITS)])
		die("%s must be a whole number above 0: correct it in %s", setting_name(setting),
		    config);
	return min(strtoull(text, NULL, 10), SECONDS_MAX);
}

/* Reads a time such as 22:30 or 7 as the minute of the day. Returns what follows it, or NULL. */
static const char *parse_time(const char *text, int *minute)
{
	struct tm time = {};
	const char *rest = strptime(text, " %H:%M ", &time) ?: strptime(text, " %H ", &time);

	if (!rest && starts_with(text + strspn(text, " "), "24:00")) {
		*minute = 0;
		return text + strspn(text, " ") + strlen("24:00");
	}
	*minute = time.tm_hour * 60 + time.tm_min;
	return rest;
}

/* An older file may have a variable of that name for its own use, so a bad value is no error. */
static void take_night(struct status_settings *settings, const char *text, const char *config)
{
	const char *rest = parse_time(text, &settings->night_start);

	rest = rest && *rest == '-' ? parse_time(rest + 1, &settings->night_end) : NULL;
	if (rest && !*rest)
		return;

	settings->night_start = NO_NIGHT;
	if (*text)
		hint("in %s, NIGHT must be like 22:30-07:00, so \"%s\" is left out", config, text);
}

static char **split_into_words(const char *text)
{
	char **words = allocate((strlen(text) + 1) * sizeof(*words));
	char *rest = format("%s", text);
	size_t count = 0;

	while ((words[count] = strtok_r(rest, WHITE_SPACE, &rest)))
		count++;
	return words;
}

static void take_file_or_die(struct status_settings *settings, const char *config)
{
	const char *pages = shell_take(PAGES);
	const char *seconds = shell_take(PAGE_SECONDS);
	const char *repeat = shell_take(PAGE_REPEAT);
	const char *device = shell_take(LCD_DEVICE);

	settings->page_ns = seconds_or_die(PAGE_SECONDS, seconds, config) * NS_PER_S;
	settings->timeout_s = seconds_or_die(PAGE_TIMEOUT, shell_take(PAGE_TIMEOUT), config);
	if (*repeat && strcmp(repeat, "0") != 0)
		settings->repeat_ns = seconds_or_die(PAGE_REPEAT, repeat, config) * NS_PER_S;
	settings->page_dir = shell_take(PAGE_DIR);
	settings->functions = shell_take(PAGE_FUNCTIONS);
	settings->on_enter = shell_take(ON_ENTER);
	take_night(settings, shell_take(NIGHT), config);
	if (!settings->pages_are_arguments)
		settings->pages = split_into_words(pages);

	/* The pages find it there too. */
	device = settings->device.path ?: device;
	if (*device)
		setenv("LCD_DEVICE", device, 1);
	else
		unsetenv("LCD_DEVICE");
}

/* Fills @settings. If there is a settings file, the program starts afresh after reading that. */
void status_settings_read_or_die(struct status_settings *settings, int argc, char **argv)
{
	const char *named = read_options_or_die(settings, argc, argv);
	const char *config = named ?: DEFAULT_CONFIG;

	if (!shell_has_read() && (named || !access(config, F_OK)))
		shell_read_and_die(config, argv);

	settings->pages = &argv[optind];
	settings->pages_are_arguments = optind < argc;
	take_file_or_die(settings, config);
}
