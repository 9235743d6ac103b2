// SPDX-License-Identifier: GPL-2.0
/* The two drivers for character modules: on GPIO lines, and on I2C. */

#include <linux/i2c.h>
#include <linux/module.h>
#include <linux/of.h>
#include <linux/platform_device.h>
#include <linux/property.h>

#include "../bus/gpio.h"
#include "../bus/i2c.h"
#include "../compat.h"
#include "../core/display.h"
#include "../core/properties.h"
#include "../version.h"
#include "panel.h"

#define FIRST_ADDRESS		0x08
#define LAST_ADDRESS		0x77

/* Returns the kind of module that the device's node names, or NULL. */
static const struct hd44780_module *module_of_node(const struct device *dev)
{
	const struct hd44780_module *module, *best = NULL;
	int best_score = 0;

	/* A node may name several, and the earlier one scores higher. */
	for (unsigned int i = 0; (module = hd44780_module_at(i)); i++) {
		int score = of_device_is_compatible(dev->of_node, module->compatible);

		if (score > best_score) {
			best = module;
			best_score = score;
		}
	}
	return best;
}

/*
 * Binds a module on GPIO lines. A node that was written for charlcd names none of ours, and is a
 * plain HD44780.
 */
static int gpio_probe(struct platform_device *pdev)
{
	struct device *dev = &pdev->dev;
	struct hd44780_hardware hardware = {
		.module = module_of_node(dev) ?: hd44780_module_at(0),
		.bus = devm_lcd_gpio_bus(dev, &hd44780_timing),
	};

	if (IS_ERR(hardware.bus))
		return PTR_ERR(hardware.bus);
	return devm_hd44780_register(dev, &hardware);
}

static const struct of_device_id gpio_matches[] = {
#define GPIO_MODULE(id, ...)	{ .compatible = COMPATIBLE_PREFIX id },
#define I2C_MODULE(...)
#include "module-list.h"
#undef GPIO_MODULE
#undef I2C_MODULE
	{ .compatible = "hit,hd44780" },
	{ }
};
MODULE_DEVICE_TABLE(of, gpio_matches);

static struct platform_driver gpio_driver = {
	.driver = {
		.name = "auxlcd",
		.of_match_table = gpio_matches,
		.pm = pm_sleep_ptr(&lcd_pm_ops),
	},
	.probe = gpio_probe,
};

/*
 * Returns 0 if the module answers, or else logs what to check. A controller that is on I2C itself
 * is sent a lone control byte, which does nothing, because a read can hang it.
 */
static int check_presence(struct i2c_client *client, const struct hd44780_module *module)
{
	bool pcf8574 = module->bus == BUS_PCF8574;
	u32 needed = I2C_FUNC_SMBUS_BYTE | (pcf8574 ? 0 : I2C_FUNC_SMBUS_BYTE_DATA);
	unsigned int other = module->address;
	int ret;

	if (!i2c_check_functionality(client->adapter, needed))
		return dev_err_probe(&client->dev, -EOPNOTSUPP,
				     "the adapter cannot send and receive %s\n",
				     pcf8574 ? "single bytes" : "a register's byte");

	if (module->bus == BUS_NATIVE_I2C)
		ret = i2c_smbus_write_byte(client, 0);
	else
		ret = i2c_smbus_read_byte(client);
	if (ret >= 0)
		return 0;

	if (client->addr == module->address)
		other = module->other_address;
	if (!other)
		return dev_err_probe(&client->dev, ret, "no answer at 0x%02x: check the wires\n",
				     client->addr);
	return dev_err_probe(&client->dev, ret,
			     "no answer at 0x%02x: check the wires, or try 0x%02x\n",
			     client->addr, other);
}

/*
 * Sets up the module's bus in @hardware, and checks that it answers. Returns 0 or a negative errno.
 */
static int get_i2c_bus(struct i2c_client *client, struct hd44780_hardware *hardware)
{
	struct device *dev = &client->dev;
	union hd44780_i2c_bus *bus = devm_kzalloc(dev, sizeof(*bus), GFP_KERNEL);
	bool active_low = device_property_read_bool(dev, "auxlcd,backlight-active-low");
	struct lcd_link *link = devm_lcd_i2c_link(dev, client);
	u32 backpack = 0;
	int ret;

	if (!bus || !link)
		return -ENOMEM;

	ret = lcd_read_row(dev, "auxlcd,backpack", lcd_backpack_choice, &backpack);
	if (ret)
		return ret;
	if (device_property_present(dev, "auxlcd,read"))
		return dev_err_probe(dev, -EINVAL, "auxlcd,read is only allowed on GPIO lines\n");

	hardware->bus = hd44780_i2c_bus_init(bus, link, hardware->module, lcd_backpack_at(backpack),
					     active_low);
	return check_presence(client, hardware->module);
}

/*
 * Claims the address of the backlight's chip, if the node names one. Returns 0 or a negative errno.
 * The chip is not asked whether it is there, since some cannot be read.
 */
static int get_light_chip(struct i2c_client *client, struct hd44780_hardware *hardware)
{
	struct device *dev = &client->dev;
	const struct lcd_light_chip *chip;
	struct i2c_client *chip_client;
	u32 choice = 0, address;
	int ret;

	ret = lcd_read_row(dev, "auxlcd,light", lcd_light_choice, &choice);
	if (ret)
		return ret;

	chip = lcd_light_chosen(choice);
	if (!chip)
		return 0;
	if (hardware->module->bus != BUS_NATIVE_I2C)
		return dev_err_probe(dev, -EINVAL, "auxlcd,light is not allowed on an expander\n");

	address = chip->address;
	ret = lcd_read_number(dev, "auxlcd,light-address", FIRST_ADDRESS, LAST_ADDRESS, &address);
	if (ret)
		return ret;

	chip_client = devm_i2c_new_dummy_device(dev, client->adapter, address);
	if (IS_ERR(chip_client))
		return dev_err_probe(dev, PTR_ERR(chip_client),
				     "the light's address 0x%02x is taken\n", address);

	hardware->light_chip = chip;
	hardware->light_link = devm_lcd_i2c_link(dev, chip_client);
	return hardware->light_link ? 0 : -ENOMEM;
}

static const struct of_device_id i2c_matches[] = {
#define GPIO_MODULE(...)
#define I2C_MODULE(id, ...)	{ .compatible = COMPATIBLE_PREFIX id },
#include "module-list.h"
#undef GPIO_MODULE
#undef I2C_MODULE
	{ }
};
MODULE_DEVICE_TABLE(of, i2c_matches);

/* For a kernel that asks for an I2C driver by name rather than by compatible. */
static const struct i2c_device_id i2c_ids[] = {
#define GPIO_MODULE(...)
#define I2C_MODULE(id, ...)	{ .name = id },
#include "module-list.h"
#undef GPIO_MODULE
#undef I2C_MODULE
	{ }
};
MODULE_DEVICE_TABLE(i2c, i2c_ids);

static int i2c_probe(struct i2c_client *client)
{
	struct hd44780_hardware hardware = { .module = module_of_node(&client->dev) };
	int ret;

	if (!hardware.module)
		return dev_err_probe(&client->dev, -ENODEV, "it needs a device-tree node\n");

	ret = get_i2c_bus(client, &hardware);
	if (ret)
		return ret;

	ret = get_light_chip(client, &hardware);
	if (ret)
		return ret;
	return devm_hd44780_register(&client->dev, &hardware);
}

static struct i2c_driver i2c_driver = {
	.driver = {
		.name = "auxlcd",
		.of_match_table = i2c_matches,
		.pm = pm_sleep_ptr(&lcd_pm_ops),
	},
	.I2C_PROBE = i2c_probe,
	.id_table = i2c_ids,
};

static int __init auxlcd_init(void)
{
	int ret = platform_driver_register(&gpio_driver);

	if (ret)
		return ret;

	ret = i2c_add_driver(&i2c_driver);
	if (ret)
		platform_driver_unregister(&gpio_driver);
	return ret;
}
module_init(auxlcd_init);

static void __exit auxlcd_exit(void)
{
	i2c_del_driver(&i2c_driver);
	platform_driver_unregister(&gpio_driver);
}
module_exit(auxlcd_exit);

MODULE_DESCRIPTION("Character LCDs with an HD44780 controller");
MODULE_VERSION(DRIVER_VERSION);
MODULE_LICENSE("GPL");
