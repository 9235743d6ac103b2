/* SPDX-License-Identifier: GPL-2.0 */
#ifndef AUXLCD_LCDCTL_BIG_DIGITS_H
#define AUXLCD_LCDCTL_BIG_DIGITS_H

#include "options.h"
#include "text.h"

void enlarge_digits(const struct options *options, struct text *text);

#endif
