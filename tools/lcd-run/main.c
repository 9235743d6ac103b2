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

/**
 * struct server - the process behind the front
 * @program: what it has started
 * @relay: between that and the display; NULL with --direct
 * @preview: the display, with --preview; or NULL
 * @front: its link to the front, or -1 once that has ended
 * @signals: tells of SIGCHLD and SIGWINCH
 */
struct server {
	struct program program;
	struct relay *relay;
	struct preview *preview;
	int front;
	int signals;
};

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

/* Returns a descriptor that is readable when a child has ended, or the terminal has a new size. */
static int watch_signals_or_die(void)
{
	sigset_t signals;
	int fd;

	sigemptyset(&signals);
	sigaddset(&signals, SIGCHLD);
	sigaddset(&signals, SIGWINCH);
	sigprocmask(SIG_BLOCK, &signals, NULL);
	fd = signalfd(-1, &signals, SFD_CLOEXEC | SFD_NONBLOCK);
	if (fd < 0)
		die("cannot watch the program: %m");
	return fd;
}

static void take_signal(struct server *server)
{
	struct signalfd_siginfo info;

	if (read(server->signals, &info, sizeof(info)) <= 0)
		return;
	if (info.ssi_signo == SIGCHLD)
		program_reap(&server->program);
	else if (server->preview)
		preview_resize(server->preview);
}

/* Waits for something to do, and does it. */
static void serve_once(struct server *server)
{
	enum { FRONT = PREVIEW_FDS, SIGNALS_FD, DOORS, FDS };
	struct relay *relay = server->relay;
	u64 due = relay ? relay_due(relay) : NEVER;
	struct pollfd fds[FDS] = {
		[0 ... PREVIEW_FDS - 1] = { -1 },
		[FRONT] = { server->front, POLLIN },
		[SIGNALS_FD] = { server->signals, POLLIN },
		[DOORS] = { relay ? relay->doors.socket : -1, POLLIN },
	};

	if (server->preview) {
		preview_fill_fds(server->preview, fds);
		due = min(due, preview_display_due(&server->preview->display));
	}
	poll_until(fds, FDS, due);

	if (relay)
		relay_serve(relay);
	if (server->preview)
		preview_serve(server->preview, fds);
	if (fds[FRONT].revents)
		front_serve(&server->front, server->program.pid);
	if (fds[SIGNALS_FD].revents)
		take_signal(server);
}

static void set_up_or_die(struct server *server, struct run_options *options)
{
	const struct running_display *running = NULL;
	static struct preview preview;
	static struct relay relay;

	if (options->preview) {
		preview_init_or_die(&preview, options->device.columns, options->device.rows);
		server->preview = &preview;
	} else {
		device_look(&options->device);
		running = find_running(&options->device);
	}
	if (options->direct) {
		lend_hardware_or_die(&options->device, running);
		return;
	}

	relay_open_or_die(&relay, options, running ? &running->config : NULL, server->preview);
	program_preload_or_die(relay.doors.secrets, options->preview);
	server->relay = &relay;
}

/* A daemon that the program has left is served until it ends. A preview ends with the program. */
static void serve(struct server *server)
{
	while (server->program.pid)
		serve_once(server);
	if (server->relay)
		relay_flush(server->relay);
	if (!server->program.has_descendants || server->preview)
		return;

	if (server->front >= 0)
		front_dismiss(&server->front, server->program.status);
	while (server->program.has_descendants)
		serve_once(server);
	if (server->relay)
		relay_flush(server->relay);
}

int main(int argc, char **argv)
{
	struct server server = {};
	struct run_options options;
	int terminal = -1;

	run_options_read_or_die(&options, argc, argv);
	server.front = front_fork_or_die();
	server.signals = watch_signals_or_die();
	set_up_or_die(&server, &options);

	if (server.preview)
		terminal = preview_start_or_die(server.preview);
	if (options.runs_shell && terminal >= 0)
		hint("\"echo Hello > /dev/lcd\" writes to the display above; \"exit\" ends it");
	program_start_or_die(&server.program, options.program, terminal);
	front_become_witness(argv);
	serve(&server);

	display_give_back();
	if (server.relay && server.program.is_running && !options.runs_shell)
		relay_explain(server.relay, !server.preview);
	if (server.preview) {
		program_hang_up();
		preview_end(server.preview);
	}
	die_likewise(server.program.status);
}
