#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# fetch.sh ITEM: puts one item into the cache, from Debian's packages.
#
#   linux-VERSION-ARCH  build/ (headers) and, except for armhf, Image, dtbs/ and modules/.
#                       VERSION is 6.1, 6.12, newest, or debug, which is built here
#                       and has no dtbs/. ARCH is arm64, armhf, armel for a Pi Zero, or
#                       rt-arm64 for Debian's preemptible flavour.
#   catalogues          translated messages in many languages
#   compilers           a Debian root whose compilers suit the newest kernel
#   programs            Python, cron and Debian's programs for LCDs and I2C, to append to the
#                       emulated Pi's root
#   servers             MPD and Mosquitto, to append to the emulated Pi's root
#   source              the 6.12 kernel's source
#   libgpiod-MAJOR      that version of the library, and libfdt, for the emulated Pi
#   systemd             a root for the emulated Pi that boots with systemd
#   userland            the programs and libraries of the emulated Pi
#
# The last two are for arm64, or for a Pi Zero if their name ends in -armel.
set -eu
. tests/vm/lib.sh

# The modules that some test loads. What they depend on comes along.
GUEST_MODULES='bcm2835_wdt i2c-dev ledtrig-timer panel-simple gpio_backlight fixed
	evdev uinput led-class-multicolor configfs'
# A Pi Zero's kernel has no TFT panels, and has the helpers of a framebuffer as modules.
ZERO_MODULES='i2c-dev ledtrig-timer sysfillrect syscopyarea sysimgblt fb_sys_fops evdev
	led-class-multicolor'
NEWEST_SUITE=trixie

fetch_headers()
{
	headers=$1
	# shellcheck disable=SC2046 # a list of words
	archive_unpack "$new" "$headers" $(archive_depends "$headers" '-common\|^linux-base-') \
		"$(archive_depends "$headers" ^linux-kbuild-):$(dpkg --print-architecture)"
	ln -s "usr/src/$headers" "$new/build"
	sed -i "s,/usr/src/,$CACHE/$item/usr/src/," "$new/usr/src/$headers/Makefile"
}

# Debian's modpost for a 64-bit machine misreads a 32-bit module's device tables, so the
# target's own takes its place, under an emulator.
fetch_modpost()
{
	kbuild=$(archive_depends "$headers" ^linux-kbuild-)
	archive_unpack "$new/target" --with-depends "$kbuild"
	modpost=$(cd "$new" && find target -name modpost -o -name modpost.real-lsb-32 | sort | tail -n 1)
	[ -n "$modpost" ] || die "$kbuild has no modpost"
	[ -e "$new/target/lib" ] || ln -s usr/lib "$new/target/lib"
	cat >"$new/build/scripts/mod/modpost" <<-END
		#!/bin/sh
		exec qemu-arm -L "$CACHE/$item/target" "$CACHE/$item/$modpost" "\$@"
	END
}

# image_package RELEASE: the signed image comes some time after the unsigned one.
image_package()
{
	if [ -n "$(archive_depends "linux-image-$1" . 2>/dev/null)" ]; then
		echo "linux-image-$1"
	else
		echo "linux-image-$1-unsigned"
	fi
}

fetch_image()
{
	release=$1
	image=$(image_package "$release")
	root=$new/image
	modules=$GUEST_MODULES
	[ "$flavour" != rpi ] || modules=$ZERO_MODULES
	# For the kit's buttons. On 6.12 that driver is built from the source, with the knob's.
	[ "$item" != linux-newest-arm64 ] || modules="$modules gpio_keys"
	mkdir -p "$root/usr/lib" "$new/dtbs" "$new/modules"
	ln -s usr/lib "$root/lib"
	# shellcheck disable=SC2046 # a list of words
	archive_unpack "$root" "$image" $(archive_depends "$image" "^linux-.*-$release")
	find "$root" -type f -name 'vmlinuz*' -exec mv {} "$new/Image" \;
	find "$root" \( -name 'bcm2*-rpi-[34]-b.dtb' -o -name bcm2835-rpi-zero.dtb \) \
		-exec cp {} "$new/dtbs" \;
	depmod -b "$root" "$release"
	# shellcheck disable=SC2086 # a list of words
	modprobe -C /dev/null -d "$root" -S "$release" -a -D $modules |
		awk '$1 == "insmod" { print $2 }' | sort -u | xargs -r cp -t "$new/modules"
	find "$new/modules" -name '*.xz' -exec xz -d {} +
	rm -r "$root"
}

# newest_served_headers PATTERN FLAVOUR: a metapackage may name headers that are gone already, and
# a mirror can list a backport for a minor architecture that it does not have, or have the headers
# of a kernel before its image.
newest_served_headers()
{
	for headers in $(apt-cache -c "$apt/apt.conf" pkgnames linux-headers- |
		grep -E "^linux-headers-$1[^-]*(-[0-9]+)?-$2\$" | sort -rV); do
		image=
		[ "$2" = armmp ] || image=$(image_package "${headers#linux-headers-}")
		if (cd "$apt/archives" && apt-get -c "$apt/apt.conf" download "$headers" ${image:+"$image"} \
			"$(archive_depends "$headers" -common)") >/dev/null 2>&1; then
			rm "$apt"/archives/*.deb
			echo "$headers"
			return
		fi
		rm -f "$apt"/archives/*.deb
		say "the mirror does not serve all of ${headers#linux-headers-}"
	done
	die "the mirror has no headers for $item"
}

fetch_linux()
{
	case $2 in
	armel) flavour=rpi ;;
	armhf) flavour=armmp ;;
	*) flavour=$2 ;;
	esac
	suite=bookworm series="$1\\."
	[ "$1" != newest ] || suite=$NEWEST_SUITE-backports series='[0-9]'
	arch=${2#rt-}
	use_archive "$suite" "$arch"
	headers=$(newest_served_headers "$series" "$flavour")
	fetch_headers "$headers"
	[ "$arch" = arm64 ] || fetch_modpost
	[ "$arch" = armhf ] || fetch_image "${headers#linux-headers-}"
}

fetch_debug_kernel()
{
	say "building it, which takes some minutes"
	kernel_make "$new/build" tinyconfig
	cat tests/vm/debug.config >>"$new/build/.config"
	kernel_make "$new/build" olddefconfig
	if grep '^CONFIG' tests/vm/debug.config | grep -vxFf "$new/build/.config"; then
		die "the kernel did not take those options"
	fi
	kernel_make "$new/build" Image modules
	cp "$new/build/arch/arm64/boot/Image" "$new"
}

fetch_catalogues()
{
	use_archive bookworm arm64
	archive_unpack "$new" libglib2.0-data
}

fetch_compilers()
{
	make_root "$new" $NEWEST_SUITE make gcc-aarch64-linux-gnu gcc-arm-linux-gnueabihf \
		libelf1t64 libdw1t64 libssl3t64 qemu-user
}

# gather_programs "PACKAGE..." PATH...: gives $only those paths under /usr, and their libraries.
# They are of the same release as the userland, whose libraries they share.
gather_programs()
{
	packages=$1 all=$new/all only=$new/root
	shift
	use_archive "$(sed -n 's/^VERSION_CODENAME=//p' /etc/os-release)" arm64
	mkdir -p "$all/usr/lib" "$only/usr/bin"
	ln -s usr/lib "$all/lib"
	# shellcheck disable=SC2086 # a list of words
	archive_unpack "$all" --with-depends $packages
	for path; do
		# shellcheck disable=SC2086 # a path may be a pattern
		case $path in
		bin/* | sbin/*) cp -a "$all"/usr/$path "$only/usr/bin" ;;
		*) (cd "$all" && cp -a --parents usr/$path "$only") ;;
		esac
	done
	tests/vm/libraries.sh "$all" "$only"
}

archive_programs()
{
	(cd "$only" && find . | cpio -o -H newc -R 0:0 --quiet) >"$new/root.cpio"
	rm -r "$all"
}

fetch_servers()
{
	gather_programs 'mpd mpc mosquitto mosquitto-clients' bin/mpd bin/mpc sbin/mosquitto \
		bin/mosquitto_pub bin/mosquitto_sub
	# Installing would have linked some of them into the loader's path.
	find "$only/usr/lib" -mindepth 3 -type f -exec mv -n -t "$only/usr/lib" {} +
	archive_programs
}

fetch_programs()
{
	gather_programs 'python3 python3-luma.lcd python3-smbus i2c-tools lcd4linux lcdproc
		lcdproc-extra-drivers cron libpam-modules' \
		'bin/python3*' 'lib/python3.*' lib/python3/dist-packages \
		sbin/i2cdetect sbin/i2cget sbin/i2cset sbin/i2ctransfer sbin/lcd4linux \
		sbin/LCDd bin/lcdproc 'lib/*/lcdproc/curses.so' 'lib/*/lcdproc/hd44780.so' \
		lib/systemd/system/lcdproc.service sbin/cron bin/crontab \
		'lib/*/security/pam_permit.so'
	# A shared object is not executable, so its libraries have not come along.
	find "$only" -type f -name '*.so' -exec chmod u+x {} +
	tests/vm/libraries.sh "$all" "$only"
	install -D -m 644 "$all/etc/lcdproc.conf" "$only/etc/lcdproc.conf"
	archive_programs
}

fetch_source()
{
	use_archive bookworm arm64
	archive_unpack "$new/deb" linux-source-6.12
	xz -T0 -dc "$new"/deb/usr/src/linux-source-6.12.tar.xz |
		tar -x --strip-components=1 --exclude='*/drivers/gpu/drm/amd/include' -C "$new"
	rm -r "$new/deb"
}

# Of this machine's own release, so that its C library suits the cross compiler.
fetch_userland()
{
	use_archive "$(sed -n 's/^VERSION_CODENAME=//p' /etc/os-release)" "$1"
	for dir in bin sbin lib; do
		mkdir -p "$new/usr/$dir"
		ln -s "usr/$dir" "$new/$dir"
	done
	archive_unpack "$new" --with-depends busybox-static bash dash coreutils grep \
		ncurses-bin ncurses-base libcmocka-dev udev kmod procps
}

# With the programs that lcd-status and an upgrade run. Of the same release as the userland, for the
# same reason.
fetch_systemd()
{
	use_archive "$(sed -n 's/^VERSION_CODENAME=//p' /etc/os-release)" arm64
	for dir in bin sbin lib; do
		mkdir -p "$new/usr/$dir"
		ln -s "usr/$dir" "$new/$dir"
	done
	archive_unpack "$new" --with-depends systemd udev kmod libnss-systemd base-files base-passwd \
		dash coreutils findutils grep sed mawk util-linux iproute2 \
		dpkg diffutils libc-bin init-system-helpers perl-base dbus
}

fetch_libgpiod()
{
	suite=bookworm
	[ "$1" = 1 ] || suite=bookworm-backports
	use_archive "$suite" "$2"
	archive_unpack "$new" libgpiod-dev libfdt-dev
}

item=$1
new=$CACHE/$item.new
mkdir -p "$CACHE"
exec 9>"$CACHE/$item.lock"
flock 9
# An item from an older version of this script may lack a part. It is then fetched again.
case $item in
compilers) part=usr/bin/qemu-arm ;;
libgpiod-*) part=usr/include/libfdt.h ;;
linux-*-armhf) part=target ;;
linux-debug-arm64) part=build/drivers/input/evdev.o ;;
linux-newest-arm64) part=modules/gpio_keys.ko ;;
linux-*-arm64) part=modules/uinput.ko ;;
linux-*-armel) part=modules/led-class-multicolor.ko ;;
programs) part=root/usr/bin/lcd4linux ;;
systemd) part=usr/bin/dbus-daemon ;;
userland*) part=usr/bin/watch ;;
*) part=. ;;
esac
[ ! -e "$CACHE/$item/$part" ] || exit 0

say "fetching $item into $CACHE"
rm -rf "$new" "${CACHE:?}/$item" 2>/dev/null || as_root rm -rf "$new" "${CACHE:?}/$item"
mkdir "$new"
case $item in
linux-debug-arm64)
	fetch_debug_kernel
	;;
linux-*-*)
	version=${item#linux-}
	fetch_linux "${version%%-*}" "${version#*-}"
	;;
libgpiod-*-armel)
	version=${item#libgpiod-}
	fetch_libgpiod "${version%-*}" armel
	;;
libgpiod-*)
	fetch_libgpiod "${item#*-}" arm64
	;;
userland)
	fetch_userland arm64
	;;
userland-armel)
	fetch_userland armel
	;;
*)
	"fetch_$item"
	;;
esac
mv "$new" "$CACHE/$item"
