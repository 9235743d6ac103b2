// SPDX-License-Identifier: GPL-2.0
/* Takes one display from its driver for a while, and gives it back as it was. */

#include <errno.h>
#include <glob.h>
#include <signal.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include "../base/errors.h"
#include "../base/files.h"
#include "../base/locks.h"
#include "../base/programs.h"
#include "../base/signals.h"
#include "../base/strutils.h"
#include "borrow.h"
#include "snapshot.h"

/* A tool that is just ending needs a moment to let go of the lock. */
#define LOCK_PATIENCE_MS	1000
#define LOOK_MS			100

/* For everyone to read: links to the borrowed device in /sys, and to its borrower in /proc. */
#define BORROWED_LINK	RUN_FOLDER "/borrowed"
#define BORROWER_LINK	RUN_FOLDER "/borrower"

/**
 * struct loan - a display that is away from its driver
 * @sysfs: the folder of the kernel's device, or NULL while nothing is borrowed
 * @driver: the folder of its driver
 * @name: that of its file in /dev, or NULL
 * @label: the display's, or NULL
 * @snapshot: what it showed, if it has a @name
 */
struct loan {
	const char *sysfs;
	const char *driver;
	const char *name;
	const char *label;
	struct snapshot snapshot;
};

static struct loan loan;

static void remove_links(void)
{
	unlink(BORROWED_LINK);
	unlink(BORROWER_LINK);
}

/*
 * Keeps other tools from borrowing or changing any display, until this program ends. The driver
 * gives out the first free name, so two displays that were both away could swap.
 */
void displays_lock_or_die(void)
{
	static int lock = -1;

	if (lock >= 0)
		return;
	lock = lock_open("displays");
	for (int ms = 0; !lock_take(lock, false); ms += LOOK_MS) {
		if (ms >= LOCK_PATIENCE_MS)
			die("another tool is working on a display: let %s finish, or end it",
			    lock_holder(lock));
		usleep(LOOK_MS * 1000);
	}

	/* A borrower that was killed has left them. */
	remove_links();
}

/* Returns a message that names the other program that has borrowed @display, or NULL. */
const char *display_loan_fault(const struct running_display *display)
{
	const char *borrowed = realpath(BORROWED_LINK, NULL);
	const char *borrower = realpath(BORROWER_LINK, NULL);
	const char *device = display->sysfs ? realpath(display->sysfs, NULL) : NULL;

	if (loan.sysfs || !borrowed || !borrower || !device || strcmp(borrowed, device) != 0)
		return NULL;
	return format("process %s has borrowed the display: let it finish, or end it",
		      describe_process("", strtol(basename(borrower), NULL, 10)));
}

/* Returns whether a program has the device of @display open. Only root sees all programs. */
bool display_is_open(const struct running_display *display)
{
	struct stat device, file;
	bool is_open = false;
	glob_t files;

	if (stat(format("/dev/%s", display->name), &device))
		return false;
	glob("/proc/[0-9]*/fd/*", GLOB_NOSORT, NULL, &files);
	for (size_t i = 0; i < files.gl_pathc && !is_open; i++)
		is_open = !stat(files.gl_pathv[i], &file) && S_ISCHR(file.st_mode) &&
			  file.st_rdev == device.st_rdev;
	globfree(&files);
	return is_open;
}

/* Returns whether the driver has the display again, as it was. If not, the user has been told. */
static bool bind_again(void)
{
	const char *misc;

	if (loan.name)
		snapshot_take_stray_file(&loan.snapshot, loan.name);
	if (loan.label)
		snapshot_take_stray_file(&loan.snapshot, format("lcd-%s", loan.label));

	if (!write_value(loan.driver, "bind", "%s", basename(loan.sysfs))) {
		hint("the driver did not take the display back (%m): %s, and run %s",
		     errno == EBUSY ? "end the program that uses it" : "check its wires",
		     "\"sudo lcd-setup\"");
		return false;
	}
	misc = first_match(loan.sysfs, "misc/lcd*");
	if (!loan.name || !misc)
		return true;

	if (strcmp(basename(misc), loan.name) != 0)
		hint("/dev/%s is now /dev/%s, since that name was free", loan.name, basename(misc));
	if (snapshot_restore(&loan.snapshot, basename(misc)))
		return true;
	hint("/dev/%s is back, but not as it was: \"lcd-setup --check\" says why", basename(misc));
	return false;
}

static void end_loan_or_die(void *unused)
{
	sigset_t all, before;
	bool is_back;

	if (!loan.sysfs)
		return;

	/* A second Ctrl-C must not cut this short. */
	sigfillset(&all);
	sigprocmask(SIG_BLOCK, &all, &before);
	is_back = bind_again();
	remove_links();
	loan.sysfs = NULL;
	sigprocmask(SIG_SETMASK, &before, NULL);
	if (!is_back)
		end_program(EXIT_FAILURE);
}

/*
 * Unbinds @display from its driver, if it has one, until display_give_back() or the program's end,
 * be that by an error or a signal. Call it before taking any of the display's hardware. A display
 * that was borrowed earlier is given back first.
 */
void display_borrow_or_die(const struct running_display *display)
{
	if (!display->driver)
		return;
	if (geteuid())
		die("the driver has the display, and only root can borrow it: use sudo");

	display_give_back();
	displays_lock_or_die();
	loan.driver = realpath(format("%s/driver", display->sysfs), NULL);
	if (!loan.driver)
		return;

	loan.name = display->name;
	loan.label = display->config.label;
	if (loan.name && !snapshot_take(&loan.snapshot, loan.name))
		die("cannot read /dev/%s (%m): \"lcd-setup --check\" says why", loan.name);

	at_end(end_loan_or_die, NULL);
	if (!write_value(loan.driver, "unbind", "%s", basename(display->sysfs)))
		die("cannot borrow the display from its driver: %m");
	loan.sysfs = display->sysfs;
	(void)!symlink(display->sysfs, BORROWED_LINK);
	(void)!symlink(format("/proc/%d", getpid()), BORROWER_LINK);
}

/*
 * Gives a borrowed display back, with its settings, its backlight and its text; otherwise does
 * nothing. To let go of the hardware first, it runs all the actions of at_end(). It ends the
 * program if the driver refuses the display, or if a signal came during the loan.
 */
void display_give_back(void)
{
	if (!loan.sysfs)
		return;
	run_end_actions();
	die_if_interrupted();
}
