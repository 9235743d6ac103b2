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

# unattended COMMAND...: runs apt or dpkg as root, behind the progress line.
#
# That line would cover a question. So sudo asks for its password before the line is there, and
# the programs that would open the terminal for themselves are told that nobody is at it.
unattended()
{
	as_root env DEBIAN_FRONTEND=noninteractive APT_LISTCHANGES_FRONTEND=none \
		APT_LISTBUGS_FRONTEND=none NEEDRESTART_SUSPEND=1 \
		sh -c '. debian/progress.sh && with_progress "$@"' sh "$@"
}

# run_dpkg ARGUMENT...: keeps each file that the user has edited.
run_dpkg()
{
	unattended dpkg --force-confdef --force-confold "$@"
}

# run_apt ARGUMENT...: does the same, and waits for no other apt.
run_apt()
{
	# On a terminal of apt's making, dpkg's warnings would be mixed into stdout.
	unattended apt-get -y -o Dpkg::Use-Pty=0 -o Dpkg::Lock::Timeout=0 \
		-o Dpkg::Options::=--force-confdef -o Dpkg::Options::=--force-confold "$@"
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
