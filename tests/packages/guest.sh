#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# The guest's side of udev.sh.
# shellcheck source=tests/guest/lib.sh
. ./lib.sh

coldplug()
{
	udevadm trigger --action=add --subsystem-match=platform --sysname-match=auxdisplay
	udevadm settle
}

driver()
{
	basename "$(readlink /sys/devices/platform/auxdisplay/driver)"
}

ours()
{
	coldplug
	sees 'udev loads the module by device-tree match' 'auxlcd ready|'
	su -c 'echo Hello >/dev/lcd' pi
	sees 'a member of video writes Hello' 'Hello|'
	su -c 'lcdctl -d /dev/lcd-door row 1 ä && lcdctl set rom a02 && lcdctl backlight 0' pi
	is 'and has the link, the attributes and the backlight' 'Hello|<e4> 0' \
		"$(glass) $(cat /sys/class/leds/lcd::backlight/brightness)"
	is "but not the device's uevent" root "$(stat -c %G "$ATTRS/uevent")"

	for command in 'echo x >/dev/lcd' 'cat /dev/lcd' "echo a00 >$ATTRS/rom" \
		'echo 1 >/sys/class/leds/lcd::backlight/brightness'; do
		has "someone else may not: $command" 'Permission denied' "$(su -c "$command" guest 2>&1)"
	done
	holds 'lcd-setup --check is content' su -c 'lcd-setup --check' pi
	fails 'and names the group to someone else' 1 'not in the group video' \
		su -c 'lcd-setup --check' guest
}

stock()
{
	bound=
	for _ in 1 2 3 4 5; do
		coldplug
		bound="$bound $(driver)"
		rmmod hd44780 auxlcd
	done
	is 'a stock node gets auxlcd every time' ' auxlcd auxlcd auxlcd auxlcd auxlcd' "$bound"
	/bin/modprobe hd44780
	is "even if the kernel's driver is asked for by name" auxlcd "$(driver)"

	rmmod hd44780 auxlcd
	rm /lib/modprobe.d/auxlcd.conf
	/bin/modprobe -a of:NauxdisplayT\(null\)Chit,hd44780
	is 'which is the doing of the softdep' hd44780 "$(driver)"
}

printf 'root:x:0:0::/:/bin/sh\npi:x:1000:1000::/:/bin/sh\nguest:x:1001:1001::/:/bin/sh\n' >/etc/passwd
printf 'root:x:0:\nvideo:x:44:pi\n' >/etc/group
cp /opt/libgpiod-2/* /bin
load lcd-sim
plug soc
systemd-udevd --daemon 2>/dev/null
"$1"
