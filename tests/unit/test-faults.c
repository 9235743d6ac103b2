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
#define WAKE_UPS_NS	250000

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

static char healthy[GLASS_TEXT_MAX];

static u64 wrong_since;

/*
 * Four lines cannot carry the line mode in the wake-ups, so it is wrong for their
 * last three. The glass takes 600 times as long to change.
 */
static void glass_must_stay(struct rig *rig)
{
	bool right = !strcmp(rig_glass(rig), healthy);

	assert_true(right || rig->wires.width == 4);
	assert_true(!wrong_since || rig->now - wrong_since < WAKE_UPS_NS);
	wrong_since = right ? 0 : wrong_since ?: rig->now;
}

static void a_healthy_panel_does_not_show_it(void **state)
{
	for (unsigned int seed = 0; seed < 100; seed++) {
		struct rig *rig;

		srand(seed);
		rig = random_rig();
		random_frame(rig);
		glass_describe(&rig->glass, healthy);
		rig->after_strobe = glass_must_stay;
		rig_refresh(rig);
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

		hd44780_paint_mend(&rig->painter, part);
		assert_int_equal(hd44780_paint(&rig->painter, rig->frame), 0);
		assert_in_range(rig->now - start, 4000000, 15000000);
	}
	rig_free(rig);
}

int main(void)
{
	static const struct CMUnitTest tests[] = {
		cmocka_unit_test(the_next_refresh_mends_10000_faults),
		cmocka_unit_test(a_healthy_panel_does_not_show_it),
		cmocka_unit_test(a_part_takes_under_15_ms_of_the_bus),
	};

	return cmocka_run_group_tests(tests, NULL, NULL);
}
