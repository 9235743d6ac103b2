#!/bin/dash
# SPDX-License-Identifier: GPL-2.0
# i2c-tools-client.sh BUS: writes "Hi" to the backpack at 0x27, and prints what it reads from there.
# BusyBox's shell would run its own commands of these names.
set -e

# Each half of a byte goes out twice: with E high, and then with E low.
for half in 3 3 3 2 2 8 0 c 0 1; do
	i2cset -y "$1" 0x27 "0x${half}c" "0x${half}8"
done
i2ctransfer -y "$1" w8@0x27 0x4d 0x49 0x8d 0x89 0x6d 0x69 0x9d 0x99

# The lower half of the address counter follows the busy flag.
i2ctransfer -y "$1" w4@0x27 0xfa 0xfe 0xfa 0xfe
i2cget -y "$1" 0x27
