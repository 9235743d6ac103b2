#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# test-setup.sh BUILD: lcd-setup, on files made here.
. tests/host/setup.sh

turns 'it appends' '# mine\ngpu_mem=16\n' "# mine\\ngpu_mem=16\\n$L,pin_rs=5\\n" pin_rs=5
has 'it shows the change' "+$L,pin_rs=5" "$(cat "$tmp/out")"
holds 'it keeps a backup' cmp -s "$tmp/before" "$file.auxlcd-backup"
turns 'an empty file' '' "$L\\n"
turns 'CRLF and a byte-order mark' '\357\273\277a=1\r\n' "\\357\\273\\277a=1\\r\\n$L\\r\\n"
turns 'no last newline' 'a=1\r\nb=2' "a=1\\r\\nb=2\\r\\n$L"
setup --remove >/dev/null
holds '--remove brings every byte back' cmp -s "$tmp/before" "$file"
turns 'mixed line ends: each line keeps its own' "$L # door\\na=1\\r\\n$L\\nb=2" \
	"# door\\n$L,rom=a02\\na=1\\r\\nb=2" rom=a02
turns 'mixed line ends: in place' "$L\\r\\na=1\\n" "$L,rom=a02\\r\\na=1\\n" rom=a02
turns 'an empty line before a removed last line stays' "a=1\\n\\n$L" 'a=1\n\n' --remove
turns 'Latin-1 in a comment' '# K\366ln\n' "# K\\366ln\\n$L\\n"
turns 'after a filter' '[pi4]\na=1\n' "[pi4]\\na=1\\n$ALL\\n$L\\n"
setup --remove >/dev/null
holds '--remove takes out the [all] that was added' cmp -s "$tmp/before" "$file"
turns 'also with no last newline' "[pi4]\\n$ALL\\n$L" '[pi4]' --remove
turns 'but not one that was there' "[pi4]\\n[all]\\n$L\\n" '[pi4]\n[all]\n' --remove
turns 'nor one that later lines need' "[pi4]\\n$ALL\\n$L\\nb=2\\n" "[pi4]\\n$ALL\\nb=2\\n" --remove
turns 'filters combine' '[HDMI:0]\n[all]\n[none]\n' "[HDMI:0]\\n[all]\\n[none]\\n$ALL\\n$L\\n"
turns 'after [all]' '[pi4]\n[all]\n' "[pi4]\\n[all]\\n$L\\n"
turns 'after an include' 'include x.txt\n' "include x.txt\\n$ALL\\n$L\\n"
turns 'out of a filter' "[pi4]\\n$L,rom=a02\\n" "[pi4]\\n$ALL\\n$L,rom=a02\\n"
turns 'a comment is no line' "#$L\\n" "#$L\\n$L\\n"
turns 'new parameters replace the old, in place' "$L,pin_rs=5,rom=a02\\nb=2\\n" \
	"$L,pin_rs=7\\nb=2\\n" pin_rs=7
has 'it says what is dropped' 'Dropping rom=a02' "$(cat "$tmp/out")"
turns '--add' "$L,pin_rs=5,rom=a02\\n" "$L,pin_rs=7,rom=a02,scroll\\n" --add pin_rs=7 scroll
turns "--add takes each of the firmware's words for on and off" "$L,scroll=y,split=n\\n" \
	"$L,scroll=y,split=n,rom=a02\\n" --add rom=a02
turns "the board's parameters and comments stay" \
	"$L # door\\ndtparam=rom=a02,audio=on\\ndtparam=scroll\\ndtparam=spi=on\\n" \
	"# door\\n$L,split=0\\ndtparam=audio=on\\ndtparam=spi=on\\n" split=0
turns 'stray blanks and = do not hide a parameter' \
	"$L\\ndtparam=split,=scroll,audio=on,scroll ,rom=a00\\n" \
	"$L,rom=a02\\ndtparam=audio=on\\n" rom=a02
turns 'a comment in the place of a value' "$L\\ndtparam= #,scroll\\n" \
	"$L\\ndtparam= #,scroll\\n"
turns "another overlay's parameters stay" "$L\\ndtoverlay=x\\ndtparam=label=y\\n" \
	'dtoverlay=x\ndtparam=label=y\n' --remove
turns 'doubles become one' "$L\\n$L:rom=a02\\n" "$L,rom=a02\\n"
turns "the file's overlay is the default" "$L-i2c\\n" "$L-i2c,addr=0x3f\\n" addr=0x3f
turns "lcd-bringup's line" '' "$L-i2c,addr=0x3f,rom=a02\\n" "$L-i2c,addr=0x3f,rom=a02"
turns 'labels tell displays apart' "$L-i2c,label=a\\n" \
	"$L-i2c,label=a\\n$L-i2c,label=b,addr=0x26\\n" label=b addr=0x26
long=$(printf %072d 0)
turns 'long lines are folded' '' \
	"$L,rom=a02\\ndtparam=shutdown_message=$long\\ndtparam=boot_message=a b,scroll\\n" \
	rom=a02 "shutdown_message=$long" 'boot_message=a b' scroll
S='dtoverlay=hd44780-lcd,pin_rs=7'
turns 'a stock line is taken over, and stays as a comment' "$S # door\\ndtparam=display_width=20,spi=off\\n" \
	"#$S # door\\n$L,pin_rs=7,display_width=20,charset=raw,rom=a02
#dtparam=display_width=20,spi=off\\ndtparam=spi=off\\n" rom=a02
has 'and the user is told' 'Taking over' "$(cat "$tmp/out")"
turns 'one under [none] is left alone' "[none]\\n$S\\n[all]\\n" "[none]\\n$S\\n[all]\\n$L\\n"
S='dtoverlay=hd44780-i2c-lcd'
turns 'a stock I2C line too' "$S,addr=0x3f\\n" "#$S,addr=0x3f\\n$L-i2c,addr=0x3f,charset=raw\\n"
S=$S,pin_en=4,pin_rw=5,pin_rs=6,pin_bl=7,pin_d4=0,pin_d5=1,pin_d6=2,pin_d7=3
turns "a stock I2C line's pins become a backpack" "$S\\n" "#$S\\n$L-i2c,backpack=mjkdz,charset=raw\\n"
turns 'the only display needs no label' "$L,label=a\\n" "$L,label=a,scroll\\n" --add scroll
turns 'not even to be removed' "a=1\\n$L,label=a\\n" 'a=1\n' --remove
given "$L-i2c,label=a\\n$L-i2c,label=b,addr=0x26\\n"
has 'but of two, --remove asks which' 'name it: auxlcd-i2c label=a' "$(setup --remove)"
holds 'and takes out neither' cmp -s "$tmp/before" "$file"
turns '--add with only a label names the only display' "$L-i2c,addr=0x3f\\n" \
	"$L-i2c,addr=0x3f,label=status\\n" --add label=status
turns 'or renames it' "$L,label=a,pin_rs=7\\n" "$L,label=b,pin_rs=7,scroll\\n" --add label=b scroll
turns 'with an address it is a second display' "$L-i2c\\n" \
	"$L-i2c\\n$L-i2c,label=b,addr=0x3f\\n" --add label=b addr=3f
has 'and the devices of the two are named' \
	"$(printf '  auxlcd-i2c label=b will be /dev/lcd-b\n  auxlcd-i2c will be /dev/lcd')" \
	"$(cat "$tmp/out")"
turns 'a pasted line with a message' '' "$L,scroll,boot_message=Hi\\n" "$L,scroll,boot_message=Hi"
given 'dtparam=spi=on,i2c_arm=on\nenable_uart=1\ndtparam=i2c_arm=off\n'
is 'it warns of the buses that are on' 'spi enable_uart' \
	"$(setup auxlcd-tft50 | awk '/^Warning/ { print $2 }' | uniq | xargs)"
is "--list is of the file's overlay" touch "$(setup --list | sed 's/ .*//; q')"
turns 'the TFT' '' "$L-tft50,depth=24,touch=none,backlight=off\\n" \
	auxlcd-tft50 depth=24 touch=none backlight=off

given 'a=1\n'
has '--dry-run shows the change' "+$L" "$(setup --dry-run)"
refuses 'an unknown parameter' 2 'no parameter "pin_x"' pin_x=1
refuses "another overlay's parameter" 2 'did you mean auxlcd-i2c addr=0x27?' auxlcd addr=0x27
refuses 'an unknown overlay' 2 'no overlay "auxlcd-spi"' auxlcd-spi
refuses 'a bad value' 2 'rom must be one of a00|a02' rom=b
refuses 'a number that the firmware reads as octal' 2 'pin_rs must be' pin_rs=010
refuses 'a line break in a value' 2 'boot_message must be' "$(printf 'boot_message=a\nb=1')"
refuses 'a comma in a value' 2 'boot_message must be' boot_message=a,scroll
refuses 'a pin used twice' 2 'GPIO 21 is used twice' pin_rs=21
refuses 'PWM on a data pin' 2 'by pin_d5 and by contrast_pwm' contrast_pwm
refuses 'half an 8-bit bus' 2 'all of pin_d0' pin_d0=4
refuses 'half of an 8-bit bus too' 2 'all of pin_d0' pin_d0=4 pin_d1=5
refuses 'a split row of odd width' 2 'even width' 15x1 split
refuses 'an impossible size' 2 'second E line' display_width=40 display_height=4
refuses 'touch with 24-bit colour' 2 'by depth=24 and by touch' auxlcd-tft50 depth=24
refuses "a label that is the name of the Pi's own node" 2 'node of its own' label=timer
given "$L,pin_rs=7\\n[pi5]\\n$L,pin_rs=8\\n"
refuses 'a line for each model' 1 'by [filter]'
given "$L\\n[pi5]\\ndtparam=pin_rs=8\\n"
refuses 'a parameter for one model' 1 'by [filter]' --add scroll
given 'dtoverlay=hd44780-i2c-lcd,pin_rs=1,pin_rw=0\n'
refuses 'an unknown backpack' 1 'no known backpack'
given "$L-i2c,bl_pwm\\n"
refuses 'two displays at one address' 1 'at that address' label=b
refuses 'PWM on two displays' 1 'only one can' label=b addr=0x26 bl_pwm=13
given "$L\\n"
refuses 'a mode without its dashes' 2 'did you mean --remove?' remove
refuses '--remove with a parameter' 2 'a whole display' --remove scroll
refuses "another display's pins" 1 'beside the other display' label=two
refuses 'the TFT beside a display' 1 'beside the other display' auxlcd-tft50
given '\377\376a\000=\000'
refuses 'UTF-16' 1 UTF-16
given 'a=1\rb=2\r'
refuses 'CR line ends' 1 'lone CR'

# in_include NAME MESSAGE TEXT: an included file is treated as config.txt itself is.
in_include()
{
	given 'include more.txt\n'
	# shellcheck disable=SC2059 # the format is the text
	printf "$3" >"$tmp/more.txt"
	refuses "an included file with $1" 1 "it includes $tmp/more.txt, and $2"
}

in_include 'a NUL' 'it is UTF-16 or not text' "$L\\n\\000"
in_include UTF-16 'it is UTF-16' '\377\376a\000=\000'
in_include 'lone CRs' 'some lines end in a lone CR' "$L\\rb=2\\r"
given "[$(printf %0300d 0)]\\ndtoverlay=w1-gpio\\n"
refuses 'a filter of 300 characters' 1 'a [filter] is longer than 256'
given '' && seq 200000 >"$file" && cp "$file" "$tmp/before"
refuses 'a file of over 1 MB' 1 'larger than 1 MB'
turns 'the last of 200 words stays' "$L\\n$(printf 'dtparam=scroll\\n%.0s' $(seq 199))dtparam=split\\n" \
	"$L,scroll,split,display_width=16,display_height=1\\n" --add 16x1
given 'DO NOT EDIT THIS FILE\n\nIt has moved to /boot/firmware/config.txt\n'
refuses "Bookworm's stub" 1 stub

turns 'a line of 97 characters is not folded' '' "$L,boot_message=${long%?????}\\n" "boot_message=${long%?????}"
turns 'one of 98 is' '' "$L\\ndtparam=boot_message=${long%????}\\n" "boot_message=${long%????}"

given "$L\\n"
has 'a second display says how to remove the first' 'sudo lcd-setup --remove auxlcd"' "$(setup i2c)"
turns 'a parameter that only one has picks it' "$L-i2c\\n$L\\n" "$L-i2c,addr=0x3f\\n$L\\n" addr=3f
turns 'either way round' "$L\\n$L-i2c\\n" "$L,pin_rs=5\\n$L-i2c\\n" pin_rs=5
turns 'otherwise the last is meant' "$L\\n$L-i2c\\n" "$L\\n$L-i2c,scroll\\n" --add scroll
has 'which it says' 'This is about auxlcd-i2c.' "$(cat "$tmp/out")"
turns 'one address on two buses' "$L-i2c\\n" "$L-i2c\\n$L-i2c,label=b,bus=3\\n" label=b bus=3

# lands NAME CONFIG FILE TEXT ARGUMENT...: in that included file, with config.txt as it was.
lands()
{
	name=$1 included=$tmp/$3 text=$4
	given "$2"
	shift 4
	setup "$@" >/dev/null
	is "$name" "$text" "$(cmp "$tmp/before" "$file" && cat "$included")"
}

printf 'include config.txt\n%s\n' "$L-i2c" >"$tmp/more.txt"
lands 'a display in an included file is changed there' 'include more.txt\n' more.txt \
	"$(printf 'include config.txt\n%s' "$L-i2c,rom=a02")" rom=a02
lands 'and removed there' 'include more.txt\n' more.txt 'include config.txt' --remove
echo '### DO NOT EDIT THIS FILE ###' >"$tmp/vendor.txt"
lands "a file that says not to edit it: the user's is made" \
	'### DO NOT EDIT THIS FILE ###\ninclude userconfig.txt\ninclude vendor.txt\n' userconfig.txt "$L"
echo '[pi4]' >"$tmp/syscfg.txt" && echo '# yours' >"$tmp/usercfg.txt"
lands 'or added to, out of any filter' \
	'# Please DO NOT modify this file\ninclude syscfg.txt\ninclude usercfg.txt\n' usercfg.txt \
	"$(printf '# yours\n%b\n%s' "$ALL" "$L")"
: >"$tmp/user-pi4.txt" && : >"$tmp/extra.txt"
lands 'but never a file that only one model reads' \
	'# DO NOT EDIT THIS FILE\n[pi4]\ninclude user-pi4.txt\n[all]\ninclude extra.txt\n' extra.txt "$L"

given 'a=1\n'
ln -s config.txt "$tmp/link"
chmod 640 "$file"
lcd-setup --config "$tmp/link" >/dev/null
is 'a link is followed, and the mode kept' "640 $L" "$(stat -c %a "$file") $(tail -n 1 "$file")"

# A system that is mended step by step.
release=6.12.25+rpt-rpi-v8

says()
{
	fails "--check: $1" 1 "$1" lcd-setup --check --root "$root"
}

has_now proc/sys/kernel/osrelease $release
says 'a 32-bit system'
lcd-setup --check --root "$root" >"$tmp/out" 2>&1
is 'with no advice that stops the boot' 'status 1, 0' "status $?, $(grep -c arm_64 "$tmp/out")"
has_now boot/firmware/kernel7l.img && says arm_64bit=0
has_now usr/lib/aarch64-linux-gnu/libc.so.6 && says "install linux-headers-$release"
has_now lib/modules/$release/build/Makefile && says 'sudo make install'
has_now var/lib/dkms/auxlcd/source && says "dkms autoinstall -k $release"
has_now lib/modules/$release/modules.dep updates/dkms/auxlcd.ko.xz: && says 'does not exist'
has_now boot/firmware/config.txt && says 'loads no overlay'
has_now boot/firmware/config.txt $L-tft50 && says 'only the TFT'
has_now boot/firmware/overlays/auxlcd-st7528.dtbo
has_now boot/firmware/config.txt $L-st7528 && says 'lacks a framebuffer helper'
has_now lib/modules/$release/modules.dep "$(printf 'updates/%s.ko:\n' auxlcd auxlcd-st7528)"
says 'not loaded yet'
has_now boot/firmware/config.txt 'include lcd.txt'
has_now boot/firmware/lcd.txt $L-i2c && says 'overlays/auxlcd-i2c.dtbo is missing'
: >"$root/boot/firmware/overlays/auxlcd-i2c.dtbo" && says 'overlays/auxlcd-i2c.dtbo is empty'
has_now boot/firmware/overlays/auxlcd-i2c.dtbo && says reboot
has_now sys/firmware/devicetree/base/i2c/lcd/compatible auxlcd,hd44780-pcf8574 && says 'I2C is off'
has_now sys/bus/i2c/devices/i2c-1/name
has_now sys/bus/i2c/devices/1-0027/of_node/compatible auxlcd,hd44780-pcf8574 && says modprobe
has_now sys/module/auxlcd/refcnt && says 'the probe failed'
has_now dev/kmsg '3,1,2,-;auxlcd 1-0027: no answer at 0x27' && says 'no answer at 0x27'
has_now sys/class/misc/lcd/dev && says "the kernel's own driver"
has_now sys/class/misc/lcd/columns && has_now dev/lcd && says 'a plain file'

turns 'buttons join a backpack' "$L-i2c,addr=0x3f\n" "$L-i2c,addr=0x3f,key_enter=27,key_down=17\n" \
	--add key_enter=27 key_down=17
turns "a button's pin makes no second display" "$L\n" "$L,label=desk,key_up=5\n" \
	--add label=desk key_up=5
given "$L\n"
refuses 'half a knob' 2 'give both knob_a and knob_b' --add knob_a=23
refuses "a button on a module's pin" 2 'GPIO 21 is used twice, by pin_en and by key_enter' \
	--add key_enter=21
given "$L-i2c,key_enter=26\n"
refuses "a module on another display's button" 1 'GPIO 26 is used twice, by key_enter' auxlcd
