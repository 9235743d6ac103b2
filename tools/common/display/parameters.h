/* SPDX-License-Identifier: GPL-2.0 */
#ifndef AUXLCD_COMMON_DISPLAY_PARAMETERS_H
#define AUXLCD_COMMON_DISPLAY_PARAMETERS_H

#include "display.h"

/* The kinds of value, each with the type that it has in struct display_config. */
enum parameter_kind {
	KIND_NUMBER,		/* int, in a range */
	KIND_PIN,		/* int, a GPIO */
	KIND_BUTTON_PIN,	/* int, a GPIO that is not one of the module's */
	KIND_PWM_PIN,		/* int, a GPIO that has PWM */
	KIND_ADDRESS,		/* int, one that some module can have */
	KIND_ANY_ADDRESS,	/* int */
	KIND_FLAG,		/* bool */
	KIND_FLAG_SETTING,	/* int, 0 or 1 */
	KIND_CHOICE,		/* int, an index among the choices */
	KIND_BUS,		/* int, as the member bus has it */
	KIND_MODULE,		/* a pointer to the row that is named */
	KIND_BACKPACK,		/* likewise */
	KIND_LIGHT_CHIP,	/* likewise, or NULL */
	KIND_BUS_PATH,		/* const char * */
	KIND_LABEL,		/* const char * */
	KIND_MESSAGE,		/* const char * */
};

/**
 * struct parameter - a word that an overlay takes in config.txt
 * @name: the word
 * @overlays: the mask of those that take it with this meaning
 * @kind: of its value
 * @member: the offset of its value in struct display_config
 * @initial: its default, which for a choice is an index
 * @min: the least value of a number; for a PWM pin, the pin that its bare name means
 * @max: the greatest value of a number
 * @choices: the names of the values of a KIND_CHOICE or a KIND_BUS, up to a NULL
 */
struct parameter {
	const char *name;
	unsigned int overlays;
	enum parameter_kind kind;
	size_t member;
	int initial;
	int min;
	int max;
	const char *const *choices;
};

#define for_each_parameter(each, overlay)						\
	for (const struct parameter *(each) = parameter_next(overlay, NULL); (each);	\
	     (each) = parameter_next(overlay, each))

const struct parameter *parameter_next(enum overlay overlay, const struct parameter *previous);
const struct parameter *parameter_find(enum overlay overlay, const char *word);
bool parameter_is_pin(const struct parameter *parameter);
const struct hd44780_module *parameter_module(const struct parameter *parameter,
					      unsigned int index);
const char *parameter_choice(const struct parameter *parameter, unsigned int index);

#endif
