#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# names.sh DEVICE: the labelled display of names.dts is bound first, and gets that name.
. ./lib.sh

start_by_hand
use door other
LCD=$1
is "the labelled display is $1" "$1" "$(echo /dev/lcd*)"
shows 'and its text shows' Hello 'Hello|'
finish
