/* SPDX-License-Identifier: GPL-2.0 */
#ifndef AUXLCD_COMMON_SYSTEM_DRIVER_VERSION_H
#define AUXLCD_COMMON_SYSTEM_DRIVER_VERSION_H

const char *describe_older_driver(const char *root);

#endif
