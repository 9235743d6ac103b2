# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh
# The panel is mended, a bus error loses nothing, and the device can go at any time.
# Lists: wirings debug-faults

FRAME='\f\033[LG1000a1f1f0e04;Mend me \001\n21°C\033[LC'
RIGHT='Mend me {000a1f1f0e040000}|21<df>C'

# mended NAME: within refresh_s, and the time that the refresh takes.
mended()
{
	sleep 1.1
	is "$1" "$RIGHT DCbNf 4,1" "$(glass) $(state modes) $(state cursor)"
}

spoilt_then_mended()
{
	holds "$1 does harm" [ "$(glass) $(state modes)" != "$RIGHT DCbNf" ]
	sim pardon
	mended "$1 is mended"
}

errors()
{
	cat "$ATTRS/errors"
}

for panel in 'lit stock' 'auxdisplay@27 common' 'reader rw'; do
	# shellcheck disable=SC2086 # two words
	use $panel
	put "$FRAME"
	sim zero
	sleep 21
	# Each has 6 instructions to regain step, 9 for the glyph, 34 for text and 3 for the cursor.
	is "$panel: two refreshes in 21 s, and no flicker" '104 0' \
		"$(state instructions) $(state flickers)"

	# Setting it anew puts the next refresh a second away.
	while read -r fault; do
		no_refresh
		sim "$fault"
		put '\033[Hm\033[H\033[Lx4y1;' 2>/dev/null
		put "$FRAME" 2>/dev/null
		set_attr refresh_s 1
		case $panel/$fault in
		reader*/strobe* | reader*/power*) sim pardon && mended "$panel: $fault is mended" ;;
		*) spoilt_then_mended "$panel: $fault" ;;
		esac
		sim pardon
	done <<-END
		strobe 0 0
		strobe 1 0x40
		execute 0 0x1c
		execute 0 0x08
		execute 0 0x20
		scramble 1
		powercut
	END
done

use lit stock
set_attr refresh_s 1
put "$FRAME"
sim scramble 2
for _ in $(seq 22); do
	put "$FRAME" && sleep 0.05
done
sees 'a busy display is mended too' "$RIGHT"
sim zero
until [ "$(state instructions)" != 0 ]; do
	sleep 0.001
done
costs 'a refresh that has just begun is not counted as the cost of what follows' 0 sleep 0.5
set_attr refresh_s 0
sim scramble 3
sleep 30
holds 'refresh_s=0 is never' [ "$(glass)" != "$RIGHT" ]

if can_suspend 'resume brings back a panel that lost power'; then
	sim powercut
	sleep_and_wake
	sleep 0.2
	sees 'resume brings back a panel that lost power' "$RIGHT"
	is 'the backlight is off in suspend, and comes back' '2 1' \
		"$(state light_changes) $(state light)"
fi

use auxdisplay@27 common
set_attr refresh_s 1
put "$FRAME"
backpack 0x27 && sim powercut && sleep 0.05
mended 'a backpack that was out between two refreshes is mended'
sim pardon

if can_suspend "a backpack's light is off in suspend too"; then
	sleep_and_wake
	sleep 0.2
	is "a backpack's light is off in suspend too" '2 1' "$(state light_changes) $(state light)"
fi

dmesg -c >/dev/null
backpack 0
has 'a writer hears of the outage' 'does not answer' "$(lcdctl print kept 2>&1)"
sleep 10
count=$(errors)
is 'retries back off' '1 1' "$((count > 10)) $((count < 25))"
is 'the outage is logged once' 1 "$(dmesg | grep -c 'cannot reach')"
backpack 0x27 && sim powercut
sleep 0.8
sees 'the text comes when the backpack is back' 'kept|'
count=$(errors)
sleep 3
is 'and the errors stop' "$count" "$(errors)"

for bytes in 1 2 3 4 5 6 7 8; do
	echo $bytes >"$SIM/i2c/break_after"
	put "\\fbroken at $bytes" 2>/dev/null
	sleep 0.2
	sees "a transfer that breaks after $bytes bytes is made good" "broken at $bytes|"
done
is 'each of them is counted' $((count + 8)) "$(errors)"

no_refresh
backpack 0
echo 0 >/sys/class/leds/lcd::backlight/brightness
sleep 0.1
backpack 0x27 && sim powercut
sleep 1
is 'a backlight change is not lost either' 0 "$(state light)"
sim pardon

test-lifetime || echo 'test-lifetime failed' >&2
audit

use dimmed stock
set_attr overflow marquee
load ledtrig-timer
put '\033[L-\033[L*a marquee, a flash and a trigger are all pending'
echo timer >/sys/class/leds/lcd::backlight/trigger
finish
sim zero
sleep 15
is 'nothing runs after an unbind' '0 0' "$(state instructions) $(cat "$SIM/pwm0")"
