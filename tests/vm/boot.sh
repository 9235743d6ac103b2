#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# boot.sh [-i|-r] IMAGE INITRAMFS TREE COMMAND: runs a shell command on an emulated Pi 3B,
# or on a Pi Zero if GUEST_ARCH is armel.
#
# Guest time is a count of instructions, so it does not depend on this machine's load.
# With -r it is real time, which is far quicker for code that spins. So it is with -i,
# where the console is this terminal. SECOND_SERIAL names a file for what goes out of that port.
set -eu
. tests/vm/lib.sh

mode=
case $1 in
-i | -r)
	mode=$1
	shift
	;;
esac

tmp=$(mktemp -d)
trap 'rm -rf "$tmp"' EXIT
printf '%s\n' "$4" >"$tmp/command"
{
	cat "$2"
	echo command | cpio -o -H newc -D "$tmp" --quiet
} >"$tmp/initramfs"

skipped=jent_mod_init,gpio_shared_init
emulator=qemu-system-aarch64 board=raspi3b
if [ "${GUEST_ARCH-}" = armel ]; then
	emulator=qemu-system-arm board=raspi0
	# QEMU lacks the registers of the power domains.
	skipped=$skipped,bcm2835_power_driver_init
fi

# panic_print replays the kernel's log, as loglevel hides a sanitizer's report.
# The tests' nodes take turns on the same lines, which gpio_shared_init would put behind proxies.
set -- $emulator -M $board -accel tcg,thread=single -display none -no-reboot \
	-kernel "$1" -initrd "$tmp/initramfs" -dtb "$3" -append "console=ttyAMA0 loglevel=1 \
	panic=-1 oops=panic panic_on_warn=1 softlockup_panic=1 panic_print=0x20 cryptomgr.notests \
	deferred_probe_timeout=0 fw_devlink=permissive \
	initcall_blacklist=$skipped ${KERNEL_ARGS-}"

second=file:${SECOND_SERIAL:-/dev/null}
[ -n "$mode" ] || set -- "$@" -icount shift=0,sleep=off
if [ "$mode" = -i ]; then
	"$@" -serial mon:stdio -serial "$second"
else
	timeout --foreground "${BOOT_SECONDS:-600}" "$@" -serial stdio -serial "$second" \
		-monitor none </dev/null | stdbuf -oL tr -d '\r'
fi
