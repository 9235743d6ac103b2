#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# The preview on the build machine: its build from nothing, its start, and its rest. Fails if one
# of them misses its limit.
set -eu

starts=50
rest_s=10
tmp=$(mktemp -d)
trap 'rm -rf "$tmp"' EXIT

now()
{
	date +%s.%N
}

begun=$(now)
env -u MAKEFLAGS make BUILD="$tmp" preview RUN='echo Hello >/dev/lcd' | grep -q Hello
built=$(now)
for _ in $(seq $starts); do
	"$tmp/lcd-run" --preview sh -c 'echo Hello >/dev/lcd' | grep -q Hello
done
started=$(now)

# On a terminal, with a cursor that blinks. The program's parent is the process that draws, which
# would be woken by the programs that count, if they too ran under it.
cat >"$tmp/rest" <<-END
	printf 'Hello\033[LB' >/dev/lcd
	unset LD_PRELOAD
	exec sh -c 'for pause in 1 $rest_s; do sleep \$pause; grep ctxt /proc/\$PPID/status; done >$tmp/counts'
END
script -qec "$tmp/lcd-run --preview sh $tmp/rest" /dev/null </dev/null >/dev/null

awk -v begun="$begun" -v built="$built" -v started="$started" -v starts=$starts -v rest=$rest_s '
	{ wakes += NR > 2 ? $2 : -$2 }
	END {
		build = built - begun; start = (started - built) / starts
		printf "The preview: built in %.1f s of at most 30, ", build
		printf "runs echo in %.3f s of at most 0.1, wakes %d times in %d s\n", start, wakes, rest
		exit !(build < 30 && start < 0.1 && NR == 4 && wakes == 0)
	}' "$tmp/counts"
