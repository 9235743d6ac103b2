# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# Completion for all the tools.

_auxlcd_options()
{
	"$1" --help 2>/dev/null | grep -o -e '--[a-z][a-z0-9-]*'
}

_auxlcd_lcdctl_words()
{
	local command='' argument='' i

	for ((i = 1; i < COMP_CWORD; i++)); do
		case ${COMP_WORDS[i]} in
		-d | --device | --size) ((i++)) ;;
		-*) ;;
		*) [[ $command ]] && argument+=${COMP_WORDS[i]} || command=${COMP_WORDS[i]} ;;
		esac
	done

	case $command:$argument in
	:) echo print row bar spark big glyph clear backlight get set show ;;
	backlight:) echo on off flash ;;
	get:) echo columns rows label errors ;&
	set:) echo charset rom overflow marquee_ms scroll refresh_s clock_khz contrast ;;
	set:charset) echo utf8 raw ;;
	set:rom) echo a00 a02 ;;
	set:overflow) echo cut wrap marquee ;;
	set:scroll) echo 0 1 ;;
	esac
}

_auxlcd()
{
	local current=$2 words=''

	case ${1##*/}:$3:$current in
	*:-d:* | *:--device:* | *:--config:* | *:--chip:*)
		mapfile -t COMPREPLY < <(compgen -f -- "$current")
		return
		;;
	*:--panel:*) words='hy-1602f bc-1602b 162k' ;;
	*:--size:*) words='16x2 20x4 16x1 16x4 20x2 40x2 40x4' ;;
	*:*:-*) words=$(_auxlcd_options "$1") ;;
	lcdctl:*) words=$(_auxlcd_lcdctl_words) ;;
	lcd-backlight:*) words='on off blink fade polarity' ;;
	lcd-status:*) words='network clock cpu memory' ;;
	lcd-setup:*) words='auxlcd auxlcd-i2c auxlcd-st7528 auxlcd-tft50' ;;
	esac
	mapfile -t COMPREPLY < <(compgen -W "$words" -- "$current")
}

complete -F _auxlcd lcdctl lcd-backlight lcd-bringup lcd-contrast lcd-setup lcd-status
