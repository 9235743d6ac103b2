#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# test-buses.sh BUILD: a display on a software bus, or behind a multiplexer.
. tests/host/setup.sh

TREE=sys/firmware/devicetree/base
SOFT=dtoverlay=i2c-gpio
MUX=dtoverlay=i2c-mux,pca9548
ON_3=$L-i2c,i2c-path=/i2c@3

turns 'bus=3 is the software bus of that number' "$SOFT,bus=3\\n" "$SOFT,bus=3\\n$ON_3\\n" i2c bus=3
turns 'and so is bus=gpio' "$SOFT,bus=3\\n" "$SOFT,bus=3\\n$ON_3\\n" i2c bus=gpio
turns 'its number may be any, and on a line of its own' "$SOFT\\ndtparam=bus=12\\n" \
	"$SOFT\\ndtparam=bus=12\\n$L-i2c,i2c-path=/i2c@c\\n" --i2c 12
turns 'another number is a controller' "$SOFT,bus=3\\n" "$SOFT,bus=3\\n$L-i2c,bus=4\\n" i2c bus=4
turns 'bus=gpio stays for a bus with no number' "$SOFT,bus=3\\n$SOFT\\n" \
	"$SOFT,bus=3\\n$SOFT\\n$L-i2c,bus=gpio\\n" i2c bus=gpio
turns 'a line that cannot work is mended' "$SOFT,bus=3\\n$L-i2c,bus=3,addr=0x3f\\n" \
	"$SOFT,bus=3\\n$L-i2c,addr=0x3f,i2c-path=/i2c@3\\n"
is 'and nothing is called dropped or missing' 0 "$(grep -c 'Dropping\|Warning' "$tmp/out")"
turns "a line moves below its bus's" "$L-i2c\\n$SOFT,bus=3\\n" "$SOFT,bus=3\\n$ON_3\\n" i2c bus=3
turns "or its multiplexer's" "$L-i2c\\n$MUX\\n" "$MUX\\n$L-i2c,i2c-path=i2c1/mux@70/i2c@2\\n" \
	i2c-path=i2c1/mux@70/i2c@2
turns 'but not below that of another bus' "$SOFT,bus=3\\n$L-i2c\\n$SOFT,bus=4\\n" \
	"$SOFT,bus=3\\n$ON_3\\n$SOFT,bus=4\\n" i2c bus=3
turns 'a number takes the place of a path' "$ON_3\\n" "$L-i2c,bus=0\\n" --add bus=0
turns 'two software buses can have one address' "$SOFT,bus=3\\n$SOFT,bus=4\\n$ON_3\\n" \
	"$SOFT,bus=3\\n$SOFT,bus=4\\n$ON_3\\n$L-i2c,label=b,i2c-path=/i2c@4\\n" label=b bus=4

given "$SOFT,bus=3\\n$SOFT,bus=4\\n$ON_3\\n"
refuses 'but one cannot have it twice' 1 'another display at that address' label=b bus=3
refuses 'bus=gpio among several' 2 'give bus=3 or bus=4' i2c bus=gpio
refuses 'a bus that nothing tells of' 2 'for a multiplexer, reboot with its overlay first' bus=22
refuses "a device's file for a path" 2 'a path in the device tree' i2c-path=/dev/i2c-3

given ''
has 'bus=gpio with no such bus' 'Warning: bus=gpio needs the line' "$(setup bus=gpio)"
echo "$SOFT,bus=3" >"$tmp/extra.txt"
given "$L-i2c\\ninclude extra.txt\\n"
has 'a bus that a later file makes' 'Warning: the overlay of its bus is loaded too late' "$(setup bus=3)"
given "include extra.txt\\n$L-i2c\\n"
lacks 'but not an earlier file' Warning setup bus=3

given "$SOFT,bus=3\\ndtoverlay=hd44780-i2c-lcd,i2c-path=/i2c@3\\n"
has "the path of charlcd's line is taken over" "+$ON_3,charset=raw" "$(setup)"

# adapter NUMBER NODE: a bus that runs.
adapter()
{
	has_now "$TREE$2/name"
	mkdir -p "$root/sys/bus/i2c/devices/i2c-$1"
	ln -sfn "$root/$TREE$2" "$root/sys/bus/i2c/devices/i2c-$1/of_node"
}

# on_pi LINES ARGUMENT...: what lcd-setup says on that system, with that config.txt.
on_pi()
{
	has_now boot/firmware/config.txt "$(printf '%b' "$1")"
	shift
	lcd-setup --root "$root" "$@" 2>&1
}

has_now $TREE/aliases/i2c1 /soc/i2c@1000
has_now $TREE/aliases/i2c3 /soc/i2c@3000
has_now $TREE/aliases/i2c4 /soc/i2c@4000
has_now $TREE/soc/i2c@3000/status disabled
adapter 1 /soc/i2c@1000
adapter 3 /i2c@3
adapter 4 /soc/i2c@4000
adapter 24 /soc/i2c@1000/mux@70/i2c@2
adapter 25 /soc/i2c@1000/mux@70/i2c@3
CHANNEL=i2c1/mux@70/i2c@2

has "a multiplexer's channel is found by its number" "+$L-i2c,i2c-path=$CHANNEL" "$(on_pi "$MUX" bus=24)"
has 'so is a software bus that runs' "+$ON_3" "$(on_pi '' bus=3)"
has 'a controller keeps its number' "+$L-i2c,bus=4" "$(on_pi '' bus=4)"
has "also beside another model's software bus" "+$L-i2c,bus=4" "$(on_pi "[pi3]\\n$SOFT,bus=4" bus=4)"
lacks 'with no warning' Warning on_pi '' bus=4
has 'a bus that the model lacks' 'Warning: this Pi has no I2C bus 5.' "$(on_pi '' bus=5)"
has 'or a path' 'Warning: this Pi has no I2C bus /i2c@9.' "$(on_pi '' i2c-path=/i2c@9)"

node=$TREE/soc/i2c@1000/mux@70/i2c@2/auxdisplay@27
has_now $node/compatible auxlcd,hd44780-pcf8574
has_now sys/bus/i2c/devices/24-0027/misc/lcd/dev
ln -s "$root/$node" "$root/sys/bus/i2c/devices/24-0027/of_node"
has_now sys/class/misc/lcd/columns 16
has_now sys/module/auxlcd/version "$(lcd-setup --version | cut -d' ' -f3)"
mkdir "$root/dev" && ln -s /dev/null "$root/dev/lcd"

has '--check names the bus' "at 0x27 on the I2C bus $CHANNEL" "$(on_pi "$L-i2c,i2c-path=$CHANNEL" --check)"
for path in $CHANNEL /soc/i2c@1000/mux@70/i2c@2; do
	lacks "$path is the bus that runs" 'config.txt has' on_pi "$L-i2c,i2c-path=$path" --check
done
for word in i2c-path=i2c1/mux@70/i2c@3 bus=1 bus=gpio; do
	has "$word is not" "config.txt has $word, but the display that runs has i2c-path=$CHANNEL." \
		"$(on_pi "$L-i2c,$word" --check)"
done
