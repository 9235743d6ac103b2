#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# trixie.sh LOGS COMMAND ITEM...: runs a shell command in a copy of this tree on a fresh
# Debian 13, as an ordinary user who has sudo. The logs that it leaves are put into LOGS.
#
# The user starts with an empty cache, but for those items of ours. They must not depend on the
# release of the machine that fetched them.
set -eu
. tests/vm/lib.sh

logs=$1 command=$2
shift 2
mkdir -p "$CACHE"
root=$(mktemp -d "$CACHE/trixie.XXXXXX")
trap 'as_root rm -rf --one-file-system "$root"' EXIT
trap 'exit 1' HUP INT TERM

as_tester()
{
	in_root "$root" runuser -l tester -c "$*"
}

say "making a Debian 13 root"
chmod 755 "$root"
make_root "$root" trixie make passwd sudo
# sudo looks the machine's name up.
as_root cp /etc/hosts "$root/etc"
in_root "$root" sh -ec '
	useradd --create-home tester
	echo "tester ALL=(ALL) NOPASSWD: ALL" >/etc/sudoers.d/tester
	echo force-unsafe-io >/etc/dpkg/dpkg.cfg.d/throwaway
	# The shared items know their own paths, which may lead through /root.
	chmod o+x /root'

as_tester mkdir -p auxlcd .cache/auxlcd
git ls-files -z --cached --others --exclude-standard |
	tar -c --null --ignore-failed-read -T - | as_tester tar -x -C auxlcd
for item; do
	as_tester "ln -s '$CACHE/$item' .cache/auxlcd"
done

say "on Debian 13: $command"
status=0
as_tester "cd auxlcd && export LANG=C.UTF-8 && $command" || status=$?

rm -rf "$logs"
mkdir -p "$logs"
as_tester "cd auxlcd && find . -name '*.log' | tar -c -T -" | tar -x --no-same-owner -C "$logs"
[ $status = 0 ] || die "that failed on Debian 13: the logs are in $logs"
