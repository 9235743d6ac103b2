/* SPDX-License-Identifier: GPL-2.0 */
#ifndef AUXLCD_COMMON_DISPLAY_MARKINGS_H
#define AUXLCD_COMMON_DISPLAY_MARKINGS_H

const char *marking_size(const char *word);
const char *marking_module(const char *word);

#endif
