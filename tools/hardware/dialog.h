/* SPDX-License-Identifier: GPL-2.0 */
#ifndef AUXLCD_TOOLS_DIALOG_H
#define AUXLCD_TOOLS_DIALOG_H

#include <linux/types.h>

#define DIALOG_OPTIONS \
	{ "answer", required_argument, NULL, 'D' }, { "hold", required_argument, NULL, 'D' }

struct dialog {
	char *answers;		/* those of --answer that are left */
	bool has_hold;
	double hold_seconds;
};

void dialog_option(struct dialog *dialog, const char *name, const char *value);
void hold(const struct dialog *dialog, double unattended_seconds);
const char *ask(struct dialog *dialog, const char *question);
int choose(struct dialog *dialog, const char *question, const char *choices);

#endif
