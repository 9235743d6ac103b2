# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh
# The preview and lcdctl show, against the real driver and the simulated glass.
# Lists: run

mkdir -p /dev/pts && mount -t devpts pts /dev/pts

# same_streams NODE COLUMNS ROWS
same_streams()
{
	use "$1" stock "$2" "$3"
	checked any-text >/tmp/real
	put '\033cUntouched'
	checked lcd-run --preview --size "$2x$3" any-text | head -n -$(($3 + 2)) >/tmp/previewed
	holds "$1: the streams differ from each other" [ "$(sort -u /tmp/real | wc -l)" -gt 300 ]
	is "$1: random streams give the same pictures in a preview" '' \
		"$(checked diff -a /tmp/real /tmp/previewed 2>&1 | head -n 20)"
	has "$1: which leaves the real display alone" 'Untouched|' "$(glass)"
}

same_streams lit 16 2
same_streams lit-20x4 20 4

# Writes a format, and has lcdctl show draw the display on a large terminal.
# shellcheck disable=SC2016 # another shell expands it
DRAW='stty rows 50 cols 200; printf "$0" >/dev/lcd; lcdctl show'

dots_of()
{
	checked at-terminal "$@" </dev/null | tr -d '\r' | head -n 10
}

use lit stock
while read -r format; do
	shown=$(dots_of dash -c "$DRAW" "\\033c\\033[L+$format")
	is "lcdctl show draws the glass: $format" "$(view dots)" "$shown"
	is 'and so does a preview' "$shown" "$(lcd-run --preview at-terminal \
		dash -c "$DRAW" "$format" </dev/null | tr -d '\r' | head -n 10)"
done <<-'END'
	\033[LG1000a1f1f0e04;a\001\n21°C\033[LC
	бвгджзилżó\n▁▂█\033[LB
	dark\033[L-
	one\ntwo\033[Ln
	off\033[LC\033[Ld
END

put '\033c\033[L-\033[LG1000a1f1f0e04;a\001'
outputs 'through a pipe it shows the text alone' '│a▯              │└────────────────┘' \
	sh -c 'lcdctl show | sed -n "2p; 4p" | tr -d "\n"'
has 'on a small terminal it tells of the light' '┘ backlight off' \
	"$(dots_of sh -c 'stty rows 9 cols 40; lcdctl show')"
umount /dev/pts
