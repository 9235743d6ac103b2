#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# demo.sh IMAGE INITRAMFS TREE: the demo's tour reaches its end, with its text on the glass.
. tests/tap.sh

tour=$(PANEL=16x2 tests/demo/host.sh "$@" </dev/null 2>&1)
is 'the tour ends well' 0 $?
for text in '│Hello  ' '│Köln 21°C  ' '│1 ABDHPaU*'; do
	has "the tour shows $text" "$text" "$tour"
done
