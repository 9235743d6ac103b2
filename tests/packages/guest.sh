#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# The guest's side of systemd.sh. It runs in real time, so it waits for what it expects.
# shellcheck source=tests/guest/lib.sh
. ./lib.sh
# shellcheck source=tests/packages/front-panel.sh
. ./front-panel.sh

PATIENCE_SECONDS=400
MANUAL=/usr/share/doc/auxlcd-tools
EXAMPLES=$MANUAL/examples
# One round of the settings and pages in tests/released, and the start of the next.
ROUND='memory size network clock cpu greenhouse window memory'

# await COMMAND...: until it succeeds, or patience runs out.
await()
{
	read -r now _ </proc/uptime
	deadline=$((${now%.*} + PATIENCE_SECONDS))
	until "$@"; do
		read -r now _ </proc/uptime
		[ "${now%.*}" -lt "$deadline" ] || return 1
		sleep 0.5
	done
}

# becomes NAME TEXT COMMAND...
becomes()
{
	becomes_name=$1
	shift
	await prints "$@" || journalctl -n 20 --no-pager | sed 's/^/# /'
	is "$becomes_name" "$1" "$printed"
}

# as USER COMMAND-LINE
as()
{
	setpriv --reuid "$1" --regid users --init-groups sh -c "$2"
}

service()
{
	systemctl show --value --property "$1" lcd-status
}

driver()
{
	basename "$(readlink /sys/devices/platform/auxdisplay/driver)"
}

settle()
{
	udevadm settle --timeout "$PATIENCE_SECONDS"
}

replug()
{
	unbind_all
	plug soc
	bind_node auxdisplay
	settle
}

# Adds the page on the glass to $pages, if it is a new one. One that is half painted has no name.
note_page()
{
	glass >/dev/null
	case $found in
	'Memory '*[0-9]'%|Disk '*[0-9]%) page=memory ;;
	'16 by 2|') page=size ;;
	'pi|192.0.2.7') page=network ;;
	'    '??:??:??'|'???' '??' '???' '????) page=clock ;;
	'Load '*[0-9].[0-9][0-9]'|') page=cpu ;;
	'Greenhouse|21<df>C') page=greenhouse ;;
	'Window open|') page=window ;;
	'Services|none has failed') page=services ;;
	'Server|'*) page=menu ;;
	*) return ;;
	esac
	[ "${pages##* }" = "$page" ] || pages=${pages:+$pages }$page
}

round_is_over()
{
	note_page
	case $pages in
	*memory*memory) ;;
	*) return 1 ;;
	esac
}

users()
{
	becomes 'udev loads the module by device-tree match' 'auxlcd ready|' glass
	as pi 'echo Hello >/dev/lcd'
	becomes 'a member of video writes Hello' 'Hello|' glass
	as pi 'lcdctl -d /dev/lcd-door row 1 ä && lcdctl set rom a02 && lcdctl backlight 0'
	becomes 'and has the link and the attributes' 'Hello|<e4>' glass
	is 'and the backlight' 0 "$(cat /sys/class/leds/lcd::backlight/brightness)"
	is "but not the device's uevent" root "$(stat -c %G "$ATTRS/uevent")"

	for command in 'echo x >/dev/lcd' 'cat /dev/lcd' "echo a00 >$ATTRS/rom" \
		'echo 1 >/sys/class/leds/lcd::backlight/brightness'; do
		has "someone else may not: $command" 'Permission denied' "$(as guest "$command" 2>&1)"
	done
	holds 'lcd-setup --check is content' as pi 'lcd-setup --check >/dev/null'
	fails 'and names the group to someone else' 1 'not in the group video' \
		as guest 'lcd-setup --check'
	as pi 'lcdctl set rom a00'
}

status_pages()
{
	is 'lcd-status does not run until it is enabled' inactive "$(service ActiveState)"
	ip address add 192.0.2.7/32 dev lo
	systemctl --quiet enable lcd-status
	systemctl --no-block start lcd-status
	pages=
	await round_is_over
	is 'it shows the pages that were stored for the first release, in order' "$ROUND" "$pages"
	silent 'with no complaint from its sandbox' \
		sh -c 'journalctl --sync && journalctl --quiet _SYSTEMD_UNIT=lcd-status.service'
	is 'as a user of its own' lcd-status "$(stat -c %U "/proc/$(service MainPID)")"
}

# stand_in NAME MINOR: a device of the group video. It is a virtual console's memory, which needs
# no hardware and is not among the devices that systemd allows to every service.
stand_in()
{
	mknod -m 660 "/dev/$1" c 7 "$2" && chgrp video "/dev/$1"
}

devices_of_pages()
{
	stand_in vcio 0
	stand_in vcio_gencmd 128
	stand_in sensor 64
	cat >/etc/lcd-status.d/devices <<-'END'
		#!/bin/sh
		for name in vcio vcio_gencmd sensor; do
			if true 2>/dev/null <>"/dev/$name"; then printf 'yes '; else printf 'no '; fi
		done
	END
	chmod +x /etc/lcd-status.d/devices
	echo PAGES=devices >>/etc/default/lcd-status
	systemctl restart lcd-status
	becomes "a page may open vcgencmd's devices, and no other" 'yes yes no|' glass

	mkdir /run/systemd/system/lcd-status.service.d
	printf '[Service]\nDeviceAllow=/dev/sensor rw\n' \
		>/run/systemd/system/lcd-status.service.d/sensor.conf
	systemctl daemon-reload
	systemctl restart lcd-status
	becomes 'until a drop-in allows it' 'yes yes yes|' glass

	rm /etc/lcd-status.d/devices
	cp released/lcd-status.default /etc/default/lcd-status
	systemctl restart lcd-status
}

rebinding()
{
	unbind_all
	becomes 'it stops when the display goes' inactive service ActiveState
	is 'and not as a failure' 'success 0' "$(service Result) $(service NRestarts)"
	plug soc
	bind_node auxdisplay
	becomes 'it returns with the display' '16 by 2|' glass

	replug
	becomes 'even if that is back at once' 'pi|192.0.2.7' glass
}

bind_plate()
{
	fit adafruit-plate
	basename /sys/bus/i2c/devices/*-0020 >/sys/bus/i2c/drivers/auxlcd/bind
}

early_write()
{
	unbind_all
	await prints inactive service ActiveState
	settle
	echo Early | tee /dev/lcd /dev/lcd-door >/dev/lcd-other
	plug soc
	bind_node auxdisplay
	settle
	outputs 'a display replaces the file that an early write left' 'crw-rw---- video' \
		stat -c '%A %G' /dev/lcd
	outputs 'and its link replaces another' lcd readlink /dev/lcd-door
	outputs 'but no other file' Early cat /dev/lcd-other
	becomes 'its unit is there' active systemctl is-active dev-lcd.device
	becomes 'and lcd-status runs on it' '16 by 2|' glass
	systemctl --quiet disable --now lcd-status
}

early_write_to_second_display()
{
	echo Early | tee /dev/lcd1 >/dev/lcd-plate
	seat 1
	bind_plate
	settle
	as pi 'printf "\fSecond\n" >/dev/lcd1 && echo display >/dev/lcd-plate'
	becomes 'a second display survives an early write too' 'Second|display' glass

	# A node that stayed would give the group whichever device gets its number next.
	unbind_all
	settle
	outputs 'the nodes and links go with their displays' /dev/lcd-other find /dev -name 'lcd*'
}

plate()
{
	bind_plate
	await [ -e /dev/input/event0 ]
	settle
	outputs "a plate's keys stay with video, whatever 99-com.rules says" video \
		stat -c %G /dev/input/event0
	# shellcheck disable=SC2016 # that user's shell expands it
	as pi 'lcdctl backlight "$(lcdctl menu blue green)"' &
	becomes "a member of video has a plate's keys" '>blue| green' glass
	echo 1 >"$SIM/i2c/keys"
	becomes 'and its colours, whose class has loaded by itself' 0000ff state colour
	has 'someone else has not' 'Permission denied' "$(as guest ': </dev/input/event0' 2>&1)"
}

own_script()
{
	processor_at 51234
	cp $EXAMPLES/thermometer.py /home/pi
	cp $EXAMPLES/thermometer@.service /etc/systemd/system/
	systemctl --quiet enable thermometer@pi
	replug
	becomes "the example's unit starts a script when the display appears" \
		'Processor|{040a0a0e0e1f1f0e} 51.2<df>C' glass
	is 'as its user' pi \
		"$(stat -c %U "/proc/$(systemctl show --value --property MainPID thermometer@pi)")"
	systemctl --quiet disable --now thermometer@pi
	umount /sys/class/thermal
}

ask_lcdproc()
{
	python3 /tests/lcdproc-client.py 2>/dev/null
}

lcdproc_service()
{
	cp $EXAMPLES/LCDd-auxlcd.conf /etc/
	install -D -m 644 -t /etc/systemd/system/lcdproc.service.d $EXAMPLES/lcdproc-auxlcd.conf
	systemctl daemon-reload
	systemctl restart lcdproc
	await ask_lcdproc &
	becomes "with the drop-in, LCDproc's service shows a client" 'K<ef>ln|21<df>C' glass
	systemctl stop lcdproc
	wait $!
	as pi "printf '\\fKöln' >/dev/lcd"
	becomes 'and once it has stopped, text is UTF-8 again' 'K<ef>ln|' glass
	becomes 'and no cursor is left' none state cursor
}

# The names of the processes that a service under lcd-run has here.
relay_processes()
{
	cat /proc/[0-9]*/comm 2>/dev/null | sed -n '/^\(lcd-run\|auxlcd-doors\|python3\|LCDd\)$/p' |
		LC_ALL=C sort | xargs
}

lcdproc_under_lcd_run()
{
	silent "the manual's lines put LCDproc's service under lcd-run" \
		typed lcdproc-lcd-run.conf $MANUAL/switching.md
	await ask_lcdproc &
	becomes 'where it shows a client' 'K<ef>ln|21<df>C' glass
	has 'through its own driver' 'LCDd auxlcd-doors lcd-run' "$(relay_processes)"
	systemctl stop lcdproc
	wait $!
	sees 'its farewell stays when it is stopped' 'Thanks for using|LCDproc & Linux!'
	outputs 'which is no failure' success systemctl show --value --property Result lcdproc
}

own_driver_service()
{
	cat >/run/systemd/system/lesson.service <<-'END'
		[Service]
		User=pi
		ExecStart=/usr/bin/lcd-run python3 /tests/own-pins.py BCM 20,21,6,13,19,26 \
			'text("Lesson"); import signal; signal.pause()'
	END
	systemctl start lesson
	becomes "the installed lcd-run draws in a user's service" 'Lesson|' glass
	is 'as that user' pi \
		"$(stat -c %U "/proc/$(systemctl show --value --property MainPID lesson)")"
	outputs 'with two processes of its own' 'auxlcd-doors lcd-run python3' relay_processes
	systemctl stop lesson
	silent 'stopping it leaves no process' relay_processes
	sees 'but the last picture' 'Lesson|'
	outputs 'and no failure' inactive systemctl show --value --property ActiveState lesson
}

# The kernel's I2C buses that no tool can open.
missing_buses()
{
	for bus in /sys/bus/i2c/devices/i2c-*; do
		[ -c "/dev/${bus##*/}" ] || echo "${bus##*/}"
	done
}

ours()
{
	silent 'every I2C bus has its device after a boot' missing_buses
	users
	own_script
	lcdproc_service
	lcdproc_under_lcd_run
	own_driver_service
	status_pages
	devices_of_pages
	rebinding
	early_write
	front_panel
	early_write_to_second_display
	plate
}

stock()
{
	becomes 'lcd-status, once enabled, starts at boot' '16 by 2|' glass
	systemctl --quiet disable --now lcd-status

	bound=
	for _ in 1 2 3 4 5; do
		settle
		bound="$bound $(driver)"
		rmmod hd44780 auxlcd
		udevadm trigger --action=add --subsystem-match=platform --sysname-match=auxdisplay
	done
	is 'a stock node gets auxlcd every time' ' auxlcd auxlcd auxlcd auxlcd auxlcd' "$bound"
	settle
	rmmod hd44780 auxlcd
	modprobe hd44780
	is "even if the kernel's driver is asked for by name" auxlcd "$(driver)"

	settle
	rmmod hd44780 auxlcd
	rm /lib/modprobe.d/auxlcd.conf
	modprobe -a of:NauxdisplayT\(null\)Chit,hd44780
	is 'which is the doing of the softdep' hd44780 "$(driver)"
}

# install_packages older|newer: with nobody there to answer a question.
install_packages()
{
	dpkg --install "/$1/auxlcd-tools.deb" "/$1/auxlcd-dkms.deb" </dev/null >/dev/null
}

users_files()
{
	md5sum /boot/firmware/config.txt /etc/default/lcd-status /etc/lcd-status.d/*
}

use_older_packages()
{
	mkdir -p /boot/firmware/overlays
	echo dtoverlay=auxlcd,label=door,pin_bl=18 >/boot/firmware/config.txt
	has 'without the packages, an I2C bus has no device' i2c- "$(missing_buses)"
	silent 'the older packages install' install_packages older
	silent 'and each bus has one, with no reboot' missing_buses
	cp released/lcd-status.default /etc/default/lcd-status
	cp released/lcd-status.d/* /etc/lcd-status.d
	systemctl --quiet enable lcd-status
	udevadm control --reload
	modprobe auxlcd
	becomes 'and lcd-status runs on their driver' '16 by 2|' glass
}

upgrade()
{
	use_older_packages
	stored=$(users_files)
	older_process=$(service MainPID)

	silent 'the newer packages install over them' install_packages newer
	outputs "config.txt, the settings and the pages are as the user left them" "$stored" users_files
	outputs 'lcd-status is still enabled' enabled systemctl is-enabled lcd-status
	outputs 'and running' active service ActiveState
	holds 'as the newer program' [ "$(service MainPID)" != "$older_process" ]
	becomes "it shows the user's pages on the older driver" 'Greenhouse|21<df>C' glass
	has 'as a user that D-Bus can look up' \
		"lcd-status:x:$(stat -c %u "/proc/$(service MainPID)"):" "$(cat /etc/passwd)"
	has 'lcd-setup --check says that the loaded driver is older' 'is older than' \
		"$(as pi 'lcd-setup --check' 2>&1)"

	systemctl stop lcd-status
	silent 'the driver can be reloaded' sh -c 'modprobe -r auxlcd && modprobe auxlcd'
	becomes 'lcd-status returns with it' '16 by 2|' glass
	lacks 'and lcd-setup --check is content' older as pi 'lcd-setup --check'
	purge
}

purge()
{
	systemctl stop lcd-status
	lcd-run python3 own-pins.py BCM 20,21,6,13,19,26 'text("Root")'
	holds "root's Python leaves compiled files beside lcd-run's" \
		[ -d /usr/lib/auxlcd/RPi/__pycache__ ]
	# This dpkg knows no other package, so it warns of the folders that they share.
	lacks 'the tools can be purged' /auxlcd sh -c 'dpkg --purge auxlcd-tools </dev/null 2>&1'
	holds 'and their folder goes all the same' [ ! -e /usr/lib/auxlcd ]
}

# The boot's events can keep udev busy long after the system is up.
settle
"$1"
