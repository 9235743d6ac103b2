#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# firmware.sh DTMERGE BASE FOLDER OUT: makes the tree that a Pi 3 would boot with, from config.txt
# and the overlays in FOLDER. It shares no code with lcd-setup's reader of that file.
#
# As the firmware does, it goes on without a parameter or an overlay that fails. It names each.
set -euf

dtmerge=$1 folder=$3 out=$4
cp "$2" "$out"

# A line for each overlay, with its parameters after commas. The board's own come under "-".
overlays()
{
	LC_ALL=C awk -v folder="$folder" '
	function read_file(path,    line) {
		while ((getline line <path) > 0) {
			line = substr(line, 1, 98)
			sub(/^[ \t]+/, "", line)
			sub(/([ \t]+#.*|[ \t\r]+)$/, "", line)
			if (line ~ /^\[/)
				filter(tolower(line))
			else if (!other_model && !never)
				setting(line)
		}
		close(path)
	}
	function filter(line) {
		if (line == "[all]")
			other_model = never = 0
		else if (line ~ /^\[(pi|cm)/)
			other_model = line != "[pi3]"
		else
			never = 1
	}
	function setting(line) {
		if (sub(/^include[ \t]+/, "", line))
			read_file(folder "/" line)
		else if (sub(/^dtoverlay=/, "", line))
			printf "\n%s", line == "" ? "-" : line
		else if (sub(/^dtparam=/, "", line))
			printf ",%s", line
	}
	BEGIN { printf "-"; read_file(folder "/config.txt"); print "" }'
}

# merge OVERLAY PARAMETER...
merge()
{
	file=$1
	[ "$1" = - ] || file=$folder/overlays/$1.dtbo
	shift
	if ! "$dtmerge" "$out" /dev/null "$file" "$@" 2>/dev/null; then
		for parameter; do
			shift
			! "$dtmerge" "$out" /dev/null "$file" "$parameter" || set -- "$@" "$parameter"
		done
	fi
	"$dtmerge" "$out" "$out" "$file" "$@" || true
}

overlays | while IFS= read -r line; do
	IFS=,
	# shellcheck disable=SC2086 # a list of words
	merge $line
done
