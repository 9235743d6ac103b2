// SPDX-License-Identifier: GPL-2.0
/* How the cells of a module lie in its controllers' memory. */

#include <linux/kernel.h>

#include "controller.h"
#include "geometry.h"

/* Returns where rows 2 and 3 start on the lines of rows 0 and 1, or 0 if no rows share a line. */
static unsigned int stride(const struct hd44780_geometry *geometry)
{
	if (geometry->rows <= 2 || geometry->chips == 2)
		return 0;
	return geometry->stride ?: geometry->columns;
}

/* Returns a sentence that says which rule @geometry breaks, or NULL if it is sound. */
const char *hd44780_geometry_fault(const struct hd44780_geometry *geometry)
{
	unsigned int columns = geometry->columns;

	if (geometry->split && (geometry->rows != 1 || columns % 2))
		return "a split module has one row and an even width";
	if (geometry->chips == 2 && geometry->rows != 4)
		return "a second E line is only allowed with 4 rows";
	if (geometry->rows == 1)
		return NULL;
	if (columns > HD44780_LINE_CELLS)
		return "with several rows the width is at most 40";
	if (stride(geometry) && columns > HD44780_LINE_CELLS / 2)
		return "3 or 4 rows wider than 20 need a second E line";
	if (stride(geometry) &&
	    (stride(geometry) < columns || stride(geometry) + columns > HD44780_LINE_CELLS))
		return "internal-buffer-width must be from the width to 40 less the width";
	return NULL;
}

/* Returns the shape of the screen for a module with @geometry. */
struct lcd_layout hd44780_layout(const struct hd44780_geometry *geometry)
{
	bool two_lines = geometry->rows > 1 || geometry->split;

	return (struct lcd_layout){
		.columns = geometry->columns,
		.rows = geometry->rows,
		.ring = two_lines ? max(HD44780_LINE_CELLS, geometry->columns) : HD44780_CELLS,
		.stride = stride(geometry),
		.row_period = 4,
		.two_lines = two_lines,
	};
}

/* Returns where a cell is in the controllers' memory. @index counts the cells row by row. */
struct hd44780_place hd44780_place(const struct hd44780_geometry *geometry, unsigned int index)
{
	unsigned int width = geometry->split ? geometry->columns / 2 : geometry->columns;
	unsigned int x = index % width;
	unsigned int y = index / width;

	if (geometry->chips == 2)
		return (struct hd44780_place){ .chip = y / 2, .line = y % 2, .offset = x };
	return (struct hd44780_place){ .line = y % 2, .offset = x + y / 2 * stride(geometry) };
}
