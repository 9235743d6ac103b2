#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# demo-software.sh BUILD: started as the manual says, the demo has Python and the examples.
. tests/tap.sh

# Python takes more than five seconds to start there, because its library has no compiled files.
shown=$(env -u MAKEFLAGS make BUILD="$1" demo PANEL=pcf8574 SOFTWARE=1 \
	RUN='cp /usr/share/doc/auxlcd-tools/examples/*.py . && { python3 thermometer.py & sleep 20; }' \
	</dev/null 2>&1)
is 'the demo with software ends well' 0 $?
has 'its thermometer shows' '48.3°C' "$shown"
