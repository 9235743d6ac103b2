# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh
# The words that the installer uses.

PATH=$PATH:/usr/sbin:/sbin

. debian/progress.sh

say()
{
	printf '==> %s\n' "$*" >&2
}

die()
{
	printf '%s: %s\n' "${0##*/}" "$*" >&2
	exit 1
}

as_root()
{
	if [ "$(id -u)" = 0 ]; then
		"$@"
	else
		command -v sudo >/dev/null || die "$1 needs root: install sudo, or run this as root"
		sudo "$@"
	fi
}

# quietly COMMAND...: shows the command's output only when it fails.
quietly()
{
	output=$("$@" 2>&1) && return
	printf '%s\n' "$output" >&2
	return 1
}

# run_apt ARGUMENT...: with no questions.
run_apt()
{
	# If sudo wants a password, it must ask before the progress line is there.
	as_root true || return
	# On a terminal of apt's making, dpkg's warnings would be mixed into stdout.
	with_progress as_root env DEBIAN_FRONTEND=noninteractive apt-get -y -o Dpkg::Use-Pty=0 "$@"
}

update_package_lists()
{
	[ -z "${lists_updated-}" ] || return 0
	lists_updated=yes
	run_apt update || say "some package lists are out of date"
}

# install_missing PACKAGE...: installs those that this machine lacks.
install_missing()
{
	command -v dpkg-query >/dev/null || die "this needs a Debian machine"
	# A renamed package provides its old name, as Debian 13's libelf1t64 does libelf1.
	present=$(dpkg-query -W -f '${db:Status-Status} ${Package},${Provides}\n' |
		sed -n 's/ ([^)]*)//g; s/^installed //p' | tr ', ' '\n')
	missing=
	for wanted; do
		echo "$present" | grep -qxF "$wanted" || missing="$missing $wanted"
	done
	[ -n "$missing" ] || return 0

	say "installing$missing"
	update_package_lists
	# shellcheck disable=SC2086 # a list of words
	run_apt install --no-install-recommends --no-remove $missing
}
