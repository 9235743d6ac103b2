# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh
# The emulated Pi as its user finds it, for the demo and for the suite "kit". It needs sim.sh.
#
# Debian's kernel cannot load an overlay while it runs. So kit.dtb has the displays' nodes from the
# start, each hidden under an empty folder and left unbound until stand-ins.sh "loads" it.

TREE=/sys/firmware/devicetree/base
KIT_NODES='auxdisplay sim/i2c/auxdisplay@27 sim/i2c/auxdisplay@3f'

# furnish [LINE...]: what the manual takes for granted on a Pi, with those lines in config.txt.
furnish()
{
	mkdir -p /lib/modules /boot/firmware/overlays
	if [ ! -e "/lib/modules/$(uname -r)" ]; then
		ln -s /modules "/lib/modules/$(uname -r)"
		depmod
	fi
	cp /opt/*.dtbo /boot/firmware/overlays
	printf '%s\n' "$@" >/boot/firmware/config.txt
	ln -sf /tests/stand-ins.sh /bin/sudo
	ln -sf /tests/stand-ins.sh /bin/reboot
	ln -sf /tests/press.sh /bin/press
	link_examples
}

# is_shown NODE
is_shown()
{
	[ -e "$TREE/$1/compatible" ]
}

# hide_node NODE
hide_node()
{
	mkdir -p /run/empty
	! is_shown "$1" || mount -o bind /run/empty "$TREE/$1"
}

# show_node NODE
show_node()
{
	umount "$TREE/$1"
}

# A card with auxlcd newly installed: no display, I2C off, and no module loaded. It can be repeated.
fresh_card()
{
	echo 0 >/sys/bus/platform/drivers_autoprobe
	echo 0 >/sys/bus/i2c/drivers_autoprobe
	load lcd-sim
	for kit_module in auxlcd_st7528 auxlcd i2c_dev; do
		[ ! -d /sys/module/$kit_module ] || rmmod $kit_module
	done
	echo 0 >"$SIM/i2c/on"
	for kit_node in $KIT_NODES; do
		hide_node "$kit_node"
	done

	furnish '#dtparam=i2c_arm=on' dtparam=audio=on '' '[all]'
	for kit_name in dtoverlay dtparam modprobe udevadm screw; do
		ln -sf /tests/stand-ins.sh /bin/$kit_name
	done
}

# kit ADDRESS [WIRES]: a fresh card, and a backpack whose contrast screw is turned wrong.
kit()
{
	fresh_card
	plug "${2:-common}"
	backpack "$1"
	sim faded 1
}

# The same with a bare module on the usual pins. Like an OLED, it is lit whenever it has power.
bare_kit()
{
	fresh_card
	backpack 0
	plug oled
	sim faded 1
}
