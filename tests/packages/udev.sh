#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# udev.sh BUILD VM KERNEL: boots the packaged overlay, rule and softdep with Debian's udev and kmod.
set -eu
. tests/vm/lib.sh

vm=$2 kernel=$CACHE/$3
root=$vm/udev-root
release=$(cat "$kernel/build/include/config/kernel.release")
libs=usr/lib/aarch64-linux-gnu

rm -rf "$root"
mkdir -p "$root/usr/bin" "$root/$libs" "$root/usr/lib/modules/$release" "$root/tests"
ln -s usr/lib "$root/lib"
dpkg-deb --fsys-tarfile "$1"/deb/auxlcd-dkms_*.deb | tar -x --keep-directory-symlink -C "$root"

cp "$CACHE/userland/usr/bin/udevadm" "$CACHE/userland/usr/bin/kmod" "$root/usr/bin"
cp -a "$CACHE/userland/$libs"/lib*.so.* "$root/$libs"
cp "$CACHE/userland/usr/lib/udev/rules.d/80-drivers.rules" "$root/usr/lib/udev/rules.d"
ln -s udevadm "$root/usr/bin/systemd-udevd"
ln -s kmod "$root/usr/bin/modprobe"

# The kernel's driver is listed first, as it is on a Pi.
mkdir "$root/lib/modules/$release/kernel" "$root/lib/modules/$release/updates"
cp "$vm"/stock/*.ko "$root/lib/modules/$release/kernel"
cp "$vm"/driver/*.ko "$root/lib/modules/$release/updates"
echo kernel/hd44780.ko >"$root/lib/modules/$release/modules.order"
depmod -b "$root" "$release" 2>/dev/null
cp tests/packages/guest.sh "$root/tests/udev.sh"
(cat "$vm/initramfs" && cd "$root" && find . | cpio -o -H newc -R 0:0 --quiet) >"$root.cpio"

tree=$vm/udev.dtb
tests/vm/tree.sh "$tree" "$kernel/dtbs/bcm2837-rpi-3-b.dtb" \
	"$root/usr/share/auxlcd/overlays/auxlcd.dtbo" "$1/guest/sim.dtbo"
fdtput -t s "$tree" /auxdisplay label door
fdtput -t x "$tree" /auxdisplay backlight-gpios "$(fdtget -t x "$tree" /auxdisplay rs-gpios |
	cut -d' ' -f1)" 12 0
tests/vm/boot.sh -r "$kernel/Image" "$root.cpio" "$tree" 'sh udev.sh ours' | tests/vm/console.sh

fdtput -t s "$tree" /auxdisplay compatible hit,hd44780
tests/vm/boot.sh -r "$kernel/Image" "$root.cpio" "$tree" 'sh udev.sh stock' | tests/vm/console.sh
rm -r "$root" "$root.cpio"
