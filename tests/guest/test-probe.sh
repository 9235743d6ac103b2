# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh
# A bad or missing property fails the probe, by name.
# Lists: driver debug

while read -r node message; do
	refuses "$node" "$message"
done <<-END
	no-data data-gpios must list 4 or 8 lines
	three-data data-gpios must list 4 or 8 lines
	data-twice data-gpios must name a free line for DB7
	no-enable enable-gpios must name one free line
	no-rs rs-gpios must name one free line
	bad-rw rw-gpios must name one free line
	busy-light backlight-gpios must name one free line
	no-width display-width-chars must be a number from 1 to 80
	five-rows display-height-chars must be a number from 1 to 4
	too-wide with several rows the width is at most 40
	lone-40x4 3 or 4 rows wider than 20 need a second E line
	idle-enable2 a second E line is only allowed with 4 rows
	split-rows a split module has one row and an even width
	bad-stride internal-buffer-width must be from the width to 40 less the width
	blind-read auxlcd,read is only allowed with rw-gpios
	bad-clock auxlcd,clock-khz must be a number from 50 to 1000
	text-clock auxlcd,clock-khz must be a number from 50 to 1000
	bad-charset auxlcd,charset must be one of: utf8 raw latin1
	bad-message auxlcd,boot-message must be a string
	bad-label label must be up to 32 letters, digits, - and _
	idle-contrast auxlcd,contrast is only allowed with hardware that can set it
	bad-pwm backlight: pwms must name a free channel
	bad-backpack@25 auxlcd,backpack must be one of: common lcm1602 mjkdz lcdxio
END

use lit stock
shows 'those failures left every line free' ok 'ok|'

use third stock
is 'a display takes the number that it asks for' /dev/lcd2 "$(echo /dev/lcd*)"
printf two >/dev/lcd2
sees 'and shows its text' 'two|'
use first other
is 'even 0, with a label' /dev/lcd "$(echo /dev/lcd*)"
use lit stock
seat 1
plug other
bind_node first
printf one >/dev/lcd1
sees 'if that is taken, it gets another' 'one|'
seat 0

# It has a label, and this tree has displays without one, so it is lcd1.
use released-gpio dual 40 4
sees 'a tree of version 1 on GPIO' 'Good morning|||'
is 'and its settings and outputs' 'door raw a02 marquee 250 1 60 150 60 1 0 40' "$(cd "${ATTRS}1" &&
	cat label charset rom overflow marquee_ms scroll refresh_s clock_khz contrast | xargs) $(
	state light) $(cat "$SIM/pwm0") $(cat "$SIM/pwm1")"
use released-i2c@38 common 16 1 1
is 'a tree of version 1 on I2C' 'auxlcd ready 0' "$(glass) $(state light)"
use released-st7528 grey 26 12
is 'a tree of version 1 for the ST7528' 'f 3 56' \
	"$(sed -n 88p "$SIM/0/glass" | cut -c 158) $(state power) $(state volume)"
