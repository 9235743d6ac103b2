/* SPDX-License-Identifier: GPL-2.0 */
#ifndef AUXLCD_TOOLS_CHECK_H
#define AUXLCD_TOOLS_CHECK_H

void check_or_die(const char *root, const char *config_path);

#endif
