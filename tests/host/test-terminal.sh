#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# test-terminal.sh BUILD: seeded streams of what curses sends, on the simulated module and in tmux.
. tests/tap.sh

STREAMS=150
build=$1
tmp=$(mktemp -d)
trap 'terminal kill-server; rm -r "$tmp"' EXIT

terminal()
{
	SHELL=/bin/sh tmux -S "$tmp/socket" -f /dev/null "$@"
}

# Each stream starts as curses does. Terminals disagree on what follows a full row, and on
# editing outside the scrolling region, so an edit comes after a move, as curses sends it.
awk -v dir="$tmp" -v streams=$STREAMS '
function below(n) { seed = seed * 16807 % 2147483647; return seed % n }
function csi(text) { printf "\033[%s", text >file }
function word(size) { while (size--) printf "%c", 97 + below(26) >file }
function count() { return below(4) ? 1 + below(5) : "" }
function one_of(letters) { return substr(letters, 1 + below(length(letters)), 1) }
function move(column) { csi(top + below(bottom - top + 1) ";" column "H") }
function step(kind) {
	if (kind < 6) word(1 + below(25))
	else if (kind == 6) { top = 1 + below(3); bottom = top + 1 + below(4 - top); csi(top ";" bottom "r") }
	else if (kind == 7) csi(1 + below(5) ";" 1 + below(22) "H")
	else if (kind == 8) { move(1 + below(20)); csi(count() one_of("ABCDEFGZd`")) }
	else if (kind == 9) { move(1 + below(20)); csi(count() one_of("XPSTM")) }
	else if (kind == 10) { move(1 + below(10)); csi(count() "@") }
	else if (kind == 11) { move(1); csi(1 + below(3) "L") }
	else if (kind == 12) { move(1 + below(20)); csi(below(3) "K") }
	else if (kind == 13) { move(2 + below(19)); csi(below(2) "J") }
	else if (kind == 14) { move(1 + below(9)); word(1); csi(count() "b") }
	else if (kind == 15) { move(1 + below(9)); csi("4h"); word(1 + below(5)); csi("4l") }
	else if (kind == 16) { move(2 + below(19)); printf "%s", one_of("\b\r\n") >file }
	else { move(1 + below(20)); printf "\033%s", one_of("DEMM") >file }
}
BEGIN {
	for (stream = 1; stream <= streams; stream++) {
		file = dir "/" stream
		seed = stream * 7919
		top = 1
		bottom = 4
		csi("1;4r")
		for (steps = 0; steps < 40; steps++)
			step(below(18))
		printf "\033]2;done\033\\" >file
		close(file)
	}
}'

terminal new-session -d -x 20 -y 4 'sleep 300' \; set -g status off \; set -g default-size 20x4
differing=
for stream in $(seq $STREAMS); do
	terminal new-session -d -s "s$stream" -x 20 -y 4 "cat $tmp/$stream; exec sleep 300"
	tries=1000
	until [ "$(terminal display -p -t "s$stream:" '#{pane_title}')" = 'done' ]; do
		[ $((tries -= 1)) -gt 0 ] || exit 1
	done
	theirs=$(terminal capture-pane -p -t "s$stream:" \; kill-session -t "s$stream" | paste -sd'|')
	ours=$(checked "$build/unit/glass" 20 4 <"$tmp/$stream" 2>&1)
	[ "$ours" = "$theirs" ] || differing="$differing
$stream: $ours, and in tmux $theirs"
done
is "$STREAMS streams leave the screen as in tmux" '' "$differing"

shows()
{
	# shellcheck disable=SC2059 # the format is the text
	is "$1" "$3" "$(printf "$2" | "$build/unit/glass" 16 2)"
}

shows 'a count past the row deletes all of it' 'abcdef\033[3G\033[999P' 'ab|'
shows 'or pushes all of it out' 'abcdef\033[3G\033[999@' 'ab|'
shows 'a count past the screen scrolls all of it' 'ab\ncd\033[999T' '|'
shows 'a repeat ends with the row' '=\033[999b' '================|'
shows 'a region as high as a terminal is cut to the screen' '\033[1;24ra\nb\nc' 'b|c'
shows 'wrapping can be switched off' '\033[1;2r\033[?7l0123456789abcdefg' '0123456789abcdef|'
shows 'lines are drawn' '\033(0qx\033(Bqx' '-<7c>qx|'
shows "a reset brings back charlcd's controls" '\033[1;2r\033cab\b' 'a|'
shows "and tput's reset of the region leaves them" '\033[rab\b' 'a|'
shows "charlcd's escapes stay" '\033[1;2rab\033[Lx5;c' 'ab   c|'
