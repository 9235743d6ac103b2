#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# Stands in for the program whose name it is called by, on the Pi that kit.sh furnishes.
# shellcheck source=tests/guest/sim.sh
. /tests/sim.sh

case "${0##*/} $*" in
'screw '*) sim faded 0 ;;
'reboot '* | 'sudo reboot'*)
	echo 'reboot: this emulated Pi forgets everything, so it cannot reboot' >&2
	exit 1
	;;
'sudo '*) exec "$@" ;;
esac
