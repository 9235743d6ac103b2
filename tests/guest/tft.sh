#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# The TFT's overlay. DPI is not emulated, so this goes as far as the panel's driver.
. ./lib.sh

# Each round loads the modules whose dependencies are there by then.
for _ in 1 2 3 4; do
	for module in /modules/*.ko; do
		case $module in
		*lcd* | *hd44780* | *pcf857x*) ;;
		*) insmod "$module" 2>/dev/null ;;
		esac
	done
done
sleep 1
has 'panel-simple binds to the panel' panel-simple "$(readlink /sys/bus/platform/devices/tft/driver)"
holds 'with its backlight' [ -d /sys/class/backlight/backlight-tft ]
