// SPDX-License-Identifier: GPL-2.0
/* I2C adapters of any speed, which all lead to one display, its light and two other chips. */

#include <linux/hrtimer.h>
#include <linux/i2c.h>
#include <linux/property.h>
#include <linux/sched.h>

#include "i2c.h"

#define FUNCTIONS	(I2C_FUNC_I2C | I2C_FUNC_SMBUS_EMUL)
#define BYSTANDER	0x3c

/* As a Pi 5's adapter has it: so often the I2C core repeats a transfer that lost arbitration. */
#define RETRIES		3

struct sim_adapter {
	struct i2c_adapter adapter;
	struct i2c_adapter_quirks quirks;
	u32 bit_ns;
	u32 functions;
};

#define CONTROL_ONE	0x80
#define CONTROL_RS	0x40

static struct socket {
	const struct i2c_chip *chip;
	u32 address;	/* 0 while it is unplugged */
} display = { &sim_pcf8574, 0x27 }, light;

/* A PCF8574 with no display behind it, as on a board of relays. */
static struct {
	u32 address;	/* 0 while it is unplugged */
	u8 latch;
	u8 held_low;	/* the pins that its board pulls down */
	u32 writes;
} relays;

static bool sda_low;		/* a short to ground, which passes for an acknowledgment */
static u32 bytes;		/* with the addresses */
static u32 break_after;		/* if not 0, the transfer fails after so many more bytes */
static u32 lose_after;		/* or loses arbitration */
static u32 transfers;
static u32 longest_write;	/* in bytes */
static u32 bystander_writes;
static u8 control;		/* the last control byte */

/* A controller that is on the bus itself: a control byte says what follows. */
static void controller_write(unsigned int index, u8 byte, u64 now)
{
	static bool wants_control;

	if (!index || wants_control) {
		control = byte;
		wants_control = false;
		return;
	}
	wants_control = control & CONTROL_ONE;
	hd44780_model_take(&board.seats[0].glass.chips[0], now, control & CONTROL_RS, byte);
}

static void controller_power_on(void)
{
	board_set_colour(0xffffff);
}

/* No library of the AiP31068 ends with data whose control byte promises another. */
static void controller_stop(void)
{
	board_require(board.seats[0].glass.chips[0].kind != CONTROLLER_AIP31068 ||
		      control != (CONTROL_ONE | CONTROL_RS), "c0 before the last byte");
}

static const struct i2c_chip controller = {
	"controller", controller_power_on, controller_write, .stop = controller_stop
};

static const struct i2c_chip *const chips[] = {
	&sim_pcf8574, &sim_mcp23008, &sim_mcp23017, &controller, &sim_pca9633, &sim_sgm31323,
	&sim_sn3193, &sim_sn3193_breathing, &sim_dfrobot_v2,
};

static void relays_exchange(struct i2c_msg *msg)
{
	for (unsigned int i = 0; i < msg->len; i++) {
		if (msg->flags & I2C_M_RD) {
			msg->buf[i] = relays.latch & ~relays.held_low;
		} else {
			relays.latch = msg->buf[i];
			relays.writes++;
		}
	}
}

/* The pins move at the times that the bytes would arrive. */
static int exchange(const struct sim_adapter *sim, struct i2c_msg *msg, u64 *now)
{
	const struct socket *socket = msg->addr == light.address ? &light : &display;
	u64 timeout = *now + jiffies_to_nsecs(sim->adapter.timeout);

	*now += 10ULL * sim->bit_ns;
	bytes += 1 + msg->len;
	if (sda_low) {
		if (msg->flags & I2C_M_RD)
			memset(msg->buf, 0, msg->len);
		return 0;
	}
	if (relays.address && msg->addr == relays.address) {
		relays_exchange(msg);
		return 0;
	}
	if (msg->addr == BYSTANDER) {
		bystander_writes += !(msg->flags & I2C_M_RD);
		return 0;
	}
	if (msg->addr != socket->address || !display.address)
		return -EREMOTEIO;
	if (msg->flags & I2C_M_RD && !socket->chip->read) {
		board_require(socket != &display, "a read, which can hang the bus");
		return -EREMOTEIO;
	}

	for (unsigned int i = 0; i < msg->len; i++) {
		*now += 9ULL * sim->bit_ns;
		if (*now > timeout)
			return -ETIMEDOUT;
		if (msg->flags & I2C_M_RD) {
			msg->buf[i] = socket->chip->read(*now);
			continue;
		}
		socket->chip->write(i, msg->buf[i], *now);
		if (break_after && !--break_after)
			return -EIO;
		if (lose_after && !--lose_after)
			return -EAGAIN;
	}
	if (socket->chip->stop)
		socket->chip->stop();
	return 0;
}

static int transfer(struct i2c_adapter *adapter, struct i2c_msg *msgs, int count)
{
	const struct sim_adapter *sim = container_of(adapter, struct sim_adapter, adapter);
	u64 now = ktime_get_ns();
	ktime_t stop;
	int ret = 0;

	/* The core turns SMBus calls into messages; an SMBus-only adapter has no longer ones. */
	if (!(sim->functions & I2C_FUNC_I2C) &&
	    msgs->len > (sim->functions & I2C_FUNC_SMBUS_WRITE_I2C_BLOCK ? 33 :
			 sim->functions & I2C_FUNC_SMBUS_WRITE_BYTE_DATA ? 2 : 1))
		return -EOPNOTSUPP;

	board_lock();
	transfers++;
	longest_write = max_t(u32, longest_write, msgs->len);
	for (int i = 0; i < count && !ret; i++)
		ret = exchange(sim, &msgs[i], &now);
	board_unlock();

	stop = ns_to_ktime(now + sim->bit_ns);
	while (ktime_before(ktime_get(), stop)) {
		set_current_state(TASK_UNINTERRUPTIBLE);
		schedule_hrtimeout(&stop, HRTIMER_MODE_ABS);
	}
	return ret ?: count;
}

static u32 functionality(struct i2c_adapter *adapter)
{
	return container_of(adapter, struct sim_adapter, adapter)->functions;
}

static const struct i2c_algorithm algorithm = {
	.master_xfer = transfer,
	.functionality = functionality,
};

static void power_on(void)
{
	board_lock();
	display.chip->power_on();
	if (light.address)
		light.chip->power_on();
	board_unlock();
}

/* Plugging it in, at any address, powers it up. */
static int set_address(void *unused, u64 value)
{
	display.address = value;
	power_on();
	return 0;
}
DEFINE_DEBUGFS_ATTRIBUTE(address_fops, NULL, set_address, "%llu\n");

/* Takes a chip's name and its address. */
static ssize_t socket_write(struct file *file, const char __user *buf, size_t count, loff_t *pos)
{
	struct socket *socket = file->private_data;
	char line[32] = "", *rest = line;
	const char *name;

	if (count >= sizeof(line) || copy_from_user(line, buf, count))
		return -EINVAL;
	name = strsep(&rest, " ");
	for (size_t i = 0; rest && i < ARRAY_SIZE(chips); i++) {
		if (strcmp(name, chips[i]->name) || kstrtou32(rest, 0, &socket->address))
			continue;
		socket->chip = chips[i];
		board_lock();
		if (socket->address)
			socket->chip->power_on();
		board_unlock();
		return (ssize_t)count;
	}
	return -EINVAL;
}

/* Gives what socket_write() takes. */
static ssize_t socket_read(struct file *file, char __user *buf, size_t count, loff_t *pos)
{
	const struct socket *socket = file->private_data;
	char line[32] = "";

	if (socket->chip)
		snprintf(line, sizeof(line), "%s %#x\n", socket->chip->name, socket->address);
	return simple_read_from_buffer(buf, count, pos, line, strlen(line));
}

static const struct file_operations socket_fops = {
	.owner = THIS_MODULE,
	.open = simple_open,
	.read = socket_read,
	.write = socket_write,
};

int sim_i2c_add(struct device *dev)
{
	struct sim_adapter *sim = devm_kzalloc(dev, sizeof(*sim), GFP_KERNEL);
	u32 hz = I2C_MAX_STANDARD_MODE_FREQ;
	struct dentry *dir;

	if (!sim)
		return -ENOMEM;

	device_property_read_u32(dev, "clock-frequency", &hz);
	sim->bit_ns = NSEC_PER_SEC / hz;
	sim->functions = FUNCTIONS;
	display.chip->power_on();

	dir = debugfs_create_dir(dev_name(dev), board.debugfs);
	debugfs_create_x32("functions", 0644, dir, &sim->functions);
	debugfs_create_u16("max_write", 0644, dir, &sim->quirks.max_write_len);
	debugfs_create_file_unsafe("address", 0200, dir, NULL, &address_fops);
	debugfs_create_file("display", 0600, dir, &display, &socket_fops);
	debugfs_create_file("light", 0600, dir, &light, &socket_fops);
	debugfs_create_u32("keys", 0644, dir, &sim_pressed_keys);
	debugfs_create_u32("collisions", 0644, dir, &sim_collisions);
	debugfs_create_bool("base_reads_high", 0644, dir, &sim_base_reads_high);
	debugfs_create_u32("bytes", 0644, dir, &bytes);
	debugfs_create_u32("break_after", 0644, dir, &break_after);
	debugfs_create_u32("lose_after", 0644, dir, &lose_after);
	debugfs_create_u32("retries", 0444, dir, (u32 *)&sim->adapter.retries);
	debugfs_create_u32("transfers", 0644, dir, &transfers);
	debugfs_create_u32("longest_write", 0644, dir, &longest_write);
	debugfs_create_u32("bit_ns", 0644, dir, &sim->bit_ns);
	debugfs_create_u32("bystander_writes", 0444, dir, &bystander_writes);
	debugfs_create_u32("relays_address", 0644, dir, &relays.address);
	debugfs_create_x8("relays_latch", 0644, dir, &relays.latch);
	debugfs_create_x8("relays_held_low", 0644, dir, &relays.held_low);
	debugfs_create_u32("relays_writes", 0644, dir, &relays.writes);
	debugfs_create_bool("sda_low", 0644, dir, &sda_low);

	strscpy(sim->adapter.name, dev_name(dev), sizeof(sim->adapter.name));
	sim->adapter.algo = &algorithm;
	sim->adapter.retries = RETRIES;
	sim->adapter.quirks = &sim->quirks;
	dev_set_drvdata(dev, &sim->adapter);
	return 0;
}

/* The chips on the bus keep their power and their state. */
int sim_i2c_turn(struct device *dev, bool on)
{
	struct i2c_adapter *adapter = dev_get_drvdata(dev);

	if (!on) {
		i2c_del_adapter(adapter);
		return 0;
	}
	adapter->dev.parent = dev;
	device_set_node(&adapter->dev, dev_fwnode(dev));
	return i2c_add_adapter(adapter);
}
