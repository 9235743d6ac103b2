// SPDX-License-Identifier: GPL-2.0
/* The test bench as a module: a device for each node under /sim. It is never unloaded. */

#include <linux/device.h>
#include <linux/module.h>
#include <linux/reboot.h>

#include "board.h"

/* @turn, if there is one, switches the part on and off as its node's status says. */
static const struct part {
	const char *name;
	int (*add)(struct device *dev);
	int (*turn)(struct device *dev, bool on);
} parts[] = {
	{ "gpio", sim_gpio_add },
	{ "pwm", sim_pwm_add, sim_pwm_turn },
	{ "i2c", sim_i2c_add, sim_i2c_turn },
	{ "tap", sim_tap_add },
};

struct follower {
	struct notifier_block notifier;
	const struct part *part;
	struct device *dev;
	bool on;
};

/* Nothing in the guest outlives the driver's shutdown, so the host reads this line. */
static int last_words(struct notifier_block *block, unsigned long action, void *unused)
{
	static char text[GLASS_TEXT_MAX];
	const struct seat *seat = &board.seats[0];

	if (seat->graphic)
		return NOTIFY_DONE;

	board_lock();
	board_require(!board.iocon, "an expander is not handed back");
	glass_describe(&seat->glass, text);
	pr_emerg("last glass: %s, light %d, breaches %u\n", text, seat->light,
		 seat->glass.chips[0].port.breaches);
	board_unlock();
	return NOTIFY_DONE;
}

static struct notifier_block reboot_notifier = { .notifier_call = last_words, .priority = -1 };

static int follow_status(struct follower *follower)
{
	bool on = of_device_is_available(follower->dev->of_node);
	int ret;

	if (on == follower->on)
		return 0;
	ret = follower->part->turn(follower->dev, on);
	if (!ret)
		follower->on = on;
	return ret;
}

static int tree_changed(struct notifier_block *block, unsigned long action, void *data)
{
	struct follower *follower = container_of(block, struct follower, notifier);
	const struct of_reconfig_data *change = data;

	if (change->dn != follower->dev->of_node)
		return NOTIFY_DONE;
	return notifier_from_errno(follow_status(follower));
}

static int add_follower(const struct part *part, struct device *dev)
{
	struct follower *follower = devm_kzalloc(dev, sizeof(*follower), GFP_KERNEL);

	if (!follower)
		return -ENOMEM;

	follower->notifier.notifier_call = tree_changed;
	follower->part = part;
	follower->dev = dev;
	if (IS_ENABLED(CONFIG_OF_DYNAMIC))
		of_reconfig_notifier_register(&follower->notifier);
	return follow_status(follower);
}

/* With no driver to probe, the pin groups that an overlay names need no controller. */
static int add_part(struct device_node *node)
{
	struct device *dev = root_device_register(node->full_name);

	if (IS_ERR(dev))
		return PTR_ERR(dev);

	/* A consumer that is linked to this supplier expects it to be bound. */
	dev->links.status = DL_DEV_DRIVER_BOUND;
	device_set_node(dev, of_fwnode_handle(of_node_get(node)));
	for (const struct part *part = parts; part < parts + ARRAY_SIZE(parts); part++)
		if (str_has_prefix(node->full_name, part->name))
			return part->add(dev) ?: part->turn ? add_follower(part, dev) : 0;
	return -ENODEV;
}

static int __init sim_init(void)
{
	struct device_node *sim = of_find_node_by_path("/sim");
	struct device_node *node;

	board.debugfs = debugfs_create_dir("lcd-sim", NULL);
	sim_report_add();
	board_set_colour(0xffffff);
	for_each_child_of_node(sim, node) {
		int ret = add_part(node);

		WARN(ret, "%pOF: error %d\n", node, ret);
	}
	of_node_put(sim);
	register_reboot_notifier(&reboot_notifier);
	return 0;
}
module_init(sim_init);

MODULE_DESCRIPTION("Simulated panels for auxlcd's tests");
MODULE_LICENSE("GPL");
