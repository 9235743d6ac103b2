#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# test-tree-limits.sh BUILD: lcd-setup reads overlays up to its limits, and no odd one harms it.
. tests/host/setup.sh

mkdir "$tmp/overlays"
odd=$tmp/overlays/odd.dtbo
NOTE='Note: odd.dtbo is missing, damaged or too large, so check yourself which pins that overlay takes.'
WARNING='Warning: the overlay odd takes GPIO 26 from pin_d7, on header pin 37.'

# repeated COUNT TEXT: an & in the text becomes its number.
repeated()
{
	seq "$1" | sed "s/.*/$2/" | tr -d '\n'
}

# overlay SOURCE: it takes GPIO 26 and has 15 nodes and properties, and then that under its root.
overlay()
{
	dtc -q -O dtb -o "$odd" <<-END
		/dts-v1/;
		/plugin/;
		/ {
			fragment@0 {
				target = <&gpio>;
				__overlay__ { hog: hog { gpio-hog; gpios = <26 0>; }; };
			};
			__overrides__ { gpiopin = <&hog>, "gpios:0"; };
			$1
		};
	END
}

# Here, a run that does not end must be a failure.
setup()
{
	timeout 100 lcd-setup --config "$file" "$@"
}

# told: the notes and warnings.
told()
{
	checked setup --dry-run | sed -n '/^Note: /p; /^Warning: /p'
}

given 'dtoverlay=odd\ndtoverlay=odd\n'
outputs 'a missing overlay is told of, once' "$NOTE" told
mkfifo "$odd"
outputs 'so is a FIFO' "$NOTE" told
rm "$odd"
overlay ''
truncate -s 200 "$odd"
outputs 'and one that is cut short' "$NOTE" told

given 'dtoverlay=odd\n'
# limit NAME MOST FUNCTION: the function prints a source that has that many.
limit()
{
	overlay "$($3 "$2")"
	outputs "$2 $1 are read" "$WARNING" told
	overlay "$($3 $(($2 + 1)))"
	outputs "one more than $2 $1 is not" "$NOTE" told
}
levels()
{
	repeated $(($1 - 1)) 'n {'
	repeated $(($1 - 1)) '};'
}
node_name()
{
	echo "$(repeated "$1" n) {};"
}
property_name()
{
	echo "n { $(repeated "$1" p); };"
}
entries()
{
	repeated 128 "n& { $(repeated 126 'p&;') };"
	repeated $(($1 - 15 - 128 * 127)) 'last& {};'
}
limit levels 32 levels
limit "characters in a node's name" 255 node_name
limit "characters in a property's name" 255 property_name
limit 'nodes and properties' 16384 entries

head -c 520000 /dev/zero >"$tmp/bytes"
overlay "n { p = /incbin/(\"$tmp/bytes\"); };"
outputs 'a file of nearly 512 KiB is read' "$WARNING" told
truncate -s 512K "$tmp/bytes"
overlay "n { p = /incbin/(\"$tmp/bytes\"); };"
outputs 'a larger one is not' "$NOTE" told

# After the header, the reserved memory, two nodes and a tag, byte 84 starts the first length.
for last in 364 370 374 377; do
	overlay ''
	# shellcheck disable=SC2059 # the format is the text
	printf "\\377\\377\\377\\$last" | dd of="$odd" bs=1 seek=84 conv=notrunc status=none
	outputs "a property's length of -$((256 - 0$last))" "$NOTE" told
done

overlay 'aliases { loop = "loop"; }; __fixups__ { i2s = "loop:target:0"; };
	fragment@1 { target-path = "/aliases"; __overlay__ { loop = "loop"; }; };
	fragment@2 { target-path = "loop"; __overlay__ { status = "okay"; }; };'
outputs 'an alias that names itself' "$WARNING" told

digits=$(repeated 50000 1)
overlay "fragment@1 { target = <&i2s_pins>; __overlay__ { pins = \"gpio$digits\"; }; };"
given 'dtoverlay=odd\ndtparam=i2s\n'
has "a pin's name with very many digits" "$WARNING" "$(told 2>&1)"

given "dtoverlay=odd,gpiopin=$(repeated 254 0)4\\n"
silent 'a value of 255 characters counts' told
given "dtoverlay=odd,gpiopin=$(repeated 255 0)4\\n"
outputs 'a longer one does not' "$WARNING" told
rm "$odd"
given "dtoverlay=odd,gpiopin=$(repeated 5000 1)\\n"
outputs '5,000 digits for an overlay that is missing' "$NOTE" told

overlay ''
given "$(repeated 99 'dtoverlay=\\n')dtoverlay=odd\\n"
outputs 'the 100th overlay is checked' "$WARNING" told
given "$(repeated 100 'dtoverlay=\\n')dtoverlay=odd\\n"
outputs 'the next is not' 'Note: only the first 100 overlays were checked for pins.' told

# Each of 100,000 references is looked for among 8,000 nodes, after each of 1,000 parameters.
head -c 400000 /dev/zero | tr '\0' '\1' >"$tmp/bytes"
overlay "fragment@1 { target-path = \"/\"; __overlay__ {
	pinctrl-0 = /incbin/(\"$tmp/bytes\"); $(repeated 80 "n& { $(repeated 100 'n& {};') };") }; };"
given "dtoverlay=odd\\ndtoverlay=\\n$(repeated 1000 'dtparam=spi\\n')"
refuses 'a check without end is stopped before the file changes' 1 'take too long to check'
