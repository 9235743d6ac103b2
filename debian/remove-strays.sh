#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# Removes the ST7528's module wherever DKMS has removed the main one without it. dkms.conf names
# that module only if the kernel's headers allow it, so DKMS forgets it once they have gone.
set -eu

root=${DPKG_ROOT-}

for stray in "$root"/lib/modules/*/updates/dkms/auxlcd-st7528.ko*; do
	if [ ! -e "$stray" ] || [ -e "${stray%/*}/auxlcd.ko${stray##*.ko}" ]; then
		continue
	fi
	kernel=${stray%/updates/*}
	rm "$stray"
	rmdir --ignore-fail-on-non-empty "$kernel/updates/dkms" "$kernel/updates"
	# This also runs in a kernel's removal, which it must not fail.
	[ ! -e "$kernel/modules.dep" ] || depmod -b "$root/" "${kernel##*/}" || :
done
