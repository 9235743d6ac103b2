#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# layers.sh, from the top of the tree: names each include that points the wrong way, and each folder
# of tools/ that is unknown or has too many sources.
set -eu

SOURCES_MAX=16

# A folder may include its own headers, and those of the folders before it on its line.
COMMON='driver/text driver/bus driver/hd44780 tools/common/base tools/common/display
	tools/common/config tools/common/system tools/common/backpack tools/common/drawing
	tools/common/text tools/common/keys'
STACKS="driver/text driver/core driver/hd44780
driver/bus driver/hd44780
driver/text driver/core driver/st7528
driver/bus driver/st7528"

# stack TOOL ROOM...: the tool's rooms stand on the common ones, and its own folder on them all.
stack()
{
	tool=tools/$1
	shift
	STACKS="$STACKS
$(echo "$COMMON" | xargs) $(printf "$tool/%s " "$@")$tool"
}

stack hardware advice drive bringup
stack lcd-run preload module preview doors process
stack lcd-setup dt config pins live
stack lcd-status settings pages
stack lcdctl input output commands

# may_include FOLDER OTHER
may_include()
{
	[ "$1" != "$2" ] || return 0
	case $1 in
	driver/*)
		# The driver's top has the version, and the differences between kernels.
		[ "$2" = driver ] || echo "$STACKS" | grep -v tools/ | grep -q "$2 \(.* \)\?$1\( \|\$\)"
		;;
	*) echo "$STACKS" | grep -q "\(^\| \)$2 \(.* \)\?$1\( \|\$\)" ;;
	esac
}

find driver tools -name '*.[ch]' ! -path 'tools/include/*' -exec dirname {} + | sort -u |
	while read -r folder; do
		sed -n 's,^#include "\(.*\)/.*,\1,p' "$folder"/*.[ch] | sort -u | while read -r path; do
			other=$(realpath -m --relative-to=. "$folder/$path")
			may_include "$folder" "$other" || echo "$folder must not include from $other"
		done
		case $folder in
		tools/*)
			count=$(find "$folder" -maxdepth 1 -name '*.c' | wc -l)
			[ "$count" -le $SOURCES_MAX ] || echo "$folder has $count sources: divide it"
			echo "$STACKS" | grep -q " $folder\( \|\$\)" || echo "$folder is not in $0"
			;;
		esac
	done
