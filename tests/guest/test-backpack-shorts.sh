# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh
# "lcd-bringup i2c" on each wiring of a backpack with each line stuck or shorted, and in odd states.
# Lists: backpack-shorts
# shellcheck source=tests/guest/backpacks.sh
. ./backpacks.sh

for wiring in common mjkdz lcdxio; do
	for line in RS R/W E DB4 DB5 DB6 DB7; do
		[ "$line" = R/W ] || stuck $wiring 0x27 "$line" low
		stuck $wiring 0x27 "$line" high
	done
	# These are neighbours on the module.
	shorted $wiring 0x27 RS R/W
	shorted $wiring 0x27 R/W E
	shorted $wiring 0x27 DB4 DB5
	shorted $wiring 0x27 DB5 DB6
	shorted $wiring 0x27 DB6 DB7
done

# An earlier program may have left the module in any state.
for wiring in common mjkdz; do
	for line in RS DB4 DB7; do
		kit $wiring 0x27
		search >/dev/null
		sim scramble 7
		sim strobe 0 0x80
		sim faults 0 0 "$(mask $line)" 0
		fails "$wiring, out of step, $line open" 1 "$(named $line) is open" search
	done
done

kit common 0x27
ends_with 'a wrong wiring that was given is corrected' addr=0x27,backpack=common addr=27 backpack=mjkdz
no_collision 'a wrong wiring that was given'

kit common 0x27
sim clock 120
echo 2500 >"$SIM/i2c/bit_ns"
ends_with 'a slow controller on a bus of 400 kHz is good' addr=0x27,clock_khz=100 addr=27 clock_khz=100
is 'with no breach' 0 "$(state breaches)"
echo 10000 >"$SIM/i2c/bit_ns"

spared_the_bystander
fit pcf8574
