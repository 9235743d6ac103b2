# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh
# Private screens, and lcdctl alert.
# Lists: scripts debug-faults

PRIVATE='\033[?1602h'

use lit stock
put 'shared\033[LG11f;\033[L-'
exec 3>/dev/lcd
# shellcheck disable=SC2059 # the format is the text
printf "!${PRIVATE}mine\001$PRIVATE?" >&3 && sleep 0.1
sees 'a private screen hides the shared one, and has its glyphs' 'mine{1f00000000000000}?|'
is 'the backlight is left alone' 0 "$(state light)"
shows 'others write underneath' '\nnewer\033[LG101;' 'mine{1f00000000000000}?|'
is 'read gives what is visible' mine "$(head -c 4 /dev/lcd)"
set_attr overflow marquee
printf '\f0123456789abcdefXYZ' >&3 && sleep 0.5
sees 'it follows the settings' '123456789abcdefX|'
printf '\033[L+\033[LC' >&3 && sleep 0.1
leaves 'it can hold the backlight on' '\033[L-' light 1
exec 3>&-
is 'all of which ends when it is closed' 'shared!|newer 0 DcbNf' \
	"$(glass) $(state light) $(state modes)"

is 'nobody owns the shared screen' 0 "$(cat "$ATTRS/owner")"
exec 3>/dev/lcd
printf '\033[?1602h\033[L+log' >&3 && sleep 0.1
is 'a private screen names its owner' "log| $$" "$(glass) $(cat "$ATTRS/owner")"
sh -c 'printf ! && exec sleep 60' >&3 &
sleep 0.5
is 'which is its last writer' "log!| $!" "$(glass) $(cat "$ATTRS/owner")"
kill $! && wait
is 'or else the process that opened it' $$ "$(cat "$ATTRS/owner")"
printf '\033[?1602l back\033[?1602l' >&3 && sleep 0.1
is 'a file can give its screen up, and writes to the shared one again' \
	'shared!|newer back 0 0' "$(glass) $(state light) $(cat "$ATTRS/owner")"
printf '\033[?1602hagain' >&3 && sleep 0.1
sees 'its next private screen is blank' 'again|'
exec 3>&-
shows 'a screen that comes and goes in one write leaves nothing' \
	'\fa\033[?1602hb\033[?1602lc' 'ac|'

lcdctl alert --center Door open &
sleep 1
is 'an alert is the owner' $! "$(cat "$ATTRS/owner")"
is 'an alert' '      Door|      open 1' "$(glass) $(state light)"
lcdctl clock %n &
clock=$!
sleep 3.5
sees 'outlasts the clock' '      Door|      open'
kill $clock
put '\fnewest'
wait
is 'and then the newest screen returns' 'newest| 0' "$(glass) $(state light)"

lcdctl alert --for 60 first &
first=$!
sleep 0.5
lcdctl alert --for 60 second &
second=$!
sleep 0.5
lcdctl alert --for 60 third &
sleep 0.5
sees 'the newest alert is on top' 'third|'
kill -KILL $second && sleep 0.1
sees 'one in the middle can go' 'third|'
kill -KILL $! && sleep 0.1
sees 'and a killed one gives way' 'first|'
lcdctl show --follow >/tmp/shown &
sleep 0.5
kill $first && sleep 0.5 && kill $!
wait
is 'a reader follows that' '│first │newes' "$(grep -o '│[fn]....' /tmp/shown | xargs)"

lcdctl alert --for 60 unbinding 2>/tmp/told &
exec 3>/dev/lcd
# shellcheck disable=SC2059 # the format is the text
printf "${PRIVATE}held" >&3
sleep 0.5
finish
is 'an unbind during an alert shows the shutdown message' 'auxlcd stopped| 0' \
	"$(glass) $(state light)"
wait $!
has 'and ends the alert' '1 lcdctl: /dev/lcd has gone' "$? $(cat /tmp/told)"
use lit stock
shows 'a file from before hides nothing' 'again' 'again|'
exec 3>&-

use st7528-lit grey 26 12
head -c 15360 /dev/zero >/dev/fb0
picture=$(md5sum <"$SIM/0/glass")
lcdctl alert --for 1 'over a picture' &
sleep 0.5
has 'an alert covers a picture' 'over a picture|' "$(view text)"
wait
is 'which returns' "$picture" "$(md5sum <"$SIM/0/glass")"
