/* SPDX-License-Identifier: GPL-2.0 */
#ifndef AUXLCD_DEMO_PPM_H
#define AUXLCD_DEMO_PPM_H

#include "../../tools/common/drawing/drawing.h"

void print_ppm(const struct drawing *drawing, unsigned int scale);

#endif
