// SPDX-License-Identifier: GPL-2.0
/* The test bench as a module: a device for each node under /sim. It is never unloaded. */

#include <linux/device.h>
#include <linux/i2c.h>
#include <linux/module.h>
#include <linux/reboot.h>

#include "board.h"

/* The bus that stands for the one on a Pi's header. */
static struct {
	struct device *parent;
	struct i2c_adapter *adapter;
	bool on;
} header_bus;

/* As dtparam=i2c_arm does. The chips on the bus keep their power and their state. */
static int switch_header_bus(void *unused, u64 on)
{
	struct i2c_adapter *adapter = header_bus.adapter;
	int ret = 0;

	if (on && !header_bus.on) {
		/* Deleting the adapter cleared its device. */
		adapter->dev.parent = header_bus.parent;
		device_set_node(&adapter->dev, dev_fwnode(header_bus.parent));
		ret = i2c_add_adapter(adapter);
	} else if (!on && header_bus.on) {
		i2c_del_adapter(adapter);
	}
	header_bus.on = on && !ret;
	return ret;
}
DEFINE_DEBUGFS_ATTRIBUTE(switch_fops, NULL, switch_header_bus, "%llu\n");

static void add_header_bus_switch(void)
{
	struct device_node *node = of_find_node_by_path("/sim/i2c");
	struct i2c_adapter *adapter = node ? of_find_i2c_adapter_by_node(node) : NULL;
	struct dentry *dir;

	of_node_put(node);
	if (!adapter)
		return;

	header_bus.adapter = adapter;
	header_bus.parent = adapter->dev.parent;
	header_bus.on = true;
	/* i2c_del_adapter() would wait for this reference. */
	put_device(&adapter->dev);

	dir = debugfs_lookup("i2c", board.debugfs);
	debugfs_create_file_unsafe("on", 0200, dir, NULL, &switch_fops);
	dput(dir);
}

static const struct {
	const char *name;
	int (*add)(struct device *dev);
} parts[] = {
	{ "gpio", sim_gpio_add },
	{ "pwm", sim_pwm_add },
	{ "i2c", sim_i2c_add },
	{ "tap", sim_tap_add },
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

/* With no driver to probe, the pin groups that an overlay names need no controller. */
static int add_part(struct device_node *node)
{
	struct device *dev = root_device_register(node->full_name);

	if (IS_ERR(dev))
		return PTR_ERR(dev);

	/* The PWM core links a consumer to its supplier, and expects that to be bound. */
	dev->links.status = DL_DEV_DRIVER_BOUND;
	device_set_node(dev, of_fwnode_handle(of_node_get(node)));
	for (size_t i = 0; i < ARRAY_SIZE(parts); i++)
		if (str_has_prefix(node->full_name, parts[i].name))
			return parts[i].add(dev);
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
	add_header_bus_switch();
	register_reboot_notifier(&reboot_notifier);
	return 0;
}
module_init(sim_init);

MODULE_DESCRIPTION("Simulated panels for auxlcd's tests");
MODULE_LICENSE("GPL");
