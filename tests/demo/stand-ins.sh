#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# Stands in for the program whose name it is called by, on the Pi that kit.sh furnishes.
# shellcheck source=tests/guest/sim.sh
. /tests/sim.sh
# shellcheck source=tests/demo/kit.sh
. /tests/kit.sh

die()
{
	echo "${0##*/}: $*" >&2
	exit 1
}

# As the kernel and udev would. The error of a probe is for the kernel's log alone.
probe()
{
	load auxlcd
	bind_node "${1##*/}" 2>/dev/null || true
	/opt/repair-node.sh lcd
}

# find_node OVERLAY WORD...: sets $node to the one that the overlay would have made.
find_node()
{
	overlay=$1
	shift
	case $overlay in
	auxlcd) node=auxdisplay ;;
	auxlcd-i2c) node=sim/i2c/auxdisplay@27 ;;
	*) die "this emulated Pi cannot load the overlay $overlay" ;;
	esac
	for word in $(echo "$*" | tr A-FX a-fx); do
		case $overlay,$word in
		auxlcd-i2c,addr=0x27 | auxlcd-i2c,addr=0x3f) node=sim/i2c/auxdisplay@${word#*x} ;;
		auxlcd-i2c,bus=1 | auxlcd-i2c,module=pcf8574 | auxlcd-i2c,backpack=common) ;;
		auxlcd,pin_rs=20 | auxlcd,pin_en=21 | auxlcd,module=hd44780) ;;
		auxlcd,pin_d4=6 | auxlcd,pin_d5=13 | auxlcd,pin_d6=19 | auxlcd,pin_d7=26) ;;
		*,display_width=16 | *,display_height=2) ;;
		*) die "this emulated Pi cannot load $overlay with $word" ;;
		esac
	done
}

load_overlay()
{
	[ -s "/boot/firmware/overlays/$1.dtbo" ] || die "the overlay $1 is missing or empty"
	find_node "$@"
	! is_shown "$node" || die "the overlay $1 is loaded already"
	show_node "$node"
	# The overlay switches its bus on, but does not load i2c-dev.
	[ "$1" != auxlcd-i2c ] || echo 1 >"$SIM/i2c/on"
	probe "$node"
}

remove_overlay()
{
	for node in $KIT_NODES; do
		case $1,$node in
		auxlcd,auxdisplay | auxlcd-i2c,*@*) is_shown "$node" || continue ;;
		*) continue ;;
		esac
		path=$(device "${node##*/}")
		[ ! -e "$path/driver" ] || echo "${path##*/}" >"$path/driver/unbind"
		/opt/repair-node.sh lcd
		hide_node "$node"
		return
	done
	die "the overlay $1 is not loaded"
}

# Nothing binds by itself, so a driver that has just been loaded is given its displays.
load_module()
{
	[ ! -d /sys/module/auxlcd ] || exec busybox modprobe "$@"
	busybox modprobe "$@" || exit
	[ -d /sys/module/auxlcd ] || return 0
	for node in $KIT_NODES; do
		! is_shown "$node" || probe "$node"
	done
}

case "${0##*/} $*" in
'reboot '* | 'sudo reboot'*) die 'this emulated Pi forgets everything, so it cannot reboot' ;;
'sudo '*) exec "$@" ;;
'screw '*) sim faded 0 ;;
'modprobe '*) load_module "$@" ;;
'dtoverlay -r '*) remove_overlay "$2" ;;
'dtoverlay '*) load_overlay "$@" ;;
'dtparam i2c_arm=on' | 'dtparam i2c=on') echo 1 >"$SIM/i2c/on" ;;
'udevadm settle'*) ;;
*) die "this emulated Pi cannot do \"$*\"" ;;
esac
