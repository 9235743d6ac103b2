// SPDX-License-Identifier: GPL-2.0
/* Counts what code does that was compiled with the Makefile's METERED flags. */

#include <stdint.h>
#include <string.h>

#include "meter.h"

#define CELLS_OFFSET	offsetof(struct lcd_row, cells)

static const struct lcd_screen *watched;
static struct meter meter;

void meter_start(const struct lcd_screen *screen)
{
	watched = screen;
	meter = (struct meter){ 0 };
}

struct meter meter_read(void)
{
	return meter;
}

/* Counts the cells among the @size bytes at @address. */
static void touch(const void *address, size_t size)
{
	uintptr_t offset;

	if (!watched)
		return;

	offset = (uintptr_t)address - (uintptr_t)watched->rows;
	if (offset >= watched->layout.rows * sizeof(struct lcd_row))
		return;
	offset %= sizeof(*watched->rows);
	if (offset + size > CELLS_OFFSET)
		meter.cells += size / sizeof(u32);
}

/* The compiler calls these by name: the first at each branch, and the rest at each access. */
void __sanitizer_cov_trace_pc(void)
{
	meter.branches++;
}

#define ACCESS_HOOK(name, size)				\
void __asan_##name##_noabort(const void *address)	\
{							\
	touch(address, size);				\
}

ACCESS_HOOK(load1, 1)
ACCESS_HOOK(load2, 2)
ACCESS_HOOK(load4, 4)
ACCESS_HOOK(load8, 8)
ACCESS_HOOK(load16, 16)
ACCESS_HOOK(store1, 1)
ACCESS_HOOK(store2, 2)
ACCESS_HOOK(store4, 4)
ACCESS_HOOK(store8, 8)
ACCESS_HOOK(store16, 16)

void __asan_loadN_noabort(const void *address, size_t size)
{
	touch(address, size);
}

void __asan_storeN_noabort(const void *address, size_t size)
{
	touch(address, size);
}

/* The flags rename memmove() and memcpy() to this. */
void *metered_move(void *to, const void *from, size_t size)
{
	touch(from, size);
	touch(to, size);
	return memmove(to, from, size);
}
