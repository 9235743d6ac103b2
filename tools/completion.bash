# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# Bash completion for all the tools. It takes its words from each tool's --help, so that a new
# command or option needs no change here.

# _auxlcd_help TOOL PATTERN: prints what a Perl pattern matches in the tool's help.
# In such a pattern, \K leaves out all that has matched before it.
_auxlcd_help()
{
	"$1" --help 2>/dev/null | grep -oP -e "$2"
}

# _auxlcd_help_list TOOL PATTERN: the same for a list like "a, b or c", of which it prints the words.
_auxlcd_help_list()
{
	_auxlcd_help "$1" "$2" | sed -e 's/,//g' -e 's/ or / /g'
}

# _auxlcd_takes_value TOOL OPTION: whether the help shows a value after it, as in "--row N".
_auxlcd_takes_value()
{
	_auxlcd_help "$1" '^  \K(-[a-z], )?--[a-z0-9]+(?= \S)' | tr -s ', ' '\n' | grep -qxF -e "$2"
}

# _auxlcd_attribute_values NAME: prints the attribute's values, joined by |, if it has only a few.
_auxlcd_attribute_values()
{
	lcd-setup --list auxlcd | sed -n "s/^$1  *//p" |
		sed -e 's/^one of //' -e 's/^0 or 1$/0|1/' | grep -F '|'
}

# _auxlcd_lcdctl_words TOOL: prints the commands, or what may follow the one that has been typed.
_auxlcd_lcdctl_words()
{
	local tool=$1 command='' arguments='' word i

	for ((i = 1; i < COMP_CWORD; i++)); do
		word=${COMP_WORDS[i]}
		if [[ $word == -* ]]; then
			_auxlcd_takes_value "$tool" "$word" && ((i++))
		elif [[ -z $command ]]; then
			command=$word
		else
			arguments+=$word
		fi
	done

	case $command:$arguments in
	:) _auxlcd_help "$tool" '^  \K[a-z]+' ;;
	get: | set:) "$tool" get | cut -d= -f1 ;;
	set:*) _auxlcd_attribute_values "$arguments" ;;
	# A command's own choices are in lower case, as in "backlight on|off".
	*:) _auxlcd_help "$tool" "^  \\Q$command\\E \\K[a-z|]+" ;;
	esac 2>/dev/null
}

# _auxlcd_arguments TOOL: prints the words that the tool takes besides its options.
_auxlcd_arguments()
{
	case ${1##*/} in
	lcdctl) _auxlcd_lcdctl_words "$1" ;;
	lcd-backlight) _auxlcd_help_list "$1" '^  \K[a-z]+(, [a-z]+)?' ;;
	lcd-status) _auxlcd_help_list "$1" 'The pages are \K.*(?=, and)' ;;
	lcd-setup) _auxlcd_help "$1" '\bauxlcd[a-z0-9-]*' | sort -u ;;
	esac
}

# _auxlcd_first_argument TOOL: prints the place of the first word that is no option, nor its value.
_auxlcd_first_argument()
{
	local i

	for ((i = 1; i < COMP_CWORD; i++)); do
		[[ ${COMP_WORDS[i]} == -* ]] || break
		_auxlcd_takes_value "$1" "${COMP_WORDS[i]}" && ((i++))
	done
	echo "$i"
}

# _auxlcd TOOL CURRENT PREVIOUS: sets COMPREPLY to the words that could complete the current one.
_auxlcd()
{
	local tool=$1 current=$2 previous=$3 words program

	# lcd-run takes a program, and after that any files.
	if [[ ${tool##*/} == lcd-run ]]; then
		program=$(_auxlcd_first_argument "$tool")
		if ((program < COMP_CWORD)); then
			compopt -o filenames 2>/dev/null
			mapfile -t COMPREPLY < <(compgen -f -- "$current")
			return
		elif ((program == COMP_CWORD)) && [[ $current != -* ]]; then
			mapfile -t COMPREPLY < <(compgen -c -- "$current")
			return
		fi
	fi

	case $previous in
	-d | --device | --config | --chip | --keys)
		mapfile -t COMPREPLY < <(compgen -f -- "$current")
		return
		;;
	--panel) words=$(_auxlcd_help_list "$tool" '--panel NAME +\K.*') ;;
	--like) words=$(_auxlcd_help_list "$tool" '--like NAME.*: \K.*') ;;
	--backpack) words=$(_auxlcd_help_list "$tool" '--backpack NAME.*: \K.*') ;;
	--size) words='16x2 20x4 16x1 16x4 20x2 40x2 40x4' ;;
	*)
		if [[ $current == -* ]]; then
			words=$(_auxlcd_help "$tool" '--[a-z][a-z0-9-]*')
		else
			words=$(_auxlcd_arguments "$tool")
		fi
		;;
	esac
	mapfile -t COMPREPLY < <(compgen -W "${words//|/ }" -- "$current")
}

complete -F _auxlcd lcdctl lcd-backlight lcd-bringup lcd-contrast lcd-run lcd-setup lcd-status
