# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh disable=SC2154 # a part of test-overlays.sh, with its variables
# Each parameter of each overlay, merged into one tree.

N=/auxdisplay
base=$tmp/base.dtb
cp "$tree" "$base"
# The merger, like the firmware, adds this label to a tree that lacks it.
merger "$base" "$merged" -
I2C=$(get /__symbols__ i2c_arm)
PWM=$(fdtget "$base" /__symbols__ pwm)
PINS=$(fdtget "$base" /__symbols__ gpio)/auxlcd-pwm-pins

# merge OVERLAY PARAMETER...
merge()
{
	overlay=$1
	shift
	rm -f "$merged"
	merger "$base" "$merged" "$build/$overlay.dtbo" "$@"
}

merge auxlcd pin_d4=2 pin_d5=3 pin_d6=4 pin_d7=5 pin_en=7 pin_rs=8
is 'pins of the 4-bit bus' '2 0 3 0 4 0 5 0, 7 0, 8 0' \
	"$(cells $N data-gpios), $(cells $N enable-gpios), $(cells $N rs-gpios)"
merge auxlcd pin_d5=9 pin_d0=22 pin_d1=23 pin_d2=24 pin_d3=25 pin_d7=10
is 'pins of the 8-bit bus' '22 0 23 0 24 0 25 0 6 0 9 0 19 0 10 0' "$(cells $N data-gpios)"
merge auxlcd pin_rw=16 pin_en2=0 pin_bl=18 read
is 'optional pins' '16 0, 0 0, 18 0' \
	"$(cells $N rw-gpios), $(cells $N auxlcd,enable2-gpios), $(cells $N backlight-gpios)"
silent 'read' fdtget "$merged" $N auxlcd,read
merge auxlcd bl_active_low pin_bl=18
is 'bl_active_low' '18 1' "$(cells $N backlight-gpios)"

for overlay in auxlcd auxlcd-i2c; do
	node=$N
	[ "$overlay" = auxlcd ] || node=$I2C/auxdisplay@27
	while read -r parameter property value; do
		merge "$overlay" "$parameter"
		is "$overlay: $parameter" "$value" "$(get "$node" "$property")"
	done <<-END
		display_width=20 display-width-chars 20
		display_height=4 display-height-chars 4
		split auxlcd,split
		split=off auxlcd,split absent
		boot_message=Hi auxlcd,boot-message Hi
		boot_message=\\x41\\102\\\\ auxlcd,boot-message AB\\
		boot_message= auxlcd,boot-message 0
		shutdown_message=keep auxlcd,shutdown-message keep
		charset=raw auxlcd,charset raw
		rom=a02 auxlcd,rom a02
		overflow=marquee auxlcd,overflow marquee
		marquee_ms=250 auxlcd,marquee-ms 250
		flash_ms=60000 auxlcd,flash-ms 60000
		scroll=1 auxlcd,scroll
		scroll=0 auxlcd,scroll absent
		refresh_s=0 auxlcd,refresh-sec 0
		clock_khz=270 auxlcd,clock-khz 270
		backlight=off auxlcd,backlight-off
		backlight=on auxlcd,backlight-off absent
		contrast=60 auxlcd,contrast 60
	END

	# The backlight's channel and period, the contrast's, and the pins that become PWM.
	while IFS=: read -r parameters expected; do
		# shellcheck disable=SC2086 # a list of words
		merge "$overlay" $parameters
		is "$overlay: $parameters" "$expected" "$(cells "$node/backlight" pwms 4),$(
			cells "$node/contrast" pwms 4),$(get "$PINS" brcm,pins)"
	done <<-END
		bl_pwm:0 1000000 0,,12
		bl_pwm=13:1 1000000 0,,13
		contrast_pwm:,1 50000 0,13
		contrast_pwm=12:,0 50000 0,12
		bl_pwm contrast_pwm:0 1000000 0,1 50000 0,13 12
		contrast_pwm=12 bl_pwm=13:1 1000000 0,0 50000 0,12 13
	END
	merge "$overlay" bl_pwm bl_active_low
	is "$overlay: PWM is enabled at the tree's own rate" \
		"okay $(fdtget "$base" "$PWM" assigned-clock-rates)" \
		"$(get "$PWM" status) $(get "$PWM" assigned-clock-rates)"
	silent "$overlay: an active-low dimmer" fdtget "$merged" "$node/backlight" active-low
	has "$overlay: no other pin has PWM" failed "$(merge "$overlay" bl_pwm=18 2>&1 || echo failed)"
done

# keys_of NODE: the code, the GPIO and the flags of each button that is switched on.
keys_of()
{
	for key in enter down up back; do
		[ "$(get "$1/keys/key-$key" status)" != okay ] ||
			echo "$(get "$1/keys/key-$key" linux,code) $(cells "$1/keys/key-$key" gpios),"
	done | xargs
}

while read -r overlay node; do
	merge "$overlay"
	is "$overlay has no buttons of itself" 'absent absent' \
		"$(get "$node/keys" compatible) $(get "$node/knob" compatible)"
	merge "$overlay" key_down=0
	is "$overlay: one button" 'gpio-keys 108 0 17, absent' \
		"$(get "$node/keys" compatible) $(keys_of "$node") $(get "$node/knob" compatible)"
	merge "$overlay" key_back=7 knob_b=9 key_enter=4 key_down=5 key_up=10 knob_a=8
	is "$overlay: all buttons" '28 4 17, 108 5 17, 103 10 17, 158 7 17,' "$(keys_of "$node")"
	is "$overlay: a knob" 'rotary-encoder 8 17 9 17' \
		"$(get "$node/knob" compatible) $(cells "$node/knob" gpios)"
done <<-END
	auxlcd $N
	auxlcd-i2c $I2C/auxdisplay@27
	auxlcd-st7528 /auxdisplay-st7528
END

merge auxlcd-i2c addr=0x3f backpack=mjkdz bl_active_low
node=$I2C/auxdisplay@3f
is 'addr, backpack and bl_active_low' '63 mjkdz ' "$(get "$node" reg) $(
	get "$node" auxlcd,backpack) $(get "$node" auxlcd,backlight-active-low)"

while read -r module address; do
	merge auxlcd-i2c "module=$module"
	node=$I2C/auxdisplay@$address
	has "module=$module" "$module $((0x$address))" "$(get "$node" compatible) $(get "$node" reg)"
done <<-END
	pcf8574 27
	adafruit-backpack 20
	adafruit-plate 20
	aip31068 3e
	st7032 3e
END
merge auxlcd-i2c module=adafruit-backpack addr=0x21
is 'addr after module' 33 "$(get "$I2C/auxdisplay@21" reg)"
merge auxlcd-i2c addr=0x21 module=adafruit-backpack
is 'and before it' 33 "$(get "$I2C/auxdisplay@20" reg)"
merge auxlcd-i2c module=aip31068 light=pca9633 light_addr=0x60
node=$I2C/auxdisplay@3e
is 'light and light_addr' 'auxlcd,aip31068 pca9633 96' "$(get "$node" compatible) $(
	get "$node" auxlcd,light) $(get "$node" auxlcd,light-address)"
merge auxlcd module=ws0010
is 'module=ws0010' auxlcd,ws0010 "$(get $N compatible)"
has 'there is no other module' failed "$(merge auxlcd module=st7032 2>&1 || echo failed)"

for bus in 0 1; do
	if ! path=$(fdtget "$base" /aliases i2c$bus 2>/dev/null); then
		skip "bus=$bus" "this tree, like the mainline kernel's, does not number its buses"
		continue
	fi
	merge auxlcd-i2c bus=$bus addr=0x26
	is "bus=$bus" 38 "$(get "$path/auxdisplay@26" reg)"
done

fdtput -cp "$base" /i2c@3 "$I2C/mux@70/i2c@2"
fdtput -t s "$base" /aliases i2c1 "$I2C"
merge auxlcd-i2c i2c-path=/i2c@3
is 'i2c-path leads to a software bus' '39 absent' "$(get /i2c@3/auxdisplay@27 reg) $(get "$I2C/auxdisplay@27" reg)"
merge auxlcd-i2c i2c-path=i2c1/mux@70/i2c@2
is 'and from an alias to a channel' 39 "$(get "$I2C/mux@70/i2c@2/auxdisplay@27" reg)"

merge auxlcd label=left pin_bl=18 key_enter=27
cp "$merged" "$base"
merge auxlcd key_down=17 label=right pin_en=5
is 'each display has its own buttons' '28 27 17, 108 17 17,' "$(keys_of /left) $(keys_of /right)"
is 'labels let an overlay be loaded twice' 'left 21 0 18 0, right 5 0' "$(get /left label) $(
	cells /left enable-gpios) $(cells /left backlight-gpios), $(get /right label) $(
	cells /right enable-gpios)"
merge auxlcd-i2c label=top addr=0x26
cp "$merged" "$base"
merge auxlcd-i2c addr=0x25 label=low
is 'and so on I2C' '38 37' "$(get "$I2C/top" reg) $(get "$I2C/low" reg)"

cp "$tree" "$base"
node=/auxdisplay-st7528
merge auxlcd-st7528 pin_d0=2 pin_d7=3 pin_en=4 pin_a0=5 pin_cs=6 pin_rst=7 pin_rw=8 pin_bl=9
is 'st7528: pins' '2 0 17 0 18 0 19 0 20 0 21 0 22 0 3 0 4 0 5 0 6 1 7 1 8 0 9 0' "$(
	for line in data enable rs cs reset rw backlight; do cells $node $line-gpios; done | xargs)"
merge auxlcd-st7528 mirror_x mirror_y first_com=32 booster=off console bl_pwm contrast=50
is 'st7528: the rest' ',,32,,,50,12' "$(for name in mirror-x mirror-y first-com no-booster console \
	contrast; do get $node auxlcd,$name; done | tr '\n' ,)$(get "$PINS" brcm,pins)"

merge auxlcd-st7528 volume=20 resistor_ratio=7
is 'st7528: the voltage' '20 7' "$(get $node auxlcd,volume) $(get $node auxlcd,resistor-ratio)"

merge auxlcd-tft50 touch=ads7846 swap_xy invert_y clock_edge=falling rotate=180
is 'tft50: the ADS7846 takes the last two pins' "$(seq 0 27)" "$(tft_pins)"
is 'tft50: axes, edge and rotation' ' absent  1 180' "$(
	for name in swapped-x-y inverted-x inverted-y; do
		get /spi-50/touchscreen@0 touchscreen-$name
	done | tr '\n' ' ')$(get /tft/panel-timing pixelclk-active) $(get /tft rotation)"
merge auxlcd-tft50 depth=24 touch=none backlight=off
is 'tft50: 24 bits take every pin' "$(seq 0 27) $((0x100a)) absent" \
	"$(tft_pins) $(get /tft bus-format) $(get /tft backlight)"
