# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh
# The verdicts of "lcd-bringup i2c". backpack-opens and backpack-shorts try every fault.
# Lists: slow-tools
# shellcheck source=tests/guest/backpacks.sh
. ./backpacks.sh

sound common 0x3f
sound lcdxio 0x27
open_line common 0x27 DB6
open_line mjkdz 0x3f R/W
grounded common 0x27 yes addr=0x27

kit common 0x3f
sim faded 1
ends_with 'with only the screw wrong, all is good' addr=0x3f
has 'and the screw is next' 'turn the contrast screw' "$said"
kit lcm1602 0x27
ends_with "a script's answers still choose the polarity" addr=0x27,backpack=lcm1602 \
	--answer 27,no,yes

kit common 0x20
fails 'at an unusual address it asks' 1 'no answer came' search
is 'and has written nothing' '1 ff' "$(state e) $(state data)"
ends_with 'until it is told' addr=0x20 --answer 20
sim faults "$(mask R/W)" 0 0 0
fails "a PCF8574 is not tried as Adafruit's" 1 'turn the contrast screw' \
	search --answer 20,no,no,no,no

fit adafruit-backpack
echo mcp23008 0x27 >"$SIM/i2c/display"
fails 'an MCP23008 is told apart' 1 'no PCF8574: if it is a display' search
ends_with 'and tried once it is named' addr=0x27,module=adafruit-backpack addr=27 --answer yes

kit common 0x27
bind_node auxdisplay@27
put '\fKept'
ends_with 'a backpack that the driver has is borrowed' addr=0x27
sees 'and given back' 'Kept|'

kit common 0x3f
mkdir -p /boot/firmware
echo 'dtoverlay=auxlcd-i2c,display_width=20,display_height=4' >/boot/firmware/config.txt
plug common 20 4
ln -s "$BUS" /dev/i2c-1 2>/dev/null && linked=/dev/i2c-1
has 'it starts from config.txt, and corrects the address there' \
	'dtoverlay=auxlcd-i2c,display_width=20,display_height=4,addr=0x3f' "$(lcd-bringup i2c </dev/null)"
rm -f /boot/firmware/config.txt "${linked-}"

spared_the_bystander
fit pcf8574
