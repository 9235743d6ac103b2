# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh
# The simulated board, from the guest's shell. "seat N" picks one of its three panels.

SIM=/sys/kernel/debug/lcd-sim
SEAT=0
# Of a panel that is plugged in without one.
GLASS_SIZE=${GLASS_SIZE:-16x2}

# Modules that are built in are not in /modules.
load()
{
	[ ! -e "/modules/$1.ko" ] || [ -d "/sys/module/$(echo "$1" | tr - _)" ] ||
		insmod "/modules/$1.ko"
}

seat()
{
	SEAT=$1
}

sim()
{
	echo "$*" >"$SIM/$SEAT/control"
}

# wires NAME: the nets of RS, R/W, E, E2, the backlight, DB0 to DB7, and any reset.
# From 0 they are simulated GPIOs, from 100 the Pi's own, from 200 an expander's ports.
# 216 is high while a colour backlight is lit.
wires()
{
	case $1 in
	stock) echo 20 -1 21 -1 18 -1 -1 -1 -1 6 13 19 26 ;;
	oled) echo 20 -1 21 -1 216 -1 -1 -1 -1 6 13 19 26 ;;
	soc) echo 120 -1 121 -1 -1 -1 -1 -1 -1 106 113 119 126 ;;
	rw) echo 20 16 21 -1 18 -1 -1 -1 -1 6 13 19 26 ;;
	dual) echo 20 16 21 17 18 -1 -1 -1 -1 6 13 19 26 ;;
	wide) echo 20 16 21 -1 18 22 23 24 25 6 13 19 26 ;;
	grey) echo 25 -1 24 26 4 16 17 18 19 20 21 22 23 27 ;;
	grey-soc) echo 125 -1 124 126 -1 116 117 118 119 120 121 122 123 127 ;;
	other) echo 2 -1 3 -1 4 -1 -1 -1 -1 7 8 9 10 ;;
	common | lcm1602) echo 200 201 202 -1 203 -1 -1 -1 -1 204 205 206 207 ;;
	mjkdz) echo 206 205 204 -1 207 -1 -1 -1 -1 200 201 202 203 ;;
	lcdxio) echo 204 205 206 -1 207 -1 -1 -1 -1 200 201 202 203 ;;
	adafruit-backpack) echo 201 -1 202 -1 207 -1 -1 -1 -1 203 204 205 206 ;;
	adafruit-plate) echo 215 214 213 -1 216 -1 -1 -1 -1 212 211 210 209 ;;
	aip31068 | st7032) echo -1 -1 -1 -1 216 -1 -1 -1 -1 -1 -1 -1 -1 ;;
	esac
}

# plug WIRES [COLUMNS ROWS [SPLIT]]: powers up a fresh panel.
plug()
{
	sim plug "${2:-${GLASS_SIZE%x*}}" "${3:-${GLASS_SIZE#*x}}" "${4:-0}" "$(wires "$1")" -1
}

# posted NANOSECONDS: the GPIO chip's writes wait that long for a link that was idle.
posted()
{
	echo "$1" >$SIM/wake_ns
}

# backpack ADDRESS: plugs the PCF8574 in, or with 0 pulls it out.
backpack()
{
	echo $(($1)) >$SIM/i2c/address
}

# fit MODULE [LIGHT ADDRESS]: powers up a panel of that kind, at its usual address.
fit()
{
	echo pca9633 0 >$SIM/i2c/light
	case $1 in
	pcf8574) echo pcf8574 0x27 >$SIM/i2c/display && plug common ;;
	adafruit-backpack) echo mcp23008 0x20 >$SIM/i2c/display && plug "$1" ;;
	adafruit-plate) echo mcp23017 0x20 >$SIM/i2c/display && plug "$1" ;;
	aip31068) echo controller 0x3e >$SIM/i2c/display && plug "$1" && sim controller 1 ;;
	st7032) echo controller 0x3e >$SIM/i2c/display && plug "$1" && sim controller 2 ;;
	ws0010) plug "${2:-stock}" && sim controller 3 ;;
	esac
	[ $# -lt 3 ] || echo "$2 $3" >$SIM/i2c/light
}

# Starting a process is what costs time here, so these leave their result in $found too.
glass()
{
	IFS= read -r found <"$SIM/$SEAT/glass"
	printf '%s\n' "$found"
}

state()
{
	while read -r state_key found && [ "$state_key" != "$1" ]; do
		:
	done <"$SIM/$SEAT/state"
	printf '%s\n' "$found"
}

# By default nothing binds until a test says so.
start_by_hand()
{
	echo 0 >/sys/bus/platform/drivers_autoprobe
	echo 0 >/sys/bus/i2c/drivers_autoprobe
	load lcd-sim
	load auxlcd
	load auxlcd-st7528
	# A driver that is built in has bound what it could.
	unbind_all
}

# device NODE: the sysfs directory of the device made from a device-tree node.
device()
{
	if [ -d "/sys/bus/platform/devices/$1" ]; then
		echo "/sys/bus/platform/devices/$1"
	else
		found=$(grep -l "^OF_FULLNAME=.*/$1\$" /sys/bus/i2c/devices/*-*/uevent)
		echo "${found%/*}"
	fi
}

# bind_node NODE [DRIVER]
bind_node()
{
	case $1 in
	*st7528*) set -- "$1" auxlcd-st7528 ;;
	esac
	bind_path=$(device "$1")
	echo "${bind_path##*/}" >"${bind_path%/devices/*}/drivers/${2:-auxlcd}/bind"
}

unbind_all()
{
	for bound in /sys/bus/*/drivers/auxlcd*/*/driver /sys/bus/*/drivers/hd44780/*/driver; do
		[ -e "$bound" ] || continue
		bound=${bound%/driver}
		echo "${bound##*/}" >"${bound%/*}/unbind"
	done
}

# Suspends the devices and resumes them. The panel's counters start from zero.
sleep_and_wake()
{
	echo 0 >/sys/module/suspend/parameters/pm_test_delay
	echo devices >/sys/power/pm_test
	sim zero
	echo freeze >/sys/power/state
}

# What a server takes for granted: the loopback, its name, and a user to run as.
furnish_for_servers()
{
	ip link set lo up
	echo '127.0.0.1 localhost' >/etc/hosts
	printf '%s::/:/bin/sh\n' root:x:0:0 nobody:x:65534:65534 >/etc/passwd
}

# Puts the examples and the Python module where the package has them.
link_examples()
{
	mkdir -p /usr/share/doc/auxlcd-tools /usr/lib/python3/dist-packages
	ln -sf /opt/examples/lcd.py /usr/lib/python3/dist-packages/auxlcd.py
	ln -sfn /opt/examples /usr/share/doc/auxlcd-tools/examples
}

# processor_at MILLIDEGREES: the emulated Pi has no sensor of its own.
processor_at()
{
	if [ ! -d /run/thermal ]; then
		mkdir -p /run/thermal/thermal_zone0
		mount -o bind /run/thermal /sys/class/thermal
	fi
	echo "$1" >/run/thermal/new && mv /run/thermal/new /run/thermal/thermal_zone0/temp
}
