# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh
# The hardware tools take the display in config.txt, and borrow it from the driver.
# Lists: slow-tools

PATTERN='1 ABDHPaU*.....#|2 ABDHPaU*.....#'
BUS=$(basename /sys/devices/i2c/i2c-* | cut -d- -f2)
I2C=dtoverlay=auxlcd-i2c,bus=$BUS
DOOR=dtoverlay=auxlcd,label=door,pin_rs=2,pin_en=3,pin_bl=4,pin_d4=7,pin_d5=8,pin_d6=9,pin_d7=10
DOOR="$DOOR
dtparam=display_width=20,display_height=4"

configure()
{
	printf '%s\n' "$@" >/boot/firmware/config.txt
}

# waiting COMMAND...: starts it, and returns once it waits at its first question.
waiting()
{
	rm -f /tmp/answers && mkfifo /tmp/answers
	: >/tmp/out
	"$@" <>/tmp/answers >/tmp/out 2>&1 &
	while kill -0 $! && ! grep -q '? \[' /tmp/out; do
		sleep 0.1
	done
}

# What the user would miss of /dev/lcd, which has the node "dimmed".
belongings()
{
	echo "$(glass) $(cat "$SIM/pwm0" "$SIM/pwm1" "$ATTRS/overflow" | xargs)"
}

load i2c-dev
mkdir -p /boot/firmware
echo 'nobody:x:65534:65534::/:/bin/sh' >/etc/passwd

# Two displays, and the driver has both.
use dimmed stock
seat 1
plug other 20 4
bind_node door
printf '\fFront door' >/dev/lcd1
seat 0
configure "$DOOR" dtoverlay=auxlcd
put '\fkept 21°C\n'
set_attr overflow wrap
set_attr contrast 60
lcdctl backlight 30
KEPT='kept 21<df>C| 30 40 wrap'

exec 7>/dev/lcd1

waiting lcd-bringup --guide
has 'of two displays it takes /dev/lcd, and names the other' \
	'"auxlcd" of /boot/firmware/config.txt: a 16x2 on GPIO pins.
To use another, add "auxlcd label=door"' "$(cat /tmp/out)"
is 'it borrows that, and keeps it lit and legible' "$PATTERN 100 40" \
	"$(glass) $(cat "$SIM/pwm0" "$SIM/pwm1" | xargs)"
fails 'only one display is away at a time' 1 "process $! (lcd-bringup)" lcd-bringup label=door
echo q 1<>/tmp/answers
wait $!
is 'q quits, and all is as it was' "0 $KEPT" "$? $(belongings)"
shows 'the next line goes where it would have' 'next' 'kept 21<df>C|next'
put '\fkept 21°C\n'

waiting lcd-bringup --guide
kill -TERM $!
wait $! 2>/dev/null
is 'so it is after SIGTERM' "143 $KEPT" "$? $(belongings)"
timeout -s INT 2 lcd-bringup --hold 60 >/tmp/out
is 'and after SIGINT' "1 $KEPT" "$(grep -c borrowed /tmp/out) $(belongings)"
fails 'an error ends the tool' 1 'no advice is left' lcd-bringup --guide --answer n,n,n,n
is 'and that too gives it back' "$KEPT" "$(belongings)"
fails 'borrowing takes root' 1 'use sudo' su -s /bin/sh -c "PATH=$PATH lcd-bringup" nobody

waiting lcd-bringup --guide
echo meanwhile >/dev/lcd
echo q 1<>/tmp/answers
wait $!
is 'what root writes meanwhile comes after the old text' '0 kept 21<df>C|meanwhile' "$? $(glass)"
holds 'and the device is back' test -c /dev/lcd
[ -c /dev/lcd ] || { rm /dev/lcd && use dimmed stock; }

put '\fkept 21°C\n'
lcdctl alert --for 60 Fire 2>/dev/null &
alert=$!
until [ "$(glass)" != 'kept 21<df>C|' ]; do sleep 0.1; done
has 'an alert is showing' Fire "$(glass)"
lcd-bringup >/tmp/out
kill $alert 2>/dev/null
wait $alert 2>/dev/null
lacks 'and its text does not outlive it' Fire glass
put '\fkept 21°C\n'

is 'only root can open the lock, and so take it' '600 0' "$(stat -c '%a %u' /run/auxlcd/displays.lock)"
seat 1
printf ' open' >&7
exec 7>&-
is 'the other display carried on, with its file open' 'Front door open|||' "$(glass)"

has 'a label picks a display' '/dev/lcd1 is borrowed' "$(lcd-bringup label=door)"
is 'which gets its name back' 'door Front door open|||' \
	"$(cat /sys/class/misc/lcd1/label) $(glass)"
lcd-backlight off label=door >/dev/null
is 'lcd-backlight goes through its device' '0 0' \
	"$(state light) $(cat /sys/class/leds/lcd1::backlight/brightness)"
lcd-contrast label=door >/dev/null
has 'so does lcd-contrast' Contrast "$(glass)"
seat 0
is 'and none of them touched the first' "$KEPT" "$(belongings)"
silent 'a device that is named comes before config.txt' lcd-backlight on -d /dev/lcd1
lcd-bringup --wiring label=door >/tmp/out
has 'the wiring table is of that display' 'GPIO 3, header pin 5' "$(grep ' E ' /tmp/out)"
lacks 'a wiring word leaves config.txt aside' 'Using' lcd-bringup --wiring --rs 5

# A backpack that the driver has.
use mjkdz@21 mjkdz
configure "$I2C,addr=0x21,backpack=mjkdz"
waiting lcd-bringup --guide
sees 'the guide drives the configured backpack' "$PATTERN"
fails 'which a second tool leaves alone' 1 "process $! (lcd-bringup)" lcd-bringup --rom --hold 0 \
	--answer accents
kill -TERM $!
wait $! 2>/dev/null
sees 'and gives it back' 'auxlcd ready|'
shows 'with a boot message that still goes at the first write' 'Hi' 'Hi|'
has '--rom i2c takes it too' 'addr=0x21,backpack=mjkdz,rom=a02' \
	"$(lcd-bringup --rom i2c --hold 0 --answer accents)"
lcd-bringup --guide --answer n,n,n,b,b,b,g,g,g,n >/tmp/out 2>&1
is 'its advice is of the screw, the jumper and four wires' '4 0' \
	"$(grep -cE 'screw|jumper|four wires' /tmp/out) $(grep -cE 'V0|--walk|--read' /tmp/out)"
has 'lcd-contrast names the screw' 'Turn the screw' "$(lcd-contrast)"
fails 'also when asked for a value' 1 'its screw' lcd-contrast --set 50
fails 'lcd-backlight names the jumper' 1 'jumper on the backpack' \
	lcd-backlight polarity --answer yes,yes
fails 'no pins are walked for a backpack' 2 'not for one on I2C' lcd-bringup --walk
audit
waiting lcd-bringup --guide
backpack 0
echo right 1<>/tmp/answers
wait $!
is 'a display that does not come back is a failure' '1 1' \
	"$? $(grep -c 'did not take the display back' /tmp/out)"

# Without the driver.
finish
backpack 0x3f
plug common
configure "$I2C,addr=0x3f"
lcd-backlight off >/dev/null
is 'lcd-backlight takes the configured backpack' '0 0' "$? $(state light)"
configure '# no display'
has 'with none configured, the address is found' 'addr=0x3f' \
	"$(lcd-bringup --guide --i2c "$BUS" --answer right | tail -n 1)"
sees 'and that backpack is driven' "$PATTERN"
backpack 0
fails 'or else none answers' 1 '0x27 or 0x3f' lcd-bringup --rom --i2c "$BUS"

waiting lcd-backlight polarity bl_pwm=12
echo yes 1<>/tmp/answers
until [ "$(cat "$SIM/pwm0")" = 0 ] || ! kill -0 $!; do sleep 0.1; done
echo 1 >"$SIM/pwm_broken"
echo q 1<>/tmp/answers
wait $!
is 'a failure on the way out does not keep the rest from being given back' '1 ' \
	"$? $(find /sys/class/pwm/*/ -name 'pwm[01]')"
echo 0 >"$SIM/pwm_broken"

fit st7032
configure "$I2C,module=st7032"
has 'a controller on I2C has its own advice' 'lcd-contrast --sweep' \
	"$(lcd-bringup --guide --answer nothing,right)"
has 'and lcd-contrast needs no words for it' 'lcd-setup auxlcd-i2c --add contrast=100' \
	"$(lcd-contrast --set 100)"
is 'to set its contrast' 63 "$(state contrast)"

fit pcf8574
fit ws0010
configure dtoverlay=auxlcd,module=ws0010
lacks 'an OLED is told nothing of contrast' 'contrast|V0' \
	lcd-bringup --guide --answer n,n,n,b,b,b,right
lacks 'q in --answer quits too' 'dtoverlay' lcd-bringup --guide --answer q
rm /boot/firmware/config.txt
