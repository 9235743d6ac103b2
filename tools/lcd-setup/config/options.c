// SPDX-License-Identifier: GPL-2.0
/* lcd-setup's command line. */

#include <string.h>

#include "../../common/base/cli.h"
#include "../../common/base/errors.h"
#include "../../common/config/boot-files.h"
#include "options.h"

void print_usage(void)
{
	fputs("Usage: lcd-setup [OPTION]... [OVERLAY] [PARAMETER=VALUE]...\n"
	      "Puts a display into config.txt and, where it can, gets it working now.\n"
	      "\"lcd-setup i2c\" finds a backpack's address and wiring by itself.\n"
	      "OVERLAY is auxlcd, auxlcd-i2c, auxlcd-st7528 or auxlcd-tft50. By default it is\n"
	      "the one that the file has, or else auxlcd. New parameters replace all the old.\n"
	      "\n"
	      "  --add            keeps the old parameters too\n"
	      "  --remove         takes the display out\n"
	      "  --dry-run        only shows the change\n"
	      "  --config FILE    edits that file, and loads nothing\n"
	      "  --list           lists the overlay's parameters\n"
	      "  --where          lists the places where the firmware looks for overlays\n"
	      "  --check          lists each display with its device, or why it has none\n"
	      "  --root DIR       works on the system that is mounted there\n"
	      "\n"
	      DISPLAY_USAGE, stdout);
}

static void take_option_or_die(struct setup_options *options, int option, const char *name)
{
	switch (option) {
	case 'f':
		options->path = optarg;
		break;
	case 'R':
		options->root = optarg;
		break;
	case 'a':
		options->add = true;
		break;
	case 'n':
		options->dry_run = true;
		break;
	case DISPLAY_OPTION:
		display_args_option_or_die(&options->display, name, optarg);
		break;
	default:
		if (options->mode != MODE_SET_UP)
			die_usage("--%s is one mode too many", name);
		options->mode = option;
	}
}

/* People type a mode as they would a command of lcdctl's. */
static void refuse_bare_mode_or_die(const struct option *known, char **arguments)
{
	for (; *arguments; arguments++) {
		for (const struct option *option = known; option->name; option++) {
			if (option->has_arg == no_argument &&
			    !strcasecmp(*arguments, option->name))
				die_usage("%s is an option: did you mean --%s?", *arguments,
					  option->name);
		}
	}
}

/* Reads the whole command line, and fills in what it leaves open. */
struct setup_options options_read_or_die(int argc, char **argv)
{
	static const struct option known[] = {
		{ "config", required_argument, NULL, 'f' },
		{ "root", required_argument, NULL, 'R' },
		{ "add", no_argument, NULL, 'a' },
		{ "dry-run", no_argument, NULL, 'n' },
		{ "remove", no_argument, NULL, MODE_REMOVE },
		{ "check", no_argument, NULL, MODE_CHECK },
		{ "list", no_argument, NULL, MODE_LIST },
		{ "where", no_argument, NULL, MODE_WHERE },
		DISPLAY_OPTIONS, COMMON_OPTIONS
	};
	struct setup_options options = {};
	const char *name;
	int option;

	while ((option = next_option_or_die(argc, argv, ":h", known, &name)) >= 0)
		take_option_or_die(&options, option, name);
	refuse_bare_mode_or_die(known, &argv[optind]);
	display_args_add_or_die(&options.display, &argv[optind]);

	if ((options.mode == MODE_CHECK || options.mode == MODE_WHERE) &&
	    (options.display.count || options.display.has_overlay))
		die_usage("--%s takes no overlay or parameter",
			  options.mode == MODE_CHECK ? "check" : "where");

	options.live = !options.path && !options.root;
	options.has_system = options.live || options.root;
	options.root = options.root ?: "";
	options.path = options.path ?: boot_config_path(options.root);
	return options;
}
