# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh
# The tools that use libgpiod, from whichever build is first on PATH.

PATTERN='1 ABDHPaU*.....#|2 ABDHPaU*.....#'

# bare NAME WIRES [COLUMNS ROWS]: a fresh panel with no driver.
bare()
{
	finish
	audit "$1"
	shift
	plug "$@"
}

# says NAME TEXT COMMAND...
says()
{
	says_name=$1 says_text=$2
	shift 2
	has "$says_name" "$says_text" "$("$@" 2>&1 || echo "status $?" >&2)"
}

first_code()
{
	glass | cut -c1-4
}

duty()
{
	cat "$SIM/pwm$1"
}

as_nobody()
{
	su -s /bin/sh -c "PATH=$PATH $*" nobody
}

echo 'nobody:x:65534:65534::/:/bin/sh' >/etc/passwd
load i2c-dev

bare 'lcd-bringup' stock
says 'it prints what the glass should show' '|2 ABDHPaU*.....#|' lcd-bringup
sees 'and the glass shows it' "$PATTERN"

bare 'lcd-bringup with pins' other 20 4
says 'options and words make the overlay line' \
	'dtoverlay=auxlcd,pin_rs=2,display_width=20,display_height=4,pin_en=3,pin_d4=7,pin_d5=8' \
	lcd-bringup --rs 2 --size 20x4 pin_en=3 pin_d4=7,pin_d5=8 pin_d6=9 pin_d7=10
has 'every row is proved' '|4 ABDHPaU*.........#' "$(glass)"

bare 'lcd-bringup on 8 bits' wide
lcd-bringup --d0 22 --d1 23 --d2 24 --d3 25 --rw 16 >/dev/null
is 'the 8-bit bus, with no read' "$PATTERN 0" "$(glass) $(state reads)"

# The tools' calls are slow here, so the link is slower to wake than a Pi 5's.
posted 200000
bare 'lcd-bringup with posted writes' stock
lcd-bringup >/dev/null
sees 'posted writes' "$PATTERN"
bare 'lcd-bringup --read with posted writes' wide
says 'posted writes, with reads' 'Every line works' \
	lcd-bringup --read --yes --d0 22 --d1 23 --d2 24 --d3 25 --rw 16
posted 0

bare 'the guide' stock
says 'nothing: contrast, then power' 'Measure 5 V' lcd-bringup --guide --answer nothing,nothing,right
says 'boxes: R/W' 'R/W is grounded' lcd-bringup --guide --answer boxes,right
says 'garbage: the order, then the clock' 'dtoverlay=auxlcd,clock_khz=100' \
	lcd-bringup --guide --answer garbage,garbage,right
has 'answers can be piped' 'dtoverlay' "$(echo r | lcd-bringup --guide)"
fails 'it does not wait for an answer that cannot come' 1 --answer lcd-bringup --guide
says 'the ROM is told' 'dtoverlay=auxlcd,rom=a02' lcd-bringup --rom --answer accents
sees 'by six codes' '<c0><c1><c2><c3><c4><c5>|'
for answer in russian:cyrillic signs:european other:ascii; do
	says "the ROM is ${answer#*:}" "auxlcd,rom=${answer#*:}" lcd-bringup --rom --answer "${answer%:*}"
done
lcd-bringup --rom --answer japanese --hold 1 >/dev/null &
awaits '<10>' first_code
sleep 1.5
sees 'after pages of it' '0123456789:;<3c>=>?|@ABCDEFGHIJKLMNO'
wait

bare 'the walk' rw
lcd-bringup --walk --rw 16 --hold 1 >/tmp/out &
awaits 8f state data
sleep 0.5
seen=
for _ in 1 2 3 4 5 6 7; do
	seen="$seen $(state data)/$(state rs)$(state rw)$(state e)"
	sleep 1
done
wait
is 'one line at a time' ' 8f/000 4f/000 2f/000 1f/000 0f/100 ff/010 0f/001' "$seen"
has 'each by name' 'DB7 (GPIO 26, header pin 37) is at 3.3 V' "$(cat /tmp/out)"
# Each line has a second, after the moment that the tool takes to start.
for step in 6:R/W 7:E; do
	timeout -s INT "${step%:*}" lcd-bringup --walk --rw 16 --hold 1 >/tmp/out
	is "Ctrl-C while ${step#*:} is high leaves E and R/W low" "${step#*:} 0 0" \
		"$(awk '/3.3 V/ { last = $1 } END { print last }' /tmp/out) $(state e) $(state rw)"
done

bare 'lcd-bringup --read' rw
fails 'reading must be confirmed' 1 'level shifter' lcd-bringup --read --rw 16 --answer no
is 'or nothing is read' 0 "$(state reads)"
for khz in 120 270; do
	sim clock $khz
	lcd-bringup --read --rw 16 --yes >/tmp/out
	suggested=$(sed -n 's/.*clock_khz=//p' /tmp/out)
	is "clock_khz for $khz kHz is a little less" '1 1' \
		"$((suggested > khz * 3 / 4)) $((suggested < khz * 95 / 100))"
done
sees 'a sound panel gets the pattern' "$PATTERN"
sim clock 1000
posted 40000
says 'a slow machine makes up no figure' 'too busy to time' lcd-bringup --read --rw 16 --yes
posted 0
finish

# The masks are: stuck low, stuck high, open, shorted.
RS=1 RW=2 E=4 DB0=32 DB4=512 DB5=1024 DB6=2048 DB7=4096
while IFS=: read -r masks diagnosis; do
	plug rw
	sim faults "$masks"
	fails "diagnosis: $diagnosis" 1 "$diagnosis" lcd-bringup --read --rw 16 --yes
done <<-END
	$DB4 0 0 0:DB4 (GPIO 6, header pin 31) is stuck low
	$DB7 0 0 0:DB7 (GPIO 26, header pin 37) is stuck low
	$RS 0 0 0:RS (GPIO 20, header pin 38) is stuck low
	0 $DB4 0 0:DB4 (GPIO 6, header pin 31) is stuck high
	0 $DB5 0 0:DB5 (GPIO 13, header pin 33) is stuck high
	0 $DB6 0 0:DB6 (GPIO 19, header pin 35) is stuck high
	0 $DB7 0 0:DB7 (GPIO 26, header pin 37) is stuck high
	0 $RS 0 0:RS (GPIO 20, header pin 38) is stuck high or open
	0 0 $RS 0:RS (GPIO 20, header pin 38) is stuck high or open
	0 0 $RW 0:R/W (GPIO 16, header pin 36) is stuck high or open
	0 0 $DB5 0:DB5 (GPIO 13, header pin 33) is open
	0 0 $DB7 0:DB7 (GPIO 26, header pin 37) is open
	0 0 $E 0:never answers: check its supply, E (GPIO 21
	$RW 0 0 0:R/W (GPIO 16, header pin 36) is not grounded
	0 0 0 $((DB5 + DB6)):DB5 (GPIO 13, header pin 33) is shorted to DB6
	0 0 0 $((RS + DB4)):DB4 (GPIO 6, header pin 31) is shorted to RS
END
plug rw
fails 'diagnosis: swapped lines' 1 'order of the data lines' \
	lcd-bringup --read --rw 16 --yes --d4 13 --d5 6
plug wide
sim faults 0 0 $DB0 0
fails 'diagnosis: on the 8-bit bus' 1 'DB0 (GPIO 22, header pin 15) is open' \
	lcd-bringup --read --rw 16 --yes --d0 22 --d1 23 --d2 24 --d3 25

bare 'refusals' stock
sim zero
fails 'a wrong pin' 2 'pin_rs must be a GPIO number from 0 to 27' lcd-bringup --rs 40
fails 'a repeated pin' 2 'GPIO 21 is used twice' lcd-bringup pin_rs=21
fails 'a missing chip' 1 '/dev/gpiochip9 is no GPIO chip' lcd-bringup --chip 9
fails 'no permission' 1 'join the group gpio' as_nobody lcd-bringup
lcd-backlight on --bl 26 --hold 1 &
sleep 0.5
before=$(state data)
fails 'a busy pin' 1 'auxlcd-tools holds GPIO 26 (DB7)' lcd-bringup
is 'no pin moved' "0 $before" "$(state instructions) $(state data)"
wait

bare 'lcd-contrast' stock
says 'V0 for a module and a temperature' 'V0 should read 1.30 V' \
	lcd-contrast --panel 162k --temp 70
is 'its pattern' '█ ▒ Contrast ▒ █|██  ██  ██  ██' "$(view text)"
says 'it sets PWM, and prints the parameter' contrast=80 lcd-contrast --set 80 contrast_pwm=12
is 'the duty' 20 "$(duty 0)"
echo 0 >"$SIM/pwm0_changes"
says 'it sweeps, and asks' contrast=66 lcd-contrast --sweep --answer 66 contrast_pwm=12
is 'through every step' '34 1' "$(duty 0) $(($(cat "$SIM/pwm0_changes") > 50))"
has 'it follows keys' contrast=78 "$(printf '++\033[A-\n' | lcd-contrast --keys contrast_pwm=12)"
is 'to the duty' 22 "$(duty 0)"

lcd-backlight OFF --bl 18
is 'lcd-backlight switches a pin' 0 "$(state light)"
lcd-backlight off --bl 18 bl_active_low
is 'an active-low one too' 1 "$(state light)"
sim zero
lcd-backlight blink --count 4 --bl 18
is 'it blinks' '8 1' "$(state light_changes) $(state light)"
sim zero
lcd-backlight fade --count 1 --bl 18
holds 'it fades a pin by switching it' [ "$(state light_changes)" -gt 150 ]
lcd-backlight 30% bl_pwm=12
is 'it dims by PWM' 30 "$(duty 0)"
lcd-backlight fade --count 1 bl_pwm=12 &
sleep 0.25
holds 'it fades by PWM' [ $(($(duty 0) / 20)) = 1 ]
wait
says 'it finds the polarity' 'give the overlay bl_active_low' \
	lcd-backlight polarity --bl 18 --answer no,yes
is 'and leaves the light on' 0 "$(state light)"
fails 'or that there is none' 1 'does not follow' lcd-backlight polarity --bl 18 --answer yes,yes
timeout -s INT 1 lcd-backlight 30 bl_pwm=13 --hold 5
silent 'the tools give the PWM channels back, also at Ctrl-C' find /sys/class/pwm/*/ -name 'pwm[01]'
chip=$(echo /sys/class/pwm/pwmchip*)
echo 0 >"$chip/export"
echo 1000000 >"$chip/pwm0/period"
echo inversed >"$chip/pwm0/polarity"
lcd-backlight 30 bl_pwm=12
is 'a channel that another program left inverted is set back' '0 30' "$? $(duty 0)"
echo 0 >"$chip/unexport"

printf 'raspberrypi,5-compute-module\0brcm,bcm2712\0' >/tmp/compatible
mount --bind /tmp/compatible /sys/firmware/devicetree/base/compatible
fails "a Compute Module 5's only PWM chip is the fan's" 1 'there is no PWM' lcd-backlight 30 bl_pwm=12
umount /sys/firmware/devicetree/base/compatible

use dimmed stock
says 'lcd-bringup borrows the lines from the driver' '/dev/lcd is borrowed' lcd-bringup
sees 'and gives them back' 'auxlcd ready|'
fails 'it says who holds the lines of another display' 1 \
	'auxlcd holds GPIO 20 (RS), auxlcd holds GPIO 6 (DB4)' lcd-bringup --en 5
lcd-contrast --set 70% >/dev/null
is 'lcd-contrast works through the driver' '30 █ ▒ set  70 ▒ █' "$(duty 1) $(view text | cut -d'|' -f1)"
timeout -s INT 3 lcd-contrast --sweep >/dev/null
is 'Ctrl-C in a sweep brings the old value back' 30 "$(duty 1)"
lcd-backlight 40
is 'lcd-backlight works through the driver' 40 "$(duty 0)"
use lit stock
lcd-backlight off pin_bl=18
is 'also when given the pin that it holds' '0 0' \
	"$(state light) $(cat /sys/class/leds/lcd::backlight/brightness)"
fails 'no PWM, no setting' 1 'give the overlay contrast_pwm' lcd-contrast --set 70

mkdir -p /boot/firmware
use lit stock
: >/boot/firmware/config.txt
lcd-backlight on --bl 4 --hold 1 &
sleep 0.5
is 'it asks the chip who has each line, and the display itself is no rival' \
	'Warning: on this Pi, auxlcd-tools takes GPIO 4 from pin_bl, on header pin 7.' \
	"$(lcd-setup --dry-run --bl 4 | grep ^Warning)"
wait
