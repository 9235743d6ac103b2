#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# Copies the overlays that lie beside this script to where the firmware looks, or with
# --remove takes them out. dpkg cannot own files there: FAT has no links for its backups.
# This also runs in a kernel's installation, which it must not fail. Only with --strict does
# it fail, if a copy cannot be made or if lcd-setup could not write to that partition either.
set -eu

here=$(dirname "$(readlink -f "$0")")
PATH=$here/../../bin:$PATH
root=${DPKG_ROOT-}
# Ubuntu's flash-kernel makes the firmware's folder afresh, often when no hook of ours follows.
# It adds the overlays that it finds here.
flash_kernel=$root/etc/flash-kernel/dtbs/overlays/
mode=${1-}

# copy FILE TARGET: whole, or not at all.
copy()
{
	mkdir -p "${2%/*}" && cp "$1" "$2.new" && sync "$2.new" && mv "$2.new" "$2" && return
	rm -f "$2.new" 2>/dev/null
	return 1
}

# cannot_write WHAT ERROR
cannot_write()
{
	case $2 in
	*'Read-only file system'*)
		advice='the boot partition is read-only: make it writable, as raspi-config can' ;;
	*'No space left'*)
		advice='the boot partition is full: make room on it' ;;
	*)
		advice="of \"${2##*: }\": mend that" ;;
	esac
	echo "auxlcd: cannot write $1, because $advice, then run: sudo dpkg-reconfigure auxlcd-dkms" >&2
	[ "$mode" != --strict ] || exit 1
}

# put OVERLAY TARGET
put()
{
	cmp -s "$1" "$2" || error=$(LC_ALL=C copy "$1" "$2" 2>&1) || cannot_write "$2" "$error"
}

# try_writing PREFIX: the overlays may all be in place from an earlier time.
try_writing()
{
	error=$(LC_ALL=C copy "$here/overlays/auxlcd.dtbo" "$1auxlcd.trial" 2>&1) ||
		cannot_write "to ${1%/*}" "$error"
	rm "$1auxlcd.trial"
}

take()
{
	rm -f "$2"
}

# each put|take PREFIX...
each()
{
	step=$1
	shift
	for prefix; do
		for overlay in "$here"/overlays/*.dtbo; do
			$step "$overlay" "$prefix${overlay##*/}"
		done
	done
}

action='put'
[ "$mode" != --remove ] || action='take'

if prefixes=$(lcd-setup --where --root "$root" 2>&1); then
	printf '%s\n' "$prefixes" | while IFS= read -r place; do
		each $action "$place"
		[ "$mode" != --strict ] || try_writing "$place"
	done
elif [ $action = put ]; then
	echo "auxlcd: the overlays are in $here/overlays, and were not copied: $prefixes" >&2
	[ "$mode" != --strict ] || exit 1
fi

if [ $action = take ]; then
	# Copies may be left from before a prefix was set, and Ubuntu turns current/ into old/.
	each take "$root/boot/firmware/overlays/" "$root/boot/firmware/old/overlays/" "$flash_kernel"
	rmdir "$flash_kernel" 2>/dev/null || :
elif [ -d "$root/etc/flash-kernel" ]; then
	each put "$flash_kernel"
fi
