#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# guest.sh PANEL LINES COLUMNS shell|tour|portrait|run [COMMAND]: make demo, in the guest.
# CONFIG_LINE is what config.txt says, unless the panel is a kit's.
# shellcheck source=tests/guest/sim.sh
. ./sim.sh
# shellcheck source=tests/demo/kit.sh
. ./kit.sh

panel=$1 lines=$2 columns=$3

# Dot by dot, if the terminal has room for that and for a shell.
rows=${GLASS_SIZE#*x}
form=box height=$((rows + 2)) dots_height=$(((rows * 9 + 2) / 2))
if [ "$panel" = aqm1696a ]; then
	form=half height=24
	[ "$lines" = 0 ] || [ "$lines" -ge 30 ] || form=box height=14
	[ "$columns" -lt 160 ] || [ "$lines" -lt 54 ] || form=dots height=48
elif [ "$columns" -gt $((${GLASS_SIZE%x*} * 6)) ] && [ "$lines" -ge $((dots_height + 10)) ]; then
	form=dots height=$dots_height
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

tour_commands()
{
	[ -e "/opt/tour-$panel.txt" ] || panel=module
	# After a reboot, it goes on where it was.
	if [ -e $WIRING ]; then
		sed '1,/reboot/d' "/opt/tour-$panel.txt"
	else
		sed "s/SIZE/$GLASS_SIZE/" "/opt/tour-$panel.txt"
	fi
}

tour()
{
	tour_commands | while read -r command; do
		printf '\n$ %s\n' "$command"
		run "$command" </dev/null || return
	done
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
		if [ -e $WIRING ]; then
			echo 'The emulated Raspberry Pi has rebooted. It has kept /boot and /etc.'
		else
			echo "An emulated Pi with a new $GLASS_SIZE kit. Follow the README from \"lcd-setup\" on."
		fi
		echo 'Here "screw" turns the contrast screw, "sudo reboot" works, and "exit" ends it.'
		;;
	*) echo 'An emulated Raspberry Pi. Try "echo Hello > /dev/lcd"; "exit" ends it.' ;;
	esac
	[ "$panel" != adafruit-plate ] || echo 'Its keys: "press up", or down, left, right or select.'
	follow &
	(cd && LC_ALL='' LC_CTYPE=C.utf8 PS1='pi# ' bash --norc)
	kill $!
	poweroff -f
}

# A Pi that has been set up for its display.
set_up()
{
	load lcd-sim
	load i2c-dev
	furnish "$CONFIG_LINE"
	case $panel in
	16x2) plug rw ;;
	aqm1696a) plug grey 26 12 ;;
	ws0010) fit ws0010 oled ;;
	aip31068) fit aip31068 pca9633 0x62 ;;
	*) fit "$panel" ;;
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
kit-pcf8574) [ -e $WIRING ] || kit 0x3f ;;
kit-16x2) [ -e $WIRING ] || bare_kit ;;
*) set_up ;;
esac
"$4" "${5-}"
