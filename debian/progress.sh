# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh
# Runs a long command without its chatter, but with every warning and with signs of life.

on_terminal()
{
	[ -t 2 ] && [ "${TERM-}" != dumb ]
}

erase_progress()
{
	! on_terminal || printf '\r\033[K' >&2
}

# show_progress LOG: keeps the time taken and the log's last line on the screen, until it is killed.
show_progress()
{
	start=$(date +%s)
	while sleep 1 >/dev/null 2>&1; do
		taken=$(($(date +%s) - start))
		printf '\r\033[K    %d:%02d %.60s\r' $((taken / 60)) $((taken % 60)) \
			"$(tail -n 1 "$1" | tr -cd '[:print:]')" >&2
	done
}

# DKMS announces the builds that it starts itself, and our postinst the others. Debian 12's DKMS
# does so on stderr.
name_kernels()
{
	sed -Eu 's/^Building (initial module|auxlcd)( .*)? for ([^ ]+)$/    building the driver for \3/'
}

print_above_progress()
{
	while IFS= read -r line || [ -n "$line" ]; do
		erase_progress
		printf '%s\n' "$line" >&2
	done
}

# with_progress COMMAND...: shows all of its stderr at once, and its stdout only if it fails.
# It gets no input, since a question of its own would not be seen.
with_progress()
(
	work=$(mktemp -d) || exit
	ticker=
	trap '[ -z "$ticker" ] || kill "$ticker" 2>/dev/null; erase_progress; rm -r "$work"' EXIT
	trap 'exit 1' HUP INT TERM
	: >"$work/log"
	if on_terminal; then
		show_progress "$work/log" &
		ticker=$!
	fi

	{
		{ "$@" </dev/null && : >"$work/succeeded"; } | tee "$work/log" |
			sed -un '/^Building .* for /p'
	} 2>&1 | name_kernels | print_above_progress

	[ ! -e "$work/succeeded" ] || exit 0
	print_above_progress <"$work/log"
	exit 1
)
