# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh
# The backlight as an LED, and contrast by PWM.
# Lists: wirings debug

LED=/sys/class/leds/lcd::backlight

led()
{
	echo "$2" >"$LED/$1"
	sleep 0.01
}

duty()
{
	cat "$SIM/pwm$1"
}

read_brightness()
{
	cat $LED/brightness >/dev/null
}

load ledtrig-timer

use size-16x2 stock
holds 'no backlight, no LED' [ ! -e $LED ]
shows 'and its escapes do nothing' 'a\033[L-\033[L*b' 'ab|'

use lit stock
is 'a switch has two levels, and starts on' '1 1' "$(cat $LED/max_brightness $LED/brightness | xargs)"
led brightness 0
is 'the LED switches it off' 0 "$(state light)"
put '\033[L+'
is 'the LED follows an escape' 1 "$(cat $LED/brightness)"
led trigger timer
sleep 0.2
sim zero
sleep 2
between 'a trigger blinks it' 3 5 "$(state light_changes)"
put '\033[L-'
sim zero
sleep 2
is 'an escape ends the trigger' '0 0' "$(state light) $(state light_changes)"
led trigger timer
put '\033[L+'
sim zero
sleep 2
is 'the other one too' '1 0' "$(state light) $(state light_changes)"
put '\033[L-'
sim zero
put '\033[LI\033c\fa new screen'
set_attr clock_khz 150
sleep 25
is 'nothing else changes it' '0 0' "$(state light) $(state light_changes)"

put '\033[L*'
read_brightness
sleep 5
led trigger timer
sleep 0.2
is 'after a read in a flash, a trigger still starts by lighting it' 1 "$(state light)"
put '\033[L-'

set_attr flash_ms 3600000
put '\033[L*'
no_refresh
sleep 3599
is 'a flash can last an hour' 1 "$(state light)"
sleep 2
is 'and no longer' 0 "$(state light)"

use lit-low stock
is 'active low: lit is low' 0 "$(state light)"
leaves 'active low: dark is high' '\033[L-' light 1

use auxdisplay@27 common
led brightness 0
sim zero
put '\033[LItext'
sleep 25
is "a backpack's backlight stays off too" '0 0' "$(state light) $(state light_changes)"

use dimmed stock
is 'PWM starts at full light and the rated contrast' '255 100 76 24' \
	"$(cat $LED/brightness) $(duty 0) $(cat "$ATTRS/contrast") $(duty 1)"
led brightness 64
is 'the LED dims it' 25 "$(duty 0)"
put '\033[L-'
is 'an escape switches it off' '0 0' "$(duty 0) $(cat $LED/brightness)"
put '\033[L*'
is 'a flash has the last level, and leaves the brightness that was set' '25 0' "$(duty 0) $(cat $LED/brightness)"
sleep 5
is 'and ends' '0 0' "$(duty 0) $(cat $LED/brightness)"
put '\033[L+'
is 'on has the last level' 25 "$(duty 0)"
set_attr contrast 90
is 'darker is less duty' 10 "$(duty 1)"
has 'contrast ends at 100' 'Invalid argument' "$(set_attr contrast 101 2>&1)"
finish
is 'it is dark after unbinding, and the message stays legible' '0 10' "$(duty 0) $(duty 1)"

use dimmed-low stock
led brightness 64
is 'active-low PWM, and a contrast of our own' '75 40' "$(duty 0) $(duty 1)"
finish
is 'active-low PWM is high when dark' 100 "$(duty 0)"

# starts_dark NODE: on a panel that is plugged in, and whose light is off.
starts_dark()
{
	audit "$1"
	sim zero
	bind_node "$1"
	put text
	is "$1 starts dark, and never flashes" 'text| 0 0 0' \
		"$(glass) $(state light) $(state light_changes) $(cat $LED/brightness)"
	leaves "$1 can be lit" '\033[L+' light 1
	finish
}

# A line that nothing has driven yet floats high, so a first use darkens it.
use dark stock
finish
starts_dark dark
use dark-low stock
is 'active low: it starts high' 1 "$(state light)"
use dark-dimmed stock
is 'PWM starts dark' 0 "$(duty 0)"
put '\033[L+'
is 'and on is full light' 100 "$(duty 0)"
use dark-dimmed-low stock
is 'active-low PWM starts high' 100 "$(duty 0)"

# A PCF8574 lights it from power-on, until the driver first has it.
use dark@26 common
is 'a backpack goes dark' 'auxlcd ready| 0' "$(glass) $(state light)"
finish
starts_dark dark@26
fit adafruit-backpack
starts_dark dark-backpack@20
fit adafruit-plate
starts_dark dark-plate@20
fit aip31068 pca9633 0x62
bind_node dark-pca9633@3e
finish
starts_dark dark-pca9633@3e
fit pcf8574

dmesg -c >/dev/null
echo 1 >"$SIM/pwm_broken"
use dimmed stock
sim zero
shows 'the text goes on when PWM fails' 'still here\033[L-' 'still here|'
led brightness 64
set_attr contrast 90
sleep 3
is 'the panel is not restarted' '0 0' "$(state flickers) $(cat "$ATTRS/errors")"
is 'each output is logged once' '1 1' \
	"$(dmesg | grep -c 'set the backlight') $(dmesg | grep -c 'set the contrast')"
echo 0 >"$SIM/pwm_broken"
put .
is 'the next paint tries them again' '25 10' "$(duty 0) $(duty 1)"

# The LED class sets its own idea of the brightness again whenever the colour changes.
if [ -e /modules/led-class-multicolor.ko ]; then
	load led-class-multicolor
	finish
	fit aip31068 pca9633 0x62
	audit pca9633@3e
	bind_node pca9633@3e
	led multi_intensity '255 0 0'
	sleep 0.05
	is 'a colour can be the first thing that is set' ff0000 "$(state colour)"

	put '\033[L-\033[L*'
	read_brightness
	sleep 5
	led multi_intensity '0 255 0'
	sleep 0.05
	is 'after a read in a flash, a new colour leaves it dark' 000000 "$(state colour)"

	put '\033[L-'
	exec 3>"$LCD"
	printf '\033[?1602h\033[L+' >&3
	sleep 0.1
	read_brightness
	led multi_intensity '0 0 255'
	sleep 0.05
	is 'an alert takes a new colour' 0000ff "$(state colour)"
	exec 3>&-
	sleep 0.1
	is 'and ends in the dark, in spite of a read' 000000 "$(state colour)"
	finish
	fit pcf8574
	rmmod led_class_multicolor
else
	skip 'a read does not light a coloured backlight' 'led-class-multicolor is not at hand'
fi
