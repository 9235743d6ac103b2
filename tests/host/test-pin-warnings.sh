#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# test-pin-warnings.sh BUILD: lcd-setup warns of other hardware on a display's pins, and of no other.
# There is no board's tree here, so these try the stubs.
. tests/host/setup.sh

# warned COMMAND...: the GPIOs in its warnings.
warned()
{
	checked "$@" |
		sed -n 's/^Warning: .* takes GPIO \([0-9]*\) .*/\1/p; s/^Warning: .*takes the PWM.*/PWM/p' |
		xargs
}

mkdir "$tmp/overlays"
dtc -q -@ -O dtb -o "$tmp/overlays/odd-name.dtbo" tests/host/other-overlay.dts
dtc -q -@ -O dtb -o "$tmp/overlays/hat.dtbo" tests/host/board-overlay.dts
printf 'dtparam=i2s=on\n' >"$tmp/audio.txt"

# shellcheck disable=SC2086 # a list of words
while IFS='|' read -r lines words gpios; do
	given "$lines\\n"
	outputs "$lines, beside ${words:-the usual pins}" "$gpios" warned setup $words
done <<-'END'
	dtparam=audio=on\ndtoverlay=vc4-kms-v3d\ndtparam=spi=on,i2c_arm=on||
	dtparam=i2s=on||19 20 21
	dtparam=i2s=on\ndtparam=i2s=off||
	dtparam=i2s=on\n[pi5]\ndtparam=i2s=off||19 20 21
	[none]\ndtparam=i2s=on||
	#dtparam=i2s=on||
	include audio.txt||19 20 21
	include audio.txt\ndtparam=i2s=off||
	dtparam=audio=on|bl_pwm|PWM
	dtparam=audio=off|bl_pwm|
	dtparam=spi=on|--rs 7 --en 8 --d4 9 --d5 10 --d6 11 --d7 12 --bl 6|7 8 9 10 11
	dtparam=uart0=on|--rs 14|14
	gpio=4,19-20=op,dh||19 20
	gpio=0-5=ip||
	dtparam=i2s=on|i2c key_enter=27 key_down=18 knob_a=19 knob_b=5|18 19
	gpio_in=6||
	dtparam=i2s=disabled||
	dtparam=i2s=on\ndtparam=i2s=disabled||
	dtparam=i2s=okay||19 20 21
	dtparam=audio=disabled|bl_pwm|
	dtparam=uart0=disabled|--rs 14|
	dtparam=i2c_vc|--rs 0|0
	dtparam=i2c_arm=on|i2c|
	dtparam=i2c_arm=on|--rs 2|2
	dtoverlay=hat||
	dtoverlay=hat,hog=26||26
	dtoverlay=hat\ndtparam=hog=13||13
	dtoverlay=hat,hog=3|i2c|3
	dtoverlay=hat,hog=3|i2c bus=3|
	dtoverlay=hat,sound=disabled||19 20 21
	dtparam=spi=on\ndtoverlay=hat,select||13
	dtoverlay=odd-name,serial|--rs 8 --en 12|8 12 13
	[pi4]\ndtoverlay=odd-name,serial|--rs 8 --en 12|8
	[pi5]\ndtoverlay=odd-name,serial|--rs 8 --en 12|12 13
	[cm4]\ndtoverlay=odd-name,serial|--rs 8 --en 12|8
	[cm5]\ndtoverlay=odd-name,serial|--rs 8 --en 12|12 13
	[pi3+]\ndtoverlay=odd-name,serial|--rs 8 --en 12|
	dtoverlay=odd-name,unusual||26
	dtoverlay=odd-name||
	dtoverlay=odd-name,sound||19 20 21
	dtoverlay=odd-name,sound=off||
	dtoverlay=odd-name|--rs 4 --en 17 --d4 25 --d5 2|2 4 17 25
	dtoverlay=odd-name,wire=13|--rs 4 --en 17|13
	dtoverlay=odd-name,on_six||6
	dtoverlay=odd-name|i2c|
	dtoverlay=odd-name,named||13
END

given 'dtoverlay=hat,hog=22\n[gpio4=1]\ndtoverlay=odd-name,sound\n'
setup >"$tmp/out"
has 'a warning names the pin and its user' \
	'Warning: under [gpio4=1], the overlay odd-name takes GPIO 19 from pin_d6, on header pin 35.' \
	"$(cat "$tmp/out")"
has 'and the line is written all the same' "$L" "$(tail -n 1 "$file")"
advice=$(sed -n 's/.*run: sudo lcd-setup //p' "$tmp/out")
is 'it names free pins' '--add auxlcd pin_rs=23 pin_en=24 pin_d6=27' "$advice"
# shellcheck disable=SC2086
silent 'which end the warnings' warned setup $advice

# A running Pi with a HAT that config.txt does not name.
TREE=sys/firmware/devicetree/base
running()
{
	lcd-setup --root "$root" --dry-run "$@"
}
has_now boot/firmware/config.txt dtparam=audio=on
has_now sys/kernel/debug/pinctrl/fe200000.gpio-pinctrl-bcm2711/pinmux-pins 'Pinmux settings per pin
pin 2 (gpio2): device fe804000.i2c function alt0 group gpio2
pin 6 (gpio6): UNCLAIMED
pin 13 (gpio13): GPIO pinctrl-bcm2711:525
pin 19 (gpio19): device fe203000.i2s function alt0 group gpio19
pin 20 (gpio20): fe203000.i2s (GPIO UNCLAIMED) function alt0 group gpio20'
outputs "the kernel's own list of pins" '19 20' warned running
has 'with the device that has them' 'on this Pi, fe203000.i2s takes GPIO 20' "$(running)"
silent 'a backpack shares its bus' warned running i2c
has_now $TREE/hat/compatible && has_now $TREE/sensor@1/compatible
printf 'raspberrypi,4-model-b\0brcm,bcm2711\0' >"$root/$TREE/compatible"
silent "a Pi 4's audio leaves the PWM alone" warned running i2c bl_pwm
has_now boot/firmware/config.txt dtoverlay=odd-name,serial
cp -r "$tmp/overlays" "$root/boot/firmware"
outputs 'a running Pi 4 gets the stub of no other family' '8 19 20' warned running --rs 8 --en 12 --bl 20
for label in hat sensor; do
	fails "the running tree has a node $label" 2 'node of its own' running label=$label
done
mkdir "$root/$TREE/door" && printf auxlcd,hd44780 >"$root/$TREE/door/compatible"
has_now $TREE/door/label door
has "but a display's own node is no clash" label=door "$(running label=door)"

given ''
for label in emmc2bus v3dbus cooling_fan pwr_button reserved-memory; do
	refuses "with no tree at hand: label=$label" 2 'node of its own' label=$label
done
