/* SPDX-License-Identifier: GPL-2.0 */
#ifndef AUXLCD_COMMON_BASE_DIALOG_H
#define AUXLCD_COMMON_BASE_DIALOG_H

#include <getopt.h>
#include <linux/types.h>

/* The value of each option that is for dialog_option_or_die(). */
#define DIALOG_OPTION	'D'

#define DIALOG_OPTIONS \
	{ "answer", required_argument, NULL, DIALOG_OPTION }, \
	{ "hold", required_argument, NULL, DIALOG_OPTION }

#define DIALOG_USAGE \
	"\n" \
	"For scripts:\n" \
	"  --answer A,B     answers the questions, in order\n" \
	"  --hold SECONDS   waits that long instead of for Enter\n"

struct dialog {
	char *answers;		/* those of --answer that are left */
	bool has_hold;
	double hold_seconds;
};

void dialog_option_or_die(struct dialog *dialog, const char *name, const char *value);
void hold_or_die(const struct dialog *dialog, double unattended_seconds);
const char *ask_or_die(struct dialog *dialog, const char *question);
int choose_or_die(struct dialog *dialog, const char *question, const char *choices);
bool confirm_or_die(struct dialog *dialog, const char *question);

#endif
