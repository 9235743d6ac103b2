/* SPDX-License-Identifier: GPL-2.0 */
#ifndef AUXLCD_CORE_CHARDEV_H
#define AUXLCD_CORE_CHARDEV_H

struct display;

int lcd_chardev_register(struct display *display);

#endif
