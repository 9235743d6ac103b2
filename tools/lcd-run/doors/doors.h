/* SPDX-License-Identifier: GPL-2.0 */
#ifndef AUXLCD_LCD_RUN_DOORS_DOORS_H
#define AUXLCD_LCD_RUN_DOORS_DOORS_H

#include "../preview/files.h"
#include "backpacks.h"
#include "pins.h"

/* The ways into the module, with the socket on which a program's calls arrive. */
struct doors {
	int socket;
	char secrets[2 * SECRET_LENGTH + 1];	/* as DOORS_VARIABLE has them */
	struct backpacks backpacks;
	struct pins pins;
	struct module module;
	struct clues clues;
	struct preview_files *files;		/* or NULL, if there is no preview */
};

void doors_open_or_die(struct doors *doors);
void doors_serve(struct doors *doors);

#endif
