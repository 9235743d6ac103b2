# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh
# The graphic module, as text and as a picture.
# Lists: driver built-in

# top: the text, without the empty rows at its end.
top()
{
	checked view text | sed 's/|*$//'
}

# dots LINE FROM-TO: shades, from 1.
dots()
{
	sed -n "$1p" "$SIM/0/glass" | cut -c "$2"
}

use auxdisplay-st7528 grey 26 12
is 'the shipped overlay shows the boot message, and no console' 'auxlcd ready' "$(top)"
is 'it is 26 by 12, with no clock_khz' '26 12' "$(cd "$ATTRS" && cat columns rows clock_khz 2>/dev/null | xargs)"
is 'every power circuit is on, at the usual voltage' '7 6 45' \
	"$(state power) $(state ratio) $(state volume)"
head -c 160 /dev/zero >/dev/fb0
put '\033[L-'
is 'the first open clears the boot message, and not a picture' 'ffff' "$(dots 1 1-4)"

use st7528-dark grey 26 12
is 'it can start dark' 'auxlcd ready 0' "$(top) $(state light)"

use st7528-lit grey 26 12
# So many paints use up the painter's budget, which would hold a blinking cursor back.
no_refresh && sleep 2
put '\fбвгджзилпцчшщ\n21\337C ệ 語\033[Lx25y11;Z'
is 'any number of drawn letters, codes and stand-ins' \
	'бвгджзилпцчшщ|21°C ệ ?||||||||||                         Z' "$(top)"
sim zero
put '\033[Lx25y11;H'
between 'one changed character is under 40 bytes' 1 39 "$(state instructions)"
costs 'and none is none' 0 put '\033[Lx25y11;H'
put '\f\033[LG11b;\001\033[LC'
is 'a user glyph, and the cursor' 'ff0ff0 000000fffff0' "$(dots 1 3-8) $(dots 8 3-14)"
put '\033[LG104;'
is 'a glyph that is redefined changes on the screen' 00f000 "$(dots 1 3-8)"
put '\033[Lc\033[LB'
before=$(dots 4 9-13)
sleep 0.45
is 'the cursor blinks' '00000 fffff' "$(printf '%s\n' "$before" "$(dots 4 9-13)" | sort | xargs)"
put '\033[Lb\fab\033[LR'
is 'a shift' ' ab' "$(top)"
put '\033[Ld'
silent 'display off' top
leaves 'the backlight' '\033[LD\033[L-' light 0
lcdctl print --right one && lcdctl bar 1 10
is 'lcdctl' '                       one|██▋' "$(top)"
for contrast in 0:35 100:56; do
	lcd-contrast --set "${contrast%:*}" >/dev/null
	is "contrast ${contrast%:*} stays near the usual volume" "${contrast#*:}" "$(state volume)"
done

put '\fmend me'
set_attr refresh_s 1
for fault in 'scramble 1' 'execute 0 0xa7' 'execute 0 0xa9' 'execute 0 0x38' 'execute 0 0x48'; do
	sim "$fault"
done
sim zero
holds 'faults do harm' [ "$(dots 90 1-8)$(dots 3 3-7)" != 00000000ffff0 ]
sleep 1.9
is 'a refresh mends them, and leaves the power circuit alone' 'mend me 0' "$(top) $(state power_steps)"
no_refresh
sim powercut
sim zero
put '\033[L+\033[LI\033[Lc\033[Lbagain'
is 'init does the whole power-up, in stages' 'again 7 5' "$(top) $(state power) $(state power_steps)"

if can_suspend 'in suspend the light and the booster go off'; then
	sleep_and_wake
	is 'in suspend the light and the booster go off' '0 0' "$(state light) $(state power)"
	sleep 0.8
	is 'and both come back' 'again 1 7' "$(top) $(state light) $(state power)"
fi

# niceness: of the painter's thread.
niceness()
{
	cut -d' ' -f19 "$(grep -ls '^[0-9]* (auxlcd-lcd)' /proc/[0-9]*/stat)"
}

set_attr overflow marquee
set_attr marquee_ms 50
set_attr refresh_s 1
put "\\f\\033[LB$(for row in $(seq 12); do seq -s ' ' "$row" 30; done)\\033[H"
is 'a painter that has worked hard has a normal priority' 0 "$(niceness)"
sleep 1
first=$(dots 3 1-160)
before=$(cat "$SIM/busy_us" 2>/dev/null)
# The top row takes 4.2 s to come round, and would then look unmoved.
sleep 3
if [ -z "$before" ]; then
	skip 'twelve sliding rows take under a tenth of a core' 'this kernel does not time its idling'
elif [ -e /proc/lockdep_stats ]; then
	# The sanitizers make a refresh alone cost more than that.
	is 'twelve sliding rows get no raised priority' 0 "$(niceness)"
else
	between 'twelve sliding rows take under a tenth of a core' 1 299999 \
		$(($(cat "$SIM/busy_us") - before))
fi
holds 'and still slide' [ "$(dots 3 1-160)" != "$first" ]
no_refresh
set_attr overflow cut
put '\033[Lb'
sleep 20
set_attr scroll 0
is 'a painter that has rested has a raised priority' -20 "$(niceness)"

test-picture || echo 'test-picture failed' >&2
is 'unbinding powers it down' 0 "$(state power)"

for wake in 2000 50000; do
	finish
	posted $wake
	use st7528-lit grey 26 12
	audit "st7528, posted for $wake ns"
	put '\fposted\nwrites'
	is "text, with writes posted for $wake ns" 'posted|writes' "$(top)"
done
finish
posted 0

use st7528-turned grey 26 12
put '\f\033[LG110;\001'
is 'mirrored, from another common, with no booster' 'f 3' "$(dots 88 158) $(state power)"

sim turn
is 'on a screen that is mounted the other way, that is at the top' f "$(dots 9 158)"

use st7528-pale grey 26 12
is 'another volume and ratio' 'auxlcd ready 5 60' "$(top) $(state ratio) $(state volume)"
for contrast in 0:50 100:63; do
	set_attr contrast "${contrast%:*}"
	is "contrast ${contrast%:*} follows that volume" "${contrast#*:}" "$(state volume)"
done

if [ -d /sys/class/graphics/fbcon ]; then
	use st7528-console grey 26 12
	printf '\033c\033[?25l\033[47m  \033[m' >/dev/tty1
	sleep 0.3
	is 'the console draws when it is asked to' 55f "$(dots 4 15-17)"
fi

refuses st7528-narrow 'data-gpios must list 8 lines'
refuses st7528-no-cs 'cs-gpios must name one free line'
refuses st7528-bad-com 'auxlcd,first-com must be a number from 0 to 127'
refuses st7528-bad-volume 'auxlcd,volume must be a number from 0 to 63'
refuses st7528-bad-ratio 'auxlcd,resistor-ratio must be a number from 0 to 7'
