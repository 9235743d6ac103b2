// SPDX-License-Identifier: GPL-2.0
/* What the painter sends. */

#include <linux/kernel.h>
#include <stdlib.h>

#include "../../driver/hd44780/clones.h"
#include "../check.h"
#include "stream.h"

static unsigned int cost(struct rig *rig, const char *text)
{
	unsigned int before = rig->glass.chips[0].instructions;

	rig_show(rig, text);
	assert_true(rig_glass_is_right(rig));
	assert_int_equal(rig_breaches(rig), 0);
	return rig->glass.chips[0].instructions - before;
}

static void only_the_difference_is_sent(void **state)
{
	struct rig *rig = rig_new(16, 2, RIG_4_BITS);

	assert_int_equal(cost(rig, "0123456789abcdef\n0123456789abcdef"), 34);
	assert_int_equal(cost(rig, "\f0123456789abcdef\n0123456789abcdef"), 0);
	assert_int_equal(cost(rig, "\033[Lx3y0;X"), 2);
	assert_int_equal(cost(rig, "Y"), 1);
	assert_int_equal(cost(rig, "\033[LG11f;"), 0);
	assert_int_equal(cost(rig, "\1"), 1 + 8 + 2);
	assert_int_equal(cost(rig, "\033[LG11f01;"), 2);
	/* The three bits above a glyph's five dots are no difference. */
	assert_int_equal(cost(rig, "\033[LG1ffe1;"), 0);
	rig_free(rig);
}

static void a_backpack_writes_through_a_gap_of_one(void **state)
{
	struct rig *rig = rig_new(16, 2, RIG_BACKPACK);
	u64 start;

	rig_show(rig, "12:59");
	start = rig->now;
	assert_int_equal(cost(rig, "\r13:09"), 4);
	/* Four bytes an instruction, and one for each change of RS. */
	assert_int_equal(rig->now - start, (4 * 4 + 2) * 90000);
	rig_free(rig);
}

static bool is_drawn(const struct rig *rig, unsigned int x)
{
	return glass_cell(&rig->glass, x, 0).drawn;
}

static void slots_go_to_the_neediest(void **state)
{
	struct rig *rig = rig_new(16, 2, RIG_4_BITS);

	cost(rig, "żćБДЖЗИЛПЦ");
	assert_memory_equal(rig_glass(rig), "zc{", 3);
	assert_true(is_drawn(rig, 9));

	/* The same letters in another order cost no glyph: an address and ten cells. */
	assert_int_equal(cost(rig, "\fЦżćБДЖЗИЛП"), 11);

	/* Among equals, the letter that fills more cells wins. */
	cost(rig, "\fЯЦżćБДЖЗИЛП");
	assert_memory_equal(rig_glass(rig), "R{", 2);
	cost(rig, "Я");
	assert_memory_equal(rig_glass(rig) + 18, "Uzc", 3);

	/* A slot remembers its letter while nothing else needs it. */
	cost(rig, "\f");
	assert_int_equal(cost(rig, "Ж"), 2);
	rig_free(rig);
}

static void a_letter_yields_its_slot_to_a_sign(void **state)
{
	struct rig *rig = rig_new(16, 2, RIG_4_BITS);

	cost(rig, "Żółćęśąź");
	cost(rig, "⏸");
	assert_true(is_drawn(rig, 8));
	assert_int_equal(cost(rig, "\fŻółćęśąź⏸"), 0);

	cost(rig, "\fДлинный файл 2\nЗагрузка ");
	cost(rig, "██▍");
	assert_true(glass_cell(&rig->glass, 11, 1).drawn);
	rig_free(rig);
}

/* Whatever came before them, with or without a user's glyph among them. */
static void six_drawn_characters_need_only_six_slots(void **state)
{
	static const char *const drawn[] = {
		"Б", "Д", "Ж", "З", "И", "Л", "Ц", "Ч", "Ш", "Щ", "\1", "\5",
	};
	struct rig *rig = rig_new(16, 2, RIG_8_BITS);

	rig->painter.controller.clone = &hd44780_st7032;
	srand(1);
	for (unsigned int frame = 0; frame < 1000; frame++) {
		unsigned int count = below(10);

		rig_write(rig, "\f");
		for (unsigned int i = 0; i < count; i++)
			rig_write(rig, drawn[below(ARRAY_SIZE(drawn))]);
		rig->glass.six_slots = count <= 6;
		cost(rig, "");
	}
	rig_free(rig);
}

static void it_starts_from_between_any_two_nibbles(void **state)
{
	for (unsigned int stray = 0; stray < 32 * RIG_BUSES; stray++) {
		struct rig *rig = rig_new(16, 2, stray / 32);

		hd44780_model_stray_strobe(&rig->glass.chips[0], stray & 16, stray << 4);
		assert_string_equal(rig_show(rig, "\033[LIup\nagain"), "up|again");
		assert_int_equal(rig_breaches(rig), 0);
		rig_free(rig);
	}
}

int main(void)
{
	static const struct CMUnitTest tests[] = {
		cmocka_unit_test(only_the_difference_is_sent),
		cmocka_unit_test(a_backpack_writes_through_a_gap_of_one),
		cmocka_unit_test(slots_go_to_the_neediest),
		cmocka_unit_test(a_letter_yields_its_slot_to_a_sign),
		cmocka_unit_test(six_drawn_characters_need_only_six_slots),
		cmocka_unit_test(it_starts_from_between_any_two_nibbles),
	};

	return cmocka_run_group_tests(tests, NULL, NULL);
}
