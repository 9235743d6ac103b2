# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh
# lcd-status: its address, the page power, a page that fails, and the settings file.
# Lists: scripts

# settings FORMAT: a settings file with that text.
settings()
{
	# shellcheck disable=SC2059 # the format is the text
	printf "$1" >/tmp/settings
}

# once PAGE...
once()
{
	lcd-status --config /tmp/settings --once "$@"
}

# sensor NUMBER NAME ALARM
sensor()
{
	mkdir -p "/sys/class/hwmon/hwmon$1"
	echo "$2" >"/sys/class/hwmon/hwmon$1/name"
	echo "$3" >"/sys/class/hwmon/hwmon$1/in0_lcrit_alarm"
}

use lit stock
hostname pi
settings 'PAGE_SECONDS=1\nPAGE_DIR=/tmp/pages\n'
mkdir /tmp/pages

# This Pi has no network hardware, so the loopback link of a new namespace poses as some.
# shellcheck disable=SC2016 # the inner shell expands it
unshare -mn sh -ec '
	ip link set lo name eth0 && ip link set eth0 up
	mount -t tmpfs none /sys/class/net
	mkdir -p /sys/class/net/eth0/device && echo 1 >/sys/class/net/eth0/carrier
	for address in 169.254.7.7/16 10.0.0.1/24 192.0.2.7/24; do
		ip address add $address dev eth0 scope global
	done
	ip route add default via 192.0.2.1
	lcd-status --config /tmp/settings --once network'
sees 'the address is that of the default route' 'pi|192.0.2.7'

mount -t tmpfs none /sys/class/hwmon
sensor 0 another 1
silent 'the page power needs no sensor' once power
sees 'and says that there is none' 'Power|no sensor'
sensor 1 rpi_volt 0
once power
sees 'a good supply' 'Power|normal'
sensor 1 rpi_volt 1
once power power &
sleep 0.9
sees 'a weak supply' 'Power|under-voltage!'
echo 0 >/sys/class/hwmon/hwmon1/in0_lcrit_alarm
wait
sees 'is remembered' 'Power|was low earlier'
umount /sys/class/hwmon

printf '#!/bin/sh\nexit 1\n' >/tmp/pages/weather && chmod +x /tmp/pages/weather
has 'a page that fails is logged' 'skipping the page weather' "$(once weather 2>&1)"
sees 'and named on the display, if there is no other' 'weather|failed'
rm -r /tmp/pages

# understands NAME FORMAT: of a file that asks for the page network alone.
understands()
{
	settings "$2"
	silent "settings with $1 get no complaint" once
	has 'and are followed' 'pi|' "$(glass)"
}

understands 'spaces round =' 'PAGES = network\n  PAGE_SECONDS =1\nLCD_DEVICE= # the usual\n'
understands 'no-break spaces' 'PAGES="network\302\240network"\nPAGE_SECONDS=1\n'
understands 'CR line ends' '# Mine\rPAGES=network\rPAGE_SECONDS=1\r'
# shellcheck disable=SC2016 # lcd-status expands it
understands 'variables of their own' 'MINE=network\nPAGES=$MINE\nPAGE_SECONDS=1\nA=1\nexport A\n'
settings 'PAGES=network\nPAGE_SECONDS=1\nPAGE_SECOND = 10\n'
fails 'a misspelt key is named' 0 'PAGE_SECOND is not a setting' once
has 'and the pages are still shown' 'pi|' "$(glass)"
