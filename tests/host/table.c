// SPDX-License-Identifier: GPL-2.0
/* Prints the tools' table of parameters: the overlay, the name, the default and the values. */

#include <stdio.h>

#include "../../tools/common/cli.h"
#include "../../tools/common/display.h"

void print_usage(void)
{
}

int main(void)
{
	for (enum overlay overlay = 0; overlay < OVERLAY_COUNT; overlay++)
		for (struct parameter parameter = {}; parameter_next(overlay, &parameter);)
			printf("%s %s %ld %s\n", overlay_names[overlay], parameter.name,
			       parameter.initial, parameter_values(&parameter));
	return 0;
}
