# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh disable=SC2016 # other shells expand them
# Who gets a press, and lcd-status as a front panel, with the kernel's own drivers for buttons.
# Lists: panel

ENTER=27 DOWN=17 UP=5

# push LINE [SECONDS]
push()
{
	echo 1 >"$SIM/switches/$1" && sleep "${2:-0.05}" && echo 0 >"$SIM/switches/$1" && sleep 0.2
}

# start NAME ARGUMENT...: an lcdctl in the background, whose output and status go to /tmp/NAME.
start()
{
	start_name=$1
	shift
	{ lcdctl "$@" 2>&1; echo "status $?"; } >"/tmp/$start_name" &
	sleep 0.3
}

said()
{
	for name; do
		printf '%s; ' "$(xargs <"/tmp/$name")"
	done
}

use_buttons buttons
put '\fat work'
start key key
start menu menu Back 'Shut down'
push $DOWN
start alert alert --until-key 'Disk full'
push $UP
is 'a press ends the alert, and nobody else gets it' 'status 0; ; ; ' "$(said alert menu key)"
sees 'the menu carries on where it was' ' Back|>Shut down'
start alert alert --until-key 'Disk full'
push $ENTER
is 'not even enter reaches the hidden menu' 'status 0; ; ; ' "$(said alert menu key)"
start plain alert --for 2 Plain
push $ENTER
sleep 2
is 'under a plain alert, the press goes to lcdctl key' '; enter status 0; ' "$(said menu key)"
start alert alert --until-key 'Disk full'
killall -STOP lcdctl && push $ENTER
kill -CONT "$(lcdctl get owner)" && sleep 0.3 && killall -CONT lcdctl && sleep 0.3
is 'a menu that reads a press late still leaves it alone' 'status 0; ; ' "$(said alert menu)"
push $ENTER
is 'uncovered, it chooses' 'Shut down status 0; at work|' "$(said menu)$(glass)"

start one key
start two key
start all key --follow --timeout 2
push $DOWN && push $UP && push $ENTER && wait
is 'every lcdctl key gets a press, and --follow all of them' \
	'down status 0; down status 0; down up enter status 0; ' "$(said one two all)"
start alert alert --until-key --for 1 Unseen
wait
is 'an alert whose time runs out ends with 1' 'status 1; at work|' "$(said alert)$(glass)"

# Buttons that are named with --keys are shared in the same way.
use lit stock
bind_node button@1b gpio-keys
NAMED=/dev/input/$(basename /sys/bus/platform/devices/button@1b/input/*/event*)
start one key --keys "$NAMED"
start two key --keys "$NAMED"
start alert alert --until-key --keys "$NAMED" Alarm
push $ENTER
is 'a named button ends the alert alone' 'status 0; ; ; ' "$(said alert one two)"
push $ENTER
is 'and then reaches both lcdctl keys' 'enter status 0; enter status 0; ' "$(said one two)"
has 'with no keys at all, an alert says so and stays' 'no key can end this alert' \
	"$(lcdctl alert --until-key --for 1 Alarm 2>&1 & sleep 0.5; glass >/tmp/glass; wait)"
outputs 'on the glass' 'Alarm|' cat /tmp/glass
finish
start key key --keys "$NAMED"
push $ENTER
is 'lcdctl key --keys needs no display' 'enter status 0; ' "$(said key)"
echo button@1b >/sys/bus/platform/drivers/gpio-keys/unbind

use_buttons one-button
start menu menu --title Server Back Restart 'Shut down'
sees 'a menu has a title' 'Server|>Back'
push $ENTER
sees 'a single button moves on' 'Server|>Restart'
push $ENTER 1
is 'and chooses when it is held' 'Restart status 0; ' "$(said menu)"

# panel SETTING...: starts lcd-status afresh with those settings.
panel()
{
	[ -z "${status-}" ] || { kill "$status" && wait; }
	printf '%s\n' PAGE_DIR=/tmp/pages "$@" >/tmp/settings
	lcd-status --config /tmp/settings 2>/tmp/told &
	status=$!
	sleep 1
}

stop_panel()
{
	kill "$status" && wait
	status=
}

page()
{
	printf '#!/bin/sh\n%s\n' "$2" >"/tmp/pages/$1" && chmod +x "/tmp/pages/$1"
}

mkdir /tmp/pages
page a 'echo A'
page b 'printf "B1\nB2\nB3\n"'
page c 'echo C'
panel PAGES=
push $ENTER
sees 'with no ON_ENTER, one button turns the pages' 'B1|B2'
stop_panel

use_buttons buttons
panel PAGES= 'ON_ENTER="lcdctl menu One Two >/tmp/chosen"'
push $UP
sees 'up goes back, round the end' 'C|'
push $DOWN && push $DOWN && push $DOWN
sees 'down goes on, also through the parts of a page' 'B3|'
sleep 25
sees 'after a press the page stays' 'B3|'
sleep 6
sees 'for a while' 'C|'
push $DOWN && push $ENTER && sleep 0.3 && push $DOWN && push $ENTER
is 'ON_ENTER runs a menu, whose presses turn no page' 'Two A|' "$(cat /tmp/chosen) $(glass)"
start plain alert --for 1 Plain
push $DOWN && push $ENTER && sleep 1
sees 'a hidden page acts on no press, then or later' 'A|'
stop_panel

use_buttons with-knob
panel PAGES=
for step in 23:1 23:0 23:1 24:1 23:0 24:0; do
	echo "${step#*:}" >"$SIM/switches/${step%:*}"
done
sleep 0.2
sees 'the knob turns the pages' 'B1|B2'
stop_panel

# lit NAME LIGHT SECONDS: after so long.
lit()
{
	sleep "$3"
	is "$1" "$2" "$(state light)"
}

use_buttons buttons
date -s '2026-03-01 22:29:50' >/dev/null
panel PAGES= PAGE_SECONDS=600 NIGHT=22:30-07:00
lit 'before the night the light is on' 1 5
lit 'then it goes off' 0 7
push $DOWN
is 'a press only lights it' '1 A|' "$(state light) $(glass)"
push $DOWN
sees 'and the next one acts' 'B1|B2'
lit 'for a moment' 0 5
start plain alert --for 1 Plain
lit 'an alert lights it' 1 0
lit 'until it ends' 0 1
date -s '2026-03-02 12:00:00' >/dev/null
lit 'a clock that jumps to noon' 1 3
date -s '2026-03-01 03:00:00' >/dev/null
lit 'or back into the night' 0 3
stop_panel
lit 'it leaves the light on when it stops' 1 0
date -s '2026-03-29 00:59:50' >/dev/null
panel PAGES= NIGHT=22:00-02:30 'export TZ=CET-1CEST,M3.5.0,M10.5.0/3'
lit 'started at night, as after a reboot, it is dark' 0 0
lit 'and summer time ends the night early' 1 12

rm /tmp/pages/*
processor_at 40000
panel PAGES=cpu PAGE_SECONDS=600
processor_at 61000 && sleep 2
has 'a built-in page stays current' 'CPU         61<df>C' "$(glass)"
page counter 'echo >>/tmp/count; wc -l </tmp/count'
panel PAGES= PAGE_SECONDS=600 PAGE_REPEAT=2
sleep 4
sees "PAGE_REPEAT runs a program's page again" '3|'
page counter 'lcdctl row --stdout Disk 62%; lcdctl bar --stdout 50 Use'
sleep 3
is 'a page prints a flush value and a bar through lcdctl' 'Disk         62%|Use ██████' "$(view text)"
rm /tmp/pages/*
stop_panel

use lit-20x4 stock 20 4
printf 'MemTotal: 1000 kB\nMemFree: 1 kB\nMemAvailable: 750 kB\n' >/tmp/meminfo
mount -o bind /tmp/meminfo /proc/meminfo
panel PAGES=memory
has 'memory has bars on a 20x4' 'Memory           25%|█████|' "$(view text)"
umount /proc/meminfo
panel PAGES=cpu
holds 'and cpu has four rows' grep -Eq '^CPU .*\|Load .*\|Busy +[0-9]+%\|' "$SIM/0/glass"
stop_panel
umount /sys/class/thermal
rm -r /tmp/pages /run/thermal
