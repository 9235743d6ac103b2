#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# systemd.sh BUILD VM KERNEL: boots what the packages hold, under Debian's systemd and udev.
set -eu
. tests/vm/lib.sh

build=$1 vm=$2 kernel=$CACHE/$3
stage=$vm/systemd
root=$stage/debian
tree=$vm/systemd.dtb
release=$(cat "$kernel/build/include/config/kernel.release")
modules=$root/lib/modules/$release
version=$(dpkg-deb --field "$build"/deb/auxlcd-dkms_*.deb Version)

unpack_debian()
{
	tar -c -C "$CACHE/systemd" --exclude=./usr/share/doc --exclude=./usr/share/locale \
		--exclude=./usr/share/man --exclude=gconv --exclude=hwdb.d . | tar -x -C "$root"
}

# Nothing of the Pi's can run here, so this stands in for the packages' own scripts.
configure_debian()
{
	cp "$root/usr/share/base-passwd/passwd.master" "$root/etc/passwd"
	sed '/^video:/s/$/pi/' "$root/usr/share/base-passwd/group.master" >"$root/etc/group"
	printf '%s:/bin/sh\n' pi:x:1000:100::/home/pi guest:x:1001:100::/ >>"$root/etc/passwd"
	echo messagebus:x:101:101::/:/bin/false >>"$root/etc/passwd"
	echo messagebus:x:101: >>"$root/etc/group"
	mkdir -p "$root/home/pi"
	printf '%s: files systemd\n' passwd group >"$root/etc/nsswitch.conf"
	echo 0123456789abcdef0123456789abcdef >"$root/etc/machine-id"
	echo pi >"$root/etc/hostname"
	ln -s mawk "$root/usr/bin/awk"
	# Announcing every other device to udev would be much of the boot's work.
	printf '[Service]\nExecStart=\nExecStart=udevadm trigger -c add -y auxdisplay\n' |
		install -D -m 644 /dev/stdin "$root/etc/systemd/system/systemd-udev-trigger.service.d/lcd.conf"
}

# All that matters here of the rule of that name in Raspberry Pi OS.
add_raspberry_pi_rule()
{
	echo input:x:104: >>"$root/etc/group"
	echo 'SUBSYSTEM=="input", GROUP="input"' |
		install -D -m 644 /dev/stdin "$root/etc/udev/rules.d/99-com.rules"
}

# Python, LCDproc and cron, which the examples need. Their libraries yield to those of this root.
add_programs()
{
	tar -c -C "$CACHE/programs/root" . | tar -x --skip-old-files -C "$root"
	ln -s ../bin/LCDd "$root/usr/sbin"
}

# The kernel's driver is listed first, as it is on a Pi.
install_kernel_modules()
{
	install -D -m 644 -t "$modules/kernel" "$vm"/stock/*.ko "$kernel/modules/evdev.ko" \
		"$kernel/modules/i2c-dev.ko" "$kernel/modules/led-class-multicolor.ko"
	echo kernel/hd44780.ko >"$modules/modules.order"
	touch "$modules/modules.builtin" "$modules/modules.builtin.modinfo"
	depmod -b "$root" "$release"
}

install_test()
{
	install tests/packages/init.sh "$stage/init"
	install -D -m 644 -t "$root/tests" tests/tap.sh tests/guest/lib.sh tests/guest/sim.sh \
		tests/guest/lcdproc-client.py tests/guest/own-pins.py tests/packages/guest.sh \
		tests/packages/front-panel.sh
	cp -r tests/released "$root/tests"
	install -m 644 -t "$root/etc/systemd/system" tests/packages/guest.service
}

# A Pi that has never had the packages.
fresh_root()
{
	rm -rf "$stage"
	mkdir -p "$root"
	unpack_debian
	configure_debian
	add_raspberry_pi_rule
	install_kernel_modules
	install_test
}

# use_pi_programs DIRECTORY: those in the package that is unpacked there are for this machine.
use_pi_programs()
{
	for program in "$build"/guest/libgpiod-2/lcd*; do
		packaged=$1/usr/bin/${program##*/}
		[ -x "$packaged" ] || die "auxlcd-tools lacks ${program##*/}"
		cp "$program" "$packaged"
	done
	[ -e "$1/usr/lib/auxlcd/lcd-run.so" ] || die "auxlcd-tools lacks lcd-run.so"
	cp "$build/guest/libgpiod-2/lib/auxlcd/lcd-run.so" "$1/usr/lib/auxlcd"
}

# As dpkg and DKMS would, and then a user of the first release.
unpack_packages()
{
	for deb in "$build"/deb/auxlcd-dkms_*.deb "$build"/deb/auxlcd-tools_*.deb; do
		dpkg-deb --fsys-tarfile "$deb" | tar -x --keep-directory-symlink -C "$root"
	done
	use_pi_programs "$root"
	install -D -m 644 -t "$modules/updates" "$vm"/driver/*.ko
	depmod -b "$root" "$release"
	# The boot makes the packages' users, in place of their script.
	printf '[Unit]\nConditionNeedsUpdate=\n' |
		install -D -m 644 /dev/stdin "$root/etc/systemd/system/systemd-sysusers.service.d/lcd.conf"
	install -m 644 tests/released/lcd-status.default "$root/etc/default/lcd-status"
	install -t "$root/etc/lcd-status.d" tests/released/lcd-status.d/*
}

# repack PACKAGE VERSION DIRECTORY: for the Pi's dpkg, which knows of no other packages.
repack()
{
	unpacked=$stage/unpacked
	dpkg-deb --raw-extract "$build/deb/$1"_*.deb "$unpacked"
	[ "$1" != auxlcd-tools ] || use_pi_programs "$unpacked"
	# The first releases made no user.
	[ "$2" = "$version" ] || find "$unpacked" -path '*/sysusers.d/*' -exec truncate -s 0 {} +
	sed -i '/^Depends:/d; s/^Architecture: .*/Architecture: all/' "$unpacked/DEBIAN/control"
	sed -i "s/$version/$2/g" "$unpacked"/DEBIAN/*
	dpkg-deb --root-owner-group -Znone --build "$unpacked" "$3/$1.deb" >/dev/null
	rm -r "$unpacked"
}

# offer NAME VERSION: this tree's packages in /NAME, and its modules, under that version.
# A module's version is changed in place, so it must keep its length.
offer()
{
	mkdir -p "$root/$1" "$root/built/$2"
	repack auxlcd-tools "$2" "$root/$1"
	repack auxlcd-dkms "$2" "$root/$1"
	for module in "$vm"/driver/*.ko; do
		LC_ALL=C sed "s/version=$version/version=$2/" "$module" >"$root/built/$2/${module##*/}"
	done
}

offer_upgrade()
{
	offer older "0${version#?}"
	offer newer "$version"
	install -D tests/packages/dkms-stand-in.sh "$root/usr/sbin/dkms"
	install -D tests/packages/dkms-stand-in.sh "$root/usr/lib/dkms/common.postinst"
}

# In real time, since systemd's start stalls on a clock that counts instructions. So its own
# limits are lifted, which a busy machine could exceed.
boot()
{
	# Or the first boot would rebuild caches that nothing here reads.
	touch -r "$root/usr" "$root/etc/.updated" "$root/var/.updated"
	(cat "$vm/initramfs" && cd "$stage" && find . | cpio -o -H newc -R 0:0 --quiet) >"$stage.cpio"
	BOOT_SECONDS=1800 KERNEL_ARGS="systemd.unit=guest.service systemd.show_status=no \
		systemd.mask=getty.target systemd.service_watchdogs=no \
		systemd.default_timeout_start_sec=infinity" \
		tests/vm/boot.sh -r "$kernel/Image" "$stage.cpio" "$tree" "sh guest.sh $1" |
		tests/vm/console.sh
}

umask 022
trap 'rm -rf "$stage" "$stage.cpio"' EXIT
fresh_root
unpack_packages
add_programs

# The display is on the Pi's own pins. Its button is on the simulated chip, which has switches.
"$build/kit/dtmerge" "$kernel/dtbs/bcm2837-rpi-3-b.dtb" "$stage/merged.dtb" \
	"$root/usr/share/auxlcd/overlays/auxlcd.dtbo" key_enter=27
tests/vm/tree.sh "$tree" "$stage/merged.dtb" "$build/guest/sim.dtbo" "$build/guest/plate.dtbo"
rm "$stage/merged.dtb"
button=/auxdisplay/keys/key-enter
# shellcheck disable=SC2046 # a list of words
fdtput "$tree" $button gpios "$(fdtget "$tree" /sim/gpio phandle)" \
	$(fdtget "$tree" $button gpios | cut -d' ' -f2-)
fdtput -t s "$tree" /auxdisplay label door
fdtput -t s "$tree" /sim/i2c/auxdisplay label plate
fdtput -t x "$tree" /auxdisplay backlight-gpios "$(fdtget -t x "$tree" /auxdisplay rs-gpios |
	cut -d' ' -f1)" 12 0
boot ours
fdtput -r "$tree" /auxdisplay/keys

# This link is what "systemctl enable lcd-status" has left on users' machines.
mkdir "$root/etc/systemd/system/dev-lcd.device.wants"
ln -s /lib/systemd/system/lcd-status.service "$root/etc/systemd/system/dev-lcd.device.wants"
compatible=$(fdtget "$tree" /auxdisplay compatible)
fdtput -t s "$tree" /auxdisplay compatible hit,hd44780
boot stock

fresh_root
offer_upgrade
add_programs
# shellcheck disable=SC2086 # a list of words
fdtput -t s "$tree" /auxdisplay compatible $compatible
boot upgrade
