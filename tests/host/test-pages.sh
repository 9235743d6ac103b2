#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# test-pages.sh BUILD: lcd-status's pages and settings, with a plain file as its display.
# shellcheck disable=SC2016 # the pages expand them
. tests/tap.sh

build=$PWD/$1
tmp=$(mktemp -d)
trap 'rm -r "$tmp"' EXIT
PATH=$tmp/bin:$build/sanitized:$PATH
export ASAN_OPTIONS=detect_leaks=0 LCD_DEVICE="$tmp/lcd"
mkdir "$tmp/pages" "$tmp/bin"

script()
{
	printf '#!/bin/sh\n%s\n' "$2" >"$tmp/$1" && chmod +x "$tmp/$1"
}

settings()
{
	printf '%s\n' "PAGE_DIR=$tmp/pages" PAGE_SECONDS=1 PAGE_TIMEOUT=60 "$@" >"$tmp/settings"
}

screen()
{
	lcdctl --size 20x4 show | sed -n 's/ *│$//; s/^│//p' | paste -sd'|'
}

# Prints what it says, and then the screen.
once()
{
	: >"$LCD_DEVICE"
	checked lcd-status --size 20x4 --config "$tmp/settings" --once "$@" 2>&1
	screen
}

is_gone()
{
	for _ in $(seq 200); do
		grep -qs '^State:.[^Z]' "/proc/$1/status" || return 0
		sleep 0.05
	done
	return 1
}

settings 'export PLACE=shed' 'umask 077' "cd $tmp" 'echo >>reads'
script pages/text 'printf "\033[2J\033[L-\f\001$PLACE %%s\n$(umask) $COLUMNS $LINES\n"; env | grep LCD_STATUS; true'
is "a page's text stays text, and it has all that the settings have set up" \
	'shed %s|0077 20 4||' "$(once text)"
is 'which are read once' 1 "$(wc -l <"$tmp/reads")"
settings 'page_mine() { pair Water 7 °C; }'
is 'a page can be a function in the settings' 'Water            7°C|||' "$(once mine)"
settings NIGHT=late
has 'a bad night is named, and is no error' 'NIGHT must be like 22:30-07:00' "$(once text)"

settings PAGE_TIMEOUT=2
script pages/down 'echo inactive; exit 3'
script pages/mute true
script pages/hangs "sleep 600 & echo \$! >$tmp/hung; wait"
script pages/floods 'exec yes'
script pages/leaves "sleep 600 & echo \$! >$tmp/left; echo Done"
told=$(once down mute hangs floods leaves)
for cause in 'down, which failed with status 3' 'mute, which printed nothing' \
	'hangs, which took more than PAGE_TIMEOUT=2 seconds' 'floods, which failed by writing more'; do
	has "it skips the page $cause" "skipping the page $cause" "$told"
done
has 'a page that leaves a child is shown' 'Done|' "$told"
holds "the children of one that hangs are ended" is_gone "$(cat "$tmp/hung")"
holds 'and the others at the end' is_gone "$(cat "$tmp/left")"

mkdir "$tmp/edited"
for name in mine mine~ mine.dpkg-old .mine; do
	script "edited/$name" "echo $name >>$tmp/ran; echo Mine"
done
settings "PAGE_DIR=$tmp/edited" PAGES=clock
once >/dev/null
is 'a backup or a hidden file is no page' mine "$(sort -u "$tmp/ran")"

settings
script bin/systemctl true
is 'the page services' 'Services|none has failed||' "$(once services)"
script bin/systemctl '[ "$2" = --state=failed ] &&
	printf "%s loaded failed failed Some words\n" nginx.service mnt-usb.mount'
is 'names the units that have failed' 'Failed:|nginx|mnt-usb.mount|' "$(once services)"
outputs 'lcdctl prints a bar for a page' 'Load █████▋     ' env COLUMNS=16 lcdctl bar --stdout 50 Load

# With a clock that skips each wait, on a build with no sanitizer, which would keep freed memory.
rm "$tmp/pages"/*
script pages/counts "echo >>$tmp/runs; echo Mine; sleep 600 >/dev/null &"
settings 'PAGES="network clock cpu memory power missing network clock cpu memory"'
LD_PRELOAD=$build/host/hurry.so "$build/host/plain/lcd-status" -d /dev/null --size 20x4 \
	--config "$tmp/settings" 2>/dev/null &

# memory_after ROUNDS: each has ten pages.
memory_after()
{
	until [ "$(wc -l 2>/dev/null <"$tmp/runs" || echo 0)" -ge "$1" ] || ! kill -0 $!; do
		sleep 0.05
	done
	kill -STOP $!
	echo "$(awk '/^VmData/ { print $2 }' /proc/$!/status) kB, $(find /proc/$!/fd -lname '*memfd*' | wc -l)"
	kill -CONT $!
}

: >"$tmp/runs"
before=$(memory_after 50)
after=$(memory_after 1050)
is 'memory does not grow over 10,000 pages' "${before%,*}" "${after%,*}"
between 'nor do the open files' 0 1 "${after#*, }"
between 'nor the children that a page leaves' 8 12 "$(wc -w <"/proc/$!/task/$!/children")"
kill $! && wait $!
is 'and it ends well' 0 $?
