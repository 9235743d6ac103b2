# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh
# The words of the suites that run in real time, and so must wait for what they expect.

# soon COMMAND...: until that succeeds.
soon()
{
	for _ in $(seq 240); do
		"$@" >/dev/null 2>&1 && return
		sleep 0.25
	done
}

reads()
{
	[ "$(view text)" = "$1" ]
}

# becomes NAME TEXT
becomes()
{
	soon reads "$2"
	is "$1" "$2" "$(view text)"
}
