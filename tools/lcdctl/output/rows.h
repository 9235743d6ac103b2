/* SPDX-License-Identifier: GPL-2.0 */
#ifndef AUXLCD_LCDCTL_OUTPUT_ROWS_H
#define AUXLCD_LCDCTL_OUTPUT_ROWS_H

#include "../input/options.h"

void rows_write_or_die(const struct options *options, const struct rows *rows);
void row_write_or_die(const struct options *options, unsigned int y, const struct line *line);
void rows_update_or_die(const struct options *options, const struct rows *rows, bool *failing);

#endif
