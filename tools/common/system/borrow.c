// SPDX-License-Identifier: GPL-2.0
/* Takes one display from its driver for a while, and gives it back as it was. */

#include <errno.h>
#include <fcntl.h>
#include <signal.h>
#include <stdlib.h>
#include <string.h>
#include <sys/file.h>
#include <unistd.h>

#include "../base/errors.h"
#include "../base/files.h"
#include "../base/signals.h"
#include "../base/strutils.h"
#include "borrow.h"
#include "snapshot.h"

/**
 * struct loan - a display that is away from its driver
 * @sysfs: the folder of the kernel's device, or NULL while nothing is borrowed
 * @driver: the folder of its driver
 * @name: that of its file in /dev, or NULL
 * @lock: the descriptor that keeps other borrowers out
 * @snapshot: what it showed, if it has a @name
 */
struct loan {
	const char *sysfs;
	const char *driver;
	const char *name;
	int lock;
	struct snapshot snapshot;
};

static struct loan loan;

/* Returns whether the driver has the display again, as it was. If not, the user has been told. */
static bool bind_again(void)
{
	const char *misc;

	if (!write_value(loan.driver, "bind", "%s", basename(loan.sysfs))) {
		hint("the driver did not take the display back (%m): %s",
		     "check its wires, and run \"sudo lcd-setup\"");
		return false;
	}
	misc = first_match(loan.sysfs, "misc/lcd*");
	if (!loan.name || !misc)
		return true;

	if (strcmp(basename(misc), loan.name) != 0)
		hint("/dev/%s is now /dev/%s, since that name was free", loan.name, basename(misc));
	if (snapshot_restore(&loan.snapshot, basename(misc)))
		return true;
	hint("/dev/%s is back, but not as it was (%m): check its wires", basename(misc));
	return false;
}

static void end_loan(void *unused)
{
	sigset_t all, before;
	bool is_back;

	if (!loan.sysfs)
		return;

	/* A second Ctrl-C must not cut this short. */
	sigfillset(&all);
	sigprocmask(SIG_BLOCK, &all, &before);
	is_back = bind_again();
	close(loan.lock);
	loan.sysfs = NULL;
	sigprocmask(SIG_SETMASK, &before, NULL);
	if (is_back)
		return;

	/* This may be running inside exit(), which must not be called twice. */
	run_end_actions();
	_exit(EXIT_FAILURE);
}

/* The driver gives out the first free name, so two displays that were both away could swap. */
static int lock_or_die(void)
{
	int fd = open("/sys/class/misc", O_RDONLY | O_CLOEXEC);

	if (fd < 0 || flock(fd, LOCK_EX | LOCK_NB))
		die("another tool has borrowed a display from the driver (%m): let it finish");
	return fd;
}

/*
 * Unbinds @display from its driver, if it has one, until display_give_back() or the program's end,
 * be that by an error or a signal. Call it before taking any of the display's hardware. A display
 * that was borrowed earlier is given back first.
 */
void display_borrow_or_die(const struct running_display *display)
{
	char *link;

	if (!display->driver)
		return;
	display_give_back();

	link = format("%s/driver", display->sysfs);
	loan.driver = realpath(link, NULL);
	free(link);
	if (!loan.driver)
		return;
	if (geteuid())
		die("the driver has the display, and only root can borrow it: use sudo");

	loan.lock = lock_or_die();
	loan.name = display->name;
	if (loan.name && !snapshot_take(&loan.snapshot, loan.name))
		die("cannot read /dev/%s (%m): \"lcd-setup --check\" says why", loan.name);

	at_end(end_loan, NULL);
	if (!write_value(loan.driver, "unbind", "%s", basename(display->sysfs)))
		die("cannot borrow the display from its driver: %m");
	loan.sysfs = display->sysfs;
}

/*
 * Gives a borrowed display back, with its settings, its backlight and its text; otherwise does
 * nothing. To let go of the hardware first, it runs all the actions of at_end(). If the
 * driver refuses the display, it says so and exits with status 1.
 */
void display_give_back(void)
{
	if (loan.sysfs)
		run_end_actions();
}
