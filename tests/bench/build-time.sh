#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# build-time.sh KERNEL: compares the CPU time of make modules with that of building the kernel's
# three charlcd modules. Fails if the ratio is too high.
set -eu
. tests/vm/lib.sh

kernel=$1
rounds=5
most=1.35
tmp=$(mktemp -d)
trap 'rm -rf "$tmp"' EXIT

# cpu_seconds ARGUMENT...: of a build from nothing, with the warnings that users have.
cpu_seconds()
{
	rm -rf "$tmp/build"
	(
		quietly tests/vm/kernel-make.sh "$kernel" "$tmp/build" W= "$@" >&2 || exit
		times >"$tmp/times"
	) || exit
	# The second line has the children's user and system time, each as 0m1.23s.
	awk -F '[ms ]+' 'NR == 2 { print 60 * ($1 + $3) + $2 + $4 }' "$tmp/times"
}

# In turns, so that a change in the machine's load falls on both.
for _ in $(seq $rounds); do
	theirs=$(cpu_seconds stock STOCK_OTHERS=)
	ours=$(cpu_seconds modules)
	echo "$theirs $ours" >>"$tmp/rounds"
done

awk -v most=$most '
	{ theirs += $1; ours += $2 }
	END {
		printf "Building, in CPU time: charlcd %.1f s, auxlcd %.1f s, ratio %.2f of at most %s\n",
			theirs / NR, ours / NR, ours / theirs, most
		exit !(ours > 0 && ours <= most * theirs)
	}' "$tmp/rounds"
