#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# demo-kit.sh KIT: the demo with KIT=1 takes a size, and keeps its card through a reboot.
. tests/tap.sh

tour=$(PANEL=kit-pcf8574 DEMO_SIZE=20x4 tests/demo/host.sh "$1" </dev/null 2>&1)
is "the backpack's tour ends well" 0 $?
has 'after its reboot, a 20x4 shows Hello' '│Hello               │' "${tour#*==> rebooting}"
has 'and there was a reboot' '==> rebooting' "$tour"

shown=$(DEMO_RUN='sudo lcd-setup && screw && sudo reboot && dtoverlay -l > /dev/lcd' \
	PANEL=kit-16x2 tests/demo/host.sh "$1" </dev/null 2>&1)
is 'a command with a reboot ends well' 0 $?
has 'and goes on with a display that came from config.txt' '│No overlays load' "$shown"
