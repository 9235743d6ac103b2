# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh
# What the installer finds out about this system's kernels. "lcd-setup --check" gives the same
# advice in the same words, from tools/lcd-setup/live/driver-state.c.

root=${DPKG_ROOT-}
running=$(uname -r)

# An image is furnished under the kernel of another system.
is_image()
{
	[ ! -d "$root/lib/modules/$running/kernel" ] && ! has_headers "$running"
}

# Headers may be there without their kernel, which then cannot boot.
installed_kernels()
{
	for folder in "$root"/lib/modules/*; do
		if [ -d "$folder/kernel" ] || [ "${folder##*/}" = "$running" ]; then
			echo "${folder##*/}"
		fi
	done | sort -V
}

# The running kernel and the newer ones of its flavour. An image may boot any that it has.
wanted_kernels()
{
	if is_image; then
		installed_kernels
	else
		installed_kernels | awk -v running="$running" -v flavour="${running##*-}" -F - '
			$0 == running { reached = 1 }
			reached && $NF == flavour'
	fi
}

has_headers()
{
	[ -e "$root/lib/modules/$1/build/Makefile" ]
}

is_too_old()
{
	dpkg --compare-versions "${1%%[!0-9.]*}" lt 6.1
}

can_build_for()
{
	! is_too_old "$1" && has_headers "$1"
}

# Whether raspi-config has put the root on an overlay in memory.
root_forgets()
{
	grep -qs -e overlayroot=tmpfs -e boot=overlay "$root/proc/cmdline"
}

has_boot_file()
{
	[ -e "$root/boot/firmware/$1" ] || [ -e "$root/boot/$1" ]
}

is_64_bit_kernel_on_32_bit_system()
{
	case $1 in
	*-v8* | *-2712*) [ ! -e "$root/usr/lib/aarch64-linux-gnu" ] ;;
	*) false ;;
	esac
}

# Before Bookworm, the packaged kernels had names like those from rpi-update.
has_old_kernel_package()
{
	[ -e "$root/var/lib/dpkg/info/raspberrypi-kernel.list" ] && ! has_boot_file .firmware_revision
}

why_no_headers()
{
	if is_64_bit_kernel_on_32_bit_system "$1"; then
		printf 'a 32-bit system has no headers for its 64-bit kernel: use the 64-bit image'
		! has_boot_file kernel7l.img || printf ', or on a Pi 4 put arm_64bit=0 in config.txt'
		echo
	elif [ "$1" = "${1%+}" ]; then
		echo "there are no headers for $1: install linux-headers-$1," \
			"or if apt has no such package, upgrade the kernel"
	elif has_old_kernel_package; then
		echo "there are no headers for $1: install raspberrypi-kernel-headers"
	else
		echo "$1 is from rpi-update or built by hand, and no package has its headers:" \
			"go back to the packaged kernel"
	fi
}

# why_not_built RELEASE: the cause and the cure.
why_not_built()
{
	if is_too_old "$1"; then
		echo "$1 is older than Linux 6.1: upgrade the system, and reboot"
	elif has_headers "$1"; then
		echo "the module is not built for $1: run \"sudo dkms autoinstall -k $1\""
	else
		why_no_headers "$1"
	fi
}
