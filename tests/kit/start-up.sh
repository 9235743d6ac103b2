#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# Starts the kit's Pi as its system would: with udev, and the modules that modules-load.d names.
set -e
# shellcheck source=tests/guest/sim.sh
. ./sim.sh
# shellcheck source=tests/demo/kit.sh
. ./kit.sh

load lcd-sim
[ ! -e $WIRING ] || sh $WIRING
load configfs
load overlay-folders
mount -t configfs config /sys/kernel/config
add_stand_ins

echo 'video:x:44:' >/etc/group
cat /usr/lib/modules-load.d/*.conf /etc/modules-load.d/*.conf /etc/modules 2>/dev/null |
	sed '/^[#;]/d' | xargs -r modprobe -a
SYSTEMD_LOG_LEVEL=err systemd-udevd --daemon
udevadm trigger --action=add --subsystem-match=platform --subsystem-match=i2c
udevadm settle
