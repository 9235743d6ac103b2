#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# host.sh IMAGE INITRAMFS TREE: make demo, on the build machine. DEMO_RUN is the user's command.
set -eu
. tests/vm/lib.sh

size='0 0'
[ ! -t 1 ] || { size=$(stty size <&3); } 3<&1
start="sh guest.sh $PANEL $size"

say "booting the emulated Raspberry Pi"
if [ -z "${DEMO_RUN-}" ] && [ -t 0 ] && [ -t 1 ]; then
	exec tests/vm/boot.sh -i "$@" "TERM=${TERM:-vt100} $start shell"
fi

action=tour
[ -z "${DEMO_RUN-}" ] || action="run '$(printf '%s\n' "$DEMO_RUN" | sed "s/'/'\\\\''/g")'"
tests/vm/boot.sh "$@" "$start $action" | tests/vm/console.sh
