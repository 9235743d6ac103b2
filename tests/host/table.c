// SPDX-License-Identifier: GPL-2.0
/* Prints the tools' table of parameters: the overlay, the name, the default and the values. */

#include <stdio.h>

#include "../../tools/common/display/values.h"

int main(void)
{
	for (enum overlay overlay = 0; overlay < OVERLAYS; overlay++)
		for_each_parameter(parameter, overlay)
			printf("%s %s %d %s\n", overlays[overlay].name, parameter->name,
			       parameter->initial, values_described(parameter));
	return 0;
}
