// SPDX-License-Identifier: GPL-2.0
/* /dev/lcd: a write changes the screen, and a read gives it back. */

#include <linux/device.h>
#include <linux/fs.h>
#include <linux/module.h>
#include <linux/sched/signal.h>
#include <linux/seq_file.h>
#include <linux/slab.h>
#include <linux/uio.h>

#include "../text/charset.h"
#include "../text/marquee.h"
#include "../text/terminal.h"
#include "chardev.h"
#include "display.h"
#include "sysfs.h"

#define ATOMIC_WRITE	4096

/* One open file. The display's lock guards it. */
struct client {
	struct display *display;
	struct terminal terminal;
	s64 revision;	/* of its last change to the screen */
};

static struct client *to_client(struct file *file)
{
	return ((struct seq_file *)file->private_data)->private;
}

static int show_screen(struct seq_file *seq, void *unused)
{
	struct client *client = seq->private;
	struct display *display = client->display;
	const struct layout *layout = &display->screen->layout;
	struct frame *frame = kmalloc(lcd_frame_size(layout), GFP_KERNEL);
	struct screen *copy;
	enum charset charset;

	mutex_lock(&display->lock);
	copy = kmemdup(display->screen, struct_size(copy, rows, layout->rows), GFP_KERNEL);
	charset = client->terminal.charset;
	mutex_unlock(&display->lock);
	if (!frame || !copy) {
		kfree(frame);
		kfree(copy);
		return -ENOMEM;
	}

	/* Only a paint may restart the marquee itself: the screen may hold half a frame. */
	lcd_marquee_slide(copy, 0);
	lcd_frame_take(frame, copy);
	kfree(copy);

	for (unsigned int i = 0; i < layout->columns * layout->rows; i++) {
		u8 bytes[UTF8_MAX];

		seq_write(seq, bytes, lcd_cell_encode(frame->cells[i], charset,
						      frame->look.settings[SETTING_ROM], bytes));
		if ((i + 1) % layout->columns == 0)
			seq_putc(seq, '\n');
	}
	kfree(frame);
	return 0;
}

/* The misc core holds off misc_deregister() meanwhile. */
static int lcd_open(struct inode *inode, struct file *file)
{
	struct display *display = container_of(file->private_data, struct display, misc);
	struct client *client;
	int ret;

	if (READ_ONCE(display->gone))
		return -ENODEV;

	client = kzalloc(sizeof(*client), GFP_KERNEL_ACCOUNT);
	if (!client)
		return -ENOMEM;

	file->private_data = NULL;
	ret = single_open(file, show_screen, client);
	if (ret) {
		kfree(client);
		return ret;
	}
	/* To append, libraries seek to the end, and forgive only ESPIPE. */
	if (!(file->f_mode & FMODE_READ))
		nonseekable_open(inode, file);

	kref_get(&display->kref);
	client->display = display;

	mutex_lock(&display->lock);
	if (display->greeting && !display->gone && file->f_mode & FMODE_WRITE) {
		display->greeting = false;
		lcd_screen_clear(display->screen, &display->screen->cursor);
		client->revision = lcd_painter_changed(display);
	}
	lcd_terminal_open(&client->terminal, display->screen);
	mutex_unlock(&display->lock);
	return 0;
}

static ssize_t lcd_read_iter(struct kiocb *iocb, struct iov_iter *to)
{
	if (READ_ONCE(to_client(iocb->ki_filp)->display->gone))
		return -ENODEV;
	return seq_read_iter(iocb, to);
}

static int write_chunk(struct client *client, const u8 *bytes, size_t count)
{
	struct display *display = client->display;
	bool gone;

	if (mutex_lock_killable(&display->lock))
		return -EINTR;

	gone = display->gone;
	if (!gone && count) {
		lcd_terminal_write(&client->terminal, bytes, count);
		client->revision = lcd_painter_changed(display);
	}
	mutex_unlock(&display->lock);
	return gone ? -ENODEV : 0;
}

/* Waits for the change whose revision is at @revision, which the lock guards. */
static int wait_for_glass(struct display *display, const s64 *revision)
{
	s64 wanted;

	mutex_lock(&display->lock);
	wanted = *revision;
	mutex_unlock(&display->lock);
	return lcd_painter_wait(display, wanted);
}

static ssize_t lcd_write_iter(struct kiocb *iocb, struct iov_iter *from)
{
	size_t size = min_t(size_t, iov_iter_count(from), ATOMIC_WRITE);
	struct client *client = to_client(iocb->ki_filp);
	u8 *chunk = kmalloc(size, GFP_KERNEL);
	ssize_t written = 0;
	int ret;

	if (!chunk)
		return -ENOMEM;

	/* The copy may fault and sleep for long, so it comes before the lock. */
	do {
		size = min(size, iov_iter_count(from));
		if (fatal_signal_pending(current))
			ret = -EINTR;
		else if (size && !copy_from_iter_full(chunk, size, from))
			ret = -EFAULT;
		else
			ret = write_chunk(client, chunk, size);
		if (!ret)
			written += (ssize_t)size;
		cond_resched();
	} while (!ret && iov_iter_count(from));
	kfree(chunk);

	if (!written)
		return ret;
	if (iocb->ki_flags & IOCB_DSYNC)
		return wait_for_glass(client->display, &client->revision) ?: written;
	return written;
}

static int lcd_flush(struct file *file, fl_owner_t owner)
{
	struct client *client = to_client(file);

	return wait_for_glass(client->display, &client->revision);
}

static int lcd_fsync(struct file *file, loff_t start, loff_t end, int datasync)
{
	struct display *display = to_client(file)->display;

	if (READ_ONCE(display->gone))
		return -ENODEV;
	return wait_for_glass(display, &display->revision);
}

static int lcd_release(struct inode *inode, struct file *file)
{
	struct client *client = to_client(file);
	struct display *display = client->display;
	s64 revision = 0;

	mutex_lock(&display->lock);
	if (!display->gone && lcd_terminal_close(&client->terminal))
		revision = lcd_painter_changed(display);
	mutex_unlock(&display->lock);
	lcd_painter_wait(display, revision);

	lcd_display_put(display);
	kfree(client);
	return single_release(inode, file);
}

static const struct file_operations lcd_fops = {
	.owner = THIS_MODULE,
	.open = lcd_open,
	.llseek = seq_lseek,
	.read_iter = lcd_read_iter,
	.write_iter = lcd_write_iter,
	.flush = lcd_flush,
	.fsync = lcd_fsync,
	.release = lcd_release,
};

int lcd_chardev_register(struct display *display)
{
	struct miscdevice *misc = &display->misc;
	int ret;

	misc->name = display->name;
	misc->fops = &lcd_fops;
	misc->parent = display->dev;
	misc->groups = lcd_groups;
	misc->minor = display->number ? MISC_DYNAMIC_MINOR : LCD_MINOR;
	ret = misc_register(misc);
	if (ret == -EBUSY && !display->number) {
		misc->minor = MISC_DYNAMIC_MINOR;
		ret = misc_register(misc);
	}
	if (ret)
		return dev_err_probe(display->dev, ret, "cannot make /dev/%s%s\n", misc->name,
				     ret == -EEXIST ? ": another driver has it" : "");
	return 0;
}
