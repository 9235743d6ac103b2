// SPDX-License-Identifier: GPL-2.0
/* lcd-setup puts a display into config.txt, and says why one does not work. */

#include <unistd.h>

#include "../common/base/errors.h"
#include "../common/display/values.h"
#include "check.h"
#include "config/options.h"
#include "config/overlay-folders.h"
#include "config/request.h"
#include "edit.h"

static void list_parameters_or_die(const struct setup_options *options)
{
	struct display_config display;
	struct boot_files boot;

	/* Without a file, the words alone choose the overlay. */
	boot_files_read(&boot, options->path);
	display = request_display_or_die(&boot, &options->display);
	for_each_parameter(parameter, display.overlay)
		printf("%-17s %s\n", parameter->name, values_described(parameter));
}

static void list_overlay_folders_or_die(const char *path)
{
	struct overlay_folders folders;
	struct boot_files boot;
	const char *fault = boot_files_read(&boot, path);

	/* A file that can be read but not trusted counts as one that sets no prefix. */
	if (fault && access(path, R_OK))
		die("cannot use %s, because %s", path, fault);

	overlay_folders_find_or_die(&boot, &folders);
	for (size_t i = 0; i < folders.count; i++)
		printf("%s/%s\n", boot.dir, folders.prefixes[i]);
}

int main(int argc, char **argv)
{
	const struct setup_options options = options_read_or_die(argc, argv);

	switch (options.mode) {
	case MODE_SET_UP:
		set_up_display_or_die(&options);
		break;
	case MODE_REMOVE:
		remove_display_or_die(&options);
		break;
	case MODE_CHECK:
		check_or_die(&options);
		break;
	case MODE_LIST:
		list_parameters_or_die(&options);
		break;
	case MODE_WHERE:
		list_overlay_folders_or_die(options.path);
		break;
	}
	return 0;
}
