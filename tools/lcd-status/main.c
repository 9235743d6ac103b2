// SPDX-License-Identifier: GPL-2.0
/* lcd-status: status pages on the LCD, with its buttons. One loop waits for all that can happen. */

#include <fcntl.h>
#include <locale.h>
#include <signal.h>
#include <stdlib.h>
#include <sys/signalfd.h>
#include <unistd.h>

#include "../common/base/cli.h"
#include "../common/base/clock.h"
#include "../common/base/errors.h"
#include "../common/base/files.h"
#include "../common/keys/turns.h"
#include "night.h"
#include "pager.h"
#include "settings/shell.h"

/* At boot, the keys can come later than the display. They are looked for at these moments. */
#define FIRST_LOOK_NS	(250 * NS_PER_MS)
#define LOOKS_MAX	10

/* lcd-setup replaces a display in less time than this. */
#define RETURN_NS	(5 * NS_PER_S)

/**
 * struct panel - all that lcd-status keeps
 * @settings: the user's
 * @screen: the display
 * @pager: what it shows
 * @night: its light
 * @keyboard: its own keys; the descriptor is -1 without any
 * @looks: how often they have been looked for
 * @look_at: when to do so again, or NEVER
 */
struct panel {
	struct status_settings settings;
	struct status_screen screen;
	struct pager pager;
	struct night night;
	struct keyboard keyboard;
	unsigned int looks;
	u64 look_at;
};

void print_usage(void)
{
	printf("Usage: lcd-status [OPTION]... [PAGE]...\n"
	       "Shows status pages on the LCD, in turn.\n"
	       "\n"
	       "The pages are %s, and the programs in " DEFAULT_PAGE_DIR ".\n"
	       "\n"
	       "  --once              goes through them once, and ends\n"
	       "  --config FILE       instead of " DEFAULT_CONFIG "\n"
	       "  -d, --device PATH   instead of LCD_DEVICE, or /dev/lcd\n"
	       "  --size 20x4         instead of the driver's; the device may then be a file\n",
	       built_in_names());
}

static void check_arguments_or_die(const struct status_settings *settings)
{
	struct page_source source;

	for (char **name = settings->pages; settings->pages_are_arguments && *name; name++) {
		const char *fault = page_find(settings, *name, &source);

		if (**name == '-')
			die_usage("there is no page %s, and options come first", *name);
		if (fault)
			die_usage("%s", fault);
	}
}

static void look_for_keys(struct panel *panel)
{
	const struct device *device = &panel->settings.device;
	char *path = device_keys(device);
	bool is_last = ++panel->looks >= LOOKS_MAX;

	/* The driver adds its input device at once. Only the file for that can take long. */
	if (panel->looks > 1 && !has_match(device->sysfs, "device/input"))
		is_last = true;
	panel->look_at = is_last ? NEVER : now_ns() + (FIRST_LOOK_NS << panel->looks);
	if (path && keyboard_open(&panel->keyboard, path))
		panel->look_at = NEVER;
	else if (path && is_last)
		hint("cannot open the display's keys, %s (%m): join the group video", path);
	free(path);
}

static bool is_for_pages(const struct panel *panel, const struct key *key)
{
	int fd = open(panel->settings.device.path, O_RDONLY | O_CLOEXEC);
	bool is_meant = key_is_for(READS_FOR_SHARED_SCREEN, key, fd);

	close(fd);
	return is_meant;
}

static void take_key(struct panel *panel)
{
	const char *on_enter = panel->settings.on_enter;
	struct key key;

	/* The display has gone, and may come back. */
	if (!keyboard_read(&panel->keyboard, &key)) {
		close(panel->keyboard.fd);
		panel->keyboard.fd = -1;
		panel->looks = 0;
		panel->look_at = now_ns() + RETURN_NS;
		return;
	}
	if (!*key.name || key.held || key.released || !is_for_pages(panel, &key) ||
	    night_takes_press(&panel->night, &panel->screen))
		return;

	if (key.press == PRESS_ENTER && *on_enter)
		children_start_action(&panel->pager.children, on_enter);
	else if (key.press == PRESS_ENTER || key.press == PRESS_DOWN)
		pager_turn(&panel->pager, FORWARDS);
	else if (key.press == PRESS_UP)
		pager_turn(&panel->pager, BACKWARDS);
}

static int open_signals_or_die(void)
{
	static const int numbers[] = { SIGCHLD, SIGHUP, SIGINT, SIGTERM };
	sigset_t set;
	int fd;

	signal(SIGCHLD, SIG_DFL);
	sigemptyset(&set);
	for (size_t i = 0; i < ARRAY_SIZE(numbers); i++) {
		struct sigaction action;

		/* One that is ignored, as under nohup, stays so. */
		if (!sigaction(numbers[i], NULL, &action) && action.sa_handler != SIG_IGN)
			sigaddset(&set, numbers[i]);
	}
	sigprocmask(SIG_BLOCK, &set, NULL);
	fd = signalfd(-1, &set, SFD_CLOEXEC);
	if (fd < 0)
		die("cannot wait for signals: %m");
	return fd;
}

/* Returns true after the one round of --once, and false on a signal to stop. */
static bool serve(struct panel *panel, int signals)
{
	enum { SIGNALS_FD, KEYS_FD, FDS };
	struct signalfd_siginfo info;

	while (!panel->pager.has_ended) {
		u64 due = night_follow(&panel->night, &panel->settings, &panel->screen);
		struct pollfd fds[FDS] = { { signals, POLLIN }, { panel->keyboard.fd, POLLIN } };

		due = min(due, panel->look_at);
		poll_until(fds, FDS, min(due, pager_due(&panel->pager)));

		if (fds[SIGNALS_FD].revents) {
			if (read(signals, &info, sizeof(info)) < 0 || info.ssi_signo != SIGCHLD)
				return false;
			pager_reap(&panel->pager);
		} else if (fds[KEYS_FD].revents) {
			take_key(panel);
		} else if (panel->look_at <= now_ns()) {
			look_for_keys(panel);
		} else {
			pager_tick(&panel->pager);
		}
	}
	return true;
}

int main(int argc, char **argv)
{
	static struct panel panel = { .keyboard.fd = -1 };
	bool keeps_page;
	int signals;

	status_settings_read_or_die(&panel.settings, argc, argv);
	setlocale(LC_TIME, "");
	setlocale(LC_COLLATE, "");
	check_arguments_or_die(&panel.settings);
	screen_open_or_die(&panel.screen, &panel.settings.device);

	signals = open_signals_or_die();
	look_for_keys(&panel);
	pager_start(&panel.pager, &panel.settings, &panel.screen);
	keeps_page = serve(&panel, signals) && !pager_shows_clock(&panel.pager);

	children_end_all(&panel.pager.children);
	night_end(&panel.night, &panel.screen);
	/* The display may have gone by now, which is then no fault. */
	if (!keeps_page)
		device_send(&panel.settings.device, CLEAR_SCREEN, sizeof(CLEAR_SCREEN) - 1, 0);
	return 0;
}
