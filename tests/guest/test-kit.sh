# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh
# A starter kit on a fresh card, as its new owner meets it.
# Lists: kit
# shellcheck source=tests/demo/kit.sh
. ./kit.sh

kit 0x3f
is 'a fresh card has no display and no I2C' '' "$(find /dev -name 'lcd*' -o -name 'i2c-*')"

CONFIG=/boot/firmware/config.txt

# ends NAME STATUS TEXT ARGUMENT...: lcd-setup has that status, and the text is in its last lines.
ends()
{
	ends_name=$1 ends_status=$2 ends_text=$3
	shift 3
	lcd-setup "$@" >/tmp/out 2>&1
	is "$ends_name: the status" "$ends_status" $?
	has "$ends_name" "$ends_text" "$(tail -n 5 /tmp/out)"
}

line()
{
	grep ^dtoverlay $CONFIG | xargs
}

# These are for after_reboot. Some of their tests are named after the card's lines.
backpack_works()
{
	card="after a reboot with $(line)"
	holds "$card, i2c-dev is loaded" test -c /dev/i2c-1
	screw
	sees "$card, the display greets" 'auxlcd ready|'
	shows "$card, it shows text" 'Hello\n' 'Hello|'
	is "$card, no timing is breached" 0 "$(state breaches)"
	ends "$card, --check is content" 0 'ok: you may write to /dev/lcd' --check
	backpack 0
	ends "$card, --check notices a loose wire" 1 'has stopped answering' --check
}

# is_explained TEXT: there is no display that works, and lcd-setup has that reason.
is_explained()
{
	ends "after a reboot with $(line), the cause is named" 1 "$1"
}

both_work()
{
	ends 'after a reboot with two displays, --check is content' 0 'is not wired' --check
	screw
	for LCD in /dev/lcd /dev/lcd1; do
		put "\f$LCD"
	done
	sees 'and the backpack has the name that it had' '/dev/lcd1|'
}

module_works()
{
	screw
	sees 'after a reboot, a bare module greets' 'auxlcd ready|'
	is 'and I2C is still off' '' "$(ls /sys/bus/i2c/devices)"
}

ends 'one command finds the backpack, and says what is next' 0 '/dev/lcd is ready. Try: echo Hello > /dev/lcd
The screen should now show:
  |auxlcd ready    |
  |                |
If it does not, turn the contrast screw' i2c
is 'its address is in config.txt' dtoverlay=auxlcd-i2c,addr=0x3f "$(line)"
has 'a bystander is named, with its command' 'run: sudo lcd-setup i2c label=NAME addr=0x3c' \
	"$(cat /tmp/out)"
shows 'with the screw wrong, the glass is blank' Hello '|'
screw
sees 'and once it is turned, the text is there' 'Hello|'
is 'with no timing breach' 0 "$(state breaches)"
after_reboot backpack_works

ends 'a second run still ends with the device' 0 '|Hello           |' i2c
sees 'and leaves the text' 'Hello|'
exec 3>/dev/lcd
ends 'a program that has the device open keeps it' 0 '/dev/lcd is ready' i2c
printf ' again' >&3
is 'and can go on writing' 0 $?
printf '\033[?1602hmine' >&3
has '--check names the holder of a private screen' "Process $$ (sh) has a private screen" \
	"$(lcd-setup --check)"
exec 3>&-
ends 'another size takes effect, and keeps the address' 0 '|Hello               |' i2c 20x4
is 'which was found again' dtoverlay=auxlcd-i2c,display_width=20,display_height=4,addr=0x3f "$(line)"
: >/boot/firmware/overlays/auxlcd-i2c.dtbo
ends 'but no change is promised without the overlay' 1 'auxlcd-i2c.dtbo is empty' i2c 16x2
furnish dtoverlay=auxlcd-i2c,display_width=20,display_height=4,addr=0x3f
backpack 0
ends 'a wire that has come loose' 1 'has stopped answering'
ends '--check says so too' 1 'has stopped answering' --check
after_reboot is_explained 'no answer at 0x3f'

kit 0
ends 'with no backpack it names the cause' 1 'no answer at 0x27 or 0x3f on /dev/i2c-1' i2c
has 'and the way out for a bare module' 'lcd-setup --remove auxlcd-i2c' "$(cat /tmp/out)"
ends 'also when there is nothing to change' 1 'no answer at 0x27 or 0x3f'
dtoverlay auxlcd-i2c
udevadm settle
backpack 0x27
ends 'it binds a backpack whose wire has been mended' 0 '/dev/lcd is ready'
after_reboot backpack_works

kit 0x3f
furnish dtoverlay=auxlcd-i2c
dtoverlay auxlcd-i2c
udevadm settle
ends 'it corrects an address that was only assumed' 0 '/dev/lcd is ready'
is 'in config.txt too' dtoverlay=auxlcd-i2c,addr=0x3f "$(line)"
ends 'and --check is content' 0 'ok: you may write to /dev/lcd' --check
after_reboot backpack_works

kit 0x3f
ends 'an address that was given wins' 1 'no answer at 0x27 on' i2c addr=0x27
has 'and the other is only named' 'run: sudo lcd-setup auxlcd-i2c --add addr=0x3f' "$(cat /tmp/out)"
is 'without being written to' 'dtoverlay=auxlcd-i2c,addr=0x27 0' "$(line) $(state instructions)"
after_reboot is_explained 'no answer at 0x27'
furnish
for option in --dry-run "--config $CONFIG" '--root /'; do
	# shellcheck disable=SC2086 # an option and its value
	lcd-setup $option i2c >/tmp/out
	is "$option writes to no bus" '0 0' "$? $(state instructions)"
done
backpack 0x26
ends 'an unusual address is not written to' 1 'use an address above' i2c
has 'but named' 'sudo lcd-setup auxlcd-i2c --add addr=0x26' "$(cat /tmp/out)"
is 'not one byte' 0 "$(state instructions)"
after_reboot is_explained 'use an address above'

kit 0x27 mjkdz
ends 'another wiring' 0 '/dev/lcd is ready' i2c
is 'is found' dtoverlay=auxlcd-i2c,backpack=mjkdz "$(line)"
after_reboot backpack_works

kit 0x27 mjkdz
ends 'but one that was given wins' 0 '/dev/lcd is ready' i2c backpack=common
has 'with a warning' 'it has the wiring "mjkdz"' "$(cat /tmp/out)"
furnish dtoverlay=auxlcd-i2c
ends 'a wiring that was only assumed is corrected under the driver' 0 '/dev/lcd is ready'
screw
shows 'and then works' '\fHello' 'Hello|'
after_reboot backpack_works

# The masks are: stuck low, stuck high, open, shorted.
kit 0x27
sim faults 2 0 0 0
ends 'with R/W grounded it gets the usual wiring' 0 '/dev/lcd is ready' i2c
screw
sees 'and works' 'auxlcd ready|'
after_reboot backpack_works
kit 0x27
sim faults 0 0 1024 0
ends 'a faulty line is named' 1 DB5 i2c
after_reboot is_explained DB5

kit 0x3f
ends 'a bare module is told of its potentiometer' 0 'turn the potentiometer'
has 'and asked whether it is a backpack after all' 'only four pins' "$(cat /tmp/out)"
lcd-setup i2c >/tmp/out
has 'with two displays, it says which device each is' '  auxlcd-i2c is /dev/lcd1
  auxlcd is /dev/lcd' "$(cat /tmp/out)"
has 'and how to remove the other' 'sudo lcd-setup --remove auxlcd"' "$(cat /tmp/out)"
ends '--check does too' 0 'If /dev/lcd is not wired, run "sudo lcd-setup --remove auxlcd"' --check
is 'the bystander was never written to' 0 "$(cat "$SIM/i2c/bystander_writes")"
after_reboot both_work

kit 0x3f
echo Early >/dev/lcd
ends 'an echo before lcd-setup does no harm' 0 '/dev/lcd is ready' i2c
sim faded 0
shows 'and the next one shows' 'Hello\n' 'Hello|'
after_reboot backpack_works

bare_kit
ends 'a bare module needs no words' 0 '|auxlcd ready    |'
after_reboot module_works
