# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh disable=SC2153 # shell.c sets SETTINGS
# Runs the settings file that is the first argument, and shifts that away. shell.c puts the
# defaults and the names in $SETTINGS before this script, and passes the values on after it.

config=$1
shift

CR=$(printf '\r')
BYTE_ORDER_MARKS=$(printf '\357\273\277|\377\376|\376\377')	# of UTF-8 and UTF-16
NO_BREAK_SPACE=$(printf '\302\240')	# which comes with text copied from a web page

complain()
{
	printf 'lcd-status: %s\n' "$1" >&2
}

# Prints $config as a shell needs it, whichever editor saved it, and with no spaces round the "="
# of a setting. Dropping the zero bytes turns the ASCII of a UTF-16 file into plain text.
tidy_config()
{
	key='^[[:blank:]]*((export +)?([A-Z][A-Z_]*|[Pp]age[[:alnum:]_]*))[[:blank:]]*='
	tr -d '\000' <"$config" |
		LC_ALL=C sed -E "1s/^($BYTE_ORDER_MARKS)//; s/$CR+\$//; s/$NO_BREAK_SPACE/ /g" |
		tr '\r' '\n' | sed -E "s/$key/\\1=/; s/${key}[[:blank:]]+([^#[:blank:]])/\\1=\\4/"
}

# Tells of each variable that $settings sets to no effect: it is not a setting, the file does not
# use it, and the pages do not get it.
complain_of_unknown_keys()
{
	keys=$(printf '%s\n' "$settings" | sed -nE 's/^([[:alpha:]_][[:alnum:]_]*)=.*/\1/p')
	for key in $keys; do
		case " $SETTINGS " in *" $key "*) continue ;; esac
		case $settings in *\$"$key"* | *\$\{"$key"* | *\$\(\(*"$key"*\)\)*) continue ;; esac
		env | grep -q "^$key=" ||
			complain "in $config, $key is not a setting: the settings are $SETTINGS"
	done
}

read_config_or_die()
{
	settings=$(tidy_config)
	if ! sh -nc "$settings" 2>/dev/null; then
		complain "$config is not valid shell: check its quotes"
		exit 1
	fi

	# Put quotes round PAGES=cpu memory, where the shell would take "memory" for a command.
	word='[[:alnum:]_.-]+'
	quoted=$(printf '%s\n' "$settings" |
		sed -E "s/^(PAGES=)($word( +$word)+)( +#.*| *)\$/\\1'\\2'/")
	[ "$quoted" = "$settings" ] ||
		complain "in $config, several pages need quotes, as in PAGES='cpu memory'"
	eval "$quoted"
	complain_of_unknown_keys

	# shellcheck disable=SC2034 # it is passed on
	case $quoted in *page_*\(*) PAGE_FUNCTIONS=$quoted ;; esac
}

read_config_or_die
