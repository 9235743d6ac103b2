# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh
# The tools that work without the driver, on the modules with other chips.
# Lists: slow-tools

PATTERN='1 ABDHPaU*.....#|2 ABDHPaU*.....#'

load i2c-dev
BUS=/dev/$(basename /sys/devices/i2c/i2c-*)

# finds GUESS ANSWERS PARAMETERS MODULE [LIGHT ADDRESS]
finds()
{
	guess=$1 answers=$2 line=$3
	shift 3
	finish
	audit "lcd-bringup on $*"
	fit "$@"
	lcd-bringup --i2c "$BUS" --answer "$answers" >/tmp/out
	has "$*: it guesses from the addresses" "$guess" "$(grep probably /tmp/out)"
	is "$*: it ends with the line" "dtoverlay=auxlcd-i2c,$line" \
		"$(sed -n '$s/,bus=[0-9]*//; $p' /tmp/out)"
	sees "$*: after showing the pattern" "$PATTERN"
}

backpack 0x3f
audit 'lcd-bringup --i2c'
plug common
has 'it lists who answers' "$(printf '0x3c answers\n0x3f answers')" \
	"$(lcd-bringup --i2c "$BUS" --answer 0x3f,yes)"
sees 'the common backpack' "$PATTERN"
finish
plug mjkdz
has 'it finds another wiring' 'dtoverlay=auxlcd-i2c,addr=0x3f,backpack=mjkdz' \
	"$(lcd-bringup --i2c "$BUS" --addr 0x3f --answer no,no,yes)"
is 'and uses it' "$PATTERN 0" "$(glass) $(state light)"
is 'the bystander was never written to' 0 "$(cat "$SIM/i2c/bystander_writes")"
lcd-backlight off --i2c "$BUS" --addr 0x3f backpack=mjkdz
is 'lcd-backlight on a backpack' 1 "$(state light)"
fails 'a missing bus' 1 'dtparam=i2c_arm=on' lcd-bringup --i2c 99

finds module=adafruit-plate 20,no,no,no,no,yes addr=0x20,module=adafruit-plate adafruit-plate
is 'the plate is handed back in bank 0' 00 "$(state iocon)"
lcd-backlight off --i2c "$BUS" module=adafruit-plate >/dev/null
is 'by lcd-backlight too' '00 0' "$(state iocon) $(state light)"
lcd-bringup --i2c "$BUS" module=adafruit-plate --answer no >/dev/null 2>&1
is 'and after a failure' '1 00' "$? $(state iocon)"
lcd-backlight blink --count 100 --i2c "$BUS" module=adafruit-plate &
awaits a0 state iocon
during=$(state iocon)
kill $!
wait $! 2>/dev/null
is 'and on a signal, with its light' '143 a0 00 1' "$? $during $(state iocon) $(state light)"
finds adafruit-backpack 20,no,no,no,no,yes addr=0x20,module=adafruit-backpack adafruit-backpack
finds module=st7032 3e,no,yes addr=0x3e,module=st7032 st7032
finds pca9633 3e,yes,yes addr=0x3e,light=pca9633,light_addr=0x60,module=aip31068 \
	aip31068 pca9633 0x60
is 'and its light' ffffff "$(state colour)"
lcd-backlight 50 --i2c "$BUS" module=aip31068 light=pca9633 light_addr=60
is 'which lcd-backlight dims' 7f7f7f "$(state colour)"
finds dfrobot-v2 3e,yes,yes addr=0x3e,light=dfrobot-v2,module=aip31068 aip31068 dfrobot-v2 0x2d
is 'and its light too' ffffff "$(state colour)"
finds sgm31323 3e,no,yes addr=0x3e,module=aip31068 aip31068 sgm31323 0x30
is 'a light is not written to without leave' 000000 "$(state colour)"

finish
fit st7032
fails 'nor a display' 1 'no answer came' lcd-bringup --i2c "$BUS"
is 'not one byte' 0 "$(state instructions)"
audit lcd-contrast
lcd-contrast --set 100 --i2c "$BUS" module=st7032 >/dev/null
is "lcd-contrast sets an ST7032's" 63 "$(state contrast)"

finish
fit adafruit-plate
audit 'the wrong module'
fails 'a plate is not taken for a backpack' 1 'no known wiring' \
	lcd-bringup --i2c "$BUS" module=adafruit-backpack

finish
fit ws0010
audit 'lcd-bringup on a WS0010'
has 'a WS0010' 'dtoverlay=auxlcd,module=ws0010,rom=cyrillic' \
	"$(lcd-bringup module=ws0010 rom=cyrillic)"
is 'gets the pattern, in that font' "$PATTERN 2" "$(glass) $(state font)"
finish
fit pcf8574
