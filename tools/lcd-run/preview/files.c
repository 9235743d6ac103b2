// SPDX-License-Identifier: GPL-2.0
/*
 * /dev/lcd and its attributes in a preview. An open file is a socket, so that a write arrives
 * however it is made. A read is a question, and a byte on the socket only tells of news.
 */

#include <errno.h>
#include <fcntl.h>
#include <stdlib.h>
#include <string.h>
#include <sys/epoll.h>
#include <sys/socket.h>
#include <sys/stat.h>
#include <unistd.h>

#include "../../../driver/text/describe.h"
#include "../../common/base/errors.h"
#include "../../common/base/strutils.h"
#include "attributes.h"
#include "files.h"

/* Together more than a socket holds, so that one turn takes all that has been written. */
#define PIECE_BYTES	4096
#define PIECES_PER_TURN	256
#define FILES_PER_TURN	256

/**
 * struct open_file - one of those
 * @next: the next older
 * @socket: our end
 * @inode: that of the program's end, by which it names the file
 * @mode: O_RDONLY, O_WRONLY or O_RDWR
 * @attribute: its name, or NULL for the device
 * @error: of a write to that, until the program has asked for it
 * @writer: of the device
 * @text: what the last read from the start has found
 * @size: of that, or 0 before the first
 * @position: of the next read
 * @has_news: the socket has been made readable since then
 */
struct open_file {
	struct open_file *next;
	int socket;
	int inode;
	int mode;
	char *attribute;
	int error;
	struct writer writer;
	u8 text[ANSWER_BYTES_MAX];
	int size;
	int position;
	bool has_news;
};

/* Sets up an empty list. */
void preview_files_init_or_die(struct preview_files *files, struct preview_display *display)
{
	*files = (struct preview_files){ display, epoll_create1(EPOLL_CLOEXEC) };
	if (files->events < 0)
		die("cannot watch files: %m");
}

static void take_bytes(struct preview_files *files, struct open_file *file, u8 *bytes, size_t count)
{
	if (file->mode == O_RDONLY) {
		file->error = EBADF;
	} else if (file->attribute) {
		bytes[bytes[count - 1] == '\n' ? count - 1 : count] = '\0';
		if (!attribute_store(files->display, file->attribute, (char *)bytes))
			file->error = EINVAL;
	} else {
		writer_write(&file->writer, bytes, count);
	}
}

/* Takes what has been written to @file, and returns whether that is still open. */
static bool drain(struct preview_files *files, struct open_file *file)
{
	u8 bytes[PIECE_BYTES + 1];

	for (int i = 0; i < PIECES_PER_TURN; i++) {
		ssize_t count = recv(file->socket, bytes, PIECE_BYTES, MSG_DONTWAIT);

		if (count <= 0)
			return count < 0 && errno == EAGAIN;
		take_bytes(files, file, bytes, count);
	}
	return true;
}

static void forget(struct preview_files *files, struct open_file *file)
{
	struct open_file **place = &files->first;

	while (*place != file)
		place = &(*place)->next;
	*place = file->next;

	if (!file->attribute && file->mode != O_RDONLY)
		writer_close(&file->writer);
	close(file->socket);
	free(file->attribute);
	free(file);
}

/*
 * Takes what has been written to any file, and forgets those that are closed. With EPOLLET, the
 * files come in the order in which they were written to.
 */
void preview_files_serve(struct preview_files *files)
{
	struct epoll_event ready[FILES_PER_TURN];
	int count = epoll_wait(files->events, ready, ARRAY_SIZE(ready), 0);

	for (int i = 0; i < count; i++)
		if (!drain(files, ready[i].data.ptr))
			forget(files, ready[i].data.ptr);
}

/* Fills @text with what a read of @file gives now, and returns its size. */
static int take_text(const struct preview_display *display, const struct open_file *file, u8 *text)
{
	char *value;
	int size;

	if (!file->attribute)
		return (int)lcd_frame_encode(display->frame, &display->shared->layout,
					     file->writer.terminal.charset, text);

	value = attribute_show(display, file->attribute);
	size = snprintf((char *)text, ANSWER_BYTES_MAX, "%s", value);
	free(value);
	return size;
}

static void tell_reader(const struct preview_display *display, struct open_file *file)
{
	u8 text[ANSWER_BYTES_MAX];

	if (file->mode == O_WRONLY || file->has_news)
		return;
	file->has_news = take_text(display, file, text) != file->size ||
			 memcmp(text, file->text, file->size) != 0;
	if (file->has_news)
		send(file->socket, "", 1, MSG_DONTWAIT | MSG_NOSIGNAL);
}

/* Makes each file readable whose reader has not seen the last paint. */
void preview_files_tell_readers(struct preview_files *files)
{
	if (files->told_paints == files->display->paints)
		return;

	files->told_paints = files->display->paints;
	for (struct open_file *file = files->first; file; file = file->next)
		tell_reader(files->display, file);
}

/* Returns 0 if the attribute @name can be opened in that @mode, or else a negative errno. */
static int check_attribute(const struct preview_display *display, const char *name, int mode)
{
	char *value = attribute_show(display, name);
	bool exists = value;

	free(value);
	if (!exists)
		return -ENOENT;
	return mode == O_RDONLY || attribute_is_writable(name) ? 0 : -EACCES;
}

/* Returns 0 and gives the program's end of a new file in *@fd, or returns a negative errno. */
static int open_file(struct preview_files *files, const struct message *message, int *fd)
{
	const char *name = (const char *)message->bytes;
	int mode = message->number & O_ACCMODE;
	int ret = *name ? check_attribute(files->display, name, mode) : 0;
	struct open_file *file;
	struct stat status;
	int ends[2];

	if (ret)
		return ret;
	if (socketpair(AF_UNIX, SOCK_STREAM | SOCK_CLOEXEC, 0, ends))
		return -ENFILE;
	fstat(ends[1], &status);
	*fd = ends[1];

	file = allocate(sizeof(*file));
	file->socket = ends[0];
	file->inode = (int)status.st_ino;
	file->mode = mode;
	file->attribute = *name ? format("%s", name) : NULL;
	writer_open(&file->writer, files->display, message->detail);
	tell_reader(files->display, file);

	file->next = files->first;
	files->first = file;
	epoll_ctl(files->events, EPOLL_CTL_ADD, file->socket,
		  &(struct epoll_event){ EPOLLIN | EPOLLET, { file } });
	return 0;
}

/* As with the driver, a read from the start takes a new snapshot. */
static int read_file(struct preview_display *display, struct open_file *file,
		     const struct message *message, struct answer *answer)
{
	int from = message->extra == AT_POSITION ? file->position : message->extra;
	int count;

	if (file->mode == O_WRONLY)
		return -EBADF;
	if (from < 0 || message->detail < 0)
		return -EINVAL;

	if (!from || !file->size) {
		preview_display_paint(display);
		file->size = take_text(display, file, file->text);
	}
	file->has_news = false;
	tell_reader(display, file);

	from = min(from, file->size);
	count = min(message->detail, file->size - from);
	memcpy(answer->bytes, &file->text[from], count);
	answer->count = count;
	if (message->extra == AT_POSITION)
		file->position = from + count;
	return count;
}

/* A device's size is 0, so its end is its start. */
static int seek_file(struct open_file *file, int offset, int whence)
{
	long long to = whence == SEEK_CUR ? (long long)file->position + offset : offset;

	if (file->mode == O_WRONLY)
		return -ESPIPE;
	if (to < 0 || to > ANSWER_BYTES_MAX)
		return -EINVAL;
	file->position = (int)to;
	return file->position;
}

static int sync_file(struct preview_display *display, struct open_file *file, bool paints)
{
	int error = file->error;

	if (paints)
		preview_display_paint(display);
	file->error = 0;
	return -error;
}

/* Answers a question about a file, after taking all that was written before it was asked. */
void preview_files_answer(struct preview_files *files, const struct message *message,
			  struct answer *answer)
{
	struct open_file *file;

	preview_files_serve(files);
	if (message->kind == MESSAGE_OPEN_FILE) {
		answer->value = open_file(files, message, &answer->fd);
		return;
	}

	file = files->first;
	while (file && file->inode != message->number)
		file = file->next;
	if (!file)
		answer->value = -ENODEV;
	else if (message->kind == MESSAGE_READ_FILE)
		answer->value = read_file(files->display, file, message, answer);
	else if (message->kind == MESSAGE_SEEK_FILE)
		answer->value = seek_file(file, message->detail, message->extra);
	else
		answer->value = sync_file(files->display, file, message->detail);
}
