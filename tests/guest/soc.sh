#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# The shipped overlay on the Pi's own GPIO block, from power-on to power-off.
. ./lib.sh

load lcd-sim
plug soc
load auxlcd
sees 'the module binds the overlay by itself' 'auxlcd ready|'
holds 'the node is /auxdisplay' [ -e /sys/devices/platform/auxdisplay/of_node/display-width-chars ]
has 'the lines are the real ones' /soc/gpio "$(readlink /sys/bus/gpio/devices/gpiochip0/of_node)"
echo Hello >/dev/lcd
sees 'Hello' 'Hello|'
shows 'a full frame' '\f0123456789abcdef\nFEDCBA9876543210' '0123456789abcdef|FEDCBA9876543210'
sleep 11
rmmod auxlcd
sees 'unloading shows the shutdown message' 'auxlcd stopped|'
is 'no breach from power-on to unload' 0 "$(state breaches)"

sim strobe 0 0
load auxlcd
shows 'loading again finds the controller between two nibbles' again 'again|'

# At 284 kHz the driver waits the customary 37 us.
set_attr clock_khz 284
put '\f0123456789\nabcdefghij'
is 'the model catches a driver that waits 37 us' 'strobe while busy' "$(state last_breach)"
holds 'and shows garbage' [ "$(glass)" != '0123456789|abcdefghij' ]
set_attr clock_khz 190
sees 'the right clock mends it' '0123456789|abcdefghij'
sim pardon
