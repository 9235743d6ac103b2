/* SPDX-License-Identifier: GPL-2.0 */
#ifndef AUXLCD_LCDCTL_INPUT_INPUT_H
#define AUXLCD_LCDCTL_INPUT_INPUT_H

#include "../../common/text/text.h"
#include "options.h"

struct text text_for_screen(const struct options *options);
void read_input_or_die(struct text *text, text_listener *listener, void *context);
void read_screen_or_die(const struct options *options, struct text *text, char **args);
unsigned int row_number_or_die(const struct options *options, const char *arg);
unsigned int top_row(const struct options *options);

#endif
