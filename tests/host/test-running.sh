#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# test-running.sh BUILD: what the tools read from the device tree of a running system.
. tests/host/setup.sh

TREE=sys/firmware/devicetree/base

# put NODE PROPERTY NUMBER...: each below 256.
put()
{
	put_file=$root/$TREE/$1/$2
	shift 2
	printf '%b' "$(printf '\\0\\0\\0\\0%o' "$@")" >"$put_file"
}

# report LINE...: what --check says with that config.txt.
report()
{
	has_now boot/firmware/config.txt "$(printf '%s\n' "$@")"
	lcd-setup --check --root "$root" 2>&1
}

has_now sys/module/auxlcd/version "$(lcd-setup --version | cut -d' ' -f3)"
for overlay in auxlcd auxlcd-i2c auxlcd-st7528; do
	has_now boot/firmware/overlays/$overlay.dtbo
done

has_now $TREE/i2c/status disabled
has_now $TREE/i2c/auxdisplay@27/compatible auxlcd,hd44780-pcf8574
has 'a display on a bus that is off is there' 'that runs has addr=0x27' "$(report "$L-i2c,addr=0x26")"
for status in okay ok; do
	has_now $TREE/i2c/auxdisplay@27/status $status
	has "and so it is with the status $status" 'that runs has' "$(report "$L-i2c,addr=0x26")"
done
has_now $TREE/i2c/auxdisplay@27/status disabled
has 'a disabled one is not' 'the overlay is not loaded yet' "$(report "$L-i2c")"

node=auxdisplay-st7528
has_now $TREE/$node/compatible auxlcd,st7528
put $node data-gpios 1 16 0 1 17 0 1 18 0 1 19 0 1 20 0 1 21 0 1 22 0 1 23 0
put $node enable-gpios 1 24 0
put $node rs-gpios 1 25 0
put $node cs-gpios 1 26 1
put $node reset-gpios 1 27 1
has_now sys/bus/platform/devices/$node/misc/lcd/dev
ln -s "$root/$TREE/$node" "$root/sys/bus/platform/devices/$node/of_node"
is 'an ST7528 with its defaults does not differ' '1 0' "$(
	report "$L-st7528" | grep -c 'It is /dev/lcd') $(report "$L-st7528" | grep -c 'config.txt has')"

while read -r word usual property cells; do
	has "$word differs from the default" "has $word, but the display that runs has $usual." \
		"$(report "$L-st7528,$word")"
	cp -a "$root/$TREE/$node" "$tmp/node"
	# shellcheck disable=SC2086 # a list of numbers
	put $node "$property" $cells
	has "$word is read from the node" "the display that runs has $word." "$(report "$L-st7528")"
	rm -r "${root:?}/$TREE/$node" && mv "$tmp/node" "$root/$TREE/$node"
done <<-END
	pin_d0=2 pin_d0=16 data-gpios 1 2 0 1 17 0 1 18 0 1 19 0 1 20 0 1 21 0 1 22 0 1 23 0
	pin_en=2 pin_en=24 enable-gpios 1 2 0
	pin_a0=2 pin_a0=25 rs-gpios 1 2 0
	pin_cs=2 pin_cs=26 cs-gpios 1 2 1
	pin_rst=2 pin_rst=27 reset-gpios 1 2 1
	first_com=8 first_com=0 auxlcd,first-com 8
	volume=20 volume=45 auxlcd,volume 20
	resistor_ratio=5 resistor_ratio=6 auxlcd,resistor-ratio 5
	mirror_x=1 mirror_x=0 auxlcd,mirror-x
	mirror_y=1 mirror_y=0 auxlcd,mirror-y
	booster=0 booster=1 auxlcd,no-booster
	console=1 console=0 auxlcd,console
END

mkdir -p "$root/$TREE/$node/keys/key-up" "$root/$TREE/$node/knob"
put $node keys/key-up/gpios 1 5 17
put $node knob/gpios 1 6 17 1 7 17
has 'buttons are read from the node' 'the display that runs has key_up=5, knob_a=6, knob_b=7.' \
	"$(report "$L-st7528")"
wired=$L-st7528,key_up=5,knob_a=6,knob_b=7
children=sys/bus/platform/devices/$node/$node
mkdir "$root/dev" && ln -s /dev/null "$root/dev/lcd"
has 'an older driver makes no devices of them' 'too old for buttons: reboot' "$(report "$wired")"
has_now $children:keys/uevent && has_now $children:knob/uevent
has 'buttons without their driver are a fault' 'driver gpio_keys is missing' "$(report "$wired")"
has_now $children:keys/driver
has 'and so is a knob' 'driver rotary_encoder is missing' "$(report "$wired")"
has_now $children:knob/driver
has 'with both, they are listed' 'key_up        GPIO  5, header pin 29' "$(report "$wired")"
lacks 'and nothing is amiss' 'does not work|config.txt has' report "$wired"
rm -r "$root/$TREE/$node/keys" "$root/$TREE/$node/knob"

# How the light starts is past once the driver has the display.
put $node auxlcd,backlight-off
is 'backlight=0 is no difference in a display that runs' 0 \
	"$(report "$L-st7528" | grep -c 'config.txt has')"
rm -r "$root/sys/bus/platform/devices/$node/misc"
has 'but it is read from the node' 'the display that runs has backlight=0.' "$(report "$L-st7528")"
