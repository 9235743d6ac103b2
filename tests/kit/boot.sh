#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# boot.sh [-i] KIT CARD OUTBOX COMMAND: boots the kit's Pi, whose parts are in the folder KIT, and
# runs a shell command there. With -i the console is this terminal.
#
# CARD is a file that holds a card, or an empty one for a fresh card. Each card that the guest hands
# over becomes a line of OUTBOX. A card is a tar archive in base64, of files for the guest's root.
# MORE_ROOT names a cpio archive of more such files.
set -eu

mode=
if [ "$1" = -i ]; then
	mode=$1
	shift
fi
kit=$1

tmp=$(mktemp -d)
trap 'rm -rf "$tmp"' EXIT
mkdir -p "$tmp/card/boot/firmware"
[ ! -s "$2" ] || base64 -d "$2" | tar -xzm -C "$tmp/card"
tests/kit/firmware.sh "$kit/dtmerge" "$kit/board.dtb" "$tmp/card/boot/firmware" "$tmp/tree" 2>&1 |
	sed 's/^dtmerge/# the firmware/'
{
	cat "$kit/initramfs" ${MORE_ROOT:+"$MORE_ROOT"}
	(cd "$tmp/card" && find . -mindepth 1 | cpio -o -H newc -R 0:0 --quiet)
} >"$tmp/initramfs"

SECOND_SERIAL=$3 tests/vm/boot.sh ${mode:+"$mode"} "$kit/Image" "$tmp/initramfs" "$tmp/tree" \
	"sh start-up.sh && $4"
