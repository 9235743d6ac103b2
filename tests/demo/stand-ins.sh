#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# Stands in for the program whose name it is called by, on the Pi that kit.sh furnishes.
# shellcheck source=tests/guest/sim.sh
. /tests/sim.sh
# shellcheck source=tests/demo/kit.sh
. /tests/kit.sh

# The emulator ends here, and the build machine starts it again with the card.
restart()
{
	if [ ! -e /bin/dtoverlay ]; then
		echo 'reboot: this emulated Pi has no card, so it cannot reboot; one with KIT=1 can' >&2
		exit 1
	fi
	hand_over
	busybox reboot -f
}

case "${0##*/} $*" in
'reboot '* | 'sudo reboot'*) restart ;;
'screw '*) sim faded 0 ;;
'sudo '*) exec "$@" ;;
esac
