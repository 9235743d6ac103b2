#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# test-words.sh BUILD: the words that people try, in lcd-setup and in the hardware tools.
. tests/host/setup.sh

# lines: the overlay's lines in a tool's output, as one.
lines()
{
	sed -n 's/^+\?dtoverlay=//p; s/^+\?dtparam=/,/p' | tr -d '\n'
}

given ''
# shellcheck disable=SC2086 # a list of words
while IFS=: read -r words line; do
	is "lcd-setup $words" "$line" "$(setup --dry-run $words | lines)"
	is "lcd-bringup $words" "$line" "$(lcd-bringup --wiring $words | lines)"
done <<-END
	20x4:auxlcd,display_width=20,display_height=4
	--size 20X4 i2c:auxlcd-i2c,display_width=20,display_height=4
	i2c addr=3f:auxlcd-i2c,addr=0x3f
	addr=27:auxlcd-i2c,addr=0x27
	--addr 39:auxlcd-i2c,addr=39
	I2C 0x3F:auxlcd-i2c,addr=0x3F
	--i2c 3:auxlcd-i2c,bus=3
	--i2c=3:auxlcd-i2c,bus=3
	--i2c:auxlcd-i2c
	--i2c --addr 3f:auxlcd-i2c,addr=0x3f
	--i2c addr=3f:auxlcd-i2c,addr=0x3f
	--i2c 0x3f:auxlcd-i2c,addr=0x3f
	--i2c 3f:auxlcd-i2c,addr=0x3f
	--i2c 20x4:auxlcd-i2c,display_width=20,display_height=4
	--i2c 2004:auxlcd-i2c,display_width=20,display_height=4
	20x4 --Addr=3f --I2C 1:auxlcd-i2c,addr=0x3f,display_width=20,display_height=4
	DTOVERLAY=AuxLCD-I2C,Backpack=MJKDZ,BUS=GPIO:auxlcd-i2c,backpack=mjkdz,bus=gpio
	ROM=A02 SCROLL=On SPLIT=NO BL_PWM:auxlcd,rom=a02,scroll=on,split=no,bl_pwm
	LABEL=Door Boot_Message=Hi:auxlcd,label=Door,boot_message=Hi
	--RS 7 PIN_EN=Gpio8:auxlcd,pin_rs=7,pin_en=8
	1602A:auxlcd,display_width=16,display_height=2
	LCD2004:auxlcd,display_width=20,display_height=4
	lcd-1604a:auxlcd,display_width=16,display_height=4
	16×2:auxlcd,display_width=16,display_height=2
	PCF8574:auxlcd-i2c,module=pcf8574
	PCF8574T:auxlcd-i2c,module=pcf8574
	MODULE=PCF8574AT:auxlcd-i2c,module=pcf8574
	ST7032i contrast=70%:auxlcd-i2c,module=st7032,contrast=70
	dtoverlay=auxlcd-i2c,bus=0:auxlcd-i2c,bus=0
	--rs 7 pin_en=GPIO8:auxlcd,pin_rs=7,pin_en=8
	--rs 26 --board pin_en=24 bl_pwm=32:auxlcd,pin_rs=7,pin_en=8,bl_pwm=12
	--like adafruit:auxlcd,pin_rs=22,pin_en=17,pin_d4=25,pin_d5=24,pin_d6=23,pin_d7=18
	--like pi-spy --board --en 11:auxlcd,pin_rs=7,pin_en=17,pin_d4=25,pin_d5=24,pin_d6=23,pin_d7=18
END
is "RPLCD's wiring is that of its own header pins" "$(setup --dry-run --like rplcd)" \
	"$(setup --dry-run --board --rs 15 --rw 18 --en 16 --d4 21 --d5 22 --d6 23 --d7 24)"
has 'a number that could be either says what it means' 'addr=39 is decimal, and means 0x27' \
	"$(setup --dry-run addr=39)"
has "the result has each signal's pins" 'pin_d7        GPIO 18, header pin 12' \
	"$(setup --dry-run --like pi-spy)"
has "and a backpack's" 'SCL           GPIO  3, header pin  5' "$(setup --dry-run i2c)"

# The header from pin 1 on, with - for a supply or ground.
is 'every header pin' \
	'- - 2 - 3 - 4 14 - 15 17 18 27 - 22 23 - 24 10 - 9 25 11 8 - 7 0 1 5 - 6 12 13 - 19 16 26 20 - 21' \
	"$(for pin in $(seq 40); do
		setup --dry-run --board --rs "$pin" --en "$pin" 2>&1 |
			sed -n 's/.*GPIO \([0-9]*\) is used twice.*/\1/p; s/.*is no GPIO.*/-/p'
	done | xargs)"

# shellcheck disable=SC2086
while IFS=: read -r words hint; do
	refuses "lcd-setup $words" 2 "$hint" $words
	fails "lcd-bringup $words" 2 "$hint" lcd-bringup --wiring $words
done <<-END
	pin_rs=38:for header pin 38, add --board
	--board --rs 6:header pin 6 is no GPIO
	rs=7:did you mean pin_rs=7?
	pin_e=8:did you mean pin_en=8?
	pin-d4=8:did you mean pin_d4=8?
	db7=8:did you mean pin_d7=8?
	backlight=18:did you mean pin_bl=18?
	cols=20:did you mean display_width=20?
	size=20x4:did you mean 20x4?
	overlfow=wrap:did you mean overflow=wrap?
	i2c address=3f:did you mean addr=3f?
	auxlcd_i2c:did you mean auxlcd-i2c?
	--pin_rs=7:did you mean --rs?
	--bord:did you mean --board?
	pin_rs 7:write pin_rs=VALUE
	4x20:did you mean 20x4?
	--size 2×16:did you mean 16x2?
	25 24 23 17 18 22:pin_rs=25,pin_en=24,pin_d4=23,pin_d5=17,pin_d6=18,pin_d7=22?
	GPIO7,GPIO8,25,24,23,18:pin_rs=7,pin_en=8,pin_d4=25,pin_d5=24,pin_d6=23,pin_d7=18?
	25,24,23,18:name each, as in pin_rs=
	70%:did you mean contrast=70?
	pin_rs=7%:pin_rs must be a GPIO number
	ROM=A03:not "A03"
	LCD1602I2C:has no parameter
	PCF85741:has no parameter
	--like sparkfun:adafruit, pi-spy or rplcd
	--like rplcd i2c:two displays
END

refuses 'an address that looks like a bus' 2 'did you mean --i2c 0x27?' --i2c 27
refuses 'a comma in a message, in capitals too' 2 'with no comma' BOOT_MESSAGE=a,scroll
has 'pins that are all addresses too are still taken so, with a warning' \
	'did you mean pin_rs=25,pin_en=24,' "$(setup --dry-run 25 24 23 22 21 20 2>&1 >/dev/null)"
cp "$file" "$tmp/--Odd"
has "an option's value keeps its case" "+$L" "$(cd "$tmp" && lcd-setup --CONFIG --Odd --Dry-Run)"

turns 'a module picks its overlay' '' "$L-i2c,module=adafruit-plate\\n" module=adafruit-plate
turns 'bare words' '' "$L-i2c,module=adafruit-backpack,addr=0x21,display_width=20,display_height=4\\n" \
	adafruit-backpack 21 2004
turns 'an OLED too' '' "$L,module=ws0010,rom=cyrillic\\n" module=ws0010 rom=cyrillic
turns "a light's address as i2cdetect prints it" '' \
	"$L-i2c,module=aip31068,light=pca9633,light_addr=0x60\\n" \
	module=aip31068 light=pca9633 light_addr=60
turns 'an ST7032 has its contrast in the chip' '' "$L-i2c,module=st7032,contrast=60\\n" \
	module=st7032 contrast=60
given ''
refuses 'a module of the other overlay' 2 'did you mean auxlcd-i2c module=st7032?' auxlcd module=st7032
refuses 'a module that is not known' 2 'module must be one of pcf8574|adafruit' i2c module=grove
refuses 'a wiring for another chip' 2 'only for a PCF8574' module=adafruit-plate backpack=mjkdz
refuses 'a light beside an expander' 2 'light needs module=aip31068' light=sn3193
refuses 'an address for no light' 2 'light_addr needs light' module=aip31068 light_addr=0x60
refuses "a light at the display's address" 2 "and not the display's" \
	module=aip31068 addr=0x3e light=pca9633 light_addr=0x3e
refuses 'a ROM that the OLED lacks' 2 'a WS0010 has the ROMs' module=ws0010 rom=a02
refuses 'a dark start with no switch' 2 'give pin_bl or bl_pwm' backlight=off
refuses 'on the graphic panel too' 2 'give pin_bl or bl_pwm' auxlcd-st7528 backlight=off
refuses 'or with no chip' 2 'backlight=off needs light' module=aip31068 backlight=off
refuses 'or on an OLED' 2 'an OLED has no backlight' module=ws0010 backlight=off
turns 'a dark start' "$L,pin_bl=18\\n" "$L,pin_bl=18,backlight=off\\n" --add backlight=off
turns 'on a backpack' "$L-i2c\\n" "$L-i2c,backlight=off\\n" backlight=off
turns "beside a TFT, the word is the TFT's" "$L-tft50,touch=none\\n$L-i2c,bus=10\\n" \
	"$L-tft50,touch=none,backlight=off\\n$L-i2c,bus=10\\n" --add backlight=off
given "$L-i2c,module=st7032,label=a\\n"
refuses 'two modules at their usual address' 1 'another display at that address' \
	i2c module=aip31068 label=b
