// SPDX-License-Identifier: GPL-2.0
/* What a running system can tell, and loading an overlay into it. */

#include <fcntl.h>
#include <fts.h>
#include <glob.h>
#include <spawn.h>
#include <stdlib.h>
#include <string.h>
#include <sys/syslog.h>
#include <sys/wait.h>
#include <unistd.h>

#include "../common/device.h"
#include "../common/files.h"
#include "../common/pinout.h"
#include "../common/gpio.h"
#include "setup.h"

#define TREE		"sys/firmware/devicetree/base"
#define PATIENCE_MS	5000
#define LOOK_MS		100

/* As patterns. A module that is not named here is on I2C. */
const char *const compatibles[OVERLAY_COUNT] = {
	[OVERLAY_GPIO] = "auxlcd,@(hd44780|ws0010)",
	[OVERLAY_I2C] = "auxlcd,!(hd44780|ws0010|st7528|tft50)",
	[OVERLAY_ST7528] = "auxlcd,st7528",
	[OVERLAY_TFT] = "auxlcd,tft50",
};

/* Without @label, any will do. */
static bool is_node(const char *path, const char *compatible, const char *label)
{
	return device_node_is(path, compatible) &&
	       (!label || !strcmp(read_value(path, "label") ?: "", label));
}

bool tree_has(const char *root, const char *compatible, const char *label)
{
	char *paths[] = { format("%s/" TREE, root), NULL };
	FTS *tree = fts_open(paths, FTS_PHYSICAL | FTS_NOCHDIR, NULL);
	bool found = false;
	const FTSENT *entry;

	while (!found && (entry = fts_read(tree)))
		found = entry->fts_info == FTS_D && is_node(entry->fts_path, compatible, label);
	fts_close(tree);
	free(paths[0]);
	return found;
}

/* The firmware takes "memory" for "memory@0" too. */
void running_check_label_or_die(const struct options *options, const struct overlay_use *use)
{
	const char *label = overlay_text(use, "label");
	const char *node;

	if (!options->has_system || !label || use->overlay == OVERLAY_I2C)
		return;
	node = first_match(options->root, format(TREE "/%s", label));
	if (!node)
		node = first_match(options->root, format(TREE "/%s@*", label));
	if (node && !is_node(node, compatibles[use->overlay], label))
		die_usage(LABEL_IS_TAKEN, label);
}

/* A line is "pin 18 (gpio18): device fe203000.i2s function ...", or the same without "device". */
static void add_pin_functions(struct rivals *rivals, const char *root, bool has_our_pwm)
{
	const char *path = NULL;
	char line[256], user[64];
	FILE *file;

	for (char *rest = format(HEADER_CHIPS), *chip; (chip = strsep(&rest, "|")) && !path;)
		path = first_match(root, format("sys/kernel/debug/pinctrl/*%s/pinmux-pins", chip));
	file = path ? fopen(path, "re") : NULL;
	while (file && fgets(line, sizeof(line), file)) {
		unsigned long pin = strtoul(line + strcspn(line, " "), NULL, 10);

		if (pin >= HEADER_GPIOS || !strstr(line, " function ") ||
		    (sscanf(line, "%*[^:]: device %63s", user) != 1 &&
		     sscanf(line, "%*[^:]: %63s", user) != 1))
			continue;
		if (!(rivals->shares_i2c && strstr(user, ".i2c")) &&
		    !(has_our_pwm && strstr(user, ".pwm")))
			rivals_add(rivals, BIT(pin), format("on this Pi, %s", user));
	}
	if (file)
		fclose(file);
}

/* That also sees a HAT, whose overlay is in its own memory and not in config.txt. */
void running_rivals(struct rivals *rivals, const struct options *options)
{
	struct gpiod_chip *chip = options->live ? chip_open_header() : NULL;
	/* The kernel's own driver names a line by its job. */
	const char *displays = tree_has(options->root, STOCK_COMPATIBLE, NULL) ?
			       DRIVER_CONSUMER "|data|enable|rs|rw|backlight" : DRIVER_CONSUMER;
	bool has_our_pwm = first_match(options->root, "sys/class/misc/lcd*/device/of_node/*/pwms");
	unsigned long own_functions = (rivals->shares_i2c ? I2C_GPIOS : 0) |
				      (has_our_pwm ? GPIOS(12, 13) : 0);

	if (options->has_system)
		add_pin_functions(rivals, options->root, has_our_pwm);
	for (unsigned int pin = 0; chip && pin < HEADER_GPIOS; pin++) {
		const char *holder = line_holder(chip, pin) ?: "";

		/* With no name it is a bus or the PWM, which may be the display's own. */
		if (!strcmp(holder, NAMELESS_HOLDER) && BIT(pin) & own_functions)
			continue;
		if (*holder && word_index(displays, holder) < 0)
			rivals_add(rivals, BIT(pin), format("on this Pi, %s", holder));
	}
}

/* The driver's last error in the kernel's log, or NULL. A record is "LEVEL,...;TEXT". */
const char *running_complaint(const char *root)
{
	int fd = open(format("%s/dev/kmsg", root), O_RDONLY | O_NONBLOCK | O_CLOEXEC);
	FILE *log = fd < 0 ? NULL : fdopen(fd, "r");
	const char *last = NULL;
	char record[1024];

	while (log && fgets(record, sizeof(record), log)) {
		const char *text = strstr(record, ";auxlcd");

		if (text && strtol(record, NULL, 10) == LOG_ERR &&
		    !strstr(text, "failed with error"))
			last = format("%.*s", (int)strcspn(text + 1, "\n"), text + 1);
	}
	if (log)
		fclose(log);
	return last;
}

static bool run(char *const argv[])
{
	int status = 1;
	pid_t child;

	fflush(stdout);
	if (!posix_spawnp(&child, argv[0], NULL, NULL, argv, environ))
		waitpid(child, &status, 0);
	return !status;
}

/*
 * With Raspberry Pi's dtoverlay, which cannot replace what the firmware loaded,
 * and leaves the references in the PWM nodes unresolved.
 */
static bool load(const struct overlay_use *use, const char *label)
{
	char *argv[2 + PARAMETERS_MAX + 1] = { "dtoverlay", (char *)overlay_names[use->overlay] };

	if (use->overlay == OVERLAY_TFT || overlay_has_pwm(use) ||
	    tree_has("", compatibles[use->overlay], label) || tree_has("", STOCK_COMPATIBLE, label))
		return false;

	for (unsigned int i = 0; i < use->count; i++)
		argv[2 + i] = (char *)use->assignments[i].word;
	if (!run(argv))
		return false;
	/* It is udev that loads the module, and gives the device its group. */
	run((char *[]){ "udevadm", "settle", NULL });
	return true;
}

static const char *device_of(enum overlay overlay, const char *label)
{
	const char *name = NULL;
	glob_t found;

	glob("/sys/class/misc/lcd*", 0, NULL, &found);
	for (size_t i = 0; i < found.gl_pathc; i++)
		if (is_node(format("%s/device/of_node", found.gl_pathv[i]), compatibles[overlay],
			    label))
			name = format("/dev%s", strrchr(found.gl_pathv[i], '/'));
	globfree(&found);
	return name;
}

/* Ends with the device that is ready, with the cause, or with the need for a reboot. */
void running_load_or_die(const struct overlay_use *use)
{
	const char *label = overlay_text(use, "label") ?: "";

	if (!load(use, label)) {
		puts("Reboot for it to take effect.");
		return;
	}
	for (int ms = 0; ms < PATIENCE_MS; ms += LOOK_MS) {
		const char *device = device_of(use->overlay, label);

		if (device) {
			printf("%s is ready. Try: echo Hello > %s\n", device, device);
			return;
		}
		usleep(LOOK_MS * 1000);
	}
	die_of_missing_device("", use->overlay, false);
}
