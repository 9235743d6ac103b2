/* SPDX-License-Identifier: GPL-2.0 */
#ifndef AUXLCD_LCD_RUN_RELAY_H
#define AUXLCD_LCD_RUN_RELAY_H

#include "doors/doors.h"
#include "module/pace.h"
#include "options.h"
#include "output.h"

/**
 * struct relay - all that lies between a program and the display
 * @doors: where its calls come in
 * @pace: when its pictures go out
 * @output: and where to
 * @name: the program's, for messages
 * @retry_at: when to try a device again that was not there, or NEVER
 * @explain_at: when to say why nothing shows if that is still so, or NEVER
 * @has_explained: that has been said
 */
struct relay {
	struct doors doors;
	struct pace pace;
	struct output output;
	const char *name;
	u64 retry_at;
	u64 explain_at;
	bool has_explained;
};

void relay_open_or_die(struct relay *relay, const struct run_options *options,
		       const struct display_config *display, struct preview *preview);
u64 relay_due(const struct relay *relay);
void relay_serve(struct relay *relay);
void relay_flush(struct relay *relay);
void relay_explain(struct relay *relay, bool has_ended);

#endif
