/* SPDX-License-Identifier: GPL-2.0 */
#ifndef AUXLCD_LCD_RUN_PREVIEW_FILES_H
#define AUXLCD_LCD_RUN_PREVIEW_FILES_H

#include "../preload/message.h"
#include "display.h"

/**
 * struct preview_files - the files that programs have open on a preview
 * @display: what they lead to
 * @events: a descriptor that is readable when preview_files_serve() has work
 * @first: the newest of them
 * @told_paints: the display's count of paints when its readers were last told of news
 */
struct preview_files {
	struct preview_display *display;
	int events;
	struct open_file *first;
	unsigned long told_paints;
};

void preview_files_init_or_die(struct preview_files *files, struct preview_display *display);
void preview_files_serve(struct preview_files *files);
void preview_files_tell_readers(struct preview_files *files);
void preview_files_answer(struct preview_files *files, const struct message *message,
			  struct answer *answer);

#endif
