# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh
# A display's own buttons and knob, with the kernel's drivers for them on simulated pins.
# Lists: tools debug

if [ ! -e /modules/rotary_encoder.ko ]; then
	skip "a display's buttons" 'their drivers are not built for this kernel'
	return
fi

# move LINE...: closes the switch on each of those GPIOs in turn, and then opens each.
move()
{
	for level in 1 0; do
		for line; do
			echo $level >"$SIM/switches/$line" && sleep 0.05
		done
	done
}

# becomes NAME TEXT COMMAND...
# shellcheck disable=SC2154 # prints sets it
becomes()
{
	becomes_name=$1
	shift
	awaits "$@"
	is "$becomes_name" "$1" "$printed"
}

start_menu()
{
	lcdctl menu --timeout 10 A B C >/tmp/out &
	awaits '>A| B' glass
}

# ends NAME 'STATUS OUTPUT': of the menu.
ends()
{
	wait $!
	is "$1" "$2" "$? $(cat /tmp/out)"
}

# The masks of the keys and the axes that the display's input device says it has.
abilities()
{
	cat "$ATTRS"/device/input/*/capabilities/key "$ATTRS"/device/input/*/capabilities/rel | xargs
}

# typed_by COMMAND...: the number of bytes that the console gets meanwhile.
typed_by()
{
	exec 5</dev/tty1
	stty raw -echo <&5
	"$@"
	timeout 0.3 cat <&5 >/tmp/typed
	exec 5<&-
	wc -c </tmp/typed
}

load evdev
use one-button stock
is 'the button is known before its driver is there' '10000000 0' "$(abilities)"
start_menu
bind_buttons one-button
# With a single button, a long press chooses.
echo 1 >"$SIM/switches/27"
ends 'and works once that has come' '0 A'
echo 0 >"$SIM/switches/27"

use_buttons buttons
is 'there are just the keys that are wired' '108000000000 10000000 0' "$(abilities)"
start_menu
move 17 && move 17
becomes 'down moves through a menu' '>C|' glass
move 5
becomes 'and so does up' ' A|>B' glass
move 27
ends 'enter chooses' '0 B'

lcdctl backlight off
move 17
becomes 'a press lights a dark display' 1 state light

if [ -e /dev/tty1 ]; then
	is 'the console gets nothing' 0 "$(typed_by move 27 17 5 2>/dev/null)"
	use lit stock
	bind_node button@1b gpio-keys
	is "but does get a button that is not the display's" 1 "$(typed_by move 27 2>/dev/null)"
	echo button@1b >/sys/bus/platform/drivers/gpio-keys/unbind
else
	skip 'the console gets nothing' 'this kernel has none'
fi

use_buttons with-knob
is 'a knob is one relative axis' '40000000 0 10000000 80' "$(abilities)"
start_menu
move 23 24
becomes 'its very first step counts' ' A|>B' glass
move 24 23
becomes 'and it turns both ways' '>A| B' glass
move 22
ends 'back cancels' '1 '

finish
is 'the buttons go with their display' '' "$(find /sys/bus/platform/devices/ -name 'with-knob:*')"

fit adafruit-plate
echo mcp23017 0x21 >"$SIM/i2c/display"
bind_node plate-button@21
bind_buttons plate-button@21
start_menu
echo 4 >"$SIM/i2c/keys"
becomes "a plate's keys work beside a button" ' A|>B' glass
echo 0 >"$SIM/i2c/keys"
move 27
ends 'and so does the button' '0 B'

# A press is two events of 24 bytes each, and a release would be two more. The plate's last key
# may be seen to go up only now, since nothing polls it while nobody reads.
cat "/dev/input/$(basename "$ATTRS"/device/input/input*/event*)" >/tmp/events &
sleep 0.3
earlier=$(wc -c </tmp/events)
echo 1 >"$SIM/switches/27" && sleep 0.3
is 'the plate does not let go of a button that is held' 48 $(($(wc -c </tmp/events) - earlier))
echo 0 >"$SIM/switches/27"
kill $! && wait $! 2>/dev/null
finish
fit pcf8574
