#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# test-prerequisites.sh: a make target calls apt only for what the build machine lacks.
. tests/tap.sh

tmp=$(mktemp -d)
trap 'rm -rf "$tmp"' EXIT

for program in apt-get sudo; do
	printf '#!/bin/sh\n' >"$tmp/$program"
	chmod +x "$tmp/$program"
done

# record PACKAGE STATUS PROVIDES
record()
{
	printf '%s\n' "Package: $1" "Status: $2" "Provides: $3" 'Version: 1' 'Architecture: all' \
		'Maintainer: none' 'Description: none' '' >>"$tmp/status"
}

record libelf1t64 'install ok installed' 'libother, libelf1 (= 1)'
record removed 'deinstall ok config-files' removed-alias

wanted()
{
	PATH=$tmp:$PATH DPKG_ADMINDIR=$tmp tests/vm/packages.sh "$@"
}

silent 'an installed package is left alone' wanted libelf1t64
silent 'so is one that is installed under a new name' wanted libelf1
outputs 'the others are installed' '==> installing libelf removed removed-alias' \
	wanted libelf libelf1t64 removed removed-alias
