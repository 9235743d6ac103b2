# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh
# A user adds buttons to a display that runs. udev loads their driver, as it does on a Pi.
# Lists: changes
# shellcheck source=tests/demo/kit.sh
. ./kit.sh

# push GPIO...: presses the button on each of them in turn.
push()
{
	for line; do
		echo 1 >"$SIM/switches/$line" && sleep 0.05
		echo 0 >"$SIM/switches/$line" && sleep 0.05
	done
}

# chooses NAME CHOICE GPIO...: a menu that is given no --keys takes those presses.
chooses()
{
	chooses_name=$1 chooses_choice=$2
	shift 2
	lcdctl menu --timeout 5 A B C >/tmp/choice &
	sleep 1
	push "$@"
	wait $!
	is "$chooses_name" "0 $chooses_choice" "$? $(cat /tmp/choice)"
}

after_the_reboot()
{
	chooses 'the buttons work after a reboot' B 22 27
	holds 'and --check is content' lcd-setup --check
}

kit 0x27
screw
lcd-setup i2c >/tmp/out
put '\fkept'

holds 'buttons can be added' lcd-setup --add key_enter=27 key_down=17
sees 'the text stays' 'kept|'
chooses 'and they work at once' C 17 17 27
event=$(basename "$ATTRS"/device/input/*/event*)
is 'for the group video too' 'video 660' "$(stat -c '%G %a' "/dev/input/$event")"

holds 'a button can move to another pin' lcd-setup --add key_down=22
chooses 'where it works' B 22 27
has 'and nothing listens on its old pin' 'No such device' "$(push 17 2>&1)"
after_reboot after_the_reboot

# This Pi's kernel has no driver for a knob.
lcd-setup --add knob_a=23 knob_b=24 >/tmp/out 2>&1
is 'a knob that cannot work is a failure' 1 $?
has 'which names its driver' 'rotary_encoder is missing' "$(cat /tmp/out)"
chooses 'and the buttons go on working' B 22 27

holds 'the display can be removed' lcd-setup --remove
is 'which leaves no input device' '' "$(find /sys/class/input -name 'input[0-9]*')"
