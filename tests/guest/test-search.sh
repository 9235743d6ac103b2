# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh
# The search for a backpack does no harm to other chips, and its hints lead to a display that works.
# Lists: kit
# shellcheck source=tests/demo/kit.sh
. ./kit.sh

# runs NAME STATUS TEXT COMMAND...: with nobody to ask, it has that status and prints the text.
runs()
{
	runs_name=$1 runs_status=$2 runs_text=$3
	shift 3
	"$@" >/tmp/out 2>&1 </dev/null
	is "$runs_name: the status" "$runs_status" $?
	has "$runs_name" "$runs_text" "$(cat /tmp/out)"
}

# follows NAME START: the command that was offered on the line with that start gets a display going.
follows()
{
	runs "$1" 0 '/dev/lcd is ready' sh -c "$(sed -n "s/^$2.*run: //p" /tmp/out)"
}

line()
{
	grep ^dtoverlay /boot/firmware/config.txt | xargs
}

# relays ADDRESS [LATCH [HELD_LOW]]: plugs a board of relays in, or with 0 pulls it out.
relays()
{
	echo $(($1)) >"$SIM/i2c/relays_address"
	echo "${2:-0xff}" >"$SIM/i2c/relays_latch"
	echo "${3:-0}" >"$SIM/i2c/relays_held_low"
	echo 0 >"$SIM/i2c/relays_writes"
}

relays_are()
{
	is "$1" "$2" "$(cat "$SIM/i2c/relays_latch")"
}

untouched()
{
	is "$1: nothing is written" '0 0' "$(cat "$SIM/i2c/relays_writes") $(state instructions)"
}

# Three pins that do not follow are too many for a backpack.
kit 0x26
relays 0x27 0xa0 0x0b
runs 'another chip at 0x27' 1 'the chip at 0x27 is no PCF8574' lcd-setup i2c
is 'gets no line' '' "$(line)"
relays_are 'and its old levels back' 0xa0
has 'the LCD at 0x26 is offered as the display' \
	'0x26. If that is your display, run this again with: --add addr=0x26' "$(cat /tmp/out)"
lacks 'and not as a second one' 'second LCD' cat /tmp/out
runs 'naming that chip does not help' 1 'no PCF8574' lcd-setup i2c addr=0x27
is 'it still gets no line' '' "$(line)"
runs 'the offer works' 0 '/dev/lcd is ready' lcd-setup i2c --add addr=0x26

kit 0x3f
relays 0x27
runs 'with relays at 0x27 it stops' 1 'addr=0x27 or addr=0x3f' lcd-setup i2c
is 'and writes no line' '' "$(line)"
untouched lcd-setup
runs 'a dry run says so' 0 'addr=0x27 or addr=0x3f' lcd-setup --dry-run i2c
runs 'lcd-backlight stops too' 1 'addr=0x27 or addr=0x3f' lcd-backlight off i2c
runs 'lcd-bringup asks' 1 'no answer came' lcd-bringup i2c
untouched 'the hardware tools'
relays 0x27 0xf5
runs 'relays that were named by mistake' 1 'no known wiring' lcd-bringup i2c --answer 27,n,n,n,n
relays_are 'get their old levels back' 0xf5
runs 'also if the user quits' 0 'Do you see' lcd-bringup i2c --answer 27,q
relays_are 'they get them back' 0xf5
relays 0x27
mkdir -p /dev/pts
mount -t devpts devpts /dev/pts
echo 3f | /opt/at-terminal lcd-setup i2c >/tmp/out
has 'at a terminal, lcd-setup asks' "Which address is the display's?" "$(cat /tmp/out)"
is 'and takes the answer alone' 'dtoverlay=auxlcd-i2c,addr=0x3f 0' \
	"$(line) $(cat "$SIM/i2c/relays_writes")"
backpack 0
runs 'relays do not stand in for a backpack that has come loose' 1 'has stopped answering' \
	lcd-setup i2c
is 'the line stays' dtoverlay=auxlcd-i2c,addr=0x3f "$(line)"
relays_are 'and so do the relays' 0xff
relays 0

kit 0x3f
relays 0x27
furnish dtoverlay=auxlcd-i2c,label=door
runs "another display's address is no rival" 0 'Found a backpack at 0x3f' lcd-setup i2c label=desk
is 'and is not written to' 0 "$(cat "$SIM/i2c/relays_writes")"
relays 0

kit 0x27
dtparam i2c_arm=on
sim faults 2 0 0 0
runs 'a backpack that only the user can confirm' 0 'For config.txt' lcd-bringup i2c --answer yes
is 'does not get its old levels back' '1 0' "$(state light) $(state e)"

kit 0x3f
echo 1 >"$SIM/i2c/sda_low"
for command in 'lcd-setup i2c' 'lcd-setup i2c addr=0x3f' 'lcd-bringup i2c' 'lcd-backlight on i2c'; do
	# shellcheck disable=SC2086 # a command with its words
	runs "$command names SDA" 1 'SDA is held low' $command
	lacks 'and no address' 0x cat /tmp/out
done
is 'with SDA low, there is no line' '' "$(line)"
echo 0 >"$SIM/i2c/sda_low"

plug common 20 4
runs 'the first run says which size it assumes' 0 'so 16x2 is assumed' lcd-setup i2c
follows 'and its command changes that' 'Its size'
is 'in config.txt' dtoverlay=auxlcd-i2c,addr=0x3f,display_width=20,display_height=4 "$(line)"
runs 'lcd-bringup names the address that it tests' 0 'Testing 0x3f' lcd-bringup i2c
has 'and has no line to add' 'config.txt has this already' "$(cat /tmp/out)"
echo 1 >"$SIM/i2c/sda_low"
runs 'SDA is named under a display that runs' 1 'SDA is held low' lcd-setup i2c
echo 0 >"$SIM/i2c/sda_low"

plug common 20 4
backpack 0x27
runs 'an address that is typed is not searched past' 1 'has stopped answering' \
	lcd-setup i2c addr=0x3f 20x4
untouched 'with that address'
runs 'but a backpack that was swapped is found' 0 'Found a backpack at 0x27' lcd-setup i2c
lacks 'a size that was given is not called assumed' assumed cat /tmp/out
shows 'and it works' '\f1\n2\n3\n4' '1|2|3|4'

kit 0x26
runs 'a backpack at an unusual address' 1 'Something answers at 0x26' lcd-setup i2c 20x4
follows 'is taken by the command that is offered' 'Something.*0x26'
is 'with the settings so far' dtoverlay=auxlcd-i2c,display_width=20,display_height=4,addr=0x26 \
	"$(line)"

# This udev is not done until the backpack is there.
kit 0
mkdir /tmp/slow
printf '#!/bin/sh\nrm /tmp/slow/udevadm\necho 63 >%s\n' "$SIM/i2c/address" >/tmp/slow/udevadm
chmod +x /tmp/slow/udevadm
runs 'it waits for udev before it looks' 0 'Found a backpack at 0x3f' \
	env PATH="/tmp/slow:$PATH" lcd-setup i2c
