#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# suite.sh KIT SUITE: runs a suite on the kit's Pi, and then each boot that it asks for with
# after_reboot. Those run side by side, and a card that is the same as an earlier one is left out.
set -eu

kit=$1 cards=$1/$2.cards
rm -rf "$cards"
mkdir "$cards"

# boot CARD SUITE
boot()
{
	: >"$1.outbox"
	if ! tests/kit/boot.sh "$kit" "$1" "$1.outbox" "sh run.sh --started $2" 2>&1 |
		tests/vm/console.sh >"$1.log"; then
		last=$(tail -n 40 "$1.log" | sed 's/^/# /')
		printf 'not ok - a boot did not run to its end. Its last lines:\n%s\n' "$last" >>"$1.log"
	elif [ "$(grep -c '^# asks for a boot' "$1.log")" != "$(wc -l <"$1.outbox")" ]; then
		echo 'not ok - a card that was handed over did not arrive' >>"$1.log"
	fi
}

# collect CARD...: prints the file of each new card that those boots have handed over.
# The emulated port puts a stray letter before each sum, which does no harm in a name.
collect()
{
	for card; do
		tr -d '\r' <"$card.outbox" | while read -r sum archive; do
			[ ! -e "$cards/$sum" ] || continue
			echo "$archive" >"$cards/$sum"
			echo "$cards/$sum"
		done
	done
}

# Whichever worker first makes a card's folder boots it.
work()
{
	for card; do
		! mkdir "$card.taken" 2>/dev/null || boot "$card" next-boot
	done
}

: >"$cards/fresh"
boot "$cards/fresh" "$2"
set -- "$cards/fresh"
while [ $# -gt 0 ]; do
	for card; do
		cat "$card.log"
	done
	# shellcheck disable=SC2046 # a list of file names, which have no blanks
	set -- $(collect "$@")
	for _ in $(seq "$(nproc)"); do
		work "$@" &
	done
	wait
done
echo 'exit status 0'
