#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# demo.sh KIT IMAGE INITRAMFS: the demo's tour reaches its end, with its text on the glass.
. tests/tap.sh

tour=$(PANEL=16x2 tests/demo/host.sh "$@" </dev/null 2>&1)
is 'the tour ends well' 0 $?
for text in '│Hello  ' '│Köln 21°C  ' '|1 ABDHPaU*' 'has that already' \
	'│Copy █████████▍' '│🔔 Doorbell' '│♪ Ace of Sp 1:07' 'Spad 1:08' \
	'is borrowed from the driver' 'Every line works'; do
	has "the tour shows $text" "$text" "$tour"
done
has 'and the driver is back at its end' '│Mem' "$(echo "$tour" | tail -n 4)"
has 'make help lists the panels' aqm1696a "$(env -u MAKEFLAGS make help)"

plate=$(DEMO_RUN='press down select & lcdctl menu green red | xargs lcdctl backlight
	lcd-setup --check | grep "on I2C"' \
	PANEL=adafruit-plate tests/demo/host.sh "$@" </dev/null 2>&1)
has "the plate's keys choose its colour" '┘ backlight #ff0000' "$plate"
has 'and its bus is number 1, as on a Pi' '0x20 on I2C bus 1' "$plate"

has 'the backpack shows Hello' '│Hello  ' "$(DEMO_RUN='echo Hello > /dev/lcd' \
	PANEL=pcf8574 tests/demo/host.sh "$@" </dev/null 2>&1)"
has 'a reboot is refused in words' 'it cannot reboot' "$(DEMO_RUN='sudo reboot' \
	PANEL=pcf8574 tests/demo/host.sh "$@" </dev/null 2>&1)"
has 'a 20x4 has a last cell' '│                   x│
└' "$(DEMO_RUN='printf "\033[4;20Hx" > /dev/lcd' DEMO_SIZE=20x4 \
	PANEL=pcf8574 tests/demo/host.sh "$@" </dev/null 2>&1)"
has 'a size that no module has is refused' 'SIZE must be one of' \
	"$(env -u MAKEFLAGS make demo SIZE=4x20 </dev/null 2>&1)"
