# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh
# lcdctl key and menu, with the kernel's own drivers for buttons and knobs on simulated pins.
# Lists: tools

INPUTS=/dev/input/by-path
DOWN=$INPUTS/platform-button@11-event
ENTER=$INPUTS/platform-button@1b-event

# attach NODE DRIVER: binds it, and names its device as udev would. The name is left in $input.
attach()
{
	bind_node "$1" "$2"
	input=$INPUTS/platform-$1-event
	for event in "/sys/bus/platform/devices/$1"/input/*/event*; do
		ln -s "../${event##*/}" "$input"
	done
}

detach()
{
	for node; do
		echo "$node" >"/sys/bus/platform/devices/$node/driver/unbind"
	done
}

# contact LINE 1|0: closes or opens the switch from that GPIO to ground.
contact()
{
	echo "$2" >"$SIM/switches/$1"
}

push()
{
	contact "$1" 1 && sleep 0.05 && contact "$1" 0
}

# The driver counts no step until it has seen the knob come to rest, so this nudges it.
attach_knob()
{
	attach "$1" rotary-encoder
	contact 23 1 && contact 23 0
}

clockwise()
{
	contact 23 1 && contact 24 1 && contact 23 0 && contact 24 0
}

anticlockwise()
{
	contact 24 1 && contact 23 1 && contact 24 0 && contact 23 0
}

# soon COMMAND...: waits until it succeeds, for a few seconds at most.
soon()
{
	for _ in $(seq 100); do
		"$@" && return
		sleep 0.02
	done
}

glass_is()
{
	[ "$(glass)" = "$1" ]
}

# comes NAME GLASS
comes()
{
	soon glass_is "$2"
	sees "$1" "$2"
}

key_is_waiting()
{
	for pid in $(pidof lcdctl); do
		grep -qsx key "/proc/$pid/cmdline" -z && grep -qs poll "/proc/$pid/wchan" && return
	done
	return 1
}

# names NAME DEVICE KEY COMMAND...: lcdctl key prints KEY when the command has moved a switch.
names()
{
	names_name=$1 names_key=$3
	lcdctl key --keys "$2" --timeout 5 >/tmp/out &
	shift 3
	soon key_is_waiting
	"$@"
	wait $!
	is "$names_name" "0 $names_key" "$? $(cat /tmp/out)"
}

use lit stock
put '\fat work'
is "key names a terminal's keys" 'up left right enter escape space q 7' \
	"$(for bytes in '\033[A' '\033[D' '\033OC' '\n' '\033' ' ' q '\00017'; do
		printf %b "$bytes" | checked lcdctl key
	done | xargs)"
is 'and ends with their input' 1 "$(lcdctl key 2>&1; echo $?)"

if [ ! -e /modules/rotary_encoder.ko ]; then
	skip 'buttons and knobs' 'their drivers are not built for this kernel'
	return
fi
load evdev && load gpio_keys && load rotary_encoder
mkdir -p $INPUTS
attach button@11 gpio-keys
attach button@1b gpio-keys

names 'key names a button' $DOWN down push 17
sees 'and leaves the screen alone' 'at work|'
contact 27 1
is 'a held key does not count, and the timeout ends the wait' 1 \
	"$( (sleep 0.6 && contact 27 0) & lcdctl key --keys $ENTER --timeout 0.5 2>&1; echo $?)"

attach other-buttons gpio-keys
names "gpio-key's default key" "$input" power push 5
names 'a key that has no name' "$input" code-256 push 12
fails 'menu has no use for those' 1 "$input is no knob and has no key for a menu" \
	lcdctl menu --keys "$input" --keys $ENTER --timeout 0.01 One
attach lid gpio-keys
fails 'nor key for a switch' 1 "$input has no key" lcdctl key --keys "$input" --timeout 0.01
detach other-buttons lid

# The one that rolls over has three positions, so it does that in both directions.
for knob in knob-dial knob-absolute knob-rollover; do
	attach_knob $knob
	clockwise && clockwise
	names "$knob: a step back, from where it stood" "$input" anticlockwise anticlockwise
	lcdctl menu --keys "$input" --keys $ENTER --timeout 5 A B C D E >/tmp/out &
	soon glass_is '>A| B'
	clockwise && clockwise && clockwise
	comes "$knob: three steps down a menu" ' C|>D'
	anticlockwise && anticlockwise
	comes "$knob: and two up" ' A|>B'
	push 27
	wait $!
	is "$knob: a push chooses" '0 B' "$? $(cat /tmp/out)"
	detach $knob
done

attach_knob rotary@17
fails 'a knob alone cannot choose' 1 'no key can choose' \
	lcdctl menu --keys "$input" --timeout 0.01 One

detach rotary@17 button@11 button@1b
use_buttons with-knob
contact 23 1 && contact 23 0
cook 'A knob'
soon glass_is '>Jazz| News'
clockwise
comes "the knob's recipe has a menu" ' Jazz|>News'
push 27
soon key_is_waiting
is 'and then a volume' 'News|Vol ██████' "$(view text)"
clockwise
sleep 0.2 && soon key_is_waiting
is 'which the knob turns up' 'News|Vol ██████▋' "$(view text)"
stop

printf '#!/bin/sh\necho "$*" >/tmp/asked\n' >/opt/systemctl && chmod +x /opt/systemctl
use_buttons buttons
cook 'A shutdown menu on two buttons'
put 'at work'
soon key_is_waiting
sees 'the shutdown menu waits for a button' 'at work|'
push 27
comes 'and then shows' '>Back| Restart'
contact 27 1
soon key_is_waiting
contact 27 0 && sleep 0.5
sees 'letting go of the button after Back does not open it again' 'at work|'
push 27
soon glass_is '>Back| Restart'
push 17 && sleep 0.05 && push 17
soon glass_is '>Shut down|'
push 27
soon test -s /tmp/asked
is 'it does what is chosen' 'poweroff, at work|' "$(cat /tmp/asked), $(glass)"
stop

rm -r $INPUTS /opt/systemctl /tmp/asked
