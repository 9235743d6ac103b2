#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# test-lcdctl.sh BUILD: what the tools do with their input, and needs no panel.
. tests/tap.sh

PATH=$PWD/$1/sanitized:$PATH
export ASAN_OPTIONS=detect_leaks=0
tmp=$(mktemp -d)
trap 'rm -r "$tmp"' EXIT

ctl()
{
	lcdctl -d "$tmp/lcd" --size 12x3 "$@"
}

screen()
{
	ctl show | sed -n 's/ *│$//; s/^│//p' | paste -sd'|'
}

# same NAME COMMAND...: turns the clean file into one that must look the same.
same()
{
	name=$1
	shift
	"$@" <"$tmp/clean" | ctl print
	is "print: $name" 'Köln 21°C||a “b” 5€' "$(screen)"
}

lcdctl -D "$tmp/lcd" --SIZE=12×3 Print --Right Ab --CD
is 'commands and options take any case, and text keeps its own' '          Ab|        --CD|' \
	"$(screen)"
fails 'a size the wrong way round' 2 'did you mean 20x4?' ctl --size 4x20 clear
fails 'a colour in capitals gets as far as the device' 1 'not a display' ctl BACKLIGHT Red

printf 'Köln 21°C\n\na “b” 5€\n' >"$tmp/clean"
same 'a clean file' cat
same 'a byte-order mark' sed '1s/^/\xef\xbb\xbf/'
same CRLF sed 's/$/\r/'
same CR tr '\n' '\r'
same tabs tr ' ' '\t'
same 'no last newline' head -c -1
same colours sed 's/21/\x1b[1;31m&\x1b[m/'
same decomposed sed 's/ö/o\xcc\x88/'
for encoding in UTF-16 UTF-16LE UTF-16BE WINDOWS-1252; do
	same $encoding iconv -f UTF-8 -t $encoding
done

printf '\204Spa\337\223' | ctl print
is 'Windows-1252 that happens to be valid UTF-8' '„Spaß“||' "$(screen)"

{ head -c 3000000 /dev/zero | tr '\0' x && echo && echo next; } | ctl print
is 'a long line hides nothing after it' 'xxxxxxxxxxxx|next|' "$(screen)"
holds 'input with no line end at all ends' timeout 60 lcdctl -d "$tmp/lcd" --size 8x2 print </dev/zero
mkfifo "$tmp/pipe"
{ printf 'a\nb\nc\n' && exec sleep 60; } >"$tmp/pipe" &
holds 'a full screen does not wait for more' timeout 30 lcdctl -d "$tmp/lcd" --size 12x3 print <"$tmp/pipe"
kill $!
ctl print -- -a '' --b
is 'after --, dashes are text' '-a||--b' "$(screen)"

fails 'a bad number' 2 'percentage must be a number from 0 to 100, not "nan"' ctl bar 0 nan
fails 'a bad row' 2 'row must be a whole number from 0 to 2' ctl row 3 x
fails 'a bad value' 2 '"1..2"' ctl spark 0 1 1..2
fails 'a line break in what is quoted' 2 '"a?b"' ctl bar 0 "$(printf 'a\nb')"
fails 'a bad size' 2 'like 16x2' lcdctl --size 16 clear
fails 'too few arguments' 2 'too few arguments for row; usage: lcdctl row N [TEXT [RIGHT]]' ctl row
fails 'any usage error has the syntax' 2 'usage: lcdctl backlight on|off|toggle|flash' ctl backlight of
fails 'a misspelt command' 2 'did you mean alert?' ctl alart
fails 'a number that is no row of a glyph' 1 '"0x20" is no row' ctl glyph 0 0x1f,0x20
# defines NAME ROWS ARGUMENT...
defines()
{
	defines_name=$1 defines_rows=$2
	shift 2
	: >"$tmp/glyph"
	lcdctl -d "$tmp/glyph" --size 16x2 glyph 0 "$@"
	has "$defines_name" "[LG0$defines_rows;" "$(cat "$tmp/glyph")"
}

defines 'numbers that could pass for a drawing' 1010110100000000 0x10 0x10 0x11 0x01
defines 'numbers with letters, and no comma' 0e1f000000000000 0x0e 0x1f
defines 'short ones, in capitals and in braces' 0e01000000000000 '{ 0XE 0x1 }'
defines 'a drawing in x and 0 stays one' 0a0e080000000000 0x0x0 0xxx0 0x00
fails 'a list that is too long' 1 'more than 8' ctl glyph 0 1,2,3,4,5,6,7,8,9
fails 'no such command' 2 'no command "draw"' ctl draw
fails 'a file with no size' 1 --size lcdctl -d "$tmp/lcd" clear
fails 'a directory as input' 1 'cannot read' ctl print <"$tmp"
echo '######' | fails 'a glyph that is too wide' 1 'line 1 of the glyph' ctl glyph 0
is 'none of those changed the screen' '-a||--b' "$(screen)"

fails 'an option that comes late gets a hint' 0 '"lcdctl row --center ..."' ctl row 0 Hi --center
is 'and is still text' 'Hi  --center||--b' "$(screen)"
silent 'there is none after --' ctl row -- 0 --center
fails 'too many arguments for the rows get a hint' 0 'put quotes' ctl print a b c d
is 'and the first are shown' 'a|b|c' "$(screen)"
fails 'too many for one row get it too' 2 'put quotes' ctl row 0 Hello big world
fails 'but not where there is no text' 2 'too many arguments for clear; usage' ctl clear all
seq 4 >"$tmp/four"
fails 'too many lines get another' 0 'print --follow' ctl print <"$tmp/four"
printf '1\n2\n3\n\n \n\033[0m' | silent 'blank ones get none' ctl print
is 'help' "$(lcdctl --help)" "$(lcdctl help)"
ctl print --r a
is 'abbreviations of the first release' '           a||' "$(screen)"
ctl print --wrap 'twelve cells   and then' x
is 'a wrap drops the blanks at its break' 'twelve cells|and then|x' "$(screen)"
echo 'a supercalifragilistic b' | ctl print --wrap
is 'and cuts a word that fills a row' 'a|supercalifra|gilistic b' "$(screen)"
ctl print --wrap --center 'one two   seventeen'
is 'the blanks at a break do not count in centring' '  one two| seventeen|' "$(screen)"
ctl clear
ctl bar 0 100 'A very long label'
is 'a long label leaves a bar a quarter of the row' 'A very l ███||' "$(screen)"

has 'the wiring table has header pins' '   4  RS         GPIO 20, header pin 38' \
	"$(lcd-bringup --wiring)"
has 'and the swapped supply of a 162K' '   1  VDD        5 V' "$(lcd-bringup --wiring --panel 162k)"
is 'a long overlay line is folded' dtparam=pin_d6=23,pin_d7=18 \
	"$(lcd-bringup --wiring --size 20x4 --rs 7 --en 8 --d4 25 --d5 24 --d6 23 --d7 18 | tail -n 1)"
fails "another overlay's line" 2 'no character module' lcd-bringup --wiring dtoverlay=auxlcd-st7528
fails 'an unknown page' 2 'no page --once' lcd-status cpu --once
has 'V0 between two temperatures' 'V0 should read 0.55 V' \
	"$(lcd-contrast --temp 2,5 --chip "$tmp/none" -d "$tmp/none" --rs 20 2>&1)"
has 'V0 in the cold' 'V0 should read 0.30 V' \
	"$(lcd-contrast --temp -20 --chip "$tmp/none" -d "$tmp/none" --rs 20 2>&1)"

# undocumented TOOL: the options of its --help that are in no man page.
undocumented()
{
	checked "$1" --help | checked grep -o -e '--[a-z][a-z0-9-]*' | while read -r option; do
		cat "Documentation/man/$1.1" Documentation/man/auxlcd.7 | tr -d '\134' |
			grep -q -e "$option" || echo "$option"
	done
}

for tool in lcd-backlight lcd-bringup lcd-contrast lcd-run lcd-setup lcd-status lcdctl; do
	has "$tool --version" "$tool (auxlcd) $(sed -n '1s/.*(\(.*\)).*/\1/p' debian/changelog)" \
		"$($tool --version)"
	fails "$tool: an unknown option" 2 'no option --frob' $tool --frob
	silent "$tool: the man page has each option of --help" undocumented $tool
done

completes()
{
	bash -c '. tools/completion.bash; COMP_WORDS=("$@"); COMP_CWORD=$(($# - 1))
		_auxlcd "$1" "${@: -1}" "${@: -2:1}"; echo "${COMPREPLY[*]}"' bash "$@"
}
is 'completion' 'bar big backlight, marquee, --dry-run' "$(completes lcdctl -d x b), $(
	completes lcdctl set overflow m), $(completes lcd-setup --dr)"
is "of lcd-run's options and their values" '--direct, pi-spy, lcm1602 lcdxio' "$(
	completes lcd-run --di), $(completes lcd-run --like p), $(completes lcd-run --backpack l)"
is "of its program, and then of that one's files" 'lcd-bringup, README.md' "$(
	completes lcd-run --like rplcd lcd-br | tr ' ' '\n' | sort -u), $(
	completes lcd-run --direct python3 READ)"

ctl row 0 '5℃ ガ' 'ﬁ 👩‍🚀.'
is 'cells are counted as the driver counts them' '5°C ｶﾞ fi 👩.' "$(screen | cut -d'|' -f1)"
