#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# test-wiring-table.sh BUILD: the pins and the warnings that lcd-bringup --wiring gives on I2C.
. tests/host/setup.sh

# lines_with PATTERN WORD...: those lines of the table, with single blanks, and then the status.
lines_with()
{
	pattern=$1
	shift
	table=$(lcd-bringup --wiring "$@" 2>&1)
	status=$?
	printf '%s\n' "$table" | grep -E -e "$pattern" | sed 's/^ *//; s/  */ /g' | tr '\n' '|'
	echo "status $status"
}

BUS='^ *(SDA|SCL) |^dtoverlay'
BUS_0='SDA GPIO 0, header pin 27|SCL GPIO 1, header pin 28|dtoverlay=auxlcd-i2c,bus=0|status 0'
ELSEWHERE='the pin that the overlay of its bus gives to'

is 'the usual bus' 'SDA GPIO 2, header pin 3|SCL GPIO 3, header pin 5|dtoverlay=auxlcd-i2c|status 0' \
	"$(lines_with "$BUS" i2c)"
is 'bus=0 has pins of its own' "$BUS_0" "$(lines_with "$BUS" i2c bus=0)"
is 'so has --i2c 0' "$BUS_0" "$(lines_with "$BUS" --i2c 0)"
is 'and --i2c with its path' "$BUS_0" "$(lines_with "$BUS" --i2c /dev/i2c-0)"
is 'a bus with no fixed pins is given none' \
	"SDA $ELSEWHERE SDA|SCL $ELSEWHERE SCL|dtoverlay=auxlcd-i2c,bus=3|status 0" \
	"$(lines_with "$BUS" --i2c 3)"
is 'a bus that the overlay cannot name stays out of its line' 'dtoverlay=auxlcd-i2c|status 0' \
	"$(lines_with '^dtoverlay' --i2c 22)"

is 'a button has its row' 'key_enter GPIO 27, header pin 13; its other side to ground|status 0' \
	"$(lines_with '^ *key_' i2c key_enter=27)"

is 'an ST7032 gets 3.3 V, and no word of 5 V' 'VCC 3.3 V, header pin 1|status 0' \
	"$(lines_with 'VCC|5 V|^- ' module=st7032)"
is "a backpack is warned of its pull-ups, and not of a bare module's pins" \
	'- Most backpacks pull SDA and SCL up to 5 V.|status 0' \
	"$(lines_with '^- ' i2c)"
has 'a bare module is warned of them' 'Some modules swap pins 1 and 2' "$(lines_with '^- ')"

for value in 50 25%; do
	fails "lcd-contrast $value gets the right form" 2 "did you mean --set ${value%\%}?" \
		lcd-contrast $value
done
