#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# bindings.sh SCHEMA: the binding takes the nodes that the probe takes, and refuses the others.
# SCHEMA is what dt-mk-schema has made of the bindings. Prints only what is wrong.
set -eu

work=$(mktemp -d)
trap 'rm -r "$work"' EXIT

GPIO='data-gpios = <&gpio 0 0>, <&gpio 1 0>, <&gpio 2 0>, <&gpio 3 0>;
	enable-gpios = <&gpio 4 0>; rs-gpios = <&gpio 5 0>;'
CONTRAST='auxlcd,contrast = <50>;'
PWM='contrast { pwms = <&pwm 1 50000 0>; };'

# node NAME MODULE PROPERTIES
node()
{
	echo "$1 { compatible = \"auxlcd,$2\";"
	echo "display-width-chars = <16>; display-height-chars = <2>; $3 };"
}

dtc -q -O dtb -o "$work/nodes.dtb" <<-END
	/dts-v1/;
	/ {
		#address-cells = <1>;
		#size-cells = <0>;
		gpio: gpio { gpio-controller; #gpio-cells = <2>; };
		pwm: pwm { #pwm-cells = <3>; };
		$(node good-light@1 aip31068 'reg = <1>; auxlcd,light = "sn3193";')
		$(node good-no-light@2 adafruit-plate 'reg = <2>; auxlcd,light = "none";')
		$(node good-own-contrast@3 st7032 "reg = <3>; $CONTRAST")
		$(node good-i2c-contrast@4 hd44780-pcf8574 "reg = <4>; $CONTRAST $PWM")
		$(node good-gpio-contrast hd44780 "$GPIO $CONTRAST $PWM")
		$(node bad-backpack-light@5 adafruit-backpack 'reg = <5>; auxlcd,light = "sn3193";')
		$(node bad-gpio-contrast hd44780 "$GPIO $CONTRAST")
		$(node bad-i2c-contrast@6 aip31068 "reg = <6>; $CONTRAST")
		$(node bad-pcf8574-light@7 hd44780-pcf8574 'reg = <7>; auxlcd,light = "pca9633";')
		$(node bad-plate-light@8 adafruit-plate 'reg = <8>; auxlcd,light = "sgm31323";')
	};
END

dt-validate -s "$1" -l auxlcd "$work/nodes.dtb" >"$work/faults" 2>&1
for name in $(fdtget -l "$work/nodes.dtb" /); do
	case $name in
	good-*) ! grep -F "dtb: $name" "$work/faults" || exit 1 ;;
	bad-*) grep -qF "dtb: $name" "$work/faults" || echo "the binding accepts $name" ;;
	esac
done
