// SPDX-License-Identifier: GPL-2.0
/* The files from which a test learns what a panel shows and what it went through. */

#include <linux/kernel_stat.h>
#include <linux/module.h>
#include <linux/seq_file.h>
#include <linux/tick.h>

#include "board.h"

/* A line for each row of dots, and a hex digit for each dot. */
static void show_dots(struct seq_file *seq, const struct st7528_model *chip)
{
	for (unsigned int y = 0; y < DOTS_HIGH; y++) {
		for (unsigned int x = 0; x < DOTS_WIDE; x++)
			seq_putc(seq, "0123456789abcdef"[st7528_model_shade(chip, x, y)]);
		seq_putc(seq, '\n');
	}
}

static int glass_show(struct seq_file *seq, void *unused)
{
	static char text[GLASS_TEXT_MAX];
	const struct seat *seat = seq->private;

	board_lock();
	if (seat->graphic) {
		show_dots(seq, &seat->st7528);
	} else {
		glass_describe(&seat->glass, text);
		seq_printf(seq, "%s\n", seat->glass.rows ? text : "");
	}
	board_unlock();
	return 0;
}
DEFINE_SHOW_ATTRIBUTE(glass);

static void show_cursor(struct seq_file *seq, const struct glass *glass)
{
	unsigned int seen = 0;

	seq_puts(seq, "cursor ");
	for (unsigned int y = 0; y < glass->rows; y++)
		for (unsigned int x = 0; x < glass->columns; x++)
			if (glass_cell(glass, x, y).cursor)
				seq_printf(seq, seen++ ? "+%u,%u" : "%u,%u", x, y);
	seq_puts(seq, seen ? "\n" : "none\n");
}

static void show_character_state(struct seq_file *seq, const struct glass *glass)
{
	const struct hd44780_model *a = &glass->chips[0], *b = &glass->chips[1];

	seq_printf(seq, "breaches %u\n", a->port.breaches + b->port.breaches);
	seq_printf(seq, "last_breach %s\n", a->port.last_breach ?: b->port.last_breach ?: "none");
	seq_printf(seq, "instructions %u\n", a->instructions + b->instructions);
	seq_printf(seq, "last_data %llu\n", max(a->last_data, b->last_data));
	seq_printf(seq, "reads %u\n", a->reads + b->reads);
	seq_printf(seq, "flickers %u\n", a->clears + a->blackouts + b->clears + b->blackouts);
	seq_printf(seq, "modes %c%c%c%c%c\n", "dD"[a->display], "cC"[a->cursor || b->cursor],
		   "bB"[a->blink || b->blink], "nN"[a->two_lines], "fF"[a->tall]);
	seq_printf(seq, "rs %d\nrw %d\ne %d\ndata %02x\n", a->port.pins.rs, a->port.pins.rw,
		   a->port.pins.e, a->port.pins.data);
	show_cursor(seq, glass);
	seq_printf(seq, "colour %06x\ncontrast %u\nfont %u\n", board.colour, a->contrast, a->font);
	seq_printf(seq, "iocon %02x\n", board.iocon);
}

static void show_graphic_state(struct seq_file *seq, const struct st7528_model *chip)
{
	seq_printf(seq, "breaches %u\n", chip->port.breaches);
	seq_printf(seq, "last_breach %s\n", chip->port.last_breach ?: "none");
	seq_printf(seq, "instructions %u\nlast_data %llu\n", chip->bytes, chip->last_data);
	seq_printf(seq, "power %u\npower_steps %u\n", chip->registers.power, chip->power_steps);
	seq_printf(seq, "ratio %u\nbias %u\n", chip->registers.ratio, chip->registers.bias);
	seq_printf(seq, "volume %u\ncursor none\n", chip->registers.volume);
}

static int state_show(struct seq_file *seq, void *unused)
{
	const struct seat *seat = seq->private;

	board_lock();
	seq_printf(seq, "columns %u\nrows %u\n", seat->glass.columns, seat->glass.rows);
	seq_printf(seq, "light %d\nlight_changes %u\n", seat->light, seat->light_changes);
	if (seat->graphic)
		show_graphic_state(seq, &seat->st7528);
	else
		show_character_state(seq, &seat->glass);
	board_unlock();
	return 0;
}
DEFINE_SHOW_ATTRIBUTE(state);

/* Summed over all cores. */
static int get_busy_us(void *unused, u64 *busy)
{
	unsigned int cpu;

	*busy = 0;
	for_each_online_cpu(cpu) {
		u64 now = 0, idle = get_cpu_idle_time_us(cpu, &now);

		/* A kernel whose tick never stops does not measure its idle time. */
		if (idle == U64_MAX)
			return -EOPNOTSUPP;
		*busy += now - idle;
	}
	return 0;
}
DEFINE_DEBUGFS_ATTRIBUTE(busy_fops, get_busy_us, NULL, "%llu\n");

void sim_report_add(void)
{
	for (unsigned int i = 0; i < SEATS; i++) {
		struct dentry *dir = debugfs_create_dir((char[]){ '0' + i, '\0' }, board.debugfs);

		debugfs_create_file("glass", 0444, dir, &board.seats[i], &glass_fops);
		debugfs_create_file("state", 0444, dir, &board.seats[i], &state_fops);
		sim_control_add(dir, &board.seats[i]);
	}
	debugfs_create_file_unsafe("busy_us", 0444, board.debugfs, NULL, &busy_fops);
}
