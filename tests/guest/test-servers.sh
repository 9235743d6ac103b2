# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh
# The manual's recipes against the real MPD and Mosquitto, on the guest's loopback.
# Lists: servers

# shellcheck source=tests/guest/real-time.sh
. ./real-time.sh

furnish_for_servers
export LC_ALL=C.UTF-8
use lit stock

# Ten minutes of silence in Sun's format: 8 kHz, 8 bits, one channel.
mkdir -p /tmp/music
printf '.snd\0\0\0\30\377\377\377\377\0\0\0\2\0\0\37\100\0\0\0\1' >/tmp/music/quiet.au
head -c 4800000 /dev/zero >>/tmp/music/quiet.au
cat >/tmp/music/album.cue <<-'END'
	FILE "quiet.au" WAVE
	TRACK 01 AUDIO
	TITLE "Łódź ★"
	PERFORMER "Motörhead"
	INDEX 01 00:00:00
	TRACK 02 AUDIO
	TITLE "--help"
	PERFORMER "$(reboot)"
	INDEX 01 05:00:00
END
cat >/tmp/mpd.conf <<-END
	music_directory "/tmp/music"
	db_file "/tmp/mpd.db"
	bind_to_address "127.0.0.1"
	zeroconf_enabled "no"
	audio_output {
		type "null"
		name "none"
	}
END
mpd --no-daemon /tmp/mpd.conf >/tmp/mpd.log 2>&1 &
server=$!
soon mpc status
mpc -q update --wait && mpc -q load album.cue >/dev/null && mpc -q play
cook 'Now playing, from MPD'
becomes 'the song that is playing' 'Łódź ★|Motörhead'
mpc -q next
# shellcheck disable=SC2016 # it must not be expanded
becomes 'the next one, whose tags stay text' '--help|$(reboot)'
mpc -q stop
becomes 'nothing after a stop' '|'
stop

light_is()
{
	[ "$(state light)" = "$1" ]
}

lcdctl backlight off
mpc -q play
cook 'A light that goes off after the music stops'
soon light_is 1
is 'music switches the light on' 1 "$(state light)"
lcdctl set flash_ms 8000
mpc -q stop
sleep 3
is 'it stays on after a stop' 1 "$(state light)"
soon light_is 0
is 'and then goes off' 0 "$(state light)"
stop
kill $server

printf 'listener 1883 127.0.0.1\nallow_anonymous true\nuser root\n' >/tmp/mosquitto.conf
mosquitto -c /tmp/mosquitto.conf >/tmp/mosquitto.log 2>&1 &
server=$!
topic=homeassistant/sensor/outside_temperature/state
soon mosquitto_pub -r -t $topic -m 21.5
cook 'A value from Home Assistant, over MQTT'
becomes 'the value that the broker has kept' 'Outside °C  21.5|'
mosquitto_pub -t $topic -m -3
becomes 'and each new one' 'Outside °C    -3|'
stop

ring()
{
	mosquitto_pub -t home/doorbell -m pressed && sleep 1 && glass | grep Doorbell
}

cook 'A doorbell'
soon ring
has 'the doorbell' '🔔 Doorbell|' "$(view text)"
is 'lights the display' 1 "$(state light)"
stop
becomes 'until it is over' '|'
is 'and leaves it dark' 0 "$(state light)"
kill $server
wait
