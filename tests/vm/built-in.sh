#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# built-in.sh IMAGE: the debug kernel with the driver built in, from inside its tree.
set -eu
. tests/vm/lib.sh

auxdisplay=$CACHE/source/drivers/auxdisplay
copy=$PWD/$1.build

say "building the driver into the debug kernel"
exec 9>"$CACHE/source.lock"
flock 9
rm -rf "$auxdisplay/auxlcd" "$copy"
cp -r driver "$auxdisplay/auxlcd"
if ! grep -q auxlcd "$auxdisplay/Makefile"; then
	echo 'source "drivers/auxdisplay/auxlcd/Kconfig"' >>"$auxdisplay/Kconfig"
	echo 'obj-y += auxlcd/' >>"$auxdisplay/Makefile"
fi

cp -a "$CACHE/linux-debug-arm64/build" "$copy"
printf 'CONFIG_AUXLCD=y\nCONFIG_AUXLCD_ST7528=y\n' >>"$copy/.config"
kernel_make "$copy" olddefconfig Image
cp "$copy/arch/arm64/boot/Image" "$1"
rm -rf "$copy"
