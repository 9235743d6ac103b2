// SPDX-License-Identifier: GPL-2.0
/* lcd-run: runs a program that drives an LCD by itself. */

#include <poll.h>
#include <signal.h>
#include <stdlib.h>
#include <string.h>
#include <sys/signalfd.h>
#include <unistd.h>

#include "../common/base/errors.h"
#include "../common/base/strutils.h"
#include "../common/system/borrow.h"
#include "../common/system/i2c-dev.h"
#include "process/front.h"
#include "process/program.h"
#include "relay.h"

/* Returns the display that the driver runs behind @device, or NULL. */
static const struct running_display *find_running(const struct device *device)
{
	char *folder = *device->sysfs ? realpath(device->sysfs, NULL) : NULL;
	struct running_displays displays;

	if (!folder)
		return NULL;

	displays = running_devices_read();
	for (size_t i = 0; i < displays.count; i++)
		if (displays.list[i].name && !strcmp(displays.list[i].name, basename(folder)))
			return &displays.list[i];
	return NULL;
}

static void lend_hardware_or_die(const struct device *device, const struct running_display *running)
{
	device_driver_or_die(device);
	if (!running)
		die("cannot find the hardware of %s: \"lcd-setup --check\" says why", device->path);
	if (running->config.overlay == OVERLAY_I2C)
		i2c_dev_load_for(format("/dev/i2c-%d", running->config.bus));
	display_borrow_or_die(running);
}

/* Returns a descriptor that is readable when a child has ended. */
static int watch_children_or_die(void)
{
	sigset_t signals;
	int fd;

	sigemptyset(&signals);
	sigaddset(&signals, SIGCHLD);
	sigprocmask(SIG_BLOCK, &signals, NULL);
	fd = signalfd(-1, &signals, SFD_CLOEXEC | SFD_NONBLOCK);
	if (fd < 0)
		die("cannot watch the program: %m");
	return fd;
}

/* Serves the program until the last of its family has ended. With --direct there is no @relay. */
static void serve(struct program *program, struct relay *relay, int front, int children)
{
	enum { FRONT, CHILDREN, DOORS };
	struct pollfd fds[] = {
		[FRONT] = { front, POLLIN },
		[CHILDREN] = { children, POLLIN },
		[DOORS] = { relay ? relay->doors.socket : -1, POLLIN },
	};
	struct signalfd_siginfo info;

	while (program->has_descendants) {
		if (!program->pid && fds[FRONT].fd >= 0) {
			if (relay)
				relay_flush(relay);
			front_dismiss(&fds[FRONT].fd, program->status);
		}

		poll_until(fds, ARRAY_SIZE(fds), relay ? relay_due(relay) : NEVER);
		if (relay)
			relay_serve(relay);
		if (fds[FRONT].revents)
			front_serve(&fds[FRONT].fd, program->pid);
		if (fds[CHILDREN].revents && read(children, &info, sizeof(info)) > 0)
			program_reap(program);
	}
}

int main(int argc, char **argv)
{
	const struct running_display *running;
	static struct relay relay;
	struct run_options options;
	struct program program;
	int front, children;

	run_options_read_or_die(&options, argc, argv);
	device_look(&options.device);
	running = find_running(&options.device);

	front = front_fork_or_die();
	children = watch_children_or_die();
	if (options.direct) {
		lend_hardware_or_die(&options.device, running);
	} else {
		relay_open_or_die(&relay, &options, running ? &running->config : NULL);
		program_preload_or_die(relay.doors.secrets);
	}

	program_start_or_die(&program, options.program);
	front_become_witness(argv);
	serve(&program, options.direct ? NULL : &relay, front, children);

	if (options.direct) {
		display_give_back();
	} else if (program.is_running) {
		relay_flush(&relay);
		relay_explain(&relay, true);
	}
	die_likewise(program.status);
}
