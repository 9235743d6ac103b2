# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh
# lcdctl, on the glass.
# Lists: scripts

# gives NAME TEXT ARGUMENT...
gives()
{
	gives_name=$1 gives_text=$2
	shift 2
	lcdctl "$@"
	is "$gives_name" "$gives_text" "$(view text)"
}

use dimmed stock
gives 'print' 'Köln|21°C' print Köln 21°C extra 2>/dev/null
gives 'print --center' '      Łódź|       ab' print --center Łódź ab
gives 'print --right counts cells' "               é|" print --right "$(printf 'e\314\201')"
yes endless | gives 'print ends endless input' 'endless|endless' print 2>/dev/null
gives 'row leaves the other' 'endless|new' row 1 new
gives 'row with a right text' 'CPU         51°C|new' row 0 CPU 51°C
gives 'the left text gives way' 'a long titl 4:18|new' row 0 'a long title here' 4:18
gives 'a dash is text' '--help|new' row 0 --help 2>/dev/null
gives 'escapes and controls never act' 'a b c!|new' \
	row 0 "$(printf 'a\033[2J\f\tb\033[L-\n\033[Ldc\a\b\302\233\033]0;x\a!\033[')"
is 'not on the backlight either' 100 "$(cat "$SIM/pwm0")"
set_attr overflow wrap
gives 'a long row does not spill' '0123456789abcdef|new' row 0 0123456789abcdefghi
set_attr charset raw
gives 'the charset attribute does not matter' 'ä|new' row 0 ä
has 'show decodes codes' '│ä               │' "$(lcdctl show)"
set_attr charset utf8

lcdctl bar 0 50 && lcdctl bar 1 51,25%
sees 'bars have one dot of resolution' \
	'<ff><ff><ff><ff><ff><ff><ff><ff>|<ff><ff><ff><ff><ff><ff><ff><ff>{1010101010101010}'
lcdctl bar 0 0
gives 'a bar with a label' '|CPU ████████████' bar 1 100 CPU
gives 'a sparkline' '▁▂▃▄▅▆▇█▁|CPU ████████████' spark 0 -3 -2 -1 0 1 2 3 4 -3,1
# shellcheck disable=SC2046 # a list of words
gives 'of the last values' '▁▁▁▁▁▁▁▁▁▁▁▁▁▁▁█|CPU ████████████' spark 0 99 $(yes 1 | head -n 15) 2
gives 'big' '▔█  ⚌⚌█·⚌⚌█ █▂█|▂█▂ █▂▂·▂▂█   █' big 12:34
gives 'big with a sign and a unit' '▂▔▔█°|   █ C' big -7°C
gives 'big is plain where it does not fit' '12:34:56|' big 12:34:56
printf '.#.#.\r\n#####\r\n X\r\n' | lcdctl glyph 2
lcdctl print --glyphs "$(printf 'a\002')"
sees 'a glyph from dot art' 'a{0a1f080000000000}|'
lcdctl glyph 2 0x04, 0x0E, 0x1f
sees 'from a list' 'a{040e1f0000000000}|'
printf '%s\r\n' 'LiquidCrystal_I2C lcd(0x27, 16, 2);' 'byte customChar[] = {' '  B00100, // top' \
	'  0b01010,' '  B10001' '};' 'void setup() {' | lcdctl glyph 2
sees "from an editor's whole program" 'a{040a110000000000}|'
gives 'print --wrap' 'The quick brown|fox jumps over' print --wrap 'The quick brown fox jumps over it' \
	2>/dev/null
gives 'clear' '|' clear

lcdctl bar 1 62% Load && echo Hello >/dev/lcd
is 'an echo after a bar is seen' 'Hello|Load ██████▊' "$(view text)"
for command in 'row 0 a b' 'spark 0 1' 'print a'; do
	# shellcheck disable=SC2086 # a list of words
	lcdctl $command && echo "$command" >/dev/lcd
	has "and after $command" "|$command" "$(glass)"
done

for level in off:0 on:100 25:25 toggle:0 toggle:25 OFF:0 Flash:25; do
	lcdctl backlight "${level%:*}"
	sleep 0.01
	is "backlight ${level%:*}" "${level#*:}" "$(cat "$SIM/pwm0")"
done
lcdctl set contrast 90
is 'set and get' '10 90' "$(cat "$SIM/pwm1") $(lcdctl get contrast)"
lcdctl set contrast=80
is 'set NAME=VALUE' 20 "$(cat "$SIM/pwm1")"
lcdctl SET Contrast 70%
is 'set takes capitals and a percent sign' '30 70' "$(cat "$SIM/pwm1") $(lcdctl Get CONTRAST)"
lcdctl set ROM=A02
outputs 'and capitals in a value' a02 lcdctl get rom
lcdctl set rom a00
fails 'only a percentage has that sign' 2 'not "70%"' lcdctl set marquee_ms 70%
has 'get lists all' "$(printf 'columns=16\nrows=2')" "$(lcdctl get)"

lcdctl print one
lcdctl show --follow >/tmp/shown &
sleep 1 && lcdctl print two && sleep 1
before=$(grep ^voluntary "/proc/$!/status")
sleep 2
is 'show --follow sleeps while nothing changes' "$before" "$(grep ^voluntary "/proc/$!/status")"
kill $!
is 'show --follow draws each change' '│one │two' "$(grep -o '│[ot]..' /tmp/shown | xargs)"

for n in 0 1; do
	for i in $(seq 25); do lcdctl row $n "writer $n" "$i"; done &
done
wait
sees 'two scripts own a row each' 'writer 0      25|writer 1      25'

echo 'nobody:x:65534:65534::/:/bin/sh' >/etc/passwd
fails 'no permission' 1 'join the group video' su -c "$(command -v lcdctl) clear" nobody
fails 'a bad value' 2 'marquee_ms must be a number from 50 to 10000' lcdctl set marquee_ms 5
fails 'a read-only attribute' 2 'read-only' lcdctl set rows 4
fails 'no such attribute' 2 'lcdctl get' lcdctl get ../uevent
seat 1 && plug other 20 4 && bind_node door
LCD_DEVICE=/dev/lcd1 lcdctl row --right 3 x
sees 'another display, with its own size' '|||                   x'
plug other 0 0 && seat 0
use size-20x4 stock 20 4
gives 'big --tall' '▄█  ▀▀█ ▀▀█ █ █| █  ▄▄█● ▄█ █▄█| █  █  ●  █   █|▄█▄ █▄▄ ▄▄█   █' big --tall 12:34
fails 'no backlight' 1 'pin_bl' lcdctl backlight on
finish
fails 'a missing device' 1 'lcd-setup --check' lcdctl --size 16x2 print x
holds 'leaves no file in its place' [ ! -e /dev/lcd ]

seat 0
use lit stock
is 'both kernel modules have the version of the tools' "$(lcdctl --version | cut -d' ' -f3)" \
	"$(cat /sys/module/auxlcd/version /sys/module/auxlcd_st7528/version | uniq)"
echo 1.0.0 >/tmp/version
mount -o bind /tmp/version /sys/module/auxlcd/version
# The driver takes only 0 and 1, so it refuses this as an older one refuses a newer value.
fails 'a good value that an older driver refuses' 1 '1.0.0, is older than' lcdctl set scroll yes
fails 'an attribute that an older driver lacks' 1 '1.0.0, is older than' lcdctl get contrast
fails 'a bad value is still the mistake' 2 'marquee_ms must be' lcdctl set marquee_ms 5
umount /sys/module/auxlcd/version

unbind_all
fit ws0010
bind_node ws0010
lcdctl print OLED
for word in off on 50 red; do
	fails "backlight $word on an OLED" 1 'an OLED, which has no backlight' lcdctl backlight $word
done
fails 'lcd-backlight on an OLED' 1 'an OLED, which has no backlight' lcd-backlight off
fails 'also where there is no device' 1 'an OLED, which has no backlight' \
	lcd-backlight off -d /dev/lcd9 module=ws0010

# follow N: runs the Nth command that the advice quotes.
follow()
{
	eval "$(lcdctl backlight off 2>&1 | cut -d'"' -f$((2 * $1)))"
}

follow 1
sees 'its advice blanks the glass' '|'
lcdctl print later
sees 'which stays blank when text comes' '|'
follow 2
sees 'and brings the text back' 'later|'
