// SPDX-License-Identifier: GPL-2.0
/* at-terminal COMMAND...: runs it at a terminal, where one line of standard input is typed. */

#include <err.h>
#include <pty.h>
#include <stdio.h>
#include <sys/wait.h>
#include <unistd.h>

int main(int argc, char **argv)
{
	char text[256];
	int terminal, status;
	ssize_t size;
	pid_t child = forkpty(&terminal, NULL, NULL, NULL);

	if (child < 0)
		err(1, "forkpty");
	if (!child) {
		execvp(argv[1], &argv[1]);
		err(1, "%s", argv[1]);
	}

	if (fgets(text, sizeof(text), stdin))
		dprintf(terminal, "%s", text);
	while ((size = read(terminal, text, sizeof(text))) > 0)
		fwrite(text, 1, size, stdout);
	waitpid(child, &status, 0);
	return WIFEXITED(status) ? WEXITSTATUS(status) : 1;
}
