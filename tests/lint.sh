#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# make lint. Every check runs, and any word from one of them is a failure.
# ONLY=NAME runs one.
# shellcheck disable=SC2046,SC2086 # lists of file names, which have no blanks
set -u
. tests/vm/lib.sh

linux=$CACHE/source
out=$BUILD/lint
failed=

# check NAME COMMAND...
check()
{
	name=$1
	shift
	[ "${ONLY:-$name}" = "$name" ] || return 0
	say "$name"
	if ! output=$("$@" 2>&1) || [ -n "$output" ]; then
		printf '%s\n' "$output"
		failed="$failed $name"
	fi
}

sources()
{
	find driver dts tools tests Documentation -type f \( "$@" \) | sort
}

# checkpatch IGNORED FILE...: compat.h exists to test the kernel's version, and our bindings
# are not in its tree. The programs define the kernel's types and attributes for themselves,
# use libc's and libFuzzer's names, share tables of options, and have for_each macros.
checkpatch()
{
	ignore=$1
	shift
	printf '%s\n' "$@" | xargs -P "$(nproc)" -n 16 "$linux/scripts/checkpatch.pl" --strict \
		--no-tree --terse --no-summary --show-types --ignore "$ignore" -f
	status=$?
	# It leaves a cache in the working directory.
	rm -f .checkpatch-camelcase.*
	return $status
}

kernel_build()
{
	rm -rf "$out/driver" "$out/sim"
	tests/vm/kernel-make.sh "$KERNEL" "$out" C=1 AUXLCD_FILE_BY_FILE=1 modules sim 2>&1 |
		sed '/^==>/d'
}

# With the compiler's own flags, less those that only GCC knows.
tidy_driver()
{
	eval "set -- $(sed -n '1s/.*gcc //p' "$out/driver/core/.display.o.cmd" |
		grep -oE -e ' -(include |[ID]|std=|nostdinc)[^ ]*' | tr -d '\n')"
	files=$(sources -path 'driver/*.c' | sed "s,^,$PWD/,")
	# The kernel's own style returns PTR_ERR(), a long, as an int.
	unwanted=-bugprone-narrowing-conversions
	cd "$CACHE/$KERNEL/build" && tidy "$files" --target=aarch64-linux-gnu -w "$@"
}

tidy_tools()
{
	tidy "$(sources -path 'tools/*.c')" $HOST_FLAGS
	tidy tools/common/system/gpio.c $HOST_FLAGS -isystem "$CACHE/libgpiod-2/usr/include"
}

unicode_tables()
{
	driver/text/ucd.py | cmp -s - driver/text/ucd-tables.h || echo 'run "make unicode"'
}

# All the constants of driver/text, as the last check has built them for a 64-bit Pi.
# screen.o has only the warning of the kernel's memmove(), whose size depends on this tree's path.
table_size()
{
	aarch64-linux-gnu-size -A $(find "$out/driver/text" -name '*.o' ! -name screen.o) |
		awk '/^\.(ro)?data/ { sum += $2 }
		END { if (sum < 1 || sum >= 32000) print "the text tables take " sum " bytes" }'
}

man_pages()
{
	groff -man -ww -z Documentation/man/*.[17]
}

tidy()
{
	files=$1
	shift
	printf '%s\n' $files | xargs -P "$(nproc)" -I FILE clang-tidy --quiet --checks="${unwanted-}" \
		--config-file="$top/tests/clang-tidy.yaml" FILE -- "$@" 2>&1 |
		sed '/warnings* generated\.$/d'
}

# Against the kernel's own bindings. That of panel-dpi omits bus-format, which the driver reads.
tft_bindings()
{
	theirs=$linux/Documentation/devicetree/bindings
	dt-mk-schema -j "$theirs"/display/panel/panel-common.yaml "$theirs"/display/panel/panel-dpi.yaml \
		"$theirs"/display/panel/panel-timing.yaml "$theirs"/display/panel/display-timings.yaml \
		"$theirs"/i2c/i2c-gpio.yaml "$theirs"/spi/spi-gpio.yaml "$theirs"/spi/spi-controller.yaml \
		"$theirs"/spi/*peripheral-props.yaml "$theirs"/leds/backlight/gpio-backlight.yaml \
		"$theirs"/regulator/fixed-regulator.yaml "$theirs"/regulator/regulator.yaml \
		"$theirs"/input/touchscreen/ti,ads7843.yaml "$theirs"/input/touchscreen/touchscreen.yaml \
		>"$out/theirs.json" 2>/dev/null
	tests/vm/tree.sh "$out/tft.dtb" "$CACHE/$KERNEL/dtbs/bcm2711-rpi-4-b.dtb" "$BUILD/auxlcd-tft50.dtbo"
	fdtput -d "$out/tft.dtb" /tft bus-format
	fdtput -t s "$out/tft.dtb" /spi-50 status okay
	dt-validate -s "$out/theirs.json" "$out/tft.dtb" 2>&1 | grep -E 'dtb: [a-z0-9-]*(tft|timing|spi-50|touchscreen)'
}

bindings()
{
	dir=Documentation/devicetree/bindings
	yamllint -c "$linux/$dir/.yamllint" $dir
	dt-doc-validate -u $dir $dir
	dt-mk-schema -j $dir >"$out/schema.json"
	tests/host/bindings.sh "$out/schema.json"
	for overlay in "$BUILD"/auxlcd*.dtbo; do
		tests/vm/tree.sh "$out/merged.dtb" "$CACHE/$KERNEL/dtbs/bcm2711-rpi-4-b.dtb" "$overlay"
		dt-validate -s "$out/schema.json" -l auxlcd "$out/merged.dtb" 2>&1 | grep auxdisplay
	done
	tft_bindings
	for binding in "$dir"/*.yaml; do
		dt-extract-example "$binding" | dtc -q -O dtb -o "$out/example.dtb"
		dt-validate -s "$out/schema.json" "$out/example.dtb"
	done
}

top=$PWD
mkdir -p "$out"
# checkpatch takes the spellings in the generated table for repeated words.
in_kernel=$(sources -path 'driver/*' -o -path 'tests/sim/*' -o -name '*.dts*' -o -name '*.yaml' |
	grep -vx driver/text/ucd-tables.h)
outside=$(sources -name '*.[ch]' ! -path 'driver/*' ! -path 'tests/sim/*')
scripts=$(sources -name '*.sh')

check checkpatch checkpatch LINUX_VERSION_CODE,CONSTANT_COMPARISON,UNDOCUMENTED_DT_STRING \
	$in_kernel
check checkpatch checkpatch \
	NEW_TYPEDEFS,CAMELCASE,PREFER_DEFINED_ATTRIBUTE_MACRO,COMPLEX_MACRO,MACRO_ARG_REUSE \
	$outside
check shellcheck shellcheck -x -P SCRIPTDIR -P tests $scripts .ci/run \
	tools/completion.bash debian/*.sh debian/*.postinst debian/*.prerm
check flake8 flake8 --max-line-length 100 $(sources -name '*.py')
check mypy mypy --strict --no-error-summary --cache-dir "$out/mypy" \
	$(find tools -name '*.py')
check layers tests/layers.sh
check unicode unicode_tables
check sparse kernel_build
check sparse table_size
check clang-tidy tidy_driver
check clang-tidy tidy_tools
check man-pages man_pages
check dt-schema bindings

[ -z "$failed" ] || die "failed:$failed"
