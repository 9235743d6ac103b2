// SPDX-License-Identifier: GPL-2.0
/* Questions that a person or an option can answer. */

#include <string.h>
#include <unistd.h>

#include "../common/cli.h"
#include "../common/clock.h"
#include "../common/signals.h"
#include "dialog.h"

void dialog_option(struct dialog *dialog, const char *name, const char *value)
{
	if (!strcmp(name, "answer")) {
		dialog->answers = format("%s", value);
		return;
	}
	dialog->hold_seconds = decimal_or_die("--hold", value, 0, 86400);
	dialog->has_hold = true;
}

/* Returns NULL at the end of input. */
static char *read_line(void)
{
	static char line[128];
	bool ended;

	fflush(stdout);
	die_if_interrupted();
	ended = !fgets(line, sizeof(line), stdin);
	die_if_interrupted();
	line[strcspn(line, "\r\n")] = '\0';
	return ended ? NULL : line;
}

/* Keeps things as they are: for --hold, or else until Enter if someone is there. */
void hold(const struct dialog *dialog, double unattended_seconds)
{
	if (dialog->has_hold || !isatty(STDIN_FILENO)) {
		pause_or_die(dialog->has_hold ? dialog->hold_seconds : unattended_seconds);
		return;
	}
	fputs("Press Enter to go on. ", stdout);
	read_line();
}

const char *ask(struct dialog *dialog, const char *question)
{
	const char *answer = strsep(&dialog->answers, ",");

	printf("%s ", question);
	if (answer) {
		pause_or_die(dialog->hold_seconds);
		puts(answer);
		return answer;
	}
	answer = read_line();
	if (!answer)
		die("no answer came: answer at a terminal, or with --answer");
	return answer;
}

/* Returns the index among @choices, which are joined by |. A first letter will do. */
int choose(struct dialog *dialog, const char *question, const char *choices)
{
	char prompt[256];

	snprintf(prompt, sizeof(prompt), "%s [%s]", question, choices);
	for (;;) {
		bool typed = !dialog->answers && isatty(STDIN_FILENO);
		const char *answer = ask(dialog, prompt);
		const char *choice = choices;

		for (int index = 0; *answer && choice; index++) {
			if (starts_with(choice, answer))
				return index;
			choice = strchr(choice, '|');
			choice += !!choice;
		}
		if (!typed)
			die_usage("the answer must be one of %s, not \"%s\"", choices, answer);
	}
}
