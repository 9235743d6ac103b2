#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# stop-plate.sh reboot|poweroff: a plate that is not handed back by then counts as a breach.
. ./lib.sh

start_by_hand
fit adafruit-plate
bind_node adafruit-plate@20
is 'the plate is in bank 1 while the driver has it' a0 "$(state iocon)"
echo 'exit status 0'
"$1" -f
