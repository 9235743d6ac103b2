#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# guest.sh PANEL LINES COLUMNS shell|tour|portrait|run [COMMAND]: make demo, in the guest.
# shellcheck source=tests/guest/sim.sh
. ./sim.sh
# shellcheck source=tests/demo/kit.sh
. ./kit.sh

panel=$1 lines=$2 columns=$3

# Dot by dot, if the terminal has room for that and for a shell.
form=box height=4
if [ "$panel" = aqm1696a ]; then
	form=half height=24
	[ "$lines" = 0 ] || [ "$lines" -ge 30 ] || form=box height=14
	[ "$columns" -lt 160 ] || [ "$lines" -lt 54 ] || form=dots height=48
elif [ "$columns" -ge 97 ] && [ "$lines" -ge 20 ]; then
	form=dots height=10
fi

draw()
{
	view "$1" "$(cat /sys/class/misc/lcd/rom 2>/dev/null)"
}

run()
{
	(cd && bash -c "$1")
	status=$?
	[ "$form" = box ] || draw "$form"
	draw box
	return $status
}

tour()
{
	[ -e "/opt/tour-$panel.txt" ] || panel=module
	while read -r command; do
		printf '\n$ %s\n' "$command"
		run "$command" </dev/null || return
	done <"/opt/tour-$panel.txt"
}

portrait()
{
	printf 'Köln 21°C, 5 m/s\nПривет, Łódź ♥' >/dev/lcd
	draw ppm | gzip | base64
}

# The shell scrolls below the panel, and its cursor addresses count from there.
follow()
{
	shown=
	while sleep 0.1; do
		now="$(md5sum <"$SIM/0/glass") $(state light) $(state colour) $(state cursor) $(($(date +%s) / 2))"
		[ "$now" != "$shown" ] || continue
		shown=$now
		printf '\0337\033[?6l\033[H%s\033[?6h\0338' "$(draw "$form" | awk '{ print $0 "\033[K" }')"
	done
}

shell()
{
	[ -e "/usr/share/terminfo/$(echo "$TERM" | cut -c1)/$TERM" ] || export TERM=vt100
	stty rows $((lines - height)) cols "$columns"
	printf '\033[2J\033[%d;%dr\033[?6h' $((height + 1)) "$lines"
	case $panel in
	kit-*)
		echo 'An emulated Raspberry Pi with a new kit. Follow the README from "lcd-setup" on.'
		echo 'At this prompt, "screw" turns the contrast screw, and "exit" ends the demo.'
		;;
	*) echo 'An emulated Raspberry Pi. Try "echo Hello > /dev/lcd"; "exit" ends it.' ;;
	esac
	[ "$panel" != adafruit-plate ] || echo 'Its keys: "press up", or down, left, right or select.'
	follow &
	(cd && LC_ALL='' LC_CTYPE=C.utf8 PS1='pi# ' bash --norc)
	kill $!
	printf '\033[?6l\033[r\033[%dH\n' "$lines"
	poweroff -f
}

# A Pi that has been set up for its display.
set_up()
{
	load lcd-sim
	load i2c-dev
	case $panel in
	16x2) furnish dtoverlay=auxlcd,pin_rw=16,pin_bl=18,contrast_pwm=12 && plug rw ;;
	aqm1696a) furnish dtoverlay=auxlcd-st7528 && plug grey 26 12 ;;
	ws0010) furnish dtoverlay=auxlcd,module=ws0010 && fit ws0010 oled ;;
	pcf8574) furnish dtoverlay=auxlcd-i2c && fit pcf8574 ;;
	aip31068)
		furnish dtoverlay=auxlcd-i2c,module=aip31068,light=pca9633
		fit aip31068 pca9633 0x62
		;;
	*) furnish "dtoverlay=auxlcd-i2c,module=$panel" && fit "$panel" ;;
	esac
	load auxlcd
	[ "$panel" != aqm1696a ] || load auxlcd-st7528
}

echo 0 >/proc/sys/kernel/printk
load ledtrig-timer
load evdev
load led-class-multicolor
if [ -e /usr/bin/python3 ]; then
	furnish_for_servers
	processor_at 48300
fi
case $panel in
kit-pcf8574) kit 0x3f ;;
kit-16x2) bare_kit ;;
*) set_up ;;
esac
"$4" "${5-}"
