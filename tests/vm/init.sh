#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# The emulated Pi's first process: runs /command, then powers off.

/bin/busybox --install -s /bin
export PATH=/opt:/opt/libgpiod-2:/bin HOME=/tmp LC_ALL=C
export TERMINFO_DIRS=/opt/terminfo:/usr/share/terminfo
mount -t devtmpfs dev /dev
mount -t proc proc /proc
mount -t sysfs sys /sys
mount -t debugfs debug /sys/kernel/debug
chmod 1777 /tmp

# The watchdog is how a Pi, and so QEMU, switches off.
[ ! -e /modules/bcm2835_wdt.ko ] || insmod /modules/bcm2835_wdt.ko
# The ST7528's module needs these, where the kernel does not have them built in.
for helper in sysfillrect syscopyarea sysimgblt fb_sys_fops; do
	[ ! -e /modules/$helper.ko ] || insmod /modules/$helper.ko
done
cd /tests || exit
# When a session ends, its terminal drops what it has not sent yet. stty waits for that to go out.
# shellcheck disable=SC2016 # for that shell to expand
setsid cttyhack sh -c 'sh /command; status=$?; stty "$(stty -g)"; exit $status'
echo "guest exit status $?"
poweroff -f
