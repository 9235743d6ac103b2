// SPDX-License-Identifier: GPL-2.0
/* Lets a tool read single keys from the user's terminal. */

#include <termios.h>
#include <unistd.h>

#include "signals.h"
#include "terminal.h"

static void restore_terminal(void *saved)
{
	tcsetattr(STDIN_FILENO, TCSANOW, saved);
}

/*
 * Makes standard input give each key at once and without an echo, until the program ends.
 * Does nothing if standard input is not a terminal.
 */
void terminal_make_raw(void)
{
	static struct termios saved;
	struct termios raw;

	if (tcgetattr(STDIN_FILENO, &saved))
		return;
	at_end(restore_terminal, &saved);

	raw = saved;
	raw.c_lflag &= ~(ICANON | ECHO);
	raw.c_cc[VMIN] = 1;
	tcsetattr(STDIN_FILENO, TCSANOW, &raw);
}

/* Switches Ctrl-Z off. Call it after terminal_make_raw(), whose end action switches it on again. */
void terminal_disable_suspend(void)
{
	struct termios settings;

	if (tcgetattr(STDIN_FILENO, &settings))
		return;
	settings.c_cc[VSUSP] = _POSIX_VDISABLE;
	tcsetattr(STDIN_FILENO, TCSANOW, &settings);
}
