#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# test-board-pins.sh BUILD: lcd-setup takes the pins of other hardware from the board's own tree.
. tests/host/setup.sh

# warned COMMAND...: the GPIOs in its warnings.
warned()
{
	checked "$@" | sed -n 's/^Warning: .* takes GPIO \([0-9]*\) .*/\1/p' | xargs
}

# compile NAME FILE [EDIT]: one of this folder's sources, changed by a sed script.
compile()
{
	sed "${3-}" "tests/host/$1.dts" | dtc -q -@ -O dtb -o "$2"
}

mkdir "$tmp/overlays"
pi4=$tmp/bcm2711-rpi-4-b.dtb
compile board-tree "$pi4"
compile board-overlay "$tmp/overlays/hat.dtbo"
compile board-overlay "$tmp/overlays/hat-pi5.dtbo" 's/"gpio18", .*;/"gpio26";/'
cp "$tmp/overlays/hat.dtbo" "$tmp/overlays/new-hat.dtbo"
dtc -q -O dtb -o "$tmp/overlays/overlay_map.dtb" <<-'END'
	/dts-v1/;
	/ {
		hat { bcm2711; bcm2712 = "hat-pi5"; };
		new-hat { bcm2712; };
		old-hat { renamed = "hat,sound"; };
	};
END

# shellcheck disable=SC2086 # a list of words
while IFS='|' read -r lines words gpios; do
	given "$lines\\n"
	outputs "$lines, beside ${words:-the usual pins}" "$gpios" warned setup $words
done <<-'END'
	dtoverlay=hat||
	dtoverlay=hat,hog=26||26
	dtoverlay=hat\ndtparam=hog=13||13
	dtoverlay=hat\ndtoverlay=\ndtparam=hog=13||
	dtoverlay=hat,hog=6\ndtoverlay=hat,hog=13||6 13
	dtoverlay=hat,serial|--rs 8|8
	dtoverlay=hat,serial,flow|--en 9|6 9
	dtoverlay=hat,sound||19 20 21
	dtoverlay=hat,sound=off||
	dtoverlay=hat,select||
	dtparam=i2s=on\ndtoverlay=hat,moved||26
	dtparam=spi=on|--rs 7 --en 10|7 10
	dtparam=spi=on\ndtoverlay=hat,select|--rs 7 --en 10|10 13
	dtoverlay=hat\ndtparam=i2c_arm=on||6
	dtoverlay=hat,i2c_arm,side=left||19
	dtoverlay=hat,i2c_arm,side=right||21
	dtoverlay=hat,i2c_arm,side=top||26
	dtoverlay=hat,i2c_arm,alarm||6 20
	dtoverlay=hat,console|--rs 14|14
	enable_uart=1|--rs 14|14
	dtparam=i2c_arm=on|--rs 2|2
	dtparam=i2c_arm=on|i2c|
	dtoverlay=hat,i2c_arm,hog=3|i2c|3
	dtparam=act_led_gpio=26||26
	dtparam=i2s=on\ndtparam=i2s=off||
	dtparam=i2s=on\n[gpio4=1]\ndtparam=i2s=off||19 20 21
	[pi400]\ndtparam=i2s=on||19 20 21
	[pi5]\ndtparam=i2s=on||
	dtoverlay=new-hat,sound||
	dtoverlay=old-hat||19 20 21
	dtparam=i2s=on\ndtparam=i2s=disabled||
	dtoverlay=hat,sound=disabled||19 20 21
	gpio=6=op||6
END

given 'dtoverlay=hat,sound\n'
has "the pins that it recommends are not the HAT's" 'auxlcd pin_rs=24 pin_en=25 pin_d6=27' "$(setup)"

# A card for several models. The Pi 500's own LED is on the header.
PI_5='s/4-model-b/5-model-b/; s/bcm2711/bcm2712/'
compile board-tree "$tmp/bcm2712-rpi-5-b.dtb" "$PI_5"
compile board-tree "$tmp/bcm2712-rpi-500.dtb" "$PI_5; s/5-model-b/500/; s/gpio 42/gpio 6/"
given 'dtoverlay=hat,sound,hog=13\n'
setup >"$tmp/out"
for warning in 'on a Pi 4, the overlay hat takes GPIO 19' 'on a Pi 5, the overlay hat takes GPIO 26' \
	'the overlay hat takes GPIO 13'; do
	has "several trees: $warning" "Warning: $warning" "$(cat "$tmp/out")"
done

# running MODEL CHIP: the warnings on such a Pi.
running()
{
	printf 'raspberrypi,%s\0brcm,%s\0' "$1" "$2" >"$root/$COMPATIBLE"
	warned lcd-setup --root "$root" --dry-run
}
COMPATIBLE=sys/firmware/devicetree/base/compatible
boot=$root/boot/firmware
has_now $COMPATIBLE
has_now boot/firmware/config.txt dtoverlay=hat,sound
cp -r "$tmp"/*.dtb "$tmp/overlays" "$boot"
outputs 'a running Pi 4' '19 20 21' running 4-model-b bcm2711
outputs "a running Pi 5 loads the overlay's other form" 26 running 5-model-b bcm2712
outputs "a model's own tree" '6 26' running 500 bcm2712
outputs "a model with no tree takes a relative's" 26 running 5-compute-module bcm2712
compile board-tree "$boot/bcm2711-mainline.dtb" 's/__overrides__/other/; s/gpio 42/gpio 6/'
outputs "a tree that takes no parameters is not the firmware's" '19 20 21' running 4-model-b bcm2711
cp "$boot/config.txt" "$tmp/kept"
printf '[cm5]\ndtoverlay=hat,hog=13\n[all]\n' >>"$boot/config.txt"
outputs '[cm5] counts for the family of the Pi 5' '13 26' running 5-compute-module bcm2712
outputs 'and for no other' '19 20 21' running 4-model-b bcm2711
cp "$tmp/kept" "$boot/config.txt"
echo 'os_prefix=current/' >>"$boot/config.txt"
outputs 'an os_prefix with no tree is dropped' 26 running 5-model-b bcm2712
mkdir "$boot/current"
compile board-tree "$boot/current/bcm2712-rpi-5-b.dtb" "$PI_5; s/gpio 42/gpio 13/"
outputs 'the tree under os_prefix' '13 26' running 5-model-b bcm2712

rm "$tmp"/bcm2712*
given 'dtoverlay=hat,i2c_arm,hog=6,serial,flow,sound,select,side=right,alarm\n'

# damage FILE: spoils one byte after another. Whatever lcd-setup then finds, it must succeed.
damage()
{
	cp "$1" "$tmp/whole"
	for at in $(seq 7 61 "$(wc -c <"$1")"); do
		printf '\377' | dd of="$1" bs=1 seek="$at" conv=notrunc status=none
		checked setup --dry-run >/dev/null
		cp "$tmp/whole" "$1"
	done
}
silent 'a damaged tree does no harm' damage "$pi4"
silent 'nor does a damaged overlay' damage "$tmp/overlays/hat.dtbo"
truncate -s 300 "$pi4"
given 'dtparam=i2s=on\n'
outputs 'a tree that is cut short counts as none' '19 20 21' warned setup
