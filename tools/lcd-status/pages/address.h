/* SPDX-License-Identifier: GPL-2.0 */
#ifndef AUXLCD_LCD_STATUS_PAGES_ADDRESS_H
#define AUXLCD_LCD_STATUS_PAGES_ADDRESS_H

#include <arpa/inet.h>
#include <linux/types.h>

bool find_address(char text[INET6_ADDRSTRLEN]);

#endif
