#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# repair-node NAME: makes /dev/NAME agree with the display of that name. udev runs this.
#
# If root writes to a display that is not there yet, a plain file takes its name, and neither the
# kernel nor udev replaces that. The kernel also removes only the nodes that it has made itself.
set -eu

name=$1
node=/dev/$name
sysfs=/sys/class/misc/$name

if [ ! -e "$sysfs" ]; then
	[ ! -c "$node" ] || rm "$node"
	exit
fi

IFS=: read -r major minor <"$sysfs/dev"
if [ ! -c "$node" ] || [ "$(stat -c %t:%T "$node")" != "$(printf %x:%x "$major" "$minor")" ]; then
	# Renaming leaves no moment in which another write could take the name.
	rm -f "$node.new"
	mknod -m 600 "$node.new" c "$major" "$minor"
	mv -T "$node.new" "$node"
fi

link=/dev/lcd-$(cat "$sysfs/label")
if [ -f "$link" ]; then
	ln -sf "$name" "$link"
fi
