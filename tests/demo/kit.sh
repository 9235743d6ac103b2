# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh
# The emulated Pi as its user finds it, for the demo and for the kit's suites. It needs sim.sh.
# All but furnish are for the Pi of tests/kit, which loads overlays and boots from its config.txt.

# A script that wires the simulated hardware up as it was before the reboot.
WIRING=/tests/wiring.sh

add_stand_ins()
{
	for kit_name in sudo reboot screw; do
		ln -sf /tests/stand-ins.sh /bin/$kit_name
	done
	ln -sf /tests/press.sh /bin/press
	link_examples
}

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
	add_stand_ins
}

# A card with auxlcd newly installed: no display, I2C off, and no module loaded. It can be repeated,
# but cannot take away what config.txt had at boot.
fresh_card()
{
	# shellcheck disable=SC2012 # the names begin with numbers
	for kit_folder in $(ls /sys/kernel/config/device-tree/overlays | sort -rn); do
		rmdir "/sys/kernel/config/device-tree/overlays/$kit_folder"
	done
	udevadm settle
	for kit_module in auxlcd_st7528 auxlcd i2c_dev; do
		[ ! -d /sys/module/$kit_module ] || rmmod $kit_module
	done
	rm -rf /tmp/.dtoverlays /boot/firmware /dev/lcd*
	find /run -mindepth 1 -maxdepth 1 ! -name udev ! -name thermal -exec rm -r {} +
	furnish '#dtparam=i2c_arm=on' dtparam=audio=on '' '[all]'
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

describe_wiring()
{
	for kit_file in i2c/display i2c/light 0/control 1/control 2/control; do
		sed "s,.*,echo & >$SIM/$kit_file," "$SIM/$kit_file"
	done
}

# hand_over FILE...: gives the build machine what outlasts a reboot, and those files. The line begins
# with a sum of their content, and leaves by the second serial port.
hand_over()
{
	describe_wiring >$WIRING
	set -- /boot /etc $WIRING "$@"
	kit_sum=$(find "$@" -type f | sort | xargs md5sum | md5sum)
	echo "${kit_sum%% *} $(tar -cz "$@" 2>/dev/null | base64 -w 0)" >/dev/ttyS1
}

# after_reboot COMMAND...: runs a command in another boot, of the card and the wiring as they are
# now. This boot goes on at once. That one has the suite's functions and its constants in capitals.
after_reboot()
{
	{
		echo '. ./kit.sh'
		sed -n -e '/^[a-z0-9_]*()$/,/^}$/{p;d}' -e '/^[A-Z_]*=/p' "$0"
		for kit_word; do
			printf "'%s' " "$(printf '%s\n' "$kit_word" | sed "s/'/'\\\\''/g")"
		done
	} >/tmp/next-boot
	mv /tmp/next-boot /tests/test-next-boot.sh
	hand_over /tests/test-next-boot.sh
	echo "# asks for a boot: $1"
}

# from_boot FUNCTION LINE...: runs a function in another boot, whose config.txt has those lines.
from_boot()
{
	kit_function=$1
	shift
	furnish "$@"
	after_reboot "$kit_function"
}
