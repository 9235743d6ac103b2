# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh
# "lcd-bringup i2c" on each wiring of a backpack, at both usual addresses, with each line open.
# Lists: backpack-opens
# shellcheck source=tests/guest/backpacks.sh
. ./backpacks.sh

for address in 0x27 0x3f; do
	for wiring in common lcm1602 mjkdz lcdxio; do
		sound $wiring $address
		for line in RS R/W E DB4 DB5 DB6 DB7; do
			open_line $wiring $address "$line"
		done
	done
	grounded common $address yes addr=$address
	grounded lcm1602 $address no,yes addr=$address,backpack=lcm1602
	grounded mjkdz $address no,no,yes addr=$address,backpack=mjkdz
	grounded lcdxio $address no,no,no,yes addr=$address,backpack=lcdxio
done

spared_the_bystander
fit pcf8574
