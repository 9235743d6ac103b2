// SPDX-License-Identifier: GPL-2.0
/* Questions that a person or an option can answer. */

#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "clock.h"
#include "dialog.h"
#include "errors.h"
#include "numbers.h"
#include "signals.h"
#include "strutils.h"

/* Takes one of DIALOG_OPTIONS, by its long name. */
void dialog_option_or_die(struct dialog *dialog, const char *name, const char *value)
{
	if (!strcmp(name, "answer")) {
		dialog->answers = format("%s", value);
		return;
	}
	dialog->hold_seconds = decimal_or_die("--hold", value, 0, 86400);
	dialog->has_hold = true;
}

static void die_if_quit(const char *answer)
{
	if (!strcasecmp(answer, "q") || !strcasecmp(answer, "quit"))
		exit(EXIT_SUCCESS);
}

/* Returns a line of input, or NULL at its end. A q, or a signal meanwhile, ends the program. */
static char *read_line_or_die(void)
{
	static char line[128];
	bool ended;

	fflush(stdout);
	die_if_interrupted();
	ended = !fgets(line, sizeof(line), stdin);
	die_if_interrupted();
	if (ended)
		return NULL;

	line[strcspn(line, "\r\n")] = '\0';
	die_if_quit(line);
	return line;
}

/*
 * Waits, so that the user can look: for the time of --hold, or else until Enter, or for
 * @unattended_seconds if there is no terminal. A signal meanwhile ends the program.
 */
void hold_or_die(const struct dialog *dialog, double unattended_seconds)
{
	if (dialog->has_hold) {
		pause_or_die(dialog->hold_seconds);
	} else if (!isatty(STDIN_FILENO)) {
		pause_or_die(unattended_seconds);
	} else {
		fputs("Press Enter to go on, or q and Enter to quit. ", stdout);
		read_line_or_die();
	}
}

/* Prints a question. Returns the next of --answer, or a typed line that lasts until the next. */
const char *ask_or_die(struct dialog *dialog, const char *question)
{
	const char *answer = strsep(&dialog->answers, ",");

	printf("%s ", question);
	if (answer) {
		pause_or_die(dialog->hold_seconds);
		puts(answer);
		die_if_quit(answer);
		return answer;
	}
	if (isatty(STDIN_FILENO))
		fputs("(q quits) ", stdout);
	answer = read_line_or_die();
	if (!answer)
		die("no answer came: answer at a terminal, or with --answer");
	return answer;
}

/* Returns the index of the first of @choices that starts with @answer, or -1. */
static int find_choice(const char *choices, const char *answer)
{
	if (!*answer)
		return -1;

	for (int index = 0; ; index++) {
		if (starts_with(choices, answer))
			return index;
		choices = strchr(choices, '|');
		if (!choices)
			return -1;
		choices++;
	}
}

/*
 * Asks for one of @choices, such as "left|right", and returns its index. A first letter will do.
 * A person at a terminal is asked again after a wrong answer.
 */
int choose_or_die(struct dialog *dialog, const char *question, const char *choices)
{
	char prompt[256];

	snprintf(prompt, sizeof(prompt), "%s [%s]", question, choices);
	for (;;) {
		bool typed = !dialog->answers && isatty(STDIN_FILENO);
		const char *answer = ask_or_die(dialog, prompt);
		int index = find_choice(choices, answer);

		if (index >= 0)
			return index;
		if (!typed)
			die_usage("the answer must be one of %s, not \"%s\"", choices, answer);
	}
}

/* Asks for yes or no, and returns whether the answer is yes. */
bool confirm_or_die(struct dialog *dialog, const char *question)
{
	return choose_or_die(dialog, question, "yes|no") == 0;
}
