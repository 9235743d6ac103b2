# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh
# The words of the tests that run in the guest.
# shellcheck source=tests/tap.sh
. ./tap.sh
# shellcheck source=tests/guest/sim.sh
. ./sim.sh

ATTRS=/sys/class/misc/lcd
LCD=/dev/lcd
REFRESH_PARTS_MAX=32
in_use=

# Ends the use of a panel, which must have seen no breach since its power-on.
finish()
{
	unbind_all
	[ -z "$in_use" ] ||
		is "$in_use: no timing breach" "0 none" "$(state breaches) $(state last_breach)"
	in_use=
}

# audit [NAME]: whether, and under what name, finish judges a panel that was set up by hand.
audit()
{
	in_use=${1-}
}

# use NODE WIRES [COLUMNS ROWS [SPLIT]]: a fresh panel, with the driver on that node.
use()
{
	finish
	in_use=$1
	case $1 in
	*@*) backpack "0x${1#*@}" ;;
	esac
	shift
	plug "$@"
	bind_node "$in_use"
}

# bind_buttons NODE: the kernel's own drivers, on the buttons and the knob of a bound display.
bind_buttons()
{
	load evdev && load gpio_keys && load rotary_encoder
	for child in "$(device "$1")"/*:keys "$(device "$1")"/*:knob; do
		case $child in
		*'*'*) ;;
		*:keys) bind_node "${child##*/}" gpio-keys ;;
		*:knob) bind_node "${child##*/}" rotary-encoder ;;
		esac
	done
}

# use_buttons NODE: as use, for a node with buttons on the stock wires.
use_buttons()
{
	use "$1" stock
	bind_buttons "$1"
}

# put FORMAT: one open, one write and one close.
put()
{
	# shellcheck disable=SC2059 # the format is the text
	printf -- "$1" >$LCD
}

# sees NAME GLASS
sees()
{
	glass >/dev/null
	is "$1" "$2" "$found"
}

# shows NAME FORMAT GLASS
shows()
{
	put "$2"
	sees "$1" "$3"
}

# leaves NAME FORMAT KEY VALUE: of the panel's state.
leaves()
{
	put "$2"
	state "$3" >/dev/null
	is "$1" "$4" "$found"
}

# Switches the refresh off, and sees out one that is under way, which would spoil a count. Each
# write of an attribute waits for a turn of the painter, and each turn sends a part of the refresh.
no_refresh()
{
	no_refresh_turns=0
	while [ $((no_refresh_turns += 1)) -le $REFRESH_PARTS_MAX ]; do
		set_attr refresh_s 0
	done
}

# costs NAME INSTRUCTIONS COMMAND...
costs()
{
	costs_name=$1 costs_count=$2
	shift 2
	read -r costs_refresh <"$ATTRS/refresh_s"
	[ "$costs_refresh" = 0 ] || no_refresh
	sim zero
	"$@"
	is "$costs_name" "$costs_count" "$(state instructions)"
	[ "$costs_refresh" = 0 ] || set_attr refresh_s "$costs_refresh"
}

# can_suspend NAME: or else skips that test.
can_suspend()
{
	grep -qsw freeze /sys/power/state && return
	skip "$1" 'this kernel cannot suspend'
	return 1
}

set_attr()
{
	echo "$2" >"$ATTRS/$1"
}

# refuses NODE MESSAGE: the probe fails, says so, and leaves no device.
refuses()
{
	finish
	dmesg -c >/dev/null
	bind_node "$1" 2>/dev/null
	has "$1 is refused" "$2" "$(ls /dev/lcd* 2>/dev/null || dmesg)"
}

# keyboard FD: an input device, which presses the codes that are written to that descriptor.
keyboard()
{
	load evdev && load uinput
	rm -f /tmp/keys && mkfifo /tmp/keys
	/opt/keyboard </tmp/keys &
	eval "exec $1>/tmp/keys"
	sleep 0.1
}

# typed TEXT [PAGE]: runs the block of commands that has this text, in that page of the manual, or
# in Switching. The tests are root already.
typed()
{
	awk -v text="$1" 'BEGIN { RS = "```" } sub(/^sh\n/, "") && index($0, text)' \
		"${2:-/opt/switching.md}" | sed 's/^sudo //' | sh -e
}

# prints TEXT COMMAND...: leaves what it did print in $printed.
prints()
{
	prints_text=$1
	shift
	printed=$("$@")
	[ "$printed" = "$prints_text" ]
}

# awaits TEXT COMMAND...: until it prints that, for a few seconds at most.
awaits()
{
	for _ in $(seq 100); do
		prints "$@" && return
		sleep 0.03
	done
}

# cook HEADING: starts that recipe of the manual, in $shell. "stop" ends it.
cook()
{
	lcdctl set overflow cut && lcdctl set scroll 0 && lcdctl clear
	awk -v heading="## $1" '/^## / { here = $0 == heading } /^```/ { code = /sh$/; next }
		here && code' /opt/recipes.md >/tmp/recipe
	setsid "${shell:-dash}" /tmp/recipe &
	cooking=$!
}

stop()
{
	kill -- -"$cooking" 2>/dev/null
	wait "$cooking" 2>/dev/null
}
