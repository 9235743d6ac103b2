#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# test-check.sh BUILD: lcd-setup --check lists the displays of a system that is made here.
. tests/host/setup.sh

TREE=sys/firmware/devicetree/base

# cells NODE PROPERTY NUMBER...: each below 256.
cells()
{
	cells_file=$root/$TREE/$1/$2
	shift 2
	for number; do
		# shellcheck disable=SC2059 # the format is the number
		printf "\\0\\0\\0\\$(printf %o "$number")"
	done >"$cells_file"
}

# device NODE BUS DEVICE [NAME]: the kernel's device for a node, and its name in /dev.
device()
{
	mkdir -p "$root/sys/bus/$2/devices/$3"
	ln -sfn "$root/$TREE/$1" "$root/sys/bus/$2/devices/$3/of_node"
	[ $# = 4 ] || return 0
	has_now "sys/bus/$2/devices/$3/misc/$4/dev"
	has_now "sys/class/misc/$4/columns" 16
	mkdir -p "$root/dev" && ln -sf /dev/null "$root/dev/$4"
}

configured()
{
	has_now boot/firmware/config.txt "$(printf '%s\n' "$@")"
}

# lists NAME STATUS TEXT: --check ends with that status, and has printed the text.
lists()
{
	lcd-setup --check --root "$root" >"$tmp/out" 2>"$tmp/error"
	is "$1: the status" "$2 $2" "$? $(wc -l <"$tmp/error")"
	has "$1" "$3" "$(cat "$tmp/out")"
}

version=$(lcd-setup --version | cut -d' ' -f3)
is "the driver's version is the package's" "$version" \
	"$(sed -n 's/.*DRIVER_VERSION\t"\(.*\)"/\1/p' driver/version.h)"
has_now sys/module/auxlcd/version "$version"
has_now sys/bus/i2c/devices/i2c-1/name
has_now boot/firmware/overlays/auxlcd.dtbo
has_now boot/firmware/overlays/auxlcd-i2c.dtbo

has_now $TREE/auxdisplay/compatible auxlcd,hd44780
cells auxdisplay data-gpios 1 6 0 1 13 0 1 19 0 1 26 0
cells auxdisplay enable-gpios 1 21 0
cells auxdisplay rs-gpios 1 20 0
device auxdisplay platform auxdisplay lcd
configured "$L"
lists 'a display with its module and its pins' 0 'auxlcd: a 16x2, module hd44780, on GPIO pins
  pin_rs        GPIO 20, header pin 38'
has 'and its device' 'It is /dev/lcd.' "$(cat "$tmp/out")"
has 'which may be written to' "ok: you may write to $root/dev/lcd" "$(cat "$tmp/out")"
lacks 'nothing differs' 'config.txt has' cat "$tmp/out"

rm "$root/sys/module/auxlcd/version"
lists 'a driver from before versions' 0 "1.1.0 or before, is older than these tools, $version: reboot"
lacks 'is not called ok' 'ok:' cat "$tmp/out"
has_now sys/module/auxlcd/version 1.1.9
lists 'an older driver' 0 '1.1.9, is older than'
has_now sys/module/auxlcd/version 1.10.0
lists 'but not a newer' 0 'ok: auxlcd has the display'

configured "$L,pin_rs=7,pin_bl=18,overflow=wrap"
lists 'config.txt differs from what runs' 0 'config.txt has pin_rs=7, pin_bl=18, overflow=wrap,'\
' but the display that runs has pin_rs=20, no pin_bl, overflow=cut.'
lacks 'that is not called ok' 'ok:' cat "$tmp/out"
lacks 'and --add cannot take a pin away' '--add' cat "$tmp/out"
configured "$L,pin_rs=7,overflow=wrap"
lists 'the way back' 0 'sudo lcd-setup auxlcd --add pin_rs=20 overflow=cut'
has_now $TREE/auxdisplay/auxlcd,boot-message 'a;b'
configured "$L,boot_message=c"
lacks 'is not offered with text that a shell would act on' '--add' lcd-setup --check --root "$root"
rm "$root/$TREE/auxdisplay/auxlcd,boot-message"
configured ''
lists 'a display that only runs' 0 'It runs, but'

has_now sys/class/misc/lcd/owner 321
has_now proc/321/comm tail
lists 'who holds a private screen' 0 'Process 321 (tail) has a private screen'
has_now sys/class/misc/lcd/owner 0

has_now sys/class/leds/lcd::backlight/brightness 0
lists 'a light that is off' 0 'Its backlight is off: "lcdctl backlight on" lights it.'
has_now sys/class/leds/lcd::backlight/brightness 1
lacks 'but not one that is on' backlight lcd-setup --check --root "$root"

configured "$L" "$L-i2c,addr=0x3f"
lists 'a second that is not loaded' 1 'auxlcd-i2c: a 16x2, module pcf8574, at 0x3f on I2C bus 1'
has 'says why' 'not loaded yet' "$(cat "$tmp/error")"
lacks 'and nothing is called ok' 'ok:' cat "$tmp/out"
configured "$L" '[pi5]' "$L-i2c,addr=0x3f"
lists "one for another model is no failure" 0 "under another model's filter"

configured "$L" "$L-i2c,addr=0x3f"
has_now $TREE/i2c/auxdisplay@3f/compatible auxlcd,hd44780-pcf8574
cells i2c/auxdisplay@3f reg 63
device i2c/auxdisplay@3f i2c 1-003f
has_now dev/kmsg '3,1,2,-;auxlcd 1-003f: no answer at 0x3f
3,2,3,-;auxlcd 1-0027: no answer at 0x27'
lists 'one that does not answer gets its own error' 1 'It does not work: no answer at 0x3f'
has 'with a command to run' 'sudo lcd-bringup i2c' "$(cat "$tmp/error")"
is 'which a terminal shows once' 1 "$(lcd-setup --check --root "$root" 2>&1 | grep -c 'no answer')"
has_now dev/kmsg '3,1,2,-;auxlcd 1-003f: the adapter cannot send'
lists "any other cause is in the driver's words" 1 'the probe failed: auxlcd 1-003f: the adapter'

device i2c/auxdisplay@3f i2c 1-003f lcd1
lists 'two with no label' 0 'If /dev/lcd is not wired, run "sudo lcd-setup --remove auxlcd"'
has 'each with its device' 'It is /dev/lcd1.' "$(cat "$tmp/out")"
lacks 'are not called ok, as one may not be there' 'ok:' cat "$tmp/out"
has 'lcd-setup says which device each is' '  auxlcd-i2c is /dev/lcd1
  auxlcd is /dev/lcd' "$(lcd-setup --root "$root" i2c)"

# Two nodes of one name, of which neither works. The one on the configured bus is meant.
rm -r "$root/sys/bus/i2c/devices/1-003f/misc" "$root/sys/class/misc/lcd1"
has_now $TREE/i2c3/auxdisplay@3f/compatible auxlcd,hd44780-pcf8574
cells i2c3/auxdisplay@3f reg 63
device i2c3/auxdisplay@3f i2c 3-003f
has_now dev/kmsg '3,1,2,-;auxlcd 1-003f: the first
3,2,3,-;auxlcd 3-003f: the second'
configured "$L" "$L-i2c,addr=0x3f,bus=3"
lists 'one address on two buses is two places' 1 '3-003f: the second'
