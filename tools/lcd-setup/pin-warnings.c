// SPDX-License-Identifier: GPL-2.0
/* Warns of other hardware on a display's pins, and finds pins that would do. */

#include "../common/pinout.h"
#include "setup.h"

/* First those that no bus and few HATs want. */
static const u8 best_pins[] = {
	22, 23, 24, 25, 27, 17, 5, 16, 26, 6, 12, 13, 4, 20, 21, 19, 18, 7, 8, 9, 10, 11, 14, 15,
};

static long take_free_pin(struct pin_map *taken, const struct parameter *parameter)
{
	for (size_t i = 0; i < ARRAY_SIZE(best_pins); i++) {
		long pin;

		if (!taken->users[best_pins[i]] &&
		    parameter_parse(parameter, format("%u", best_pins[i]), &pin)) {
			taken->users[pin] = parameter->name;
			return pin;
		}
	}
	return UNSET;
}

/* @clashes is the number of pins that must move. */
static void suggest_pins(const struct overlay_use *use, const struct pin_map *displays,
			 const struct rivals *rivals, unsigned int clashes)
{
	char *moves = NULL, *words = format("%s", overlay_names[use->overlay]);
	struct pin_map taken = *displays;

	for (unsigned int pin = 0; pin < HEADER_GPIOS; pin++)
		taken.users[pin] = taken.users[pin] ?: rivals->map.users[pin];
	if (overlay_has(use, "label"))
		append(&words, " label=%s", overlay_text(use, "label"));

	for (struct parameter parameter = {}; parameter_next(use->overlay, &parameter);) {
		long pin = UNSET, free_pin = UNSET;

		if (parameter_is_pin(&parameter))
			pin = overlay_number(use, parameter.name);
		if (pin != UNSET && rivals->map.users[pin])
			free_pin = take_free_pin(&taken, &parameter);
		if (free_pin == UNSET)
			continue;
		append(&moves, "  %-12s  from header pin %2u to %2u, which is GPIO %ld\n",
		       parameter.name, header_pin(pin), header_pin(free_pin), free_pin);
		append(&words, " %s=%ld", parameter.name, free_pin);
		clashes--;
	}
	if (clashes) {
		puts("No free pins would do instead: switch the other user off, or move it.");
		return;
	}
	printf("Switch that off, or move these wires to free pins:\n%s", moves);
	printf("and then run: sudo lcd-setup --add %s\n", words);
}

/* Only a warning, because a line may be for another model, or an overlay may have moved a bus. */
void warn_of_rivals(const struct options *options, const struct boot *boot,
		    const struct overlay_use *use, const struct pin_map *displays)
{
	struct rivals rivals = { .shares_i2c = overlay_is_on_usual_bus(use) };
	unsigned int clashes = 0;
	struct pin_map own = {};

	overlay_claim_pins(use, &own);
	rivals_from_config(&rivals, boot);
	running_rivals(&rivals, options);

	for (unsigned int pin = 0; pin < HEADER_GPIOS; pin++) {
		if (!own.users[pin] || !rivals.map.users[pin])
			continue;
		printf("Warning: %s takes GPIO %u from %s, on header pin %u.\n",
		       rivals.map.users[pin], pin, own.users[pin], header_pin(pin));
		clashes++;
	}
	if (clashes)
		suggest_pins(use, displays, &rivals, clashes);

	if (rivals.analogue_audio && overlay_has_pwm(use) &&
	    !(options->has_system && (board_is(options->root, "brcm,bcm2711") ||
				      board_is(options->root, "brcm,bcm2712"))))
		printf("Warning: audio is on, and up to the Pi 3 it takes the PWM. %s\n",
		       "There, set dtparam=audio=off.");
}
