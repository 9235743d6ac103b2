// SPDX-License-Identifier: GPL-2.0
/* A refresh mends whatever can happen to a panel, and is not seen on a healthy one. */

#include <linux/kernel.h>
#include <stdlib.h>
#include <string.h>

#include "../check.h"
#include "stream.h"

#define RIGS		500
#define FAULTS_A_RIG	20
#define POWER_ON_NS	40000000
#define REST_NS		10000000

static void random_fault(struct rig *rig)
{
	struct hd44780_model *chip = &rig->glass.chips[below(rig->wires.chips)];

	switch (below(5)) {
	case 0 ... 1:
		hd44780_model_stray_strobe(chip, below(2), below(256));
		break;
	case 2:
		/* Each kind of instruction as often as any other. */
		hd44780_model_execute(chip, !below(8), (0x80 | below(128)) >> below(8));
		break;
	case 3:
		hd44780_model_scramble(chip, below(1000));
		break;
	default:
		hd44780_model_power_on(chip, rig->now);
		rig->now += POWER_ON_NS;
	}
}

static void random_frame(struct rig *rig)
{
	u8 bytes[256];

	lcd_terminal_write(&rig->terminal, bytes, random_stream(bytes, sizeof(bytes)));
	rig_paint(rig);
}

static void the_next_refresh_mends_10000_faults(void **state)
{
	unsigned int visible = 0;

	for (unsigned int seed = 0; seed < RIGS; seed++) {
		struct rig *rig;

		srand(seed);
		rig = random_rig();
		for (unsigned int fault = 0; fault < FAULTS_A_RIG; fault++) {
			random_frame(rig);
			random_fault(rig);
			if (!below(4))
				random_fault(rig);
			/* Writing to an upset controller spoils more. */
			if (below(2))
				random_frame(rig);

			visible += !rig_glass_is_right(rig);
			rig->now += REST_NS;
			rig_refresh(rig);
			if (!rig_glass_is_right(rig))
				fail_msg("seed %u, fault %u", seed, fault);
		}
		rig_free(rig);
	}
	assert_true(visible > RIGS * FAULTS_A_RIG / 4);
}

/* How long something has been wrong, at the most. */
struct lapse {
	u64 since;
	u64 longest;
};

static char healthy[GLASS_TEXT_MAX];
static struct lapse text_lapses[RIG_BUSES], cursor_lapses[RIG_BUSES];

static void note(struct lapse *lapse, u64 now, bool right)
{
	if (lapse->since)
		lapse->longest = max(lapse->longest, now - lapse->since);
	lapse->since = right ? 0 : lapse->since ?: now;
}

static void look_at_glass(struct rig *rig)
{
	note(&text_lapses[rig->bus], rig->now, !strcmp(rig_glass(rig), healthy));
	note(&cursor_lapses[rig->bus], rig->now, rig_cursor_is_right(rig));
}

static void watch_a_refresh(struct rig *rig)
{
	glass_describe(&rig->glass, healthy);
	rig->after_strobe = look_at_glass;
	rig_refresh(rig);
	assert_true(rig_glass_is_right(rig));
	assert_int_equal(rig_breaches(rig), 0);
	rig_free(rig);
}

/*
 * Four lines cannot carry the line mode in the wake-ups, so it is wrong for their last three. A
 * visible cursor follows the address while the memory is rewritten. The figures are the manual's.
 */
static void a_healthy_panel_hardly_shows_it(void **state)
{
	static const struct {
		unsigned int text_us;
		unsigned int cursor_ms;
	} manual[RIG_BUSES] = {
		[RIG_4_BITS] = { 216, 7 }, [RIG_8_BITS] = { 0, 7 }, [RIG_READING] = { 216, 7 },
		[RIG_BACKPACK] = { 270, 31 }, [RIG_FAST_BACKPACK] = { 117, 9 },
	};

	for (unsigned int seed = 0; seed < 100; seed++) {
		struct rig *rig;

		srand(seed);
		rig = random_rig();
		random_frame(rig);
		watch_a_refresh(rig);
	}
	for (enum rig_bus bus = 0; bus < RIG_BUSES; bus++) {
		struct rig *rig = rig_new(20, 4, bus);

		rig_show(rig, "БДЖЗИЛПЦ\nthe most to resend\033[LC");
		watch_a_refresh(rig);
		assert_int_equal(DIV_ROUND_UP(text_lapses[bus].longest, 1000), manual[bus].text_us);
		assert_int_equal(DIV_ROUND_UP(cursor_lapses[bus].longest, 1000000),
				 manual[bus].cursor_ms);
	}
}

static void lowering_the_clock_mends_what_was_lost(void **state)
{
	struct rig *rig = rig_new(16, 2, RIG_4_BITS);

	rig->glass.chips[0].clock_khz = 100;
	assert_string_not_equal(rig_show(rig, "a slow\nclone"), "a slow|clone");
	rig->now += REST_NS;
	rig_set(rig, SETTING_CLOCK_KHZ, 100);
	assert_string_equal(rig_show(rig, ""), "a slow|clone");
	rig_free(rig);
}

/* It may leave E high, and then nothing else may move until E has fallen. */
static void a_broken_transfer_leads_to_no_breach(void **state)
{
	for (unsigned int bytes = 1; bytes < 16; bytes++) {
		struct rig *rig = rig_new(16, 2, RIG_BACKPACK);

		rig->break_after = bytes;
		rig_show(rig, "broken");
		assert_string_equal(rig_show(rig, ""), "broken|");
		assert_int_equal(rig_breaches(rig), 0);
		rig_free(rig);
	}
}

static void a_part_takes_under_15_ms_of_the_bus(void **state)
{
	struct rig *rig = rig_new(40, 4, RIG_4_BITS);

	rig_show(rig, "БДЖЗИЛПЦ\n\nБДЖЗИЛПЦ\033[LC");
	for (unsigned int part = 0; part < 2 * HD44780_PARTS; part++) {
		u64 start = rig->now;

		hd44780_paint_refresh(&rig->painter, part);
		assert_int_equal(hd44780_paint(&rig->painter, rig->frame), 0);
		assert_in_range(rig->now - start, 4000000, 15000000);
	}
	rig_free(rig);
}

int main(void)
{
	static const struct CMUnitTest tests[] = {
		cmocka_unit_test(the_next_refresh_mends_10000_faults),
		cmocka_unit_test(a_healthy_panel_hardly_shows_it),
		cmocka_unit_test(lowering_the_clock_mends_what_was_lost),
		cmocka_unit_test(a_broken_transfer_leads_to_no_breach),
		cmocka_unit_test(a_part_takes_under_15_ms_of_the_bus),
	};

	return cmocka_run_group_tests(tests, NULL, NULL);
}
