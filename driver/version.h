/* SPDX-License-Identifier: GPL-2.0 */
#ifndef AUXLCD_VERSION_H
#define AUXLCD_VERSION_H

/* As in debian/changelog. The tools read it in sysfs, to tell that an older driver is loaded. */
#define DRIVER_VERSION	"1.3.0"

#endif
