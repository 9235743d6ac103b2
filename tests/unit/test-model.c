// SPDX-License-Identifier: GPL-2.0
/* The model must catch each kind of breach, or no other test means anything. */

#include <linux/kernel.h>

#include "../check.h"
#include "../sim/glass.h"

static struct hd44780_model chip;
static u64 now;

static void after(u64 ns, struct pins pins)
{
	now += ns;
	hd44780_model_set_pins(&chip, now, pins);
}

static void power_on(u64 wait_ns)
{
	chip = (struct hd44780_model){ .clock_khz = 190 };
	hd44780_model_power_on(&chip, 0);
	now = wait_ns;
}

/* Returns the breaches that this strobe brings. */
static unsigned int strobe_after(u64 ns, bool rs, u8 data)
{
	unsigned int before = chip.port.breaches;

	after(10, (struct pins){ .rs = rs, .data = data });
	after(ns - 10, (struct pins){ .rs = rs, .data = data, .e = true });
	after(230, (struct pins){ .rs = rs, .data = data });
	return chip.port.breaches - before;
}

static void wake(void)
{
	power_on(40000000);
	strobe_after(100, false, 0x38);
	strobe_after(4100000, false, 0x38);
	now += 100000;
}

static void a_cold_start_needs_its_pauses(void **state)
{
	power_on(39000000);
	assert_int_equal(strobe_after(100, false, 0x38), 1);
	assert_int_equal(strobe_after(1000000, false, 0x38), 0);
	assert_int_equal(strobe_after(4000000, false, 0x38), 1);
	assert_int_equal(strobe_after(100000, false, 0x38), 0);
	assert_int_equal(strobe_after(99000, false, 0x38), 1);
}

static void each_instruction_keeps_it_busy(void **state)
{
	static const struct { bool rs; u8 byte; u32 ns; } instructions[] = {
		{ false, 0x01, 2175000 }, { false, 0x02, 2175000 }, { false, 0x80, 55500 },
		{ true, 'A', 61200 },
	};

	for (size_t i = 0; i < ARRAY_SIZE(instructions); i++) {
		wake();
		strobe_after(100, instructions[i].rs, instructions[i].byte);
		assert_int_equal(strobe_after(instructions[i].ns - 1000, true, 'x'), 1);
		assert_int_equal(chip.instructions, 3);
		assert_int_equal(strobe_after(instructions[i].ns, instructions[i].rs,
					      instructions[i].byte), 0);
		assert_int_equal(strobe_after(instructions[i].ns, true, 'x'), 0);
	}
}

enum { RS = 1, RW = 2, E = 4, DATA = 8, DRIVEN = 16 };

static void each_edge_has_its_limit(void **state)
{
	static const struct {
		const char *breach;
		struct { u32 after_ns; unsigned int pins; } steps[4];
	} cases[] = {
		{ "E high", { { 0, E }, { 229, 0 } } },
		{ "E low", { { 0, RW }, { 40, RW | E }, { 1200, RW }, { 229, RW | E } } },
		{ "E cycle", { { 0, RW }, { 40, RW | E }, { 969, RW }, { 230, RW | E } } },
		{ "address set-up", { { 0, RS }, { 39, RS | E }, { 230, RS }, { 10, 0 } } },
		{ "address hold", { { 0, E }, { 230, 0 }, { 9, RS }, { 10, 0 } } },
		{ "data set-up", { { 0, E }, { 200, E | DATA }, { 79, DATA }, { 10, 0 } } },
		{ "data hold", { { 0, E }, { 230, 0 }, { 9, DATA }, { 10, 0 } } },
		{ "both sides drive the data lines", { { 0, RW | DRIVEN } } },
	};

	for (size_t i = 0; i < ARRAY_SIZE(cases); i++) {
		wake();
		for (size_t step = 0; step < ARRAY_SIZE(cases[i].steps); step++) {
			unsigned int pins = cases[i].steps[step].pins;

			after(cases[i].steps[step].after_ns,
			      (struct pins){ pins & RS, pins & RW, pins & E, pins & DATA,
					     pins & DRIVEN });
		}
		assert_int_equal(chip.port.breaches, 1);
		assert_string_equal(chip.port.last_breach, cases[i].breach);
	}
}

static void the_flag_shows_the_work(void **state)
{
	wake();
	strobe_after(100, false, 0x80 | 0x45);
	after(1000, (struct pins){ .rw = true });
	after(1000, (struct pins){ .rw = true, .e = true });
	assert_int_equal(hd44780_model_output(&chip, now + 120), 0xc5);
	assert_int_equal(hd44780_model_output(&chip, now + 52000), 0x45);
	assert_int_equal(chip.port.breaches, 0);
	hd44780_model_output(&chip, now + 119);
	assert_string_equal(chip.port.last_breach, "read delay");
}

int main(void)
{
	static const struct CMUnitTest tests[] = {
		cmocka_unit_test(a_cold_start_needs_its_pauses),
		cmocka_unit_test(each_instruction_keeps_it_busy),
		cmocka_unit_test(each_edge_has_its_limit),
		cmocka_unit_test(the_flag_shows_the_work),
	};

	return cmocka_run_group_tests(tests, NULL, NULL);
}
