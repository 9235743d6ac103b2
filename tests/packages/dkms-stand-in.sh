#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# Stands in for dkms and its common.postinst on the emulated Pi, which has no compiler. The modules
# of each version are ready in /built.
set -eu

updates=/lib/modules/$(uname -r)/updates

case ${0##*/}:$1 in
common.postinst:*)
	install -D -m 644 -t "$updates" "/built/$2"/*.ko
	depmod
	;;
dkms:remove)
	rm -r "$updates"
	depmod
	;;
dkms:status)
	[ ! -d "$updates" ] || echo 'auxlcd: installed'
	;;
*)
	echo "the stand-in for dkms cannot $1" >&2
	exit 1
	;;
esac
