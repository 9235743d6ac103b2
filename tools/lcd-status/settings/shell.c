// SPDX-License-Identifier: GPL-2.0
/*
 * The settings file is a shell script. So this program becomes a shell, which runs the file and
 * then becomes this program again, with the settings and all that the file has exported.
 */

#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "../../common/base/errors.h"
#include "../../common/base/strutils.h"
#include "shell.h"

#define CARRIER		"LCD_STATUS_"

/* read.sh, which the build makes into a string. */
static const char script[] =
#include "read.inc"
;

static const struct {
	const char *name;
	const char *initial;
} settings[SETTING_COUNT] = {
	[PAGES] = { "PAGES", "network clock cpu memory" },
	[PAGE_SECONDS] = { "PAGE_SECONDS", "5" },
	[PAGE_TIMEOUT] = { "PAGE_TIMEOUT", "3" },
	[PAGE_REPEAT] = { "PAGE_REPEAT", "" },
	[PAGE_DIR] = { "PAGE_DIR", DEFAULT_PAGE_DIR },
	[NIGHT] = { "NIGHT", "" },
	[ON_ENTER] = { "ON_ENTER", "" },
	[LCD_DEVICE] = { "LCD_DEVICE" },	/* starts as the environment has it */
	[PAGE_FUNCTIONS] = { "PAGE_FUNCTIONS", "" },
};

/* Returns the name that a setting has in the file. */
const char *setting_name(enum setting setting)
{
	return settings[setting].name;
}

/* Returns whether a shell has read the file, and has started this program again. */
bool shell_has_read(void)
{
	return getenv(CARRIER "PAGES");
}

/* Has a shell read @config, and start this program again with the same arguments. */
void shell_read_and_die(const char *config, char **argv)
{
	char *self = realpath("/proc/self/exe", NULL);
	char *start = NULL, *names = NULL, *end = NULL;
	const char **arguments;
	size_t count = 0;

	if (access(config, R_OK))
		die("cannot read %s: check its name and permissions", config);
	if (!self)
		die("cannot find its own file (%m): is /proc mounted?");

	for (enum setting i = 0; i < SETTING_COUNT; i++) {
		if (settings[i].initial)
			append(&start, "%s='%s'\n", settings[i].name, settings[i].initial);
		if (i != PAGE_FUNCTIONS)
			append(&names, "%s%s", names ? " " : "", settings[i].name);
		append(&end, "export " CARRIER "%s=\"${%s-}\"\n", settings[i].name,
		       settings[i].name);
	}

	while (argv[count])
		count++;
	arguments = allocate((count + 5) * sizeof(*arguments));
	arguments[0] = "sh";
	arguments[1] = "-c";
	arguments[2] = format("SETTINGS='%s'\n%s%s%sexec \"$0\" \"$@\"", names, start, script, end);
	arguments[3] = self;
	arguments[4] = config;
	memcpy(&arguments[5], &argv[1], count * sizeof(*arguments));
	execv("/bin/sh", (char **)arguments);
	die("cannot run /bin/sh: %m");
}

/* Returns a setting's value, from the file or else its default. The pages do not inherit it. */
const char *shell_take(enum setting setting)
{
	char *carrier = format(CARRIER "%s", settings[setting].name);
	const char *value = getenv(carrier) ?: settings[setting].initial;

	value = format("%s", value ?: getenv(settings[setting].name) ?: "");
	unsetenv(carrier);
	free(carrier);
	return value;
}
