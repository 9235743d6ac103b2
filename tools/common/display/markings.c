// SPDX-License-Identifier: GPL-2.0
/* What is printed on a module's board and on its chip. */

#include <ctype.h>
#include <string.h>

#include "../base/strutils.h"
#include "display.h"
#include "markings.h"

/* Two digits for the columns, and two for the rows. */
static const char *const sizes[] = {
	"0802", "1601", "1602", "1604", "2002", "2004", "4002", "4004",
};

/* Returns whether @word is @name, with up to two letters after it for a revision or a package. */
static bool is_variant_of(const char *word, const char *name)
{
	size_t letters = 0;

	if (!starts_with(word, name))
		return false;

	word += strlen(name);
	while (isalpha((unsigned char)word[letters]))
		letters++;
	return letters <= 2 && !word[letters];
}

/* Returns the size, such as "16x02", that a word such as 1602A or LCD1602 stands for; or NULL. */
const char *marking_size(const char *word)
{
	if (starts_with(word, "lcd")) {
		word += strlen("lcd");
		word += strspn(word, "-_");
	}
	for (size_t i = 0; i < ARRAY_SIZE(sizes); i++)
		if (is_variant_of(word, sizes[i]))
			return format("%.2sx%s", sizes[i], sizes[i] + 2);
	return NULL;
}

/* Returns the name of the kind of module that a word such as PCF8574T stands for, or NULL. */
const char *marking_module(const char *word)
{
	const struct hd44780_module *module;

	for (unsigned int i = 0; (module = hd44780_module_at(i)); i++)
		if (is_variant_of(word, module->name))
			return module->name;
	return NULL;
}
