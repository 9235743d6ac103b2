# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh
# The modules with other chips: Adafruit's two, the AiP31068, the ST7032 and the WS0010.
# Lists: wirings debug-faults

LED=/sys/class/leds/lcd::backlight
SCREEN='Hello {000a1f1f0e040000}|0123456789abcdef'

# try NODE MODULE [LIGHT ADDRESS]
try()
{
	finish
	audit "$1"
	node=$1
	shift
	fit "$@"
	bind_node "$node"
}

colour_after()
{
	lcdctl backlight "$1" && sleep 0.05
	state colour
}

# The controller needs time for itself after power-on, which a refresh cannot know of.
cut_power()
{
	no_refresh
	backpack "$address"
	sim powercut
	sleep 0.6
}

# keys MASK: presses those of the plate, and lets go.
keys()
{
	echo "$1" >"$SIM/i2c/keys" && sleep 0.1
	echo 0 >"$SIM/i2c/keys" && sleep 0.1
}

transfers_in_a_second()
{
	echo 0 >"$SIM/i2c/transfers" && sleep 1
	cat "$SIM/i2c/transfers"
}

if [ -e /modules/led-class-multicolor.ko ]; then
	try adafruit-plate@20 adafruit-plate
	shows 'without the class for colours, a plate still works' plain 'plain|'
	is 'in white' ffffff "$(state colour)"
	fails 'and says that it has no colours' 1 'no colours' lcdctl backlight red
	finish
	load led-class-multicolor
fi
load evdev

while read -r node address module; do
	# shellcheck disable=SC2086 # a list of words
	try "$node" $module
	sees "$node: the boot message" 'auxlcd ready|'
	shows "$node: text and a glyph" '\033[LG1000a1f1f0e040000;Hello \001\n0123456789abcdef' "$SCREEN"
	if [ -e $LED ]; then
		leaves "$node: the light goes off" '\033[L-' light 0
		leaves "$node: and on" '\033[L+' light 1
	fi
	lit=$(state light)

	set_attr refresh_s 1
	sim zero
	sleep 2.5
	is "$node: a refresh does not blink" '0 0' "$(state flickers) $(state light_changes)"
	sim scramble 7
	sim strobe 0 0x10
	sleep 1
	sees "$node: and repairs the screen" "$SCREEN"

	cut_power
	sees "$node: a power cut blanks it" '|'
	set_attr refresh_s 1
	sleep 1.5
	is "$node: a refresh brings it back" "$SCREEN $lit" "$(glass) $(state light)"
	[ "$address" != 0 ] || continue

	backpack 0
	has "$node: unplugged, a write fails" 'does not answer' "$(lcdctl row 0 Back 2>&1)"
	sleep 1
	backpack "$address"
	sim powercut
	sleep 2
	is "$node: plugged in again, it shows" "Back|0123456789abcdef $lit" "$(glass) $(state light)"
done <<-END
	adafruit-backpack@20 0x20 adafruit-backpack
	fast-backpack@20 0x20 adafruit-backpack
	adafruit-plate@20 0x20 adafruit-plate
	fast-plate@20 0x20 adafruit-plate
	pca9633@3e 0x3e aip31068 pca9633 0x62
	sgm31323@3e 0x3e aip31068 sgm31323 0x30
	sn3193@3e 0x3e aip31068 sn3193 0x68
	st7032@3e 0x3e st7032
	fast-st7032@3e 0x3e st7032
	ws0010 0 ws0010
	ws0010-wide 0 ws0010 wide
END

address=0x20
for module in adafruit-backpack adafruit-plate; do
	try $module@20 $module
	put 'one\n'
	cut_power
	shows "$module: a write after a power cut sets it up first" two 'one|two'
	for bytes in 8 9 10 11; do
		echo $bytes >"$SIM/i2c/break_after"
		lcdctl print "broken at $bytes" again 2>/dev/null
		sleep 1
		sees "$module: a transfer that breaks after $bytes bytes" "broken at $bytes|again"
	done
done

# cuts NODE LAST: arbitration is lost after each of a write's first bytes in turn, up to LAST.
cuts()
{
	no_refresh
	put '\f0000\nstays'
	wrong=
	for bytes in $(seq "$2"); do
		digits=$((bytes % 9 + 1))
		digits=$digits$digits$digits$digits
		echo "$bytes" >"$SIM/i2c/lose_after"
		read -r before _ </proc/uptime
		put "\\033[H$digits" || wrong="$wrong $bytes:failed"
		read -r after _ </proc/uptime
		hundredths=$((${after%.*}${after#*.} - ${before%.*}${before#*.}))
		[ $hundredths -lt 50 ] || wrong="$wrong $bytes:late"
		read -r left <"$SIM/i2c/lose_after"
		[ "$(glass) $left" = "$digits|stays 0" ] || wrong="$wrong $bytes"
	done
	is "$1: a write that loses arbitration is right within half a second" '' "$wrong"
	is "$1: which is no error" 0 "$(cat "$ATTRS/errors")"
}

while read -r node last module; do
	# shellcheck disable=SC2086 # a list of words
	try "$node" $module
	cuts "$node" "$last"
done <<-END
	auxdisplay@27 22 pcf8574
	adafruit-backpack@20 12 adafruit-backpack
	pca9633@3e 7 aip31068 pca9633 0x62
	fast-st7032@3e 7 st7032
	adafruit-plate@20 12 adafruit-plate
END
is "the adapter still repeats its other clients' transfers" 3 "$(cat "$SIM/i2c-b/retries")"
for bytes in 1 2 3 4 5; do
	echo $bytes >"$SIM/i2c/lose_after"
	leaves "the light goes off through a loss after $bytes bytes" '\033[L-' light 0
	put '\033[L+'
done
is 'which is no error either' 0 "$(cat "$ATTRS/errors")"

is 'the plate has the three colours' 'red green blue' "$(cat $LED/multi_index)"
is 'each a switch' 'ff0000 00ff00 0000ff ffff00 ff0000' \
	"$(for colour in red green blue '#ff8000' '#400800'; do colour_after $colour; done | xargs)"
is 'off and on keep the colour' '000000 ff0000' "$(colour_after off) $(colour_after on)"
cut_power
put 'x'
is 'and so does a power cut' ff0000 "$(state colour)"
fails 'a misspelt colour' 2 "like '#ff8000'" lcdctl backlight rad

no_refresh
put '\fbelow\033[L-'
is 'nobody has the keys open, so they are not polled' 0 "$(transfers_in_a_second)"
lcdctl menu One Two Three >/tmp/choice &
holds 'now they are' [ "$(transfers_in_a_second)" -gt 20 ]
keys 4
sees 'the menu finds them: down' ' One|>Two'
keys 8 && keys 8 && keys 2
sees 'up, and right does nothing' '>Three|'
cut_power
sleep 1
is 'a power cut presses none, and is repaired at once' '>Three| ' "$(glass) $(cat /tmp/choice)"
sim pardon
keys 1
wait $!
is 'select chooses' '0 Three' "$? $(cat /tmp/choice)"
is 'a press flashes the backlight' 'below| 1' "$(glass) $(state light)"
sleep 4
is 'for a while' '0 0' "$(state light) $(transfers_in_a_second)"
lcdctl menu One &
sleep 0.5 && keys 16
wait $!
is 'left cancels' 1 $?
lcdctl menu One 2>/dev/null &
sleep 0.5
finish
wait $!
is 'an unbind ends a menu that has the keys' '1 auxlcd stopped|' "$? $(glass)"
is 'and hands the plate back in bank 0, dark' '00 0' "$(state iocon) $(state light)"
bind_node adafruit-plate@20
is 'from where it starts again' 'a0 auxlcd ready|' "$(state iocon) $(glass)"
if [ -e /modules/auxlcd.ko ]; then
	rmmod auxlcd-st7528 && rmmod auxlcd
	is 'unloading hands it back too' 00 "$(state iocon)"
	load auxlcd && load auxlcd-st7528
fi
try keeping-plate@20 adafruit-plate
put kept
finish
is 'also if the screen is kept' '00 kept| 1' "$(state iocon) $(glass) $(state light)"
try adafruit-backpack@20 adafruit-backpack
finish
is "a backpack's register pointer moves again" 00 "$(state iocon)"

try adafruit-backpack@20 adafruit-plate
sleep 1
is "the wrong module's set-up never reaches a plate's keys" '| none' "$(glass) $(state last_breach)"
finish
refuses lit-plate@20 'auxlcd,light is not allowed'
backpack 0
refuses st7032@3e 'no answer at 0x3e: check the wires'

try pca9633@3e aip31068 pca9633 0x62
is 'a PCA9633 mixes' 'ff8000 804000' "$(colour_after '#ff8000') $(colour_after 50)"
echo '0 0 255' >$LED/multi_intensity && sleep 0.05
is 'also through the LED class' 000080 "$(state colour)"
echo pca9633 0x62 >"$SIM/i2c/light"
sleep 11
is 'a light that alone lost power is set up again' 000080 "$(state colour)"
try sgm31323@3e aip31068 sgm31323 0x30
is 'an SGM31323' 'ff8000 000000' "$(colour_after '#ff8000') $(colour_after '#000000')"
try sn3193@3e aip31068 sn3193-breathing 0x68
is 'an SN3193, which was left breathing' 123456 "$(colour_after '#123456')"
try usual-sn3193@3e aip31068 sn3193 0x6b
is 'an SN3193 at its usual address' 654321 "$(colour_after '#654321')"
try dfrobot@3e aip31068 dfrobot-v2 0x2d
is "DFRobot's V2.0" 'ffffff 123456' "$(state colour) $(colour_after '#123456')"
dmesg -c >/dev/null
try pca9633@3e aip31068
shows 'the text goes on without the light' 'dark\033[L-\033[L+' 'dark|'
sleep 21
is 'which is logged once' '1 0' "$(dmesg | grep -c 'set the backlight') $(cat "$ATTRS/errors")"

try st7032@3e st7032
is "the ST7032 has its own ROM, and 4.5 V" 'st7032 76 32' \
	"$(cat "$ATTRS/rom" "$ATTRS/contrast" | xargs) $(state contrast)"
shows 'whose codes are sent' 'äáΩア°' '<84><e0><1e><b1><df>|'
is 'the contrast is in the chip' '0 16 63' "$(for contrast in 0 38 100; do
	set_attr contrast $contrast && state contrast
done | xargs)"
shows 'a tall font is not a double height' '\f\033[LFtall\nfont' 'tall|font'

put '\fБДЖЗИЛЦЧ'
sim six-slots
put '\fЧЦБДЖЗ'
is 'six letters that follow eight are in the low slots' 6 "$(glass | grep -o '{' | wc -l)"
put '\fШЩЫЭЮЯ'
is 'and so are six new ones' 6 "$(glass | grep -o '{' | wc -l)"

# The refresh comes after a second, and the follower then needs 200 ms.
put '\fcut'
address=0x3e
cut_power
set_attr refresh_s 1
sleep 1.08
put '\fsettling'
sees 'a write does not wait for the voltage after a power cut' '|'
shows 'but a cursor, which switches the display on, does' '\033[LC' 'settling|'

for wires in stock:ws0010 wide:ws0010-wide; do
	try "${wires#*:}" ws0010 "${wires%:*}"
	is "${wires#*:} starts with no refresh" '0 0' "$(cat "$ATTRS/refresh_s") $(state font)"
	fails "${wires#*:} has no contrast" 1 'an OLED' lcd-contrast
	put 'Яé'
	set_attr rom cyrillic
	has "${wires#*:}: rom chooses the font table" '2 <b1>{' "$(state font) $(glass)"
	set_attr rom european
	has "${wires#*:}: and another" '3 }<82>|' "$(state font) $(glass | sed 's/.*}/}/')"
	sim execute 0 0x1b
	unbind_all
	bind_node "${wires#*:}"
	is "${wires#*:}: a warm start, from graphics" 'auxlcd ready| 0' "$(glass) $(state font)"
done
finish
fit pcf8574
