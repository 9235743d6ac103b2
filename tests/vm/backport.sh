#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# backport.sh BUILD: builds the modules against a copy of 6.1's headers in which
# pwm_apply_state() has only its newer name, as in 6.6.33 and Raspberry Pi's 6.6.
set -eu
. tests/vm/lib.sh

kernel=linux-6.1-arm64
tmp=$(mktemp -d)
trap 'rm -rf "$tmp"' EXIT

mkdir "$tmp/$kernel"
cp -a "$CACHE/$kernel/build" "$CACHE/$kernel/usr" "$tmp/$kernel"
sed -i "s,$CACHE,$tmp," "$tmp/$kernel/build/Makefile"
sed -i s/pwm_apply_state/pwm_apply_might_sleep/ "$tmp/$kernel/build/Module.symvers" \
	"$tmp/$kernel"/usr/src/*-common/include/linux/pwm.h
AUXLCD_CACHE=$tmp tests/vm/kernel-make.sh $kernel "$1" modules
