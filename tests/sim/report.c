// SPDX-License-Identifier: GPL-2.0
/* The files from which a test learns what a panel shows and what it went through. */

#include <linux/module.h>
#include <linux/seq_file.h>
#include <linux/tick.h>

#include "board.h"

static int glass_show(struct seq_file *seq, void *unused)
{
	static char text[GLASS_TEXT_MAX];
	const struct seat *seat = seq->private;

	board_lock();
	glass_describe(&seat->glass, text);
	seq_printf(seq, "%s\n", seat->glass.rows ? text : "");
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

static int state_show(struct seq_file *seq, void *unused)
{
	const struct seat *seat = seq->private;
	const struct hd44780_model *a = &seat->glass.chips[0], *b = &seat->glass.chips[1];

	board_lock();
	seq_printf(seq, "columns %u\nrows %u\n", seat->glass.columns, seat->glass.rows);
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
	seq_printf(seq, "light %d\nlight_changes %u\n", seat->light, seat->light_changes);
	show_cursor(seq, &seat->glass);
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
		u64 now, idle = get_cpu_idle_time_us(cpu, &now);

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
