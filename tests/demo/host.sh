#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# host.sh KIT [IMAGE INITRAMFS]: make demo, on the build machine. KIT is the folder of the kit's
# parts. A PANEL that begins with "kit-" boots that Pi, and any other the kernel and root given.
# DEMO_RUN is the user's command, DEMO_SIZE the display's size, and MORE_ROOT is appended to the root.
set -eu
. tests/vm/lib.sh

kit=$1 image=${2-} root=${3-}
size=${DEMO_SIZE:-16x2} run=${DEMO_RUN-}
tmp=$(mktemp -d)
trap 'rm -rf "$tmp"' EXIT

# What config.txt says on a Pi that is set up.
config_line()
{
	case $PANEL in
	16x2) printf dtoverlay=auxlcd,pin_rw=16,pin_bl=18,contrast_pwm=12 ;;
	aqm1696a) printf dtoverlay=auxlcd-st7528,pin_bl=4 ;;
	ws0010) printf dtoverlay=auxlcd,module=ws0010 ;;
	pcf8574) printf dtoverlay=auxlcd-i2c ;;
	aip31068) printf dtoverlay=auxlcd-i2c,module=aip31068,light=pca9633 ;;
	*) printf dtoverlay=auxlcd-i2c,module=%s "$PANEL" ;;
	esac
	[ "$size" = 16x2 ] || printf ,display_width=%s,display_height=%s "${size%x*}" "${size#*x}"
}

# boot [-i] ACTION
boot()
{
	mode=
	if [ "$1" = -i ]; then
		mode=$1
		shift
	fi
	command="env TERM=${TERM:-vt100} GLASS_SIZE=$size sh guest.sh $PANEL $terminal $1"

	case $PANEL in
	kit-*) tests/kit/boot.sh ${mode:+"$mode"} "$kit" "$tmp/card" "$tmp/outbox" "$command" ;;
	*)
		config_line >"$tmp/config.txt"
		ln -s "$(realpath "$kit/..")" "$tmp/overlays"
		tests/kit/firmware.sh "$kit/dtmerge" "$kit/board.dtb" "$tmp" "$tmp/tree"
		cat "$root" ${MORE_ROOT:+"$MORE_ROOT"} >"$tmp/initramfs"
		tests/vm/boot.sh ${mode:+"$mode"} "$image" "$tmp/initramfs" "$tmp/tree" \
			"CONFIG_LINE=$(config_line) $command"
		;;
	esac
}

boot_as_asked()
{
	if [ -n "$run" ]; then
		boot "run '$(printf '%s\n' "$run" | sed "s/'/'\\\\''/g")'" | tests/vm/console.sh
	elif [ -t 0 ] && [ -t 1 ]; then
		boot -i shell
		# The whole screen scrolls again.
		printf '\033[?6l\033[r\033[%dH\n' "${terminal% *}"
	else
		boot "${DEMO_ACTION:-tour}" | tests/vm/console.sh
	fi
}

terminal='0 0'
[ ! -t 1 ] || { terminal=$(stty size <&3); } 3<&1

say "booting the emulated Raspberry Pi"
while :; do
	boot_as_asked && status=0 || status=$?
	# A Pi that reboots has handed its card over.
	[ -s "$tmp/outbox" ] || exit "$status"
	tr -d '\r' <"$tmp/outbox" | cut -d' ' -f2 >"$tmp/card"
	rm "$tmp/outbox"
	# The user's command goes on after its first reboot.
	case $run in
	*reboot*) run=": ${run#*reboot}" ;;
	?*) run=: ;;
	esac
	say "rebooting"
done
