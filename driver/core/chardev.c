// SPDX-License-Identifier: GPL-2.0
/* /dev/lcd: a write changes the screen, and a read gives it back. */

#include <linux/device.h>
#include <linux/fs.h>
#include <linux/module.h>
#include <linux/pid.h>
#include <linux/poll.h>
#include <linux/sched/signal.h>
#include <linux/seq_file.h>
#include <linux/slab.h>
#include <linux/uaccess.h>
#include <linux/uio.h>

#include "../compat.h"
#include "../text/describe.h"
#include "../text/terminal.h"
#include "chardev.h"
#include "model.h"

#define ATOMIC_WRITE	4096

/* One open file, which several processes may share. It is changed under the model's lock. */
struct client {
	struct lcd_model *model;
	struct lcd_terminal terminal;
	struct lcd_private *private;	/* or NULL, while it writes to the shared screen */
	struct pid *opener;
	bool claims_keys;
	int error;		/* of the piece that is being written */
	atomic64_t revision;	/* of its last change to the screen */
	pid_t writer;		/* the process that made that change */
	bool many_writers;	/* those of other processes may not be on the panel yet either */
	bool has_read;
	s64 read_revision;
	u32 read_hash;
};

static struct client *to_client(struct file *file)
{
	return ((struct seq_file *)file->private_data)->private;
}

/* Returns whether the panel shows the file's last change. */
static bool is_shown(const struct client *client)
{
	return atomic64_read(&client->model->shown) >= atomic64_read(&client->revision);
}

/* Records that the calling process has made the change @revision through this file. */
static void note_change(struct client *client, s64 revision)
{
	if (is_shown(client))
		WRITE_ONCE(client->many_writers, false);
	else if (client->writer != current->tgid)
		WRITE_ONCE(client->many_writers, true);
	WRITE_ONCE(client->writer, current->tgid);
	atomic64_set(&client->revision, revision);
}

/* Returns a new frame with what is in sight, and notes that the file has read it; or an error. */
static struct lcd_frame *take_snapshot(struct client *client)
{
	struct lcd_model *model = client->model;
	struct lcd_frame *frame;

	if (mutex_lock_killable(&model->lock))
		return ERR_PTR(-EINTR);

	frame = lcd_model_peek(model);
	if (frame) {
		client->has_read = true;
		client->read_revision = atomic64_read(&model->revision);
		client->read_hash = lcd_model_hash(model, frame);
	}
	mutex_unlock(&model->lock);
	return frame ?: ERR_PTR(-ENOMEM);
}

static int show_screen(struct seq_file *seq, void *unused)
{
	struct client *client = seq->private;
	const struct lcd_layout *layout = &client->model->screen->layout;
	struct lcd_frame *frame;
	char *bytes;

	/* The file comes back with a larger buffer. */
	if (seq_get_buf(seq, &bytes) < lcd_frame_encoded_max(layout)) {
		seq_commit(seq, -1);
		return 0;
	}

	frame = take_snapshot(client);
	if (IS_ERR(frame))
		return PTR_ERR(frame);

	seq_commit(seq, lcd_frame_encode(frame, layout, client->terminal.charset, (u8 *)bytes));
	kfree(frame);
	return 0;
}

static struct lcd_screen *choose_screen(struct lcd_terminal *terminal, bool private)
{
	struct client *client = container_of(terminal, struct client, terminal);

	if (private && !client->private) {
		client->private = lcd_model_add_private(client->model, client->opener,
							READ_ONCE(client->claims_keys));
		if (!client->private)
			client->error = -ENOMEM;
	} else if (!private && client->private) {
		lcd_model_remove_private(client->model, client->private);
		client->private = NULL;
	}
	return client->private ? client->private->screen : client->model->screen;
}

static void attach(struct client *client, struct lcd_model *model)
{
	u32 charset = READ_ONCE(model->screen->look.settings[SETTING_CHARSET]);
	struct lcd_cursor cursor = lcd_model_cursor(model);

	kref_get(&model->kref);
	client->model = model;
	client->opener = get_pid(task_tgid(current));
	lcd_terminal_init(&client->terminal, model->screen, &cursor, charset);
	client->terminal.choose_screen = choose_screen;
}

/*
 * Makes a client for a new file. The misc core holds its global lock meanwhile, which holds off
 * misc_deregister().
 */
static int lcd_open(struct inode *inode, struct file *file)
{
	struct lcd_model *model = container_of(file->private_data, struct lcd_chardev, misc)->model;
	struct client *client;
	int ret;

	if (READ_ONCE(model->gone))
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

	attach(client, model);
	if (file->f_mode & FMODE_WRITE)
		note_change(client, lcd_model_dismiss_boot_message(model));

	/* To append, libraries seek to the end, and forgive only ESPIPE. */
	if (!(file->f_mode & FMODE_READ))
		return nonseekable_open(inode, file);
	return 0;
}

/*
 * Seeks in the text that read() gives. A device's size is 0, as stat() says, so its end is its
 * start.
 */
static loff_t lcd_llseek(struct file *file, loff_t offset, int whence)
{
	return seq_lseek(file, offset, whence == SEEK_END ? SEEK_SET : whence);
}

static ssize_t lcd_read_iter(struct kiocb *iocb, struct iov_iter *to)
{
	if (READ_ONCE(to_client(iocb->ki_filp)->model->gone))
		return -ENODEV;
	return seq_read_iter(iocb, to);
}

/* Returns whether the panel shows what the file has not read. An older frame is no news. */
static bool has_news(const struct client *client)
{
	const struct lcd_model *model = client->model;

	if (!client->has_read)
		return true;
	return model->frame_revision >= client->read_revision &&
	       model->frame_hash != client->read_hash;
}

static __poll_t lcd_poll(struct file *file, poll_table *wait)
{
	const struct seq_file *seq = file->private_data;
	const struct client *client = to_client(file);
	struct lcd_model *model = client->model;
	__poll_t events = EPOLLOUT | EPOLLWRNORM;

	poll_wait(file, &model->user_wait, wait);
	if (mutex_lock_killable(&model->lock))
		return 0;

	if (READ_ONCE(seq->count) || has_news(client))
		events |= EPOLLIN | EPOLLRDNORM;
	if (model->gone)
		events = EPOLLHUP | EPOLLERR;
	mutex_unlock(&model->lock);
	return events;
}

/* Applies @bytes to the file's screen, and asks for a paint. The caller holds the model's lock. */
static void change_screen(struct client *client, const u8 *bytes, size_t count)
{
	struct lcd_model *model = client->model;

	lcd_model_catch_up(model);
	lcd_terminal_write(&client->terminal, bytes, count);
	if (client->private) {
		put_pid(client->private->writer);
		client->private->writer = get_pid(task_tgid(current));
	}
	lcd_model_share_cursor(model);
	note_change(client, lcd_model_changed(model, LCD_GATHER_MS));
}

static int write_piece(struct client *client, const u8 *bytes, size_t count)
{
	struct lcd_model *model = client->model;
	int ret;

	if (mutex_lock_killable(&model->lock))
		return -EINTR;

	client->error = model->gone ? -ENODEV : 0;
	if (!model->gone && count)
		change_screen(client, bytes, count);
	ret = client->error;
	mutex_unlock(&model->lock);
	return ret;
}

static ssize_t lcd_write_iter(struct kiocb *iocb, struct iov_iter *from)
{
	size_t size = min_t(size_t, iov_iter_count(from), ATOMIC_WRITE);
	struct client *client = to_client(iocb->ki_filp);
	u8 *piece = kmalloc(size, GFP_KERNEL);
	ssize_t written = 0;
	int ret;

	if (!piece)
		return -ENOMEM;

	/* The copy may fault and sleep, so it is outside the lock. The freezer is a signal too. */
	do {
		size = min(size, iov_iter_count(from));
		if (size && !copy_from_iter_full(piece, size, from))
			ret = -EFAULT;
		else
			ret = write_piece(client, piece, size);
		if (!ret)
			written += (ssize_t)size;
		cond_resched();
	} while (!ret && iov_iter_count(from) && !signal_pending(current));
	kfree(piece);

	if (!written)
		return ret;
	if (!(iocb->ki_flags & IOCB_DSYNC))
		return written;

	ret = lcd_model_wait(client->model, atomic64_read(&client->revision));
	return ret ?: written;
}

/* Has the file's changes painted now, and if @wait, waits for that. */
static int show_changes(struct file *file, bool wait)
{
	struct client *client = to_client(file);

	if (wait && !(file->f_flags & O_NONBLOCK))
		return lcd_model_wait(client->model, atomic64_read(&client->revision));

	lcd_model_hurry(client->model);
	return 0;
}

static int lcd_flush(struct file *file, fl_owner_t owner)
{
	struct client *client = to_client(file);
	bool wrote_last = READ_ONCE(client->writer) == current->tgid;

	/* A process that merely inherited the file must not paint half of the writer's frame. */
	if (is_shown(client) || (!wrote_last && !READ_ONCE(client->many_writers)))
		return 0;

	/* An exit waits only for its own changes, so one paint serves all of its files. */
	return show_changes(file, wrote_last || !(current->flags & PF_EXITING));
}

static int lcd_fsync(struct file *file, loff_t start, loff_t end, int datasync)
{
	struct lcd_model *model = to_client(file)->model;

	if (READ_ONCE(model->gone))
		return -ENODEV;
	return lcd_model_wait(model, atomic64_read(&model->revision));
}

static long shown_at(struct client *client, const u64 __user *user_time)
{
	struct lcd_model *model = client->model;
	enum lcd_shown shown;
	u64 time;

	if (copy_from_user(&time, user_time, sizeof(time)))
		return -EFAULT;
	if (mutex_lock_killable(&model->lock))
		return -EINTR;

	lcd_model_catch_up(model);
	shown = lcd_history_at(&model->history, ns_to_ktime(time),
			       client->private ? client->private->number : SHARED_SCREEN);
	mutex_unlock(&model->lock);
	return shown;
}

static long lcd_ioctl(struct file *file, unsigned int request, unsigned long argument)
{
	struct client *client = to_client(file);

	switch (request) {
	case LCD_IOCTL_CLAIM_KEYS:
		WRITE_ONCE(client->claims_keys, true);
		return 0;
	case LCD_IOCTL_SHOWN_AT:
		return shown_at(client, (const u64 __user *)argument);
	default:
		return -ENOTTY;
	}
}

/* Shows the bytes of an unfinished character. They are lost if the process is killed first. */
static void finish_character(struct client *client)
{
	struct lcd_model *model = client->model;

	if (mutex_lock_killable(&model->lock))
		return;

	if (!model->gone) {
		lcd_terminal_close(&client->terminal);
		lcd_model_share_cursor(model);
		atomic64_set(&client->revision, lcd_model_changed(model, 0));
	}
	mutex_unlock(&model->lock);
}

static int lcd_release(struct inode *inode, struct file *file)
{
	struct client *client = to_client(file);
	struct lcd_model *model = client->model;
	s64 revision = atomic64_read(&client->revision);

	if (client->private)
		atomic64_set(&client->revision, lcd_model_close_private(model, client->private));
	else if (lcd_terminal_has_pending(&client->terminal))
		finish_character(client);
	if (atomic64_read(&client->revision) != revision)
		show_changes(file, !(current->flags & PF_EXITING));

	put_pid(client->opener);
	lcd_model_put(model);
	kfree(client);
	return single_release(inode, file);
}

static const struct file_operations lcd_fops = {
	.owner = THIS_MODULE,
	.open = lcd_open,
	.llseek = lcd_llseek,
	.read_iter = lcd_read_iter,
	.write_iter = lcd_write_iter,
	.splice_read = copy_splice_read,
	.splice_write = iter_file_splice_write,
	.poll = lcd_poll,
	.unlocked_ioctl = lcd_ioctl,
	.compat_ioctl = compat_ptr_ioctl,
	.flush = lcd_flush,
	.fsync = lcd_fsync,
	.release = lcd_release,
};

/*
 * Makes the device node, with charlcd's minor number if this is the @first display and that number
 * is free. Returns 0, or a negative errno that it has logged.
 */
int lcd_chardev_register(struct lcd_chardev *chardev, bool first)
{
	struct miscdevice *misc = &chardev->misc;
	int ret;

	misc->fops = &lcd_fops;
	misc->minor = first ? LCD_MINOR : MISC_DYNAMIC_MINOR;
	ret = misc_register(misc);
	if (ret == -EBUSY && first) {
		misc->minor = MISC_DYNAMIC_MINOR;
		ret = misc_register(misc);
	}
	if (ret)
		return dev_err_probe(misc->parent, ret, "cannot make /dev/%s%s\n", misc->name,
				     ret == -EEXIST ? ": another driver has it" : "");
	return 0;
}
