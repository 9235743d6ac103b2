/* SPDX-License-Identifier: GPL-2.0 */
#ifndef AUXLCD_TOOLS_RELOAD_H
#define AUXLCD_TOOLS_RELOAD_H

/* The end of an error message about something that the driver holds. */
#define UNLOAD_ADVICE	"run \"sudo rmmod auxlcd\" first, and \"sudo modprobe auxlcd\" afterwards"

void say_how_to_reload(void);

#endif
