/* SPDX-License-Identifier: GPL-2.0 */
#ifndef AUXLCD_HARDWARE_ADVICE_RELOAD_H
#define AUXLCD_HARDWARE_ADVICE_RELOAD_H

/* The end of an error message about something that the driver holds. */
#define HELD_ADVICE	"name that display as \"lcd-setup --check\" lists it"

void say_how_to_reload(void);

#endif
