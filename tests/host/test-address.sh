#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# test-address.sh BUILD: the address that lcd-status shows, each network in namespaces of its own.
# shellcheck source=tests/tap.sh
. tests/tap.sh

PATH=$PATH:/usr/sbin:/sbin

# link NAME [ADDRESS]...: one end of a virtual cable, as containers have.
link()
{
	ip link add "$1" type veth peer name "far-$1"
	ip link set "far-$1" up
	configure "$@"
}

# configure NAME [ADDRESS]...
configure()
{
	name=$1
	shift
	ip link set "$name" addrgenmode none
	ip link set "$name" up
	for address; do
		case $address in
		*:*) ip address add "$address" dev "$name" nodad ;;
		*) ip address add "$address" dev "$name" ;;
		esac
	done
}

# hardware NAME [ADDRESS]...: a namespace has none, so this is a link whose directory in /sys has
# gained the entry "device". Its other entries are still the kernel's.
hardware()
{
	link "$@"
	mount -t tmpfs none "/sys/class/net/$1"
	ln -s "$scratch/sys/class/net/$1"/* "/sys/class/net/$1"
	mkdir "/sys/class/net/$1/device"
}

unplug()
{
	ip link set "far-$1" down
}

# bridge NAME ADDRESS PORT...
bridge()
{
	ip link add "$1" type bridge
	configure "$1" "$2"
	shift 2
	for port; do
		ip link set "$port" master "$name"
	done
}

docker()
{
	link veth1 169.254.9.9/16
	bridge docker0 172.17.0.1/16 veth1
}

# A tun device has a carrier only while a program holds it, so a virtual link stands in for one.
vpn()
{
	link tun0 10.8.0.2/24
}

# route LINK GATEWAY METRIC
route()
{
	ip route add default via "$2" dev "$1" metric "$3"
}

wifi()
{
	hardware wlan0 192.168.1.20/24
	route wlan0 192.168.1.1 600
}

# In the namespaces: test-address.sh --inside SCRATCH NETWORK
if [ "$1" = --inside ]; then
	set -e
	scratch=$2
	mount -t sysfs none "$scratch/sys"
	mount -t sysfs none /sys
	ip link set lo up
	eval "$3"
	PATH=$scratch:$PATH
	export LCD_DEVICE="$scratch/lcd" ASAN_OPTIONS=detect_leaks=0
	: >"$LCD_DEVICE"
	lcd-status --config /dev/null --size 40x2 --once network &
	until grep -q y1 "$LCD_DEVICE" || ! kill -0 $!; do
		sleep 0.02
	done
	lcdctl --size 40x2 show | sed -n '3s/^│\(.*[^ ]\) *│$/\1/p'
	kill $! && wait $!
	exit
fi

scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
mkdir "$scratch/sys"
cp "$1/sanitized/lcd-status" "$1/sanitized/lcdctl" "$scratch"

# isolates COMMAND: whether it gives namespaces whose mounts stay inside them.
isolates()
{
	$1 mount -t sysfs none "$scratch/sys" 2>/dev/null || return 1
	[ -e "$scratch/sys/class" ] || return 0
	${1%%unshare*} umount "$scratch/sys"
	return 1
}

# A chroot allows no user namespace, and its root is no mount whose propagation could be changed.
in_chroot='unshare -mn --propagation unchanged'
for unshare in 'unshare -rmn' 'sudo -n unshare -mn' "$in_chroot" "sudo -n $in_chroot" ''; do
	if [ -z "$unshare" ]; then
		skip 'the address' 'network namespaces cannot be had here, even with sudo'
		exit
	fi
	isolates "$unshare" && break
done

# network NAME ADDRESS COMMANDS
network()
{
	# shellcheck disable=SC2086 # a command with its options
	outputs "$1" "$2" $unshare "$0" --inside "$scratch" "$3"
}

network 'no link' 'no network' :
network 'Wi-Fi alone' 192.168.1.20 wifi
network "Docker's bridge beside Wi-Fi" 192.168.1.20 'docker; wifi'
network "Docker's bridge alone" 'no network' docker
network "a container's link" 192.168.1.20 'link veth0 10.88.0.1/24; hardware eth0 192.168.1.20/24'
network 'an unplugged link with a fixed address and route' 192.168.1.20 \
	'hardware eth0 10.0.0.5/24; route eth0 10.0.0.1 100; unplug eth0; wifi'
network 'an unplugged link alone' 'no network' 'hardware eth0 10.0.0.5/24; unplug eth0'
network 'a link-local address and route beside Wi-Fi' 192.168.1.20 \
	'hardware eth0 169.254.3.4/16; ip route add default dev eth0; wifi'
network 'a direct cable' 169.254.3.4 \
	'hardware eth0 fe80::7/64; ip address add 169.254.3.4/16 dev eth0 scope link'
network 'a direct cable with only IPv6' fe80::7 'hardware eth0 fe80::7/64'
network 'a fixed address with no route' 10.0.0.5 \
	'hardware usb0 169.254.3.4/16; hardware eth0 10.0.0.5/24'
network 'a VPN' 192.168.1.20 'vpn; wifi'
network 'a VPN with the default route' 192.168.1.20 'vpn; route tun0 10.8.0.1 50; wifi'
network 'a VPN with half of all addresses' 192.168.1.20 \
	'vpn; ip route add 0.0.0.0/1 dev tun0; wifi'
network 'a VPN alone' 'no network' 'vpn; route tun0 10.8.0.1 50'
network 'a bridge that holds the real link' 10.0.0.5 \
	'docker; hardware eth0; bridge br0 10.0.0.5/24 eth0; route br0 10.0.0.1 100; wifi'
network 'a bridge whose real link is unplugged' 192.168.1.20 \
	'hardware eth0; link veth0; bridge br0 10.0.0.5/24 eth0 veth0; route br0 10.0.0.1 100
	unplug eth0; wifi'
network 'the first of two default routes' 10.0.0.5 \
	'wifi; hardware eth0 10.0.0.5/24; route eth0 10.0.0.1 100'
network 'and the other way round' 192.168.1.20 \
	'hardware eth0 10.0.0.5/24; route eth0 10.0.0.1 700; wifi'
network 'an access point beside the default route' 192.168.1.20 'hardware ap0 10.42.0.1/24; wifi'
network 'two addresses on one link' 192.168.1.20 \
	'hardware eth0 10.0.0.5/24 192.168.1.20/24; route eth0 192.168.1.1 100'
network 'two addresses in neighbouring networks' 192.168.1.20 \
	'hardware eth0 192.168.0.5/24 192.168.1.20/24; route eth0 192.168.1.1 100'
network 'IPv4 before IPv6' 192.168.1.20 \
	'hardware eth0 2001:db8::7/64 192.168.1.20/24; route eth0 fe80::1 100'
network 'only IPv6, beside Docker' 2001:db8::7 'docker; hardware eth0 fe80::7/64 2001:db8::7/64'
network 'two default routes of IPv6' 2001:db8:2::7 \
	'hardware wlan0 2001:db8:1::7/64; route wlan0 fe80::1 600
	hardware eth0 2001:db8:2::7/64; route eth0 fe80::1 100'
network 'an IPv6 address that is on its way out' 2001:db8::7 \
	'hardware eth0 2001:db8::7/64; ip address add 2001:db8::8/64 dev eth0 nodad preferred_lft 0'
