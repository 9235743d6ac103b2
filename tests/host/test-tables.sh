#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# test-tables.sh BUILD: the overlays, the bindings and the manual agree with the code's tables.
# shellcheck disable=SC2016 # backquotes are the manual's
. tests/tap.sh

build=$1
table=$(ASAN_OPTIONS=detect_leaks=0 "$build/table")

# Prints the property that $name sets in the display's node, with any offset after a colon.
target()
{
	grep -h "^		$name = " "dts/$overlay.dts" dts/*.dtsi | head -n 1 |
		sed -n 's/.* = <&lcd>, "\([^"?!]*\).*/\1/p'
}

# in_overlay PROPERTY:OFFSET: its value when no parameter is given.
in_overlay()
{
	set -- "$build/$overlay.dtbo" /fragment@0/__overlay__ "${1%:*}" $((${1#*:} / 4 + 1))
	fdtget "$1" "$2/$(fdtget -l "$1" "$2")" "$3" 2>/dev/null | cut -d' ' -f"$4"
}

# in_binding PROPERTY KEY
in_binding()
{
	sed -sn "/^  $1:/,/^\$/ s/^    $2: //p" Documentation/devicetree/bindings/*.yaml | tr -d '[],'
}

# Prints the default of $name in the first row of a table that names it, and then that row.
in_manual()
{
	case $overlay in
	auxlcd-st7528 | auxlcd-tft50) page=Documentation/${overlay#*-}.md ;;
	auxlcd-i2c) page=Documentation/modules.md ;;
	*) page=/dev/null ;;
	esac
	awk -F'|' -v name="\`$name\`" '/^\|/ {
		for (i = split($2, names, " "); i; i--)
			if (names[i] == name) {
				count = split($3, defaults, " ")
				print (count == length(names) ? defaults[i] : $3) "|" $0
				exit
			}
	}' "$page" Documentation/configuration.md | tr -d '`' | sed 's/^ *//; s/ *|/|/'
}

check_number()
{
	range=${values#a number from }
	least=$(in_binding "$property" minimum)
	is "$overlay: $name's range in the binding" "$range" \
		"${least:-0} to $(in_binding "$property" maximum)"
	is "$overlay: $name's default" "$default" \
		"$(in_overlay "$target")$(in_binding "$property" default)"
	has "$overlay: $name's range in the manual" "$range" "$manual"
}

# in_driver MACRO: its value, without any quotes.
in_driver()
{
	sed -n "s/^#define $1		*//p" driver/core/display.c driver/text/settings.h | tr -d '"'
}

check_label()
{
	longest=$(in_driver LABEL_MAX) default=none
	has "$overlay: the label's length in the tools" "1 to $longest letters" "$values"
	has "$overlay: the label's length in the binding" "{0,$longest}" \
		"$(grep -A1 '^  label:' Documentation/devicetree/bindings/auxlcd,display.yaml)"
	has "$overlay: the label's length in the manual" "up to $longest letters" "$manual"
}

# Each is a compatible string of the overlay, the binding and the driver.
check_modules()
{
	property=
	for module in $choices; do
		compatible=$(sed -n "s/.*[{,]$module='\([^']*\)'.*/\1/p" "dts/$overlay.dts")
		has "$overlay: module=$module is in the overlay" "$module" "$compatible"
		holds 'in the binding' grep -qrx -e " *- $compatible" Documentation/devicetree
		holds 'and in the driver' grep -qF "_MODULE(\"${compatible#auxlcd,}\"," \
			driver/hd44780/module-list.h
	done
}

check_choice()
{
	choices=$(echo "${values#one of }" | tr '|' ' ')
	default=$(echo "$choices" | cut -d' ' -f$((default + 1)))
	[ "$name" != module ] || check_modules
	[ -z "$property" ] || is "$overlay: $name in the binding" "$choices, $default" \
		"$(in_binding "$property" enum), $(in_binding "$property" default)"
	for choice in $choices; do
		has "$overlay: $name=$choice in the manual" "$choice" "$manual"
	done
}

while read -r overlay name default values; do
	target=$(target) property=${target%:*} manual=$(in_manual)
	case $values in
	'a number from'*) check_number ;;
	'one of'*) check_choice ;;
	'a GPIO'* | 'an address'*)
		fixed=${target:+$(in_overlay "$target")}
		is "$overlay: $name's default" "$default" "${fixed:--1}"
		;;
	esac
	case $values:$default in
	'a GPIO'*:-1) default=unwired ;;
	'any address'*) default=usual ;;
	'GPIO 12'*) default='left out' ;;
	'an address'*) default=$(printf %#x "$default") ;;
	'0 or 1':0) case $manual in 0*) ;; *) default=off ;; esac ;;
	'0 or 1':1) default=on ;;
	*letters*) check_label ;;
	'up to'*bytes*) default=$(in_driver "$(echo "$name" | tr '[:lower:]' '[:upper:]')") ;;
	'a path'*) default=none ;;
	esac
	is "$overlay: $name's default in the manual" "$default" "${manual%%|*}"
done <<-END
	$table
END

for overlay in "$build"/auxlcd*.dtbo; do
	name=$(basename "$overlay" .dtbo)
	is "the tools know exactly the parameters of $name" \
		"$(fdtget -p "$overlay" /__overrides__ | sort)" \
		"$(echo "$table" | awk -v name="$name" '$1 == name { print $2 }' | sort)"
done
