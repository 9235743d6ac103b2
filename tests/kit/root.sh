#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# root.sh OUT KERNEL DTOVERLAY MODULE...: what the kit's Pi has beyond the usual root, to append to
# that: udev, kmod, dtoverlay, an index of those modules, and the packages' files that act at boot.
set -eu
. tests/vm/lib.sh

out=$1 release=$(sed -n 's/^#define UTS_RELEASE "\(.*\)"/\1/p' \
	"$CACHE/$2/build/include/generated/utsrelease.h")
root=$out.d from=$CACHE/userland
modules=$root/usr/lib/modules/$release

rm -rf "$root"
mkdir -p "$root/usr/bin" "$root/usr/lib/udev/rules.d" "$modules"
cp "$3" "$from/usr/bin/udevadm" "$from/usr/bin/kmod" "$root/usr/bin"
ln -s dtoverlay "$root/usr/bin/dtparam"
ln -s udevadm "$root/usr/bin/systemd-udevd"
ln -s kmod "$root/usr/bin/modprobe"
ln -s kmod "$root/usr/bin/modinfo"
# A newer udev opens this library only when it loads a module.
install "$from"/usr/lib/*/libkmod.so.2 "$root/usr/lib"
tests/vm/libraries.sh "$from" "$root"
shift 3

cp "$from/usr/lib/udev/rules.d/80-drivers.rules" debian/60-auxlcd.rules "$root/usr/lib/udev/rules.d"
install -D debian/repair-node.sh "$root/usr/share/auxlcd/repair-node"
install -D -m 644 debian/auxlcd.modprobe.conf "$root/usr/lib/modprobe.d/auxlcd.conf"
install -D -m 644 debian/auxlcd.modules-load.conf "$root/usr/lib/modules-load.d/auxlcd.conf"

# The usual root has the modules themselves.
cp "$@" "$modules"
touch "$modules/modules.order" "$modules/modules.builtin" "$modules/modules.builtin.modinfo"
ln -s usr/lib "$root/lib"
PATH=$PATH:/usr/sbin depmod -b "$root" "$release"
rm "$root/lib"
for module; do
	ln -sf "/modules/${module##*/}" "$modules"
done

(cd "$root" && find . | cpio -o -H newc -R 0:0 --quiet) >"$out"
rm -r "$root"
