# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh
# The device, its attributes, and its first and last words.
# Lists: driver debug built-in

tick()
{
	bash -c 'printf "\fLoad 0.4%d\nUp 12 days\n" "$0"' "$1" >/dev/lcd
}

use lit stock
sees 'the boot message' 'auxlcd ready|'
is 'cursor and blink start off' DcbNf "$(state modes)"
is 'the backlight starts on' 1 "$(state light)"
is 'the device is misc minor 156' a:9c "$(stat -c %t:%T /dev/lcd)"
cat /dev/lcd >/dev/null
sees 'a reader leaves the boot message' 'auxlcd ready|'
: >/dev/lcd
sees 'the first open for writing clears it' '|'

echo first >/dev/lcd
echo second >/dev/lcd
sees 'a new file starts where the last write ended' 'first|second'
echo 3rd >>/dev/lcd
sees 'a third line replaces the first' '3rd|second'
put '\f\033[Lx1'
shows 'an unfinished sequence dies with its file' next 'next|'

tick 1
costs 'one changed digit is two instructions' 2 put '\fLoad 0.42\nUp 12 days\n'
costs 'and so it is from the pieces that bash writes' 2 tick 3
sees 'the digit is there' 'Load 0.43|Up 12 days'
costs 'the same screen again is none' 0 tick 3
put '\fab'
costs 'a clear and its text in two opens are two frames' 6 \
	eval "put '\\f'; put ab"

test-files || echo "test-files failed" >&2
use lit stock
test-manners || echo "test-manners failed" >&2
use auxdisplay@27 common
test-waits || echo "test-waits failed" >&2
audit
use lit stock

is 'columns, rows and errors' '16 2 0' "$(cd "$ATTRS" && cat columns rows errors | xargs)"
is 'they are read-only' '444 444 444 444 444' \
	"$(cd "$ATTRS" && stat -c %a columns rows errors label owner | xargs)"
while read -r name default good bad; do
	is "$name starts as $default" "$default" "$(cat "$ATTRS/$name")"
	set_attr "$name" "$good"
	for value in $bad ''; do
		has "$name refuses '$value'" 'Invalid argument' "$(set_attr "$name" "$value" 2>&1)"
	done
	is "$name keeps $good" "$good" "$(cat "$ATTRS/$name")"
	set_attr "$name" "$default"
done <<-END
	charset utf8 raw ascii 1
	rom a00 a02 a01
	overflow cut marquee wrapped
	marquee_ms 400 10000 49 10001 fast
	flash_ms 4000 3600000 0 3600001
	scroll 0 1 2 -1
	refresh_s 10 0 3601 4294967296
	clock_khz 190 50 49 1001 1e2
END
holds 'there is no contrast without PWM' [ ! -e "$ATTRS/contrast" ]

sim clock 50
set_attr clock_khz 50
shows 'clock_khz slows the driver for a slow clone' '\fA slow clone\nkeeps up' \
	'A slow clone|keeps up'
is 'with no breach' 0 "$(state breaches)"

use lit stock
finish
is 'unbinding shows the shutdown message in the dark' 'auxlcd stopped| 0' \
	"$(glass) $(state light)"
use own-words stock
sees 'a boot message of our own' 'Good|morning'
finish
sees 'an empty shutdown message' '|'
use keeper stock
sees 'an empty boot message' '|'
put 'last words'
finish
is 'keep leaves the screen and the backlight' 'last words| 1' "$(glass) $(state light)"

use legacy stock
is 'a hit,hd44780 node starts raw, with no refresh' 'raw 0' \
	"$(cd "$ATTRS" && cat charset refresh_s | xargs)"
shows 'and shows codes' 'ä~' '<c3><a4><7e>|'
use preset stock
is 'properties set the attributes' 'raw a02 wrap 250 1 60 150' \
	"$(cd "$ATTRS" && cat charset rom overflow marquee_ms scroll refresh_s clock_khz | xargs)"
