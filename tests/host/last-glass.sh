#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# last-glass.sh EXPECTED LOG: adds to a guest's log whether it left that on the glass.
. tests/tap.sh

last=$(sed -n 's/.*last glass: //p' "$2")
is 'the glass after the machine has stopped' "$1" "$last" >>"$2"
