// SPDX-License-Identifier: GPL-2.0
/*
 * A GPIO chip that passes for the header's.
 *
 * With wake_ns set, its writes are posted as on a Pi 5. The link to the pins sleeps when it is
 * idle, and the writes that wait for it to wake then arrive in a burst. A read waits for them.
 *
 * A line whose interrupt is in use has a pull-up, and a switch to ground that a test closes by
 * writing 1 to switches/LINE.
 */

#include <linux/gpio/driver.h>
#include <linux/interrupt.h>
#include <linux/irq.h>
#include <linux/pinctrl/pinconf-generic.h>
#include <linux/ktime.h>

#include "board.h"
#include "compat.h"

#define IDLE_NS		10000
#define BURST_NS	25

static bool pulled_up[HEADER_LINES];
static bool has_switch[HEADER_LINES];
static bool closed[HEADER_LINES];
static u32 wake_ns;
static u64 last_arrival;

/* When a write that is made now moves its pins. */
static u64 arrival(void)
{
	u64 now = ktime_get_ns();

	if (!wake_ns)
		return now;
	if (now > last_arrival + IDLE_NS)
		now += wake_ns;
	last_arrival = max(now, last_arrival + BURST_NS);
	return last_arrival;
}

/* The clock and cpu_relax() are slow to emulate, so an empty loop spends most of the time. */
static void wait_for_writes(void)
{
	while (wake_ns) {
		s64 left_ns = last_arrival - ktime_get_ns();

		if (left_ns <= 0)
			return;
		for (long turns = left_ns >> 2; turns; turns--)
			barrier();
	}
}

static int get_direction(struct gpio_chip *chip, unsigned int line)
{
	return board.driven[line] ? GPIO_LINE_DIRECTION_OUT : GPIO_LINE_DIRECTION_IN;
}

static int drive(unsigned int line, bool driven, bool level)
{
	board_lock();
	board_set(NET_GPIO + line, driven, level);
	board_settle(arrival());
	board_unlock();
	return 0;
}

static int direction_input(struct gpio_chip *chip, unsigned int line)
{
	return drive(line, false, pulled_up[line]);
}

static int direction_output(struct gpio_chip *chip, unsigned int line, int level)
{
	return drive(line, true, level);
}

static int set_multiple(struct gpio_chip *chip, unsigned long *mask, unsigned long *levels)
{
	board_lock();
	for (unsigned long left = *mask; left; left &= left - 1)
		if (board.driven[__ffs(left)])
			board_set(NET_GPIO + __ffs(left), true, *levels & BIT(__ffs(left)));
	board_settle(arrival());
	board_unlock();
	return 0;
}

static int set(struct gpio_chip *chip, unsigned int line, int level)
{
	return board.driven[line] ? drive(line, true, level) : 0;
}

static int get_multiple(struct gpio_chip *chip, unsigned long *mask, unsigned long *levels)
{
	wait_for_writes();
	board_lock();
	*levels = board_read(NET_GPIO, *mask, ktime_get_ns());
	board_unlock();
	return 0;
}

static int get(struct gpio_chip *chip, unsigned int line)
{
	unsigned long mask = BIT(line), level;

	/* gpio-keys reads in a timer, where the board's lock cannot be taken. */
	if (has_switch[line])
		return !closed[line];

	wait_for_writes();
	if (board.driven[line])
		return board.level[line];

	get_multiple(chip, &mask, &level);
	return !!level;
}

static int set_config(struct gpio_chip *chip, unsigned int line, unsigned long config)
{
	enum pin_config_param param = pinconf_to_config_param(config);

	if (param == PIN_CONFIG_BIAS_PULL_UP || param == PIN_CONFIG_BIAS_PULL_DOWN) {
		pulled_up[line] = param == PIN_CONFIG_BIAS_PULL_UP;
		if (!board.driven[line])
			direction_input(chip, line);
	}
	return 0;
}

static void mask_irq(struct irq_data *data)
{
	has_switch[irqd_to_hwirq(data)] = false;
	gpiochip_disable_irq(irq_data_get_irq_chip_data(data), irqd_to_hwirq(data));
}

static void unmask_irq(struct irq_data *data)
{
	gpiochip_enable_irq(irq_data_get_irq_chip_data(data), irqd_to_hwirq(data));
	has_switch[irqd_to_hwirq(data)] = true;
}

static const struct irq_chip header_irqs = {
	.name = "lcd-sim",
	.irq_mask = mask_irq,
	.irq_unmask = unmask_irq,
	.flags = IRQCHIP_IMMUTABLE,
	GPIOCHIP_IRQ_RESOURCE_HELPERS,
};

/*
 * A released line keeps its level, so a test sees what its last user left. Like the real
 * chips it claims not to sleep, which is safe while only switches are read in atomic context.
 */
static struct gpio_chip header = {
	.label = "pinctrl-bcm2711",
	.base = -1,
	.ngpio = HEADER_LINES,
	.get_direction = get_direction,
	.direction_input = direction_input,
	.direction_output = direction_output,
	.get = get,
	.get_multiple = get_multiple,
	.set_multiple = GPIO_SETTER(set_multiple),
	.set = GPIO_SETTER(set),
	.set_config = set_config,
};

/* Both edges interrupt, and the handler has run by the time that the test's write returns. */
static int move_switch(void *data, u64 close)
{
	bool *contact = data;
	unsigned int line = contact - closed;

	if (!has_switch[line])
		return -ENODEV;
	*contact = close;
	handle_nested_irq(irq_find_mapping(header.irq.domain, line));
	return 0;
}
DEFINE_DEBUGFS_ATTRIBUTE(switch_fops, NULL, move_switch, "%llu\n");

static void add_switches(void)
{
	struct dentry *dir = debugfs_create_dir("switches", board.debugfs);

	for (unsigned int line = 0; line < HEADER_LINES; line++) {
		char name[4];

		snprintf(name, sizeof(name), "%u", line);
		debugfs_create_file_unsafe(name, 0200, dir, &closed[line], &switch_fops);
	}
	gpio_irq_chip_set_chip(&header.irq, &header_irqs);
	header.irq.handler = handle_simple_irq;
	header.irq.threaded = true;
}

int sim_gpio_add(struct device *dev)
{
	debugfs_create_u32("wake_ns", 0644, board.debugfs, &wake_ns);
	add_switches();
	header.parent = dev;
	return devm_gpiochip_add_data(dev, &header, NULL);
}
