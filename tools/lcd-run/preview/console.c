// SPDX-License-Identifier: GPL-2.0
/* Shares the user's terminal between the display and a program, which gets one of its own. */

#include <fcntl.h>
#include <linux/kernel.h>
#include <signal.h>
#include <stdlib.h>
#include <string.h>
#include <sys/ioctl.h>
#include <unistd.h>

#include "../../common/base/errors.h"
#include "console.h"

/* The lines that the program keeps, before the display may take a larger style. */
#define PROGRAM_LINES_MIN	6U

/* A region must have two lines to scroll. */
#define REGION_LINES_MIN	2U

/* More than a terminal's buffer, so that one turn takes all that a program has left. */
#define PIECE_BYTES		4096
#define PIECES_PER_TURN		32

#define SAVE_CURSOR	"\0337"
#define RESTORE_CURSOR	"\0338"
#define WHOLE_REGION	"\033[r"

static void lay_out(struct console *console, const struct view *view)
{
	struct winsize size = {};
	unsigned int lines, room;

	ioctl(STDOUT_FILENO, TIOCGWINSZ, &size);
	if (!size.ws_row || !size.ws_col)
		size = (struct winsize){ .ws_row = 24, .ws_col = 80 };

	lines = size.ws_row;
	room = max(lines, PROGRAM_LINES_MIN) - PROGRAM_LINES_MIN;
	console->style = view_fitting_style(view, size.ws_col, room);
	console->lower.lines = lines;
	console->lower.above = min(view_height(view, console->style),
				   max(lines, REGION_LINES_MIN) - REGION_LINES_MIN);

	/* What the terminal showed is not erased, but goes into its history. */
	for (unsigned int i = 0; i < lines; i++)
		putchar('\n');
	lower_part_enter(&console->lower, stdout);
	console->lower.has_damaged = true;
	console_draw(console, view);

	size.ws_row = lines - console->lower.above;
	ioctl(console->master, TIOCSWINSZ, &size);
}

/* Takes over the terminal that standard output is, and draws @view. */
void console_open_or_die(struct console *console, const struct view *view)
{
	struct termios raw;

	*console = (struct console){ .reads_keys = isatty(STDIN_FILENO) };
	console->master = posix_openpt(O_RDWR | O_NOCTTY | O_NONBLOCK | O_CLOEXEC);
	if (console->master < 0 || grantpt(console->master) || unlockpt(console->master))
		die("cannot make a terminal for the program: %m");
	console->slave = open(ptsname(console->master), O_RDWR | O_NOCTTY | O_CLOEXEC);
	if (console->slave < 0 || tcgetattr(STDOUT_FILENO, &console->settings))
		die("cannot make a terminal for the program: %m");
	tcsetattr(console->slave, TCSANOW, &console->settings);

	raw = console->settings;
	cfmakeraw(&raw);
	if (console->reads_keys)
		tcsetattr(STDOUT_FILENO, TCSADRAIN, &raw);

	/* Our own messages go the same way as the program's. */
	if (isatty(STDERR_FILENO))
		dup2(console->slave, STDERR_FILENO);
	setvbuf(stdout, NULL, _IOFBF, BUFSIZ);
	lay_out(console, view);
}

/* Starts afresh in a terminal whose size has changed. */
void console_resize(struct console *console, const struct view *view)
{
	fputs(SAVE_CURSOR WHOLE_REGION RESTORE_CURSOR, stdout);
	lay_out(console, view);
}

/* Draws @view, unless it shows already. */
void console_draw(struct console *console, const struct view *view)
{
	const char *line;
	char *picture;
	size_t size;
	FILE *stream = open_memstream(&picture, &size);

	if (!stream)
		return;
	view_print(view, console->style, stream);
	fclose(stream);

	if (console->lower.has_damaged || strcmp(picture, console->drawn) != 0) {
		/* With wrapping off, a terminal that is too narrow cuts the picture. */
		fputs(SAVE_CURSOR "\033[0m\033[?7l", stdout);
		line = picture;
		for (unsigned int y = 1; y <= console->lower.above; y++) {
			int length = (int)strcspn(line, "\n");

			printf("\033[%uH\033[K%.*s", y, length, line);
			line += length + 1;
		}
		fputs("\033[?7h" RESTORE_CURSOR, stdout);
		fflush(stdout);
	}
	console->lower.has_damaged = false;
	free(console->drawn);
	console->drawn = picture;
}

/* Says what to wait for. */
void console_fill_fds(const struct console *console, struct pollfd fds[CONSOLE_FDS])
{
	bool has_room = console->reads_keys && !console->typed_count;

	fds[CONSOLE_KEYS] = (struct pollfd){ has_room ? STDIN_FILENO : -1, POLLIN };
	fds[CONSOLE_PROGRAM] = (struct pollfd){ console->master, POLLIN };
	if (console->typed_count)
		fds[CONSOLE_PROGRAM].events |= POLLOUT;
}

static void pass_output(struct console *console, unsigned int pieces)
{
	char bytes[PIECE_BYTES];
	ssize_t count;

	while (pieces-- && (count = read(console->master, bytes, sizeof(bytes))) > 0)
		lower_part_pass(&console->lower, bytes, count, stdout);
	fflush(stdout);
}

/* Passes keys to the program, and its output to the user, as far as poll() has found them. */
void console_serve(struct console *console, const struct pollfd fds[CONSOLE_FDS])
{
	ssize_t count;

	if (fds[CONSOLE_KEYS].revents) {
		count = read(STDIN_FILENO, console->typed, sizeof(console->typed));
		console->reads_keys = count > 0;
		console->typed_count = max(count, 0);
	}
	if (console->typed_count) {
		count = write(console->master, console->typed, console->typed_count);
		count = max(count, 0);
		console->typed_count -= count;
		memmove(console->typed, &console->typed[count], console->typed_count);
	}
	if (fds[CONSOLE_PROGRAM].revents)
		pass_output(console, 1);
}

/* Gives the terminal back as it was. The last picture and the program's output stay on it. */
void console_close(struct console *console, const struct view *view)
{
	/* If the front was killed, the user's shell has put this process in the background. */
	signal(SIGTTOU, SIG_IGN);
	pass_output(console, PIECES_PER_TURN);
	console_draw(console, view);

	/* A program that was killed may have left its colours, or have hidden the cursor. */
	fputs(SAVE_CURSOR WHOLE_REGION RESTORE_CURSOR "\033[0m\033[?25h", stdout);
	fflush(stdout);
	if (isatty(STDIN_FILENO))
		tcsetattr(STDOUT_FILENO, TCSADRAIN, &console->settings);
}
