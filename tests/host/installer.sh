# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh
# A pretended Raspberry Pi at $root, with stand-ins for all that the installer would change it with.
. tests/tap.sh

build=$(realpath "$1")
tmp=$(mktemp -d)
trap 'rm -r "$tmp"' EXIT
root=$tmp/root
export ASAN_OPTIONS=detect_leaks=0
unset DEBIAN_FRONTEND

# stand_in NAME: its script is on stdin.
stand_in()
{
	{ echo '#!/bin/sh' && cat; } | install -D /dev/stdin "$tmp/bin/$1"
}

stand_in id <<'END'
echo 1000
END
# With the file "sudo-asks", it wants the password again for our packages, and that takes a while.
stand_in sudo <<'END'
if [ -e "$DPKG_ROOT/sudo-asks" ] && echo "$*" | grep -q '\.deb$'; then
	{ printf Password: && sleep 1.2 && echo typed; } >/dev/tty
fi
exec "$@"
END
# The real one, less any answers that this machine's dpkg.cfg gives.
stand_in dpkg <<'END'
exec /usr/bin/dpkg --root="$DPKG_ROOT" --log=/dev/null \
	--force-not-root,script-chrootless,unsafe-io --refuse-confdef,confold,confnew "$@"
END
stand_in uname <<'END'
cat "$DPKG_ROOT/proc/sys/kernel/osrelease"
END
stand_in dpkg-query <<'END'
exec /usr/bin/dpkg-query --admindir="$DPKG_ROOT/var/lib/dpkg" "$@"
END
stand_in dpkg-buildpackage <<'END'
touch ../auxlcd-dkms_1.deb ../auxlcd-tools_1.deb "$DPKG_ROOT/was-built"
[ ! -d "$DPKG_ROOT/offered" ] || /bin/cp "$DPKG_ROOT"/offered/*.deb ..
END
stand_in apt-cache <<'END'
[ ! -e "$DPKG_ROOT/archive/$2" ] || echo '  Candidate: 1'
END
stand_in dkms <<'END'
for release; do :; done
! grep -qs auxlcd "$DPKG_ROOT/lib/modules/$release/modules.dep" || echo 'auxlcd: installed'
END
# It refuses what the real one does, and gives dpkg an auxlcd-tools that is not an empty file.
stand_in apt-get <<'END'
cd "$DPKG_ROOT" || exit
[ -z "$(ls var/lib/dpkg/updates)" ] || { echo 'E: dpkg was interrupted' >&2; exit 100; }
options=
for word; do
	case $word in
	Dpkg::Options::=*)
		options="$options ${word#*=}" ;;
	*/auxlcd-tools_*.deb)
		[ ! -s "$word" ] || dpkg $options --install "$word" || exit 100 ;;
	linux-headers-*)
		install -D /dev/null "lib/modules/${word#linux-headers-}/build/Makefile" ;;
	*/auxlcd-dkms_*.deb)
		! grep -qs half-configured var/lib/dpkg/status || { echo 'E: No file name' >&2; exit 100; }
		echo 'Unpacking auxlcd-dkms'
		mkdir -p var/lib/dkms/auxlcd
		for headers in lib/modules/6.*/build; do
			[ -d "$headers" ] && [ ! -e "$headers/broken" ] || continue
			echo "Building initial module for $(basename "${headers%/build}")"
			echo updates/dkms/auxlcd.ko: >"${headers%/build}/modules.dep"
		done
		usr/share/auxlcd/install-overlays
		[ ! -e while-installing ] || . ./while-installing ;;
	esac
done
END
# The file "boot-error" holds what the boot partition answers to a write.
stand_in cp <<'END'
case $2 in
"$DPKG_ROOT"/boot/*)
	[ ! -e "$DPKG_ROOT/boot-error" ] || { echo "cp: $2: $(cat "$DPKG_ROOT/boot-error")" >&2; exit 1; } ;;
esac
exec /bin/cp "$@"
END
PATH=$tmp/bin:$build/sanitized:$PATH:/usr/sbin:/sbin
export DPKG_ROOT="$root"

mkdir "$tmp/tree" "$tmp/tree/Documentation" "$tmp/tree/driver" "$tmp/tree/dts" "$tmp/tree/tools"
cp -a Makefile README.md debian "$tmp/tree"

# has_now PATH [TEXT]: a file of that system.
has_now()
{
	mkdir -p "$(dirname "$root/$1")"
	printf '%s\n' "${2-}" >"$root/$1"
}

# pi RUNNING INSTALLED...: a fresh 64-bit system with those kernels, and no headers.
pi()
{
	rm -rf "$root"
	has_now proc/sys/kernel/osrelease "$1"
	shift
	for release; do
		mkdir -p "$root/lib/modules/$release/kernel"
	done
	has_now usr/lib/aarch64-linux-gnu/libc.so.6
	has_now boot/firmware/config.txt
	mkdir -p "$root/var/lib/dpkg/updates"
	install -D debian/install-overlays.sh "$root/usr/share/auxlcd/install-overlays"
	install -D -t "$root/usr/share/auxlcd/overlays" "$build"/auxlcd*.dtbo
}

# offers RELEASE...: apt has the headers of those kernels.
offers()
{
	for release; do
		has_now "archive/linux-headers-$release"
	done
}

# offers_package NAME VERSION: the next build makes a real package of the files in $tmp/NAME.
offers_package()
{
	printf '%s\n' "Package: $1" "Version: $2" 'Architecture: all' 'Maintainer: none' \
		'Description: none' >"$tmp/$1/DEBIAN/control"
	mkdir -p "$root/offered"
	dpkg-deb --root-owner-group -Znone --build "$tmp/$1" "$root/offered/$1_1.deb" >/dev/null
}

# offers_settings VERSION TEXT: an auxlcd-tools that ships those settings.
offers_settings()
{
	echo "$2" | install -D -m 644 /dev/stdin "$tmp/auxlcd-tools/etc/default/lcd-status"
	echo /etc/default/lcd-status | install -D -m 644 /dev/stdin "$tmp/auxlcd-tools/DEBIAN/conffiles"
	offers_package auxlcd-tools "$1"
}

# offers_driver STATUS: an auxlcd-dkms whose configuration ends with that status.
offers_driver()
{
	printf '#!/bin/sh\nexit %s\n' "$1" | install -D /dev/stdin "$tmp/auxlcd-dkms/DEBIAN/postinst"
	offers_package auxlcd-dkms 1
}

# on_screen: what the installer shows on a terminal.
on_screen()
{
	(cd "$tmp/tree" && TERM=xterm script -qec 'debian/install.sh install build' /dev/null)
}

# ends NAME STATUS PART: the installer's status, and a part of its last line. It leaves $said.
ends()
{
	said=$(cd "$tmp/tree" && debian/install.sh install build 2>&1)
	is "$1: status" "$2" $?
	has "$1" "$3" "$(echo "$said" | tail -n 1)"
	case $3 in
	*done.*) ;;
	*) lacks "$1: it is not done" '\<done\>' echo "$said" ;;
	esac
}

# advises NAME ADVICE: lcd-setup --check.
advises()
{
	fails "$1: --check agrees" 1 "$2" lcd-setup --check --root "$root"
}

# stops NAME ADVICE: before anything is built.
stops()
{
	ends "$1" 1 "$2"
	holds "$1: nothing is built" test ! -e "$root/was-built"
	advises "$1" "$(echo "$said" | sed -n '$ { s/^install.sh: //; s/^no installed[^:]*: //; p; }')"
}
