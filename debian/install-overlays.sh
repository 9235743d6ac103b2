#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# Copies the overlays that lie beside this script to the firmware's partition, or with
# --remove takes them out. dpkg cannot own files there: FAT has no links for its backups.
set -eu

from=$(dirname "$(readlink -f "$0")")/overlays
to=/boot/firmware/overlays
[ -e /boot/firmware/config.txt ] || [ -d "$to" ] || to=/boot/overlays
if [ ! -d "$to" ] && [ ! -e "${to%/*}/config.txt" ]; then
	echo "auxlcd: no Raspberry Pi firmware here; the overlays are in $from" >&2
	exit 0
fi

for overlay in "$from"/*.dtbo; do
	target=$to/${overlay##*/}
	if [ "${1-}" = --remove ]; then
		rm -f "$target"
	elif ! cmp -s "$overlay" "$target"; then
		# This also runs in a kernel's installation, which it must not fail.
		{ mkdir -p "$to" && cp "$overlay" "$target.new" && sync "$target.new" &&
			mv "$target.new" "$target"; } && continue
		rm -f "$target.new" || :
		echo "auxlcd: cannot write $target; later, run: dpkg-reconfigure auxlcd-dkms" >&2
	fi
done
