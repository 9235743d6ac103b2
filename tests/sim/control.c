// SPDX-License-Identifier: GPL-2.0
/* The file through which a test wires a panel up and upsets it: a word, then numbers. */

#include <linux/module.h>
#include <linux/seq_file.h>
#include <linux/slab.h>

#include "board.h"

static int plug(struct seat *seat, const int *args)
{
	bool graphic = args[1] > 4;

	for (unsigned int pin = 0; pin < PINS; pin++)
		if (args[3 + pin] >= NETS)
			return -EINVAL;
	if (args[0] < 0 || args[1] < 0 || (!graphic && args[0] * args[1] > 160))
		return -EINVAL;

	memset(seat, 0, sizeof(*seat));
	seat->graphic = graphic;
	seat->glass.columns = args[0];
	seat->glass.rows = args[1];
	seat->glass.split = args[2] && args[0] > 1;
	memcpy(seat->nets, &args[3], sizeof(seat->nets));
	seat->glass.chips[0].clock_khz = 190;
	seat->glass.chips[1].clock_khz = 190;
	seat_connect(seat);
	seat_power_on(seat);
	return 0;
}

static int control_chip(struct hd44780_model *chip, const char *word, const int *args)
{
	if (!strcmp(word, "clock") && args[0] > 0) {
		chip->clock_khz = args[0];
	} else if (!strcmp(word, "strobe")) {
		hd44780_model_stray_strobe(chip, args[0], args[1]);
	} else if (!strcmp(word, "execute")) {
		hd44780_model_execute(chip, args[0], args[1]);
	} else if (!strcmp(word, "scramble")) {
		hd44780_model_scramble(chip, args[0]);
	} else if (!strcmp(word, "zero")) {
		chip->instructions = 0;
		chip->clears = 0;
		chip->blackouts = 0;
		chip->reads = 0;
	} else if (!strcmp(word, "pardon")) {
		chip->port.breaches = 0;
		chip->port.last_breach = NULL;
	} else {
		return -EINVAL;
	}
	return 0;
}

static int control_graphic(struct st7528_model *chip, const char *word, const int *args)
{
	if (!strcmp(word, "execute")) {
		st7528_model_execute(chip, ktime_get_ns(), args[0], args[1]);
	} else if (!strcmp(word, "scramble")) {
		st7528_model_scramble(chip, args[0]);
	} else if (!strcmp(word, "turn")) {
		chip->com0_at_top = !chip->com0_at_top;
	} else if (!strcmp(word, "zero")) {
		chip->bytes = 0;
		chip->power_steps = 0;
	} else {
		return -EINVAL;
	}
	return 0;
}

static int control(struct seat *seat, const char *word, const int *args)
{
	if (!strcmp(word, "plug"))
		return plug(seat, args);

	if (!strcmp(word, "powercut")) {
		seat_power_on(seat);
		return 0;
	}
	if (!strcmp(word, "controller")) {
		seat->glass.chips[0].kind = args[0];
		seat_power_on(seat);
		return 0;
	}
	if (!strcmp(word, "six-slots")) {
		seat->glass.six_slots = true;
		return 0;
	}
	if (!strcmp(word, "faded")) {
		seat->glass.faded = args[0];
		return 0;
	}
	if (!strcmp(word, "faults")) {
		seat->stuck_low = args[0];
		seat->stuck_high = args[1];
		seat->open = args[2];
		seat->shorted = args[3];
		return 0;
	}
	if (!strcmp(word, "zero"))
		seat->light_changes = 0;
	if (seat->graphic)
		return control_graphic(&seat->st7528, word, args);
	return control_chip(&seat->glass.chips[0], word, args) ?:
	       control_chip(&seat->glass.chips[1], word, args);
}

static ssize_t control_write(struct file *file, const char __user *buf, size_t count, loff_t *pos)
{
	char *line = memdup_user_nul(buf, count);
	int args[3 + PINS] = {};
	const char *word;
	char *rest;
	int ret = 0;

	if (IS_ERR(line))
		return PTR_ERR(line);

	rest = strim(line);
	word = strsep(&rest, " ");
	for (unsigned int i = 0; i < ARRAY_SIZE(args) && rest && !ret; i++)
		ret = kstrtoint(strsep(&rest, " "), 0, &args[i]);

	board_lock();
	ret = ret ?: control(file_inode(file)->i_private, word, args);
	board_unlock();
	kfree(line);
	return ret ?: (ssize_t)count;
}

/* The lines that would set up a panel like this one, with its wires and its faults. */
static int control_show(struct seq_file *seq, void *unused)
{
	const struct seat *seat = seq->private;
	const struct glass *glass = &seat->glass;

	board_lock();
	if (glass->rows) {
		seq_printf(seq, "plug %u %u %d", glass->columns, glass->rows, glass->split);
		for (unsigned int pin = 0; pin < PINS; pin++)
			seq_printf(seq, " %d", seat->nets[pin]);
		seq_printf(seq, "\nfaults %u %u %u %u\nfaded %d\n", seat->stuck_low,
			   seat->stuck_high, seat->open, seat->shorted, glass->faded);
	}
	if (glass->rows && !seat->graphic)
		seq_printf(seq, "controller %u\nclock %u\n%s", glass->chips[0].kind,
			   glass->chips[0].clock_khz, glass->six_slots ? "six-slots\n" : "");
	board_unlock();
	return 0;
}

static int control_open(struct inode *inode, struct file *file)
{
	return single_open(file, control_show, inode->i_private);
}

static const struct file_operations control_fops = {
	.owner = THIS_MODULE,
	.open = control_open,
	.read = seq_read,
	.write = control_write,
	.release = single_release,
};

void sim_control_add(struct dentry *dir, struct seat *seat)
{
	debugfs_create_file("control", 0600, dir, seat, &control_fops);
}
