// SPDX-License-Identifier: GPL-2.0
/* A tree with only the header and its buses, for when the board's own cannot be read. */

#include <libfdt.h>
#include <stdio.h>
#include <string.h>

#include "../../common/base/strutils.h"
#include "../../common/display/pinout.h"
#include "nodes.h"
#include "stub-board.h"

/* Above any GPIO's number, so that one is never taken for the other. */
#define FIRST_PHANDLE	0x1000

#define ANY_PI		NULL
#define BEFORE_PI_5	"bcm2835|bcm2711"
#define PI_4		"bcm2711"
#define PI_5		"bcm2712"

/**
 * struct pin_group - pins that go together. Each name is Raspberry Pi's, and may be "one|other".
 * @platforms: the families that have it
 * @labels: its own
 * @pins: its GPIOs
 * @bus: the labels of the bus that takes it when switched on, or NULL
 * @parameters: those that switch that bus, or NULL
 */
static const struct pin_group {
	const char *platforms;
	const char *labels;
	unsigned long pins;
	const char *bus;
	const char *parameters;
} groups[] = {
	{ ANY_PI, "i2c1_pins|rp1_i2c1_2_3", I2C_GPIOS, "i2c1|i2c_arm", I2C_PARAMETERS },
	{ ANY_PI, "i2s_pins|rp1_i2s0_18_21|rp1_i2s1_18_21", I2S_GPIOS,
	  "i2s|i2s_clk_producer|i2s_clk_consumer", "i2s" },
	{ ANY_PI, "spi0_pins", GPIOS(9, 11), "spi0", "spi" },
	{ ANY_PI, "spi0_cs_pins", GPIOS(7, 8), "spi0" },
	{ ANY_PI, "uart0_pins", UART_GPIOS, "uart0" },
	{ ANY_PI, "dpi_gpio0", ALL_GPIOS },
	{ ANY_PI, "dpi_16bit_gpio0", GPIOS(0, 19) },
	{ ANY_PI, "dpi_16bit_cpadhi_gpio0", GPIOS(0, 8) | GPIOS(12, 17) | GPIOS(20, 24) },
	{ ANY_PI, "dpi_18bit_gpio0", GPIOS(0, 21) },
	{ ANY_PI, "dpi_18bit_gpio2", GPIOS(2, 21) },
	{ ANY_PI, "dpi_18bit_cpadhi_gpio0", GPIOS(0, 9) | GPIOS(12, 17) | GPIOS(20, 25) },

	{ BEFORE_PI_5, "i2c0_pins|i2c0_gpio0", GPIOS(0, 1), "i2c0mux", "i2c0|i2c_vc" },
	{ BEFORE_PI_5, "uart1_pins", UART_GPIOS, "uart1" },
	{ BEFORE_PI_5, "audio_pins", 0, "vchiq" },
	{ BEFORE_PI_5, "i2c2_pins", 0, "i2c2" },

	{ PI_4, "i2c3_pins", GPIOS(4, 5), "i2c3" },
	{ PI_4, "i2c4_pins", GPIOS(8, 9), "i2c4" },
	{ PI_4, "i2c5_pins", GPIOS(12, 13), "i2c5" },
	{ PI_4, "i2c6_pins", GPIOS(22, 23), "i2c6" },
	{ PI_4, "spi3_pins", GPIOS(1, 3), "spi3" },
	{ PI_4, "spi3_cs_pins", BIT(0) | BIT(24), "spi3" },
	{ PI_4, "spi4_pins", GPIOS(5, 7), "spi4" },
	{ PI_4, "spi4_cs_pins", BIT(4) | BIT(25), "spi4" },
	{ PI_4, "spi5_pins", GPIOS(13, 15), "spi5" },
	{ PI_4, "spi5_cs_pins", BIT(12) | BIT(26), "spi5" },
	{ PI_4, "spi6_pins", GPIOS(19, 21), "spi6" },
	{ PI_4, "spi6_cs_pins", BIT(18) | BIT(27), "spi6" },
	{ PI_4, "uart2_pins", GPIOS(0, 1), "uart2" },
	{ PI_4, "uart3_pins", GPIOS(4, 5), "uart3" },
	{ PI_4, "uart4_pins", GPIOS(8, 9), "uart4" },
	{ PI_4, "uart5_pins", GPIOS(12, 13), "uart5" },

	{ PI_5, "i2c0_pins|rp1_i2c0_0_1", GPIOS(0, 1), "i2c0|i2c_vc", "i2c0|i2c_vc" },
	{ PI_5, "rp1_i2c2_4_5", GPIOS(4, 5), "i2c2" },
	{ PI_5, "rp1_i2c3_6_7", GPIOS(6, 7), "i2c3" },
	{ PI_5, "spi2_pins", GPIOS(1, 3), "spi2" },
	{ PI_5, "spi3_pins", GPIOS(5, 7), "spi3" },
	{ PI_5, "spi4_pins", GPIOS(9, 11), "spi4" },
	{ PI_5, "spi5_pins", GPIOS(13, 15), "spi5" },
	{ PI_5, "uart1_pins", GPIOS(0, 1), "uart1" },
	{ PI_5, "uart2_pins", GPIOS(4, 5), "uart2" },
	{ PI_5, "uart3_pins", GPIOS(8, 9), "uart3" },
	{ PI_5, "uart4_pins", GPIOS(12, 13), "uart4" },
	{ PI_5, "uart1_ctsrts_pins", GPIOS(2, 3) },
	{ PI_5, "uart2_ctsrts_pins", GPIOS(6, 7) },
	{ PI_5, "uart3_ctsrts_pins|rp1_i2c1_10_11", GPIOS(10, 11) },
	{ PI_5, "uart4_ctsrts_pins|rp1_i2c3_14_15", GPIOS(14, 15) },
	{ PI_5, "uart0_ctsrts_pins", GPIOS(16, 17) },
	{ PI_5, "rp1_i2c0_8_9", GPIOS(8, 9) },
	{ PI_5, "rp1_i2c2_12_13|rp1_audio_out_12_13", GPIOS(12, 13) },
	{ PI_5, "rp1_i2c3_22_23", GPIOS(22, 23) },
	{ PI_5, "rp1_sdio0_22_27", GPIOS(22, 27) },
};

static void set_cell(struct node *node, const char *name, u32 cell)
{
	fdt32_t stored = cpu_to_fdt32(cell);

	node_set(node, name, &stored, CELL);
}

/* Gives @node a property with the same value under each of @names, which may be NULL. */
static void set_each(struct node *node, const char *names, const void *value, size_t size)
{
	for (char *rest = names ? format("%s", names) : NULL; rest;)
		node_set(node, strsep(&rest, "|"), value, size);
}

/* Returns a new child of @parent. Each of @labels is an alias too, as a bus's label is on a Pi. */
static struct node *add_node(struct node *tree, struct node *parent, const char *labels)
{
	u32 phandle = (tree_last_phandle(tree) ?: FIRST_PHANDLE) + 1;
	struct node *node = node_add_child(parent, format("stub-%x", phandle));
	const char *path = node_path(node, tree);

	node->phandle = phandle;
	set_each(node_child(tree, "__symbols__"), labels, path, strlen(path) + 1);
	set_each(node_child(tree, "aliases"), labels, path, strlen(path) + 1);
	return node;
}

static void add_to_bus(struct node *tree, const struct pin_group *group, u32 phandle)
{
	struct node *bus = tree_find_label(tree, group->bus);
	char target[CELL + sizeof("status")];

	if (bus) {
		set_cell(bus, "pinctrl-1", phandle);
		return;
	}
	bus = add_node(tree, tree, group->bus);
	set_cell(bus, "pinctrl-0", phandle);
	/* A bus with no pins of its own can stay on, as the sound is on a Pi. */
	if (group->pins)
		node_set(bus, "status", "disabled", sizeof("disabled"));

	fdt32_st(target, bus->phandle);
	memcpy(target + CELL, "status", sizeof("status"));
	set_each(node_child(tree, "__overrides__"), group->parameters, target, sizeof(target));
}

/* A Pi 5 lists them by name, so there an overlay's numbers do not replace them. */
static void set_pins(struct node *group, unsigned long pins, const char *platform)
{
	char names[HEADER_GPIOS * sizeof("gpio27")];
	fdt32_t numbers[HEADER_GPIOS];
	size_t count = 0, length = 0;

	for (unsigned int gpio = 0; gpio < HEADER_GPIOS; gpio++) {
		if (!(pins & BIT(gpio)))
			continue;
		numbers[count++] = cpu_to_fdt32(gpio);
		length += sprintf(names + length, "gpio%u", gpio) + 1;
	}
	if (!strcmp(platform, PI_5))
		node_set(group, "pins", names, length);
	else
		node_set(group, "brcm,pins", numbers, count * CELL);
}

/* Returns the stub of the family that overlay_map.dtb calls @platform. */
struct node *stub_board_new(const char *platform)
{
	static const char *const usual[] = { "__symbols__", "__overrides__", "aliases", "soc" };
	struct node *tree = node_add_child(NULL, ""), *header;

	for (size_t i = 0; i < ARRAY_SIZE(usual); i++)
		node_add_child(tree, usual[i]);
	header = add_node(tree, tree, HEADER_LABEL "|rp1_gpio");
	set_cell(header, "#gpio-cells", 2);
	set_cell(header, "#interrupt-cells", 2);

	for (const struct pin_group *group = groups; group < groups + ARRAY_SIZE(groups); group++) {
		struct node *node;

		if (group->platforms && word_index(group->platforms, platform) < 0)
			continue;
		node = add_node(tree, header, group->labels);
		set_pins(node, group->pins, platform);
		if (group->bus)
			add_to_bus(tree, group, node->phandle);
	}
	return tree;
}

/*
 * Gives a stub a node for each label of @overlay that it lacks, so that all of that can be merged.
 * Such a node may be a device or a group of pins, so it is enabled, and lies under the header.
 */
void stub_board_add_labels(struct node *tree, const struct node *overlay)
{
	const struct node *wanted = node_child(overlay, "__fixups__");
	struct node *header = tree_find_label(tree, HEADER_LABEL);

	if (!wanted || !header)
		return;
	for_each_property(label, wanted)
		if (!tree_find_label(tree, label->name))
			add_node(tree, header, label->name);
}
