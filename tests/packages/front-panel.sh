# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh
# A part of guest.sh: the recipe "A server's front panel". The boot's tree has its button already,
# because this kernel cannot load an overlay.

BUTTON=$SIM/switches/27
CONFIG=/boot/firmware/config.txt
WARNING='Disk nearly full|'

press()
{
	echo 1 >"$BUTTON" && sleep 0.1 && echo 0 >"$BUTTON" && sleep 0.1
}

# hold_until NAME TEXT COMMAND...
hold_until()
{
	echo 1 >"$BUTTON"
	becomes "$@"
	echo 0 >"$BUTTON"
}

# has_shown COUNT: so many entries are in $pages.
has_shown()
{
	note_page
	[ "$(echo "$pages" | wc -w)" -ge "$1" ]
}

# pages_go_on NAME: the glass shows two pages, and no menu before or between them.
pages_go_on()
{
	pages=
	await has_shown 2 || pages="only $pages"
	lacks "$1" 'menu|only' echo "$pages"
}

# The usual wires, and the backlight on GPIO 18.
plug_lit_panel()
{
	unbind_all
	sim plug 16 2 0 120 -1 121 -1 118 -1 -1 -1 -1 106 113 119 126 -1
	bind_node auxdisplay
	settle
}

# As on a Pi that has a display, and short waits for the test's sake.
prepare_for_recipe()
{
	mkdir -p ${CONFIG%/*}/overlays /etc/cron.d /etc/pam.d /var/spool/cron/crontabs
	cp /usr/share/auxlcd/overlays/* ${CONFIG%/*}/overlays
	echo dtoverlay=auxlcd,label=door,pin_bl=18 >$CONFIG
	printf '%s required pam_permit.so\n' auth account session >/etc/pam.d/cron
	rm /etc/lcd-status.d/*
	printf '%s\n' PAGE_SECONDS=2 PAGE_TIMEOUT=60 >/etc/default/lcd-status
	date -s '2030-01-01 12:00' >/dev/null
	systemctl reset-failed
	# Empty units replace those that would stop the Pi, so that the boot can go on.
	for target in reboot poweroff; do
		printf '[Unit]\nDescription=Stand-in\n' >/run/systemd/system/$target.target
	done
}

button_permissions()
{
	keys=/dev/input/$(basename "$ATTRS"/device/input/input*/event*)
	holds "udev has loaded the kernel's driver for the button" \
		[ -e "$ATTRS"/device/auxdisplay:keys/driver ]
	outputs 'the button is for the group video' 'crw-rw---- root video' stat -c '%A %U %G' "$keys"
	silent 'a member may read it' as pi ": <$keys"
	for node in /dev/input/event*; do
		has "someone else may not read $node" 'Permission denied' "$(as guest ": <$node" 2>&1)"
	done
}

recipe_pages()
{
	await prints 'pi|192.0.2.7' glass
	pages=
	await has_shown 5
	is "it shows the recipe's pages" 'network clock cpu memory services' "$pages"
	is 'with no privilege' lcd-status "$(stat -c %U "/proc/$(service MainPID)")"
	systemd-run --quiet --unit backup false
	becomes 'and names a service that has failed' 'Failed:|backup' glass
	systemctl reset-failed
}

night()
{
	outputs 'by day the light is on' 1 state light
	date -s '2030-01-01 23:00' >/dev/null
	becomes 'at night it is off' 0 state light
	lcdctl set flash_ms 3600000
	press
	becomes 'a press lights it' 1 state light
	pages_go_on 'and opens no menu'
}

# df is made to measure a small disk in place of the root, which is the Pi's memory here.
disk_warning()
{
	mkdir /run/disk && mount -t tmpfs -o size=400k disk /run/disk
	mv /usr/bin/df /usr/bin/real-df
	# shellcheck disable=SC2016 # the script expands it
	printf '#!/bin/sh\nexec real-df "$1" /run/disk\n' | install /dev/stdin /usr/bin/df

	head -c 356K /dev/zero >/run/disk/data
	silent 'a disk that is 89 % full brings no warning' \
		timeout 60 sh -c "$(cut -d' ' -f7- /etc/cron.d/lcd-disk)"
	head -c 360K /dev/zero >/run/disk/data
	date -s '2030-01-02 11:59:50' >/dev/null
	cron -f &
	becomes 'at 90 %, cron brings one on the hour' "$WARNING" glass
	kill $! && wait $! 2>/dev/null
	sleep 3
	sees 'which stays while the pages turn' "$WARNING"
	press
	pages_go_on 'until a press, which opens no menu'
}

menu()
{
	press
	becomes 'a press opens the menu' 'Server|>Back' glass
	press
	becomes 'a short one moves on' 'Server|>Restart' glass
	hold_until 'a long one has systemd restart the Pi, and only that' 'active inactive' targets
	systemctl stop reboot.target
	pages_go_on 'it opens no second menu'

	for item in Back Restart 'Shut down'; do
		press
		await prints "Server|>$item" glass
	done
	hold_until 'and the last item has it shut down' 'inactive active' targets
	systemctl stop poweroff.target
}

targets()
{
	systemctl is-active reboot.target poweroff.target | xargs
}

front_panel()
{
	plug_lit_panel
	prepare_for_recipe
	has "the lines of a server's front panel succeed" 'status 0' \
		"$(typed ON_ENTER= "$MANUAL/recipes.md" 2>&1; echo "status $?")"
	outputs 'they add the button to config.txt' \
		dtoverlay=auxlcd,label=door,pin_bl=18,key_enter=27 cat $CONFIG
	button_permissions
	recipe_pages
	night
	disk_warning
	menu
	silent 'its sandbox has stopped none of that' \
		sh -c 'journalctl --sync && journalctl --quiet _SYSTEMD_UNIT=lcd-status.service'
	systemctl --quiet disable --now lcd-status
}
