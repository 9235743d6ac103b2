#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# test-released.sh BUILD TREES: the config.txt lines that users have from version 1 still work.
. tests/tap.sh

PATH=$PWD/$1/sanitized:$PATH
export ASAN_OPTIONS=detect_leaks=0
tmp=$(mktemp -d)
trap 'rm -r "$tmp"' EXIT

# lost_parameters SAMPLE OVERLAY: those that the sample uses and the overlay lacks.
lost_parameters()
{
	known=$(fdtget -p "$2" /__overrides__) || return
	sed -n '/^dtoverlay=/,$ { s/^dtoverlay=[^,]*,//; s/^dtparam=//; p }' "$1" |
		tr , '\n' | cut -d= -f1 | grep -vxF "$known"
	[ $? = 1 ]
}

for sample in tests/released/config-*.txt; do
	cp "$sample" "$tmp/config.txt"
	has "lcd-setup takes ${sample##*/} as it is" 'has that already' \
		"$(lcd-setup --config "$tmp/config.txt" --add 2>&1)"

	overlay=$(sed -n 's/^dtoverlay=\([^,]*\).*/\1/p' "$sample")
	silent "$overlay still has each of its parameters" lost_parameters "$sample" "$1/$overlay.dtbo"
done
