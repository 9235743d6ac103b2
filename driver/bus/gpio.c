// SPDX-License-Identifier: GPL-2.0
/* The bus on GPIO lines, which may be of the sleeping kind. */

#include <linux/bitops.h>
#include <linux/delay.h>
#include <linux/device.h>
#include <linux/export.h>
#include <linux/gpio/consumer.h>
#include <linux/property.h>

#include "deadline.h"
#include "gpio.h"

/* ndelay() can fall short by two ticks of a 19.2 MHz timer. */
#define DELAY_MARGIN_NS	110

/* Bit numbers, in the order of gpio_bus.lines. The data lines come first. */
enum line { LINE_RS = 8, LINE_RW, LINE_E, LINE_E2, LINES };

#define E_LINES		(BIT(LINE_E) | BIT(LINE_E2))
#define RS_AND_RW	(BIT(LINE_RS) | BIT(LINE_RW))

struct gpio_bus {
	struct lcd_bus bus;
	const struct lcd_bus_timing *timing;
	struct gpio_desc *lines[LINES];
	unsigned long data_lines;
	unsigned long posted_lines;	/* control lines whose writes may arrive late */
	unsigned long levels;
	unsigned long unknown;	/* lines whose level a failure left in doubt */
	bool reading;
	ktime_t fell;		/* the last falling edge of E, or the last flush */
	struct lcd_deadline ready;	/* for the next rising edge */
	int error;
};

static struct gpio_bus *to_gpio_bus(struct lcd_bus *bus)
{
	return container_of(bus, struct gpio_bus, bus);
}

static void note_error(struct gpio_bus *gpio, int ret)
{
	if (ret < 0 && !gpio->error)
		gpio->error = ret;
}

/*
 * Sets the lines of @mask to @levels. It makes one call, and only for the lines that change,
 * because on an expander each call is a transfer.
 *
 * A Pi 5 posts its GPIO writes, so a call can return 2 us before the pin moves. A read returns
 * only after the writes before it have landed, so one follows each edge that a wait counts from.
 */
static void set_lines(struct gpio_bus *gpio, unsigned long mask, unsigned long levels)
{
	unsigned long changed = ((gpio->levels ^ levels) | gpio->unknown) & mask;
	struct gpio_desc *descs[LINES];
	unsigned long values = 0;
	unsigned int count = 0, line;
	int ret;

	if (!changed)
		return;

	for_each_set_bit(line, &changed, LINES) {
		if (levels & BIT(line))
			values |= BIT(count);
		descs[count++] = gpio->lines[line];
	}
	ret = gpiod_set_array_value_cansleep(count, descs, NULL, &values);
	note_error(gpio, ret);
	if (changed & gpio->posted_lines)
		gpiod_get_raw_value(gpio->lines[__fls(changed & gpio->posted_lines)]);
	gpio->levels = (gpio->levels & ~mask) | (levels & mask);
	if (ret)
		gpio->unknown |= changed;
	else
		gpio->unknown &= ~changed;
}

static void delay(u32 ns)
{
	ndelay(ns + DELAY_MARGIN_NS);
}

/*
 * Raises E for @chips once they are ready, and holds it for its time. Returns when it rose. With
 * @settle, the set-up time of RS and R/W comes first, so that it overlaps the wait.
 */
static ktime_t raise_enable(struct gpio_bus *gpio, unsigned int chips, bool settle)
{
	ktime_t rose;

	if (settle)
		delay(gpio->timing->setup_ns);
	lcd_deadline_wait(&gpio->ready);
	set_lines(gpio, chips << LINE_E, E_LINES);
	rose = ktime_get();
	delay(gpio->timing->high_ns);
	return rose;
}

static void lower_enable(struct gpio_bus *gpio, ktime_t rose)
{
	set_lines(gpio, E_LINES, 0);
	gpio->fell = ktime_get();
	lcd_deadline_extend(&gpio->ready, rose, gpio->timing->cycle_ns);
	lcd_deadline_extend(&gpio->ready, gpio->fell, gpio->timing->low_ns);
}

/*
 * Sets RS, R/W and the data lines for a read or a write, in such an order that only one side ever
 * drives the data lines. Returns whether RS or R/W moved.
 */
static bool prepare_strobe(struct gpio_bus *gpio, bool reading, bool rs, u8 value)
{
	bool moved = reading != gpio->reading || rs != !!(gpio->levels & BIT(LINE_RS));

	if (reading && !gpio->reading) {
		for (unsigned int i = 0; i < gpio->bus.width; i++)
			note_error(gpio, gpiod_direction_input(gpio->lines[i]));
		if (!gpio->error)
			set_lines(gpio, RS_AND_RW, rs << LINE_RS | BIT(LINE_RW));
	} else if (!reading && gpio->reading) {
		set_lines(gpio, RS_AND_RW, rs << LINE_RS);
		for (unsigned int i = 0; i < gpio->bus.width && !gpio->error; i++)
			note_error(gpio, gpiod_direction_output(gpio->lines[i], value >> i & 1));
		gpio->levels = (gpio->levels & ~gpio->data_lines) | value;
	}
	if (gpio->error)
		return false;

	gpio->reading = reading;
	set_lines(gpio, BIT(LINE_RS) | (reading ? 0 : gpio->data_lines), rs << LINE_RS | value);
	return moved;
}

static void gpio_bus_write(struct lcd_bus *bus, unsigned int chips, bool rs, u8 value)
{
	struct gpio_bus *gpio = to_gpio_bus(bus);
	bool moved = prepare_strobe(gpio, false, rs, value);
	ktime_t rose;

	if (gpio->error)
		return;

	rose = raise_enable(gpio, chips, moved);
	lower_enable(gpio, rose);
}

static u8 gpio_bus_read(struct lcd_bus *bus, unsigned int chip, bool rs, u8 lines)
{
	struct gpio_bus *gpio = to_gpio_bus(bus);
	bool moved = prepare_strobe(gpio, true, rs, 0);
	unsigned int first = lines ? __ffs(lines) : 0;
	unsigned long value = 0;
	ktime_t rose;

	if (gpio->error)
		return 0;

	rose = raise_enable(gpio, BIT(chip), moved);
	if (lines) {
		int ret = gpiod_get_array_value_cansleep(bus->width - first, &gpio->lines[first],
							 NULL, &value);

		note_error(gpio, ret);
	}
	lower_enable(gpio, rose);
	return value << first;
}

static void gpio_bus_wait(struct lcd_bus *bus, u32 ns)
{
	struct gpio_bus *gpio = to_gpio_bus(bus);

	lcd_deadline_extend(&gpio->ready, gpio->fell, ns);
}

static int gpio_bus_flush(struct lcd_bus *bus)
{
	struct gpio_bus *gpio = to_gpio_bus(bus);
	int error = gpio->error;

	gpio->error = 0;
	gpio->fell = ktime_get();
	return error;
}

static const struct lcd_bus_ops write_only_ops = {
	.write = gpio_bus_write,
	.wait = gpio_bus_wait,
	.flush = gpio_bus_flush,
};

static const struct lcd_bus_ops read_write_ops = {
	.write = gpio_bus_write,
	.read = gpio_bus_read,
	.wait = gpio_bus_wait,
	.flush = gpio_bus_flush,
};

/* E comes first: no other line may move while it is high. */
static const struct {
	const char *name;
	enum line line;
	bool required;
} control_lines[] = {
	{ "enable", LINE_E, true },
	{ "auxlcd,enable2", LINE_E2, false },
	{ "rw", LINE_RW, false },
	{ "rs", LINE_RS, true },
};

/*
 * Claims the bus's lines, all low. Returns 0 or a negative errno. It logs with dev_err(), because a
 * line that its chip lacks defers the probe, which dev_err_probe() would keep quiet.
 */
static int get_lines(struct device *dev, struct gpio_bus *gpio)
{
	int width = gpiod_count(dev, "data");
	struct gpio_desc *desc;

	if (width != 4 && width != 8)
		return dev_err_probe(dev, -EINVAL, "data-gpios must list 4 or 8 lines\n");

	for (size_t i = 0; i < ARRAY_SIZE(control_lines); i++) {
		const char *name = control_lines[i].name;

		desc = devm_gpiod_get_optional(dev, name, GPIOD_OUT_LOW);
		if (!desc && control_lines[i].required)
			desc = ERR_PTR(-ENOENT);
		if (IS_ERR(desc)) {
			dev_err(dev, "%s-gpios must name one free line (%pe)\n", name, desc);
			return PTR_ERR(desc);
		}
		gpio->lines[control_lines[i].line] = desc;
		if (desc && !gpiod_cansleep(desc))
			gpio->posted_lines |= BIT(control_lines[i].line);
	}

	for (int i = 0; i < width; i++) {
		desc = devm_gpiod_get_index(dev, "data", i, GPIOD_OUT_LOW);
		if (IS_ERR(desc)) {
			dev_err(dev, "data-gpios must name a free line for DB%d (%pe)\n",
				8 - width + i, desc);
			return PTR_ERR(desc);
		}
		gpio->lines[i] = desc;
	}

	for (unsigned int line = 0; line < LINES; line++)
		gpiod_set_consumer_name(gpio->lines[line], KBUILD_MODNAME);

	gpio->bus.width = width;
	gpio->bus.chips = gpio->lines[LINE_E2] ? 2 : 1;
	gpio->data_lines = BIT(width) - 1;
	return 0;
}

/* Returns a bus with @timing on the GPIO lines that the node of @dev names, or an ERR_PTR(). */
struct lcd_bus *devm_lcd_gpio_bus(struct device *dev, const struct lcd_bus_timing *timing)
{
	bool read = device_property_read_bool(dev, "auxlcd,read");
	struct gpio_bus *gpio;
	int ret;

	gpio = devm_kzalloc(dev, sizeof(*gpio), GFP_KERNEL);
	if (!gpio)
		return ERR_PTR(-ENOMEM);

	ret = get_lines(dev, gpio);
	if (ret)
		return ERR_PTR(ret);

	if (read && !gpio->lines[LINE_RW]) {
		ret = dev_err_probe(dev, -EINVAL, "auxlcd,read is only allowed with rw-gpios\n");
		return ERR_PTR(ret);
	}

	gpio->bus.ops = read ? &read_write_ops : &write_only_ops;
	gpio->timing = timing;
	gpio->fell = ktime_get();
	return &gpio->bus;
}
EXPORT_SYMBOL_GPL(devm_lcd_gpio_bus);
