// SPDX-License-Identifier: GPL-2.0
/* Puts a display into config.txt, and says why one does not work. */

#include <string.h>
#include <unistd.h>

#include "../common/pinout.h"
#include "setup.h"

static const char usage[] =
	"Usage: lcd-setup [OPTION]... [OVERLAY] [PARAMETER=VALUE]...\n"
	"Puts a display into config.txt and, where it can, loads it now.\n"
	"OVERLAY is auxlcd, auxlcd-i2c, auxlcd-st7528 or auxlcd-tft50. By default it is\n"
	"the one that the file has, or else auxlcd. New parameters replace all the old.\n"
	"\n"
	"  --add            keeps the old parameters too\n"
	"  --remove         takes the display out\n"
	"  --dry-run        only shows the change\n"
	"  --config FILE    edits that file, and loads nothing\n"
	"  --list           lists the overlay's parameters\n"
	"  --where          lists the places where the firmware looks for overlays\n"
	"  --check          says why there is no /dev/lcd; --root DIR for another system\n"
	"\n"
	WORDS_USAGE;

void print_usage(void)
{
	fputs(usage, stdout);
}

/* Returns whether the file changed. */
static bool edit(const struct options *options, int directory, const struct config_file *file,
		 const struct overlay_use *use)
{
	const struct config *config = &file->config;
	char *text = NULL, *changes = NULL;
	size_t size, changes_size;
	FILE *out = open_memstream(&text, &size);
	FILE *log = open_memstream(&changes, &changes_size);

	if (!out || !log)
		die("out of memory");
	config_rewrite(config, use, options->mode == REMOVE, out, log);
	if (fclose(out))
		die("out of memory");

	if (size == config->size && !memcmp(text, config->text, size)) {
		printf("%s %s: nothing to change.\n", file->path,
		       options->mode == REMOVE ? "does not have that display" : "has that already");
		return false;
	}
	if (options->mode == REMOVE)
		size = config_drop_own_filter(text, size, log);
	if (fclose(log))
		die("out of memory");

	if (options->dry_run) {
		printf("Would change %s:\n%s", file->path, changes);
		return false;
	}
	store_write_or_die(file->path, directory, config, text, size);
	printf("Changed %s:\n%sThe old file is %s" BACKUP_SUFFIX ".\n", file->path, changes,
	       file->path);
	return true;
}

static void list(const struct options *options)
{
	enum overlay overlay;
	struct boot boot;

	boot_read(&boot, options->path);
	overlay = words_use_or_die(&options->words, overlay_meant(&boot, &options->words)).overlay;
	for (struct parameter parameter = {}; parameter_next(overlay, &parameter);)
		printf("%-17s %s\n", parameter.name, parameter_values(&parameter));
}

/* A file that cannot be trusted sets no prefix. */
static void where(const char *path)
{
	struct prefixes prefixes;
	struct boot boot;
	const char *fault = boot_read(&boot, path);

	if (fault && access(path, R_OK))
		die("cannot use %s, because %s", path, fault);
	prefixes_find(&boot, &prefixes);
	for (size_t i = 0; i < prefixes.count; i++)
		printf("%s/%s\n", boot.dir, prefixes.values[i]);
}

static void take_out(const struct options *options, int directory, struct boot *boot,
		     const struct overlay_use *use)
{
	bool changed;

	if (use->count > overlay_has(use, "label"))
		die_usage("--remove is for a whole display: give the parameters that stay");
	changed = edit(options, directory, boot_file_or_die(boot, use), use);
	name_others(boot, use);
	if (changed && options->live)
		puts("Reboot for it to take effect.");
}

static void put_in(const struct options *options, int directory, struct boot *boot,
		   struct overlay_use *use)
{
	const struct config_file *file;
	struct pin_map displays = {};
	bool changed;

	if (!overlay_has(use, "label") && (options->add || !use->count))
		assume_label(boot, use);
	file = boot_file_or_die(boot, use);
	complete_or_die(options, file, use);
	overlay_check_or_die(use);
	running_check_label_or_die(options, use);
	fit_beside_others_or_die(boot, use, &displays);

	changed = edit(options, directory, file, use);
	header_print_signals(use);
	name_others(boot, use);
	warn_of_rivals(options, boot, use, &displays);
	if (changed && options->live)
		running_load_or_die(use);
}

static void set_up(const struct options *options)
{
	int directory = store_lock(options->path);
	struct overlay_use use;
	struct boot boot;
	const char *fault = boot_read(&boot, options->path);

	if (fault)
		die("%s is left as it was, because %s", options->path, fault);
	use = words_use_or_die(&options->words, overlay_meant(&boot, &options->words));
	if (options->mode == REMOVE)
		take_out(options, directory, &boot, &use);
	else
		put_in(options, directory, &boot, &use);
}

static struct options read_options(int argc, char **argv)
{
	static const struct option known[] = {
		{ "config", required_argument, NULL, 'f' },
		{ "root", required_argument, NULL, 'R' },
		{ "add", no_argument, NULL, 'a' }, { "dry-run", no_argument, NULL, 'n' },
		{ "remove", no_argument, NULL, REMOVE }, { "check", no_argument, NULL, CHECK },
		{ "list", no_argument, NULL, LIST }, { "where", no_argument, NULL, WHERE },
		WORD_OPTIONS, COMMON_OPTIONS
	};
	struct options options = {};
	const char *name;

	for (int option; (option = next_option(argc, argv, ":h", known, &name)) >= 0;) {
		if (option == 'f')
			options.path = optarg;
		else if (option == 'R')
			options.root = optarg;
		else if (option == 'W')
			words_option(&options.words, name, optarg);
		else if (option == 'a')
			options.add = true;
		else if (option == 'n')
			options.dry_run = true;
		else if (options.mode)
			die_usage("--%s is one mode too many", name);
		else
			options.mode = option;
	}
	options.live = !options.path && !options.root;
	options.has_system = options.live || options.root;
	options.root = options.root ?: "";
	options.path = options.path ?: store_find(options.root);
	words_add(&options.words, &argv[optind]);
	return options;
}

int main(int argc, char **argv)
{
	const struct options options = read_options(argc, argv);

	if ((options.mode == CHECK || options.mode == WHERE) &&
	    (options.words.count || options.words.has_overlay))
		die_usage("--%s takes no overlay or parameter",
			  options.mode == CHECK ? "check" : "where");
	if (options.mode == CHECK)
		checkup_or_die(options.root, options.path);
	else if (options.mode == WHERE)
		where(options.path);
	else if (options.mode == LIST)
		list(&options);
	else
		set_up(&options);
	return 0;
}
