#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# screenshot.sh BUILD: prints a PPM image of what a preview draws in a terminal.
set -eu

tmp=$(mktemp -d)
trap 'terminal kill-server; rm -r "$tmp"' EXIT

terminal()
{
	tmux -u -S "$tmp/socket" -f /dev/null "$@"
}

cat >"$tmp/script" <<-'END'
	lcdctl big --center 12:34
	lcdctl bar 2 62 Load
	lcdctl row 3 Köln 21.5°C
	echo drawn && sleep 60
END
terminal new-session -d -x 121 -y 26 \
	env COLORTERM=truecolor "$1/lcd-run" --preview --size 20x4 sh "$tmp/script"
until terminal capture-pane -p | grep -q drawn; do
	sleep 0.1
done
terminal capture-pane -peN -E 18 | python3 tests/demo/blocks-to-ppm.py
