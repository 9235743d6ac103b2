#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# test-kbuild.sh: Kbuild and dkms.conf build the ST7528 just where all that Kconfig selects is there,
# and Kbuild compiles every file, in units only outside the kernel's tree.
. tests/tap.sh

tmp=$(mktemp -d)
trap 'rm -r "$tmp"' EXIT

# kbuild_says EXPRESSION [VARIABLE=VALUE...]: its value once Kbuild has been read.
kbuild_says()
{
	expression=$1
	shift
	echo "all: ; @echo $expression" | env -u MAKEFLAGS -u MAKELEVEL \
		make -s -f "$tmp/.config" -f driver/Kbuild -f - "$@" all
}

# shellcheck disable=SC2016 # make expands it
kbuild_modules()
{
	kbuild_says '$(basename $(obj-m))' KBUILD_EXTMOD=driver
}

# shellcheck disable=SC2016 # make expands it
compiled()
{
	kbuild_says '$(sort $(auxlcd-y:.o=.c) $(auxlcd-st7528-y:.o=.c))' "$@"
}

# shellcheck disable=SC2016 # bash expands it
dkms_modules()
{
	kernel_source_dir=$tmp bash -c '. debian/auxlcd-dkms.dkms && echo "${BUILT_MODULE_NAME[@]}"'
}

# builds NAME MODULES SYMBOLS: on a kernel that has only those of the helpers.
builds()
{
	for symbol in $selected; do
		if ! echo "$3" | grep -qx "$symbol"; then
			echo "# CONFIG_$symbol is not set"
		elif [ "$symbol" = FB_DEFERRED_IO ]; then
			echo "CONFIG_$symbol=y"
		else
			echo "CONFIG_$symbol=$value"
		fi
	done >"$tmp/.config"
	is "Kbuild: $1" "$2" "$(kbuild_modules)"
	is "dkms.conf: $1" "$2" "$(dkms_modules)"
}

selected=$(sed -n '/^config AUXLCD_ST7528/,/help/s/^\tselect //p' driver/Kconfig)

# A kernel has one of these two names, and not the other.
for other in FB_SYSMEM_FOPS FB_SYS_FOPS; do
	needed=$(echo "$selected" | grep -vx $other)
	for value in y m; do
		builds "every helper is $value, but for $other" 'auxlcd auxlcd-st7528' "$needed"
	done
	for lacking in $needed; do
		builds "no $lacking or $other" auxlcd "$(echo "$needed" | grep -vx "$lacking")"
	done
done

files=$(cd driver && printf '%s\n' */*.c | LC_ALL=C sort | xargs)
is "a kernel's tree takes the files one by one" "$files" "$(compiled)"
is 'so does the lint' "$files" "$(compiled KBUILD_EXTMOD=driver AUXLCD_FILE_BY_FILE=1)"
is 'DKMS takes three units' 'device-unit.c st7528-unit.c text-unit.c' \
	"$(compiled KBUILD_EXTMOD=driver)"

# shellcheck disable=SC2016 # make expands it
savings()
{
	kbuild_says '$(filter -g% -O%,$(ccflags-y))' CONFIG_CC_IS_GCC=y "$@"
}

is 'DKMS builds cheaply' '-g0 -O1' "$(savings KBUILD_EXTMOD=driver)"
outputs "a kernel's tree keeps its own flags" '' savings
outputs 'so does a build file by file' '' savings KBUILD_EXTMOD=driver AUXLCD_FILE_BY_FILE=1
outputs 'and a debug kernel' '' savings KBUILD_EXTMOD=driver CONFIG_KASAN=y
