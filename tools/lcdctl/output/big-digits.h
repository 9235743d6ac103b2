/* SPDX-License-Identifier: GPL-2.0 */
#ifndef AUXLCD_LCDCTL_OUTPUT_BIG_DIGITS_H
#define AUXLCD_LCDCTL_OUTPUT_BIG_DIGITS_H

#include "../input/options.h"
#include "../../common/text/text.h"

void enlarge_digits(const struct options *options, struct text *text);

#endif
