/* SPDX-License-Identifier: GPL-2.0 */
#ifndef AUXLCD_COMMON_DISPLAY_WORDS_H
#define AUXLCD_COMMON_DISPLAY_WORDS_H

#include "parameters.h"

struct display_config display_new(enum overlay overlay);
const char *display_assign(struct display_config *display, const char *word);
void display_assign_or_die(struct display_config *display, const char *word);
void display_assign_all(struct display_config *display, const struct display_config *from);
void display_mark_given(struct display_config *display, const void *member);
void display_mark_differences(struct display_config *display);
int display_pin(const struct display_config *display, const struct parameter *parameter);
char *display_value(const struct display_config *display, const struct parameter *parameter);
char *display_config_lines(const struct display_config *display);

#endif
