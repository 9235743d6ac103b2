// SPDX-License-Identifier: GPL-2.0
/* lcd-run's module, judged by the bench's own; and the moments at which its pictures go out. */

#include <stdlib.h>
#include <string.h>

#include "../../tools/lcd-run/module/pace.h"
#include "../check.h"
#include "stream.h"

#define STREAMS		1500
#define STROBES		300

/* Longer than any instruction takes. */
#define STROBE_NS	(50 * NS_PER_MS)

/* The same levels go to lcd-run's module and straight to the simulated one. */
struct pair {
	struct module module;
	struct glass straight;
	u64 now;
};

static void pair_init(struct pair *pair, unsigned int columns, unsigned int rows)
{
	*pair = (struct pair){ .straight = { .columns = columns, .rows = rows } };
	module_power_on(&pair->module, columns, rows, false);
	for (unsigned int chip = 0; chip < 2; chip++) {
		pair->straight.chips[chip].clock_khz = 270;
		hd44780_model_power_on(&pair->straight.chips[chip], 0);
		memset(pair->straight.chips[chip].dots, 0, sizeof(pair->straight.chips[chip].dots));
	}
}

static void strobe(struct pair *pair, unsigned int chip, struct pins pins)
{
	struct hd44780_model *model = &pair->straight.chips[chip];
	unsigned int lines = pins.rs << SIGNAL_RS | pins.rw << SIGNAL_RW | pins.data << SIGNAL_DB0;
	unsigned int clears = model->clears;

	pins.e = true;
	hd44780_model_set_pins(model, pair->now += STROBE_NS, pins);
	module_set_lines(&pair->module, lines | BIT(chip ? SIGNAL_E2 : SIGNAL_E));
	if (pins.rw)
		assert_int_equal((u8)(module_read_lines(&pair->module) >> SIGNAL_DB0),
				 hd44780_model_output(model, pair->now + 1000));

	pins.e = false;
	hd44780_model_set_pins(model, pair->now += 1000, pins);
	module_set_lines(&pair->module, lines);

	/* /dev/lcd has one set of glyphs and one font, also for the two controllers of a 40x4. */
	memcpy(pair->straight.chips[!chip].dots, model->dots, DOT_ADDRESSES);
	memcpy(pair->module.controllers[!chip].dots, pair->module.controllers[chip].dots,
	       DOT_ADDRESSES);
	if (pair->module.geometry.chips == 2) {
		model->tall = false;
		pair->module.controllers[chip].function &= ~HD44780_FUNCTION_TALL_FONT;
	}

	/* The model is a clone whose clear leaves the address, where the datasheet's resets it. */
	if (model->clears != clears) {
		model->address = 0;
		model->in_dots = false;
	}
}

static void send(struct pair *pair, unsigned int chip, bool rs, bool rw, u8 byte)
{
	bool in_halves = pair->straight.chips[chip].four_bits;

	strobe(pair, chip, (struct pins){ rs, rw, .data = byte });
	if (in_halves)
		strobe(pair, chip, (struct pins){ rs, rw, .data = byte << 4 });
}

static void send_anything(struct pair *pair, unsigned int chip)
{
	unsigned int kind = below(100);

	if (kind < 55)
		send(pair, chip, true, false, below(3) ? below(256) : below(32));
	else if (kind < 80)
		send(pair, chip, false, false, below(256) >> below(8));
	else if (kind < 86)
		send(pair, chip, false, false, 0x0c | below(4));
	else if (kind < 91)
		send(pair, chip, false, false, 0x28 | below(2) << 4);
	else if (kind < 99)
		send(pair, chip, below(2), true, 0xff);
	else
		strobe(pair, chip, (struct pins){ below(2), .data = below(256) });
}

static void show(struct rig *rig, const struct picture *picture)
{
	char *bytes;
	size_t count;
	FILE *stream = open_memstream(&bytes, &count);

	picture_print(picture, ROM_A02, stream);
	fclose(stream);
	lcd_terminal_write(&rig->terminal, (u8 *)bytes, count);
	rig_paint(rig);
	free(bytes);
}

static void assert_same_glass(struct pair *pair, struct rig *rig)
{
	static char straight[GLASS_TEXT_MAX];
	struct picture picture;
	unsigned int cursors = 0;

	picture_take(&picture, &pair->module.geometry, pair->module.controllers);
	show(rig, &picture);
	glass_describe(&pair->straight, straight);
	assert_string_equal(rig_glass(rig), straight);

	/* Each half of a 40x4 can have a cursor, of which /dev/lcd shows the lower. */
	for (unsigned int i = picture.columns * picture.rows; i-- && !cursors;) {
		unsigned int x = i % picture.columns, y = i / picture.columns;

		cursors = glass_cell(&pair->straight, x, y).cursor;
		assert_int_equal(glass_cell(&rig->glass, x, y).cursor, cursors);
	}
}

static void random_streams_give_the_same_glass(void **state)
{
	static const unsigned int sizes[][2] = {
		{ 16, 2 }, { 20, 4 }, { 16, 4 }, { 40, 2 }, { 16, 1 }, { 8, 2 }, { 40, 4 },
	};
	unsigned int with_text = 0;

	for (unsigned int seed = 0; seed < STREAMS; seed++) {
		const unsigned int *size = sizes[seed % ARRAY_SIZE(sizes)];
		struct rig *rig = rig_new(size[0], size[1], RIG_4_BITS);
		struct pair pair;

		srand(seed);
		pair_init(&pair, size[0], size[1]);
		rig_set(rig, SETTING_ROM, ROM_A02);
		rig_set(rig, SETTING_OVERFLOW, below(3));
		rig_set(rig, SETTING_SCROLL, below(2));
		for (unsigned int i = 1; i <= STROBES; i++) {
			send_anything(&pair, below(pair.module.geometry.chips));
			if (i % 100 == 0)
				assert_same_glass(&pair, rig);
		}
		with_text += strlen(rig_glass(rig)) > size[1];
		rig_free(rig);
	}
	assert_in_range(with_text, STREAMS / 2, STREAMS);
}

/* A program on a 16x2, in its own time, and the pictures that lcd-run sends meanwhile. */
struct timeline {
	struct pair pair;
	struct pace pace;
	u64 now;
	char sent[1024];	/* each picture's first two cells of both rows, and its time */
};

static void pass(struct timeline *line, unsigned int ms)
{
	u64 end = line->now + ms * NS_PER_MS;
	struct picture picture;
	u64 due;

	while ((due = pace_due(&line->pace, &line->pair.module)) <= end) {
		line->now = max(line->now, due);
		pace_take(&line->pace, &line->pair.module, line->now, &picture);
		sprintf(strchr(line->sent, 0), "%.2s|%.2s@%llu ", picture.codes, &picture.codes[16],
			line->now / NS_PER_MS);
	}
	line->now = end;
}

/* \f clears, \n goes to the second row, and \r to the first. Each byte takes @ms. */
static void draw(struct timeline *line, const char *text, unsigned int ms)
{
	for (; *text; text++) {
		u8 instruction = *text == '\f' ? 0x01 : *text == '\n' ? 0xc0 : 0x80;

		send(&line->pair, 0, *text >= ' ', false, *text >= ' ' ? *text : instruction);
		pace_watch(&line->pace, &line->pair.module, line->now);
		pass(line, ms);
	}
}

static int start_timeline(void **state)
{
	static struct timeline line;

	line = (struct timeline){};
	pair_init(&line.pair, 16, 2);
	send(&line.pair, 0, false, false, 0x38);
	send(&line.pair, 0, false, false, 0x0c);
	*state = &line;
	return 0;
}

static void a_pause_sends_one_picture(void **state)
{
	struct timeline *line = *state;

	draw(line, "\fab\ncd", 5);
	pass(line, 970);
	draw(line, "\fab\nce", 5);
	pass(line, 5000);
	assert_string_equal(line->sent, "ab|cd@45 ab|ce@1045 ");
	assert_true(pace_due(&line->pace, &line->pair.module) == NEVER);
}

static void a_short_wait_after_a_clear_does_not_show(void **state)
{
	struct timeline *line = *state;

	draw(line, "ab\ncd", 0);
	pass(line, 1000);
	draw(line, "\f", 100);
	draw(line, "ab", 0);
	pass(line, 100);
	draw(line, "\nce", 0);
	pass(line, 800);
	draw(line, "\f", 1000);
	assert_string_equal(line->sent, "ab|cd@20 ab|ce@1220   |  @2150 ");
}

static void a_program_that_never_pauses_shows_whole_pictures(void **state)
{
	struct timeline *line = *state;

	for (int i = 0; i < 24; i++)
		draw(line, "\fab\ncd", 7);
	assert_string_equal(line->sent, "ab|cd@250 ab|cd@500 ab|cd@750 ab|cd@1000 ");
}

static void so_does_one_that_never_clears(void **state)
{
	struct timeline *line = *state;

	for (int i = 0; i < 20; i++)
		draw(line, "\rab\ncd", 5);
	assert_string_equal(line->sent, "ab|cd@250 ab|cd@500 ");
}

int main(void)
{
	const struct CMUnitTest tests[] = {
		cmocka_unit_test(random_streams_give_the_same_glass),
		cmocka_unit_test_setup(a_pause_sends_one_picture, start_timeline),
		cmocka_unit_test_setup(a_short_wait_after_a_clear_does_not_show, start_timeline),
		cmocka_unit_test_setup(a_program_that_never_pauses_shows_whole_pictures,
				       start_timeline),
		cmocka_unit_test_setup(so_does_one_that_never_clears, start_timeline),
	};

	return cmocka_run_group_tests(tests, NULL, NULL);
}
