# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh
# A user changes their mind about a display that runs, and needs no reboot.
# Lists: changes
# shellcheck source=tests/demo/kit.sh
. ./kit.sh

CONFIG=/boot/firmware/config.txt
DOOR='label=door,pin_rs=2,pin_en=3,pin_bl=4,pin_d4=7,pin_d5=8,pin_d6=9,pin_d7=10'
READY='/dev/lcd is ready'

# says NAME STATUS TEXT ARGUMENT...: lcd-setup has that status, and has printed the text.
says()
{
	says_name=$1 says_status=$2 says_text=$3
	shift 3
	lcd-setup "$@" >/tmp/out 2>&1
	is "$says_name: the status" "$says_status" $?
	has "$says_name" "$says_text" "$(cat /tmp/out)"
}

# agrees NAME: --check finds nothing that waits for a reboot or for lcd-setup.
agrees()
{
	lacks "$1: --check is content" 'config.txt has|reboot' lcd-setup --check
}

devices()
{
	find /dev -name 'lcd*' | sort | xargs
}

# The driver has a backpack at 0x27 as a 16x2, but the module is a 20x4.
change_backpack()
{
	put '\f0123456789ABCDEFGHIJ'
	sees "$1: the size is wrong" '0123456789ABCDEF|||'

	exec 3>/dev/lcd
	says "$1: a setting" 0 "$READY" --add overflow=wrap
	sees 'keeps the text' '0123456789ABCDEF|||'
	printf '\f0123456789ABCDEFGH' >&3
	exec 3>&-
	sees 'and acts at once, on a file that was open' '0123456789ABCDEF|GH||'
	agrees 'a setting'
	says 'a setting that is dropped' 0 'Dropping overflow=wrap' i2c addr=0x27
	shows 'goes back to its default' '\f0123456789ABCDEFGH' '0123456789ABCDEF|||'

	lcdctl set scroll 1
	put '\fkept\n'
	says 'a size' 0 "$READY" --add 20x4
	sees 'keeps the text' 'kept|||'
	shows 'and acts at once, with what lcdctl has set' '0123456789ABCDEFGHIJ\n3\n4\n5' \
		'0123456789ABCDEFGHIJ|3|4|5'
	agrees 'a size'

	exec 3>/dev/lcd
	says 'backlight=off' 0 'Its backlight is off' --add backlight=off
	is 'darkens it' 0 "$(state light)"
	holds 'under a file that stays open' printf '!' >&3
	exec 3>&-
	lcdctl backlight on
	agrees 'a light that is switched on later'

	backpack 0x26
	says 'an address' 0 "$READY" --add addr=0x26
	shows 'acts at once' '\fmoved' 'moved|||'

	rm -r /tmp/.dtoverlays
	plug mjkdz 20 4
	says 'a wiring, after /tmp has been cleaned' 0 "$READY" --add backpack=mjkdz
	shows 'acts at once' '\frewired' 'rewired|||'

	says 'a change that fails' 1 '/dev/lcd goes on as it was' i2c module=st7032
	has 'names its cause' 'no answer at 0x3e' "$(tail -n 1 /tmp/out)"
	sees 'and leaves the text' 'rewired|||'
	shows 'on a display that works' '\fstill' 'still|||'
	says 'it can be corrected' 0 "$READY" i2c 20x4 addr=0x26 backpack=mjkdz

	says 'a removal' 0 '/dev/lcd is gone' --remove
	has 'says how I2C stays on' 'add the line dtparam=i2c_arm=on' "$(cat /tmp/out)"
	is 'and leaves no device' '' "$(devices)"
	holds 'another program can have the address' i2cset -y 1 0x26 0xff
	says '--check does not take it for running' 1 'loads no overlay for a display' --check
	says 'it can come back' 0 "$READY" i2c 20x4 addr=0x26 backpack=mjkdz
	shows 'and works' 'back' 'back|||'
}

# The driver has /dev/lcd on the usual pins, and /dev/lcd1 is the door's.
change_bare_module()
{
	printf '\fFront door' >/dev/lcd1
	exec 4>/dev/lcd1
	dtparam i2c_arm=on
	bus=$(stat -c %i /sys/bus/i2c/devices/i2c-1)

	sim plug 16 2 0 22 -1 21 -1 -1 -1 -1 -1 -1 6 5 19 26 -1
	says "$1: pins" 0 "$READY" auxlcd pin_rs=22 pin_d5=5
	shows 'act at once' '\fnew pins' 'new pins|'
	says 'a pin that another program holds' 1 'goes on as it was' auxlcd pin_rs=22 pin_d5=17
	shows 'leaves the old pins' '\fold pins' 'old pins|'

	says 'bl_pwm' 0 "$READY" auxlcd pin_rs=22 pin_d5=5 bl_pwm
	lcdctl backlight 40
	is 'dims at once' 40 "$(cat "$SIM/pwm0")"
	says 'contrast_pwm beside it' 0 "$READY" auxlcd pin_rs=22 pin_d5=5 bl_pwm contrast_pwm \
		contrast=30
	is 'sets the contrast, and keeps the light' '40 70' "$(cat "$SIM/pwm0" "$SIM/pwm1" | xargs)"
	agrees 'PWM'

	says 'a removal' 0 'stays /dev/lcd1 until a reboot' --remove auxlcd
	is 'ends the PWM too' '' "$(ls /sys/class/pwm)"
	seat 1
	printf ' open' >&4
	exec 4>&-
	sees 'through all of it, the other display kept its text and its file' 'Front door open|'
	is "and someone else's overlay was not reloaded" "$bus" \
		"$(stat -c %i /sys/bus/i2c/devices/i2c-1)"

	says 'a display keeps its name, though an earlier one is free' 0 '/dev/lcd1 is ready' \
		--add label=door shutdown_message=bye
	is 'and its link' '/dev/lcd-door /dev/lcd1' "$(devices)"
	says 'a label that has been switched off is not taken' 0 '/dev/lcd1 is ready' \
		--add label=door shutdown_message=later
	lcd-setup --remove >/tmp/out
	sees 'the new shutdown message shows' 'later|'
	seat 0
}

hold_gpio_17()
{
	lcd-backlight blink --count 1000 pin_bl=17 pin_en=27 >/dev/null &
	sleep 1
}

backpack_from_boot()
{
	change_backpack 'from config.txt'
}

bare_module_from_boot()
{
	hold_gpio_17
	change_bare_module 'from config.txt'
	kill $!
}

with_foreign_pwm()
{
	says 'with a PWM that is not ours, only a reboot can' 0 'another overlay has started the PWM' \
		--add bl_pwm
	has 'and it says so' 'Reboot for it to take effect.' "$(tail -n 1 /tmp/out)"
	says '--check says the same' 0 'reboot, because another overlay has started the PWM' --check
	shows 'the old display goes on' '\fold' 'old|'
}

# A system that has I2C on, but whose modules-load.d has been emptied.
without_i2c_dev()
{
	rmmod i2c_dev
	echo 'nobody:x:65534:44::/:/bin/sh' >/etc/passwd
	su nobody -c '/opt/libgpiod-2/lcd-setup --check' >/tmp/out 2>&1
	has 'without i2c-dev, a user is told what was not checked' 'sudo modprobe i2c-dev' \
		"$(cat /tmp/out)"
	lacks 'and nothing is called ok' 'ok:' cat /tmp/out
	has 'lcd-bringup loads it' 'every line are good' "$(lcd-bringup i2c --answer y 2>&1)"
	rmmod i2c_dev
	backpack 0
	says 'and so does --check' 1 'has stopped answering' --check

	backpack 0x27
	lcd-setup --remove >/tmp/out
	lacks 'I2C that the user has switched on needs no word' 'I2C goes off' cat /tmp/out
}

# borrowing ARGUMENT...: starts lcd-bringup, and returns once it has the display.
borrowing()
{
	: >/tmp/borrower
	lcd-bringup --hold 600 "$@" >/tmp/borrower 2>&1 &
	while kill -0 $! && ! grep -q ABDHP /tmp/borrower; do
		sleep 0.1
	done
}

# The driver has a backpack at 0x3f.
share_backpack()
{
	put '\fkept\n'
	cp $CONFIG /tmp/before
	lcd-setup i2c 20x4 >/tmp/out 2>&1 &
	while [ -e /dev/lcd ] && kill -0 $!; do :; done
	kill -TERM $!
	wait $! 2>/dev/null
	is 'SIGTERM during a borrow ends lcd-setup, with all as it was' '143 kept|' \
		"$? $(cmp $CONFIG /tmp/before 2>&1)$(glass)"
	lcd-setup i2c 16x2 addr=0x3f >/tmp/out
	put '\fkept\n'

	cp $CONFIG /tmp/before
	borrowing --guide --answer right
	says 'lcd-setup leaves a borrowed display alone' 1 "process $! (lcd-bringup)" --add rom=a02
	holds 'and config.txt too' cmp $CONFIG /tmp/before
	says 'so does --remove' 1 "process $! (lcd-bringup)" --remove
	says '--check names the borrower' 1 "process $! (lcd-bringup)" --check
	kill $!
	wait $! 2>/dev/null
	sees 'who gives it back' 'kept|'

	modprobe auxlcd-st7528
	says 'another module is not taken for an open file' 0 'every line works' i2c
	exec 3>/dev/lcd
	lcd-setup i2c >/tmp/out 3>&-
	holds 'and a file that is open stays so' printf '!' >&3
	exec 3>&-

	says 'a wrong address' 1 '/dev/lcd goes on as it was' --add addr=0x26
	has 'says what config.txt has now' 'config.txt has addr=0x26' "$(cat /tmp/out)"
	has 'and the way back' 'sudo lcd-setup auxlcd-i2c --add addr=0x3f' "$(cat /tmp/out)"
	after_reboot with_wrong_address
	says 'which works' 0 "$READY" auxlcd-i2c --add addr=0x3f
	agrees 'the way back'
}

with_wrong_address()
{
	says 'after a reboot, --check has the command' 1 'sudo lcd-setup auxlcd-i2c --add addr=0x3f' \
		--check
	is 'and says the cause once' 1 "$(grep -c 'no answer at 0x26' /tmp/out)"
	says 'the command works' 0 "$READY" auxlcd-i2c --add addr=0x3f
	shows 'and so does the display' '\ffound' 'found|'
}

kit 0x3f
screw
lcd-setup i2c >/tmp/out
share_backpack

bare_kit
screw
sim plug 16 2 0 20 -1 21 -1 -1 -1 -1 -1 -1 6 5 19 26 -1
lcd-setup pin_d5=5 bl_pwm contrast_pwm contrast=30 >/tmp/out
borrowing
kill -KILL $!
wait $! 2>/dev/null
says 'after kill -9 of a borrower with PWM, lcd-setup mends it' 0 "$READY"
shows 'so that the display works' '\fmended' 'mended|'
is 'with its light and its contrast' '100 70' "$(cat "$SIM/pwm0" "$SIM/pwm1" | xargs)"

bare_kit
screw
seat 1
plug other
seat 0
from_boot bare_module_from_boot dtoverlay=auxlcd "dtoverlay=auxlcd,$DOOR"
furnish
lcd-setup >/tmp/out
lcd-setup "$DOOR" >/tmp/out
hold_gpio_17
change_bare_module 'from lcd-setup'
kill $!

bare_kit
screw
from_boot with_foreign_pwm dtoverlay=auxlcd dtparam=others_pwm=on
dtoverlay auxlcd bl_pwm
udevadm settle
lcdctl backlight 25
is 'dtoverlay by itself loads bl_pwm' 25 "$(cat "$SIM/pwm0")"
sed -i '$d' $CONFIG
says 'and lcd-setup changes that display too' 0 "$READY" 16x1
is 'without its PWM' '' "$(ls /sys/class/pwm)"

# This comes last, since fresh_card cannot undo what follows a cleaning of /tmp.
kit 0x27
plug common 20 4
from_boot backpack_from_boot dtoverlay=auxlcd-i2c
from_boot without_i2c_dev dtparam=i2c_arm=on dtoverlay=auxlcd-i2c
furnish
says 'a first display' 0 "$READY" i2c
change_backpack 'from lcd-setup'
