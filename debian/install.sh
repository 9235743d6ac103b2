#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# install.sh build|install BUILD: builds the packages, and installs them on this machine.
set -eu
export LC_ALL=C
. debian/lib.sh
. debian/kernels.sh

out=$2/deb
version=$(sed -n '1s/.*(\(.*\)).*/\1/p' debian/changelog)
steps_taken=0
SET_UP='sudo lcd-setup (for a backpack with four pins: sudo lcd-setup i2c)'

step()
{
	steps_taken=$((steps_taken + 1))
	say "[$steps_taken/$steps] $*"
}

# install_headers RELEASE: with the metapackage of its flavour, so that each new kernel brings its own.
install_headers()
{
	! is_too_old "$1" || return 0
	flavour=$(echo "$1" | sed -E 's/^[^-]*(-(rpi)?[0-9]+)?-//')
	packages="linux-headers-$1 linux-headers-$flavour"
	if has_old_kernel_package && ! has_headers "$1"; then
		packages="$packages raspberrypi-kernel-headers"
	fi
	# The 32-bit image lists the headers of its 64-bit kernel, and cannot install them.
	! is_64_bit_kernel_on_32_bit_system "$1" || return 0

	update_package_lists
	for package in $packages; do
		if apt-cache policy "$package" | grep -q 'Candidate: [0-9]'; then
			install_missing "$package" || say "going on without $package"
		fi
	done
}

# After an interrupted installation, ours or another, apt refuses to work until this is done.
# A package that cannot be configured may be one that is about to be replaced.
finish_interrupted_installation()
{
	run_dpkg --configure --pending || say "going on, though dpkg reports the trouble above"
}

# Stops if building would be in vain.
prepare_kernels_or_die()
{
	step "checking the kernels and their headers"
	if ! is_image && root_forgets; then
		die "this system forgets every change at a reboot:" \
			"switch off the overlay file system in raspi-config, reboot, and install again"
	fi
	finish_interrupted_installation
	for release in $(wanted_kernels); do
		install_headers "$release"
	done

	for release in $(installed_kernels); do
		can_build_for "$release" || continue
		is_image || can_build_for "$running" ||
			say "the running kernel will go without the driver: $(why_not_built "$running")"
		return 0
	done
	is_image || die "no installed kernel can get the driver: $(why_not_built "$running")"

	# An image may get its kernel later.
	newest=$(installed_kernels | tail -n 1)
	[ -z "$newest" ] || die "no installed kernel can get the driver: $(why_not_built "$newest")"
}

build_packages()
{
	step "checking the build tools"
	install_missing build-essential debhelper device-tree-compiler dh-dkms libfdt-dev \
		libgpiod-dev pkgconf
	step "building the packages"
	rm -rf "$out"
	mkdir -p "$out/auxlcd"
	cp -a Makefile README.md Documentation debian driver dts tools "$out/auxlcd"
	with_progress env -C "$out/auxlcd" -u MAKEFLAGS -u MAKELEVEL -u BUILD dpkg-buildpackage -b -uc
	rm -r "$out/auxlcd"
	ls "$out"/auxlcd-dkms_*.deb "$out"/auxlcd-tools_*.deb
}

# install_debs FILE...: apt cannot reinstall a package that has failed to configure, as ours
# does when the driver does not build. What that depends on is there already.
install_debs()
{
	if dpkg-query -W -f '${db:Status-Status} ${Package}\n' | grep -q '^half-configured auxlcd-'; then
		run_dpkg --install "$@"
	else
		run_apt install --reinstall --no-install-recommends "$@"
	fi
}

install_packages_or_die()
{
	step "installing the packages, and building the driver for each kernel"
	install_debs "$(realpath "$out"/auxlcd-dkms_*.deb)" "$(realpath "$out"/auxlcd-tools_*.deb)" ||
		die "the packages are not installed: mend what is reported above, and install again"
}

is_built()
{
	dkms status -m auxlcd -v "$version" -k "$1" | grep -q ': installed'
}

check_overlays_or_die()
{
	if ! lcd-setup --where --root "$root" >/dev/null; then
		cure='mount the boot partition, then run: sudo dpkg-reconfigure auxlcd-dkms'
		is_image || die "the overlays have no place to go: $cure"
		say "the image has no overlays yet: $cure"
	elif ! as_root "$root/usr/share/auxlcd/install-overlays" --strict; then
		die "the packages are installed, but lcd-setup cannot work until that is mended"
	fi
}

# To remove a display that is not there, lcd-setup needs nothing but a file that it can read.
check_config_or_die()
{
	lcd-setup --dry-run --root "$root" --remove auxlcd label=no-such-display >/dev/null ||
		die "the packages are installed, but lcd-setup cannot work until that is mended"
}

# dpkg leaves the shipped file beside the user's, if both have changed.
tell_of_kept_settings()
{
	settings=/etc/default/lcd-status
	[ -e "$root$settings.dpkg-dist" ] || return 0
	cmp -s "$root$settings" "$root$settings.dpkg-dist" ||
		say "$settings stays as you left it. This version's own is $settings.dpkg-dist"
}

# A driver from before 1.2.0 does not tell its version.
loaded_driver_is_older()
{
	loaded=$root/sys/module/auxlcd
	[ -d "$loaded" ] || return
	[ ! -e "$loaded/version" ] || dpkg --compare-versions "$(cat "$loaded/version")" lt "$version"
}

tell_of_older_driver()
{
	modules=auxlcd
	[ ! -d "$root/sys/module/auxlcd_st7528" ] || modules='auxlcd-st7528 auxlcd'
	say "$version is installed, but an older driver is still loaded. Reboot to use the new one."
	say "Or stop the programs that use the display, such as lcd-status, and run:" \
		"sudo modprobe -r $modules && sudo modprobe -a $modules"
}

give_verdict_or_die()
{
	step "checking the result"
	tell_of_kept_settings
	for release in $(installed_kernels); do
		is_built "$release" || say "NOT BUILT for $release: $(why_not_built "$release")"
	done
	check_overlays_or_die
	is_image || check_config_or_die

	newest_built=
	for release in $(wanted_kernels); do
		! is_built "$release" || newest_built=$release
	done

	if is_image && [ -z "$(installed_kernels)" ]; then
		say "installed. DKMS builds the driver when this system gets a kernel and its headers."
	elif is_image; then
		[ -n "$newest_built" ] || die "the packages are installed, but no kernel has the driver"
		say "installed, though not for $running, which is not this system's kernel." \
			"Boot this system, then run: $SET_UP"
	elif [ -z "$newest_built" ]; then
		die "the packages are installed, but lcd-setup cannot work: $(why_not_built "$running")"
	elif ! is_built "$running"; then
		say "the driver is built for $newest_built, but $running is running: reboot," \
			"then run: $SET_UP"
	elif loaded_driver_is_older; then
		tell_of_older_driver
	else
		say "done. Next: $SET_UP"
	fi
}

if [ "$1" = install ]; then
	steps=5
	prepare_kernels_or_die
	build_packages
	install_packages_or_die
	give_verdict_or_die
else
	steps=2
	build_packages
fi
