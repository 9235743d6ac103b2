#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# fetch.sh ITEM: puts one item into the cache, from Debian's packages.
#
#   linux-VERSION-ARCH  build/ (headers), and for arm64 Image, dtbs/ and modules/
#   source              the 6.12 kernel's source
#   libgpiod-MAJOR      that version of the library, for the emulated Pi
#   userland            the programs and libraries of the emulated Pi
set -eu
. tests/vm/lib.sh

# The modules that some test loads. What they depend on comes along.
GUEST_MODULES='bcm2835_wdt i2c-dev ledtrig-timer'

fetch_headers()
{
	headers=$(archive_depends "linux-headers-$1" ^linux-headers-)
	archive_unpack "$new" "$headers" "$(archive_depends "$headers" -common)" \
		"$(archive_depends "$headers" ^linux-kbuild-):$(dpkg --print-architecture)"
	ln -s "usr/src/$headers" "$new/build"
	sed -i "s,/usr/src/,$CACHE/$item/usr/src/," "$new/usr/src/$headers/Makefile"
}

fetch_image()
{
	image=$(archive_depends "linux-image-$1" ^linux-image-)
	root=$new/image
	mkdir -p "$root/usr/lib" "$new/dtbs" "$new/modules"
	ln -s usr/lib "$root/lib"
	archive_unpack "$root" "$image"
	mv "$root"/boot/vmlinuz-* "$new/Image"
	find "$root" -name 'bcm2*-rpi-[34]-b.dtb' -exec cp {} "$new/dtbs" \;
	depmod -b "$root" "${image#linux-image-}"
	# shellcheck disable=SC2086 # a list of words
	modprobe -C /dev/null -d "$root" -S "${image#linux-image-}" -a -D $GUEST_MODULES |
		awk '$1 == "insmod" { print $2 }' | sort -u | xargs -r cp -t "$new/modules"
	find "$new/modules" -name '*.xz' -exec xz -d {} +
	rm -r "$root"
}

fetch_linux()
{
	flavour=$2
	[ "$2" = arm64 ] || flavour=armmp
	[ "$1" = 6.1 ] || flavour=$1-$flavour
	use_archive bookworm "$2"
	fetch_headers "$flavour"
	[ "$2" != arm64 ] || fetch_image "$flavour"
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
	use_archive "$(sed -n 's/^VERSION_CODENAME=//p' /etc/os-release)" arm64
	for dir in bin sbin lib; do
		mkdir -p "$new/usr/$dir"
		ln -s "usr/$dir" "$new/$dir"
	done
	archive_unpack "$new" --with-depends busybox-static bash dash coreutils grep \
		ncurses-bin ncurses-base libcmocka-dev
}

fetch_libgpiod()
{
	suite=bookworm
	[ "$1" = 1 ] || suite=bookworm-backports
	use_archive $suite arm64
	archive_unpack "$new" "libgpiod-dev/$suite"
}

item=$1
new=$CACHE/$item.new
mkdir -p "$CACHE"
exec 9>"$CACHE/lock"
flock 9
[ ! -d "$CACHE/$item" ] || exit 0

say "fetching $item into $CACHE"
rm -rf "$new"
mkdir "$new"
case $item in
linux-*-*)
	version=${item#linux-}
	fetch_linux "${version%-*}" "${item##*-}"
	;;
libgpiod-*)
	fetch_libgpiod "${item#*-}"
	;;
*)
	"fetch_$item"
	;;
esac
mv "$new" "$CACHE/$item"
