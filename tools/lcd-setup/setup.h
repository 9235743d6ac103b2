/* SPDX-License-Identifier: GPL-2.0 */
#ifndef AUXLCD_TOOLS_SETUP_H
#define AUXLCD_TOOLS_SETUP_H

#include "../common/cli.h"
#include "../common/display-args.h"
#include "../common/config-text.h"

#define BACKUP_SUFFIX	".auxlcd-backup"
#define PREFIXES_MAX	64

#define GPIOS(first, last)	(BIT((last) + 1) - BIT(first))
#define I2S_GPIOS		GPIOS(18, 21)
#define UART_GPIOS		GPIOS(14, 15)

struct options {
	enum { SET_UP, REMOVE = 'r', CHECK = 'c', LIST = 'l', WHERE = 'w' } mode;
	const char *path;
	const char *root;	/* "" for this system */
	bool live;		/* the file is that of the running system */
	bool has_system;	/* it is that of the system at the root, which can be asked */
	bool add;
	bool dry_run;
	struct words words;
};

struct config_file {
	const char *path;
	struct config config;
	const char *filter;	/* of the line that includes it */
};

/* All that the firmware reads. */
struct boot {
	const char *dir;
	struct config_file files[64];	/* config.txt, and then those that are included */
	size_t count;
	struct config whole;		/* only the lines that say something, in the order read */
};

/* What the firmware puts before an overlay's file name, from the folder of config.txt. */
struct prefixes {
	const char *values[PREFIXES_MAX];
	size_t count;
};

/* Who, apart from the displays, has each pin. A user is the subject of a sentence. */
struct rivals {
	struct pin_map map;
	bool shares_i2c;	/* the display is on that bus itself */
	bool analogue_audio;
};

char *store_find(const char *root);
const char *store_read(const char *path, struct config *config);
int store_lock(const char *path);
void store_write_or_die(const char *path, int directory, const struct config *old,
			const char *text, size_t size);
const char *boot_read(struct boot *boot, const char *path);
const struct config_file *boot_file_or_die(struct boot *boot, const struct overlay_use *use);
void prefixes_find(const struct boot *boot, struct prefixes *found);

enum overlay overlay_meant(const struct boot *boot, const struct words *words);
void assume_label(const struct boot *boot, struct overlay_use *use);
void complete_or_die(const struct options *options, const struct config_file *file,
		     struct overlay_use *use);
void name_others(const struct boot *boot, const struct overlay_use *use);
void fit_beside_others_or_die(const struct boot *boot, const struct overlay_use *use,
			      struct pin_map *displays);

void rivals_add(struct rivals *rivals, unsigned long pins, const char *user);
void rivals_from_config(struct rivals *rivals, const struct boot *boot);
bool dtbo_pins(const char *path, const char *parameters, unsigned long *pins, bool *uses_i2c);
void warn_of_rivals(const struct options *options, const struct boot *boot,
		    const struct overlay_use *use, const struct pin_map *displays);

bool tree_has(const char *root, const char *compatible, const char *label);
void running_rivals(struct rivals *rivals, const struct options *options);
void running_check_label_or_die(const struct options *options, const struct overlay_use *use);
const char *running_complaint(const char *root);
void running_load_or_die(const struct overlay_use *use);

extern const char *const compatibles[OVERLAY_COUNT];
#define STOCK_COMPATIBLE	"hit,hd44780"

__noreturn void die_of_missing_device(const char *root, enum overlay overlay, bool stock);
void checkup_or_die(const char *root, const char *config_path);

#endif
