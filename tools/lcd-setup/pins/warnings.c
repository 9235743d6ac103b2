// SPDX-License-Identifier: GPL-2.0
/* Warns of other hardware on a display's pins, and finds pins that would do. */

#include <signal.h>
#include <stdlib.h>
#include <sys/time.h>
#include <unistd.h>

#include "../../common/base/strutils.h"
#include "../../common/display/values.h"
#include "../../common/display/words.h"
#include "../../common/system/board.h"
#include "config-lines.h"
#include "running-system.h"
#include "warnings.h"

#define SEARCH_SECONDS_MAX	5

/* First those that no bus and few HATs want. */
static const u8 best_gpios[] = {
	22, 23, 24, 25, 27, 17, 5, 16, 26, 6, 12, 13, 4, 20, 21, 19, 18, 7, 8, 9, 10, 11, 14, 15,
};

/* Marks the best free GPIO that @parameter can have as taken, and returns it; or NO_GPIO. */
static int take_free_gpio(struct pin_map *taken, const struct parameter *parameter)
{
	for (size_t i = 0; i < ARRAY_SIZE(best_gpios); i++) {
		int gpio = best_gpios[i];

		if (!taken->users[gpio] && value_is_valid(parameter, format("%d", gpio))) {
			taken->users[gpio] = parameter->name;
			return gpio;
		}
	}
	return NO_GPIO;
}

/* @clashes is the number of the display's GPIOs that others have, and that must therefore move. */
static void suggest_free_pins(const struct display_config *display,
			      const struct pin_map *display_pins, const struct pin_map *others,
			      unsigned int clashes)
{
	char *moves = NULL, *words = display_name(display);
	struct pin_map taken = *display_pins;
	unsigned int moved = 0;

	for (unsigned int gpio = 0; gpio < HEADER_GPIOS; gpio++)
		pin_map_add(&taken, BIT(gpio), others->users[gpio]);

	for_each_parameter(parameter, display->overlay) {
		int from = display_pin(display, parameter), to;

		if (from == NO_GPIO || !others->users[from])
			continue;
		to = take_free_gpio(&taken, parameter);
		if (to == NO_GPIO)
			continue;

		append(&moves, "  %-12s  from header pin %2u to %2u, which is GPIO %d\n",
		       parameter->name, header_pin(from), header_pin(to), to);
		append(&words, " %s=%d", parameter->name, to);
		moved++;
	}

	if (moved < clashes) {
		puts("No free pins would do instead: switch the other user off, or move it.");
		return;
	}
	printf("Switch that off, or move these wires to free pins:\n%s", moves);
	printf("and then run: sudo lcd-setup --add %s\n", words);
}

static bool audio_has_its_own_pwm(const struct setup_options *options)
{
	return options->has_system &&
	       (board_is(options->root, PI_4_CHIP) || board_is(options->root, PI_5_CHIP));
}

static void die_of_slow_search(int number)
{
	static const char message[] =
		"lcd-setup: nothing changed, as the overlays take too long to check: remove some\n";

	if (write(STDERR_FILENO, message, sizeof(message) - 1) < 0)
		abort();
	_exit(EXIT_FAILURE);
}

/*
 * Returns the hardware that @display must share the header with. This reads files from anywhere,
 * so call it before changing anything. Files that are each within their limits can still multiply
 * each other's work, which is why the processor's time has a limit too.
 */
struct pin_users pin_users_find_or_die(const struct setup_options *options,
				       const struct boot_files *boot,
				       const struct display_config *display)
{
	const struct itimerval limit = { .it_value.tv_sec = SEARCH_SECONDS_MAX }, no_limit = {};
	struct pin_users others = { .shares_i2c = display_is_on_usual_bus(display) };

	signal(SIGPROF, die_of_slow_search);
	setitimer(ITIMER_PROF, &limit, NULL);
	config_pins_add_or_die(&others, boot, options->has_system ? options->root : NULL);
	setitimer(ITIMER_PROF, &no_limit, NULL);

	if (options->has_system)
		running_pins_add(&others, options->root, options->live);
	return others;
}

/*
 * Warns of each GPIO of @display that @others have. That is no failure, because a line may be for
 * another model, or an overlay may have moved a bus. @display_pins are those of all displays.
 */
void warn_of_pin_users(const struct setup_options *options, const struct pin_users *others,
		       const struct display_config *display, const struct pin_map *display_pins)
{
	unsigned int clashes = 0;
	struct pin_map own = {};

	fputs(others->notes ?: "", stdout);
	pin_map_claim(&own, display);
	for (int gpio = 0; gpio < HEADER_GPIOS; gpio++) {
		if (!own.users[gpio] || !others->map.users[gpio])
			continue;
		printf("Warning: %s takes GPIO %d from %s, on header pin %u.\n",
		       others->map.users[gpio], gpio, own.users[gpio], header_pin(gpio));
		clashes++;
	}
	if (clashes)
		suggest_free_pins(display, display_pins, &others->map, clashes);

	if (others->analogue_audio && display_has_pwm(display) && !audio_has_its_own_pwm(options))
		printf("Warning: audio is on, and up to the Pi 3 it takes the PWM. %s\n",
		       "There, set dtparam=audio=off.");
}
