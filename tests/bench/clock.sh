#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# The part of bench.sh that runs a library's clock on a backpack, alone and under lcd-run.
# Fails if a run is void or a target is missed.
# shellcheck source=tests/guest/sim.sh
. ./sim.sh

start_by_hand
load i2c-dev
bus=/dev/i2c-$(basename "$(device auxdisplay@27)" | cut -d- -f1)

fit pcf8574
alone=$(wall-clock "$bus") || exit
fit pcf8574
bind_node auxdisplay@27
relayed=$(lcd-run wall-clock "$bus") || exit

# Alone, the clock must be seen to flicker, or else the watch is blind.
echo "$alone $relayed" | awk '{
	print "| a clock that clears and redraws | alone | under lcd-run | target |"
	print "|---|--:|--:|--:|"
	printf "| seconds in which an unchanged cell went blank | %d | %d | 0 |\n", $1, $5
	printf "| I2C bytes a second | %.1f | %.1f | %.1f |\n", $2, $6, $2 / 10
	printf "| latency, us | %d to %d | %d to %d | %d |\n", $3, $4, $7, $8, $3
	exit !($1 > 0 && $5 == 0 && $6 > 0 && $6 <= $2 / 10 && $8 <= $3)
}'
