/* SPDX-License-Identifier: GPL-2.0 */
#ifndef AUXLCD_LCD_SETUP_CONFIG_BUS_ROUTE_H
#define AUXLCD_LCD_SETUP_CONFIG_BUS_ROUTE_H

#include "request.h"

const char *bus_route_word_or_die(const struct setup_options *options,
				  const struct boot_files *boot, const char *word);
bool bus_is_made_from(const struct config *config, size_t first_line,
		      const struct display_config *display);
void warn_of_missing_bus(const struct setup_options *options, const struct boot_files *boot,
			 const struct request *request);

#endif
