// SPDX-License-Identifier: GPL-2.0
/* Takes the messages from the code in a program, and answers them. */

#include <string.h>
#include <sys/random.h>
#include <sys/socket.h>
#include <sys/un.h>
#include <unistd.h>

#include "../../common/base/errors.h"
#include "doors.h"

/* More than a socket's queue holds, so that one turn takes all that a program has left. */
#define MESSAGES_PER_TURN	1024

/*
 * Makes the socket. Its name is an abstract one, which leaves no file behind, and which a program
 * can reach as any user.
 */
void doors_open_or_die(struct doors *doors)
{
	struct sockaddr_un address = { AF_UNIX };
	u8 random[SECRET_LENGTH];

	if (getrandom(random, sizeof(random), 0) != sizeof(random))
		die("cannot make a key: %m");
	for (size_t i = 0; i < sizeof(random); i++)
		sprintf(&doors->secrets[2 * i], "%02x", random[i]);

	memcpy(&address.sun_path[1], doors->secrets, SECRET_LENGTH);
	doors->socket = socket(AF_UNIX, SOCK_DGRAM | SOCK_CLOEXEC | SOCK_NONBLOCK, 0);
	if (bind(doors->socket, (struct sockaddr *)&address,
		 offsetof(struct sockaddr_un, sun_path) + 1 + SECRET_LENGTH))
		die("cannot make a socket: %m");
}

/* It takes the same time for any key, so that a stranger cannot find one letter by letter. */
static bool has_key(const struct doors *doors, const struct message *message)
{
	int difference = 0;

	for (size_t i = 0; i < SECRET_LENGTH; i++)
		difference |= message->key[i] ^ doors->secrets[SECRET_LENGTH + i];
	return !difference;
}

static int act_on_port(struct doors *doors, const struct message *message, size_t count)
{
	struct backpack *backpack;

	if (message->number < 0 || message->number >= doors->backpacks.count)
		return NO_ANSWER;

	backpack = &doors->backpacks.list[message->number];
	if (message->kind == MESSAGE_WRITE_PORT)
		backpack_write(backpack, &doors->module, message->bytes, count, &doors->clues);
	return backpack_read(backpack, &doors->module);
}

/* Acts on a message that has @count bytes, and returns the value of its answer. */
static int act(struct doors *doors, const struct message *message, size_t count)
{
	int number = message->number, detail = message->detail;

	switch ((enum message_kind)message->kind) {
	case MESSAGE_FIND_PIN:
		return pins_find(&doors->pins, number, detail);
	case MESSAGE_SET_PIN:
		pins_set(&doors->pins, &doors->module, number, detail, &doors->clues);
		break;
	case MESSAGE_READ_PIN:
		return pins_read(&doors->pins, &doors->module, number);
	case MESSAGE_USES_PIN:
		pins_note_other(number, detail, &doors->clues);
		break;
	case MESSAGE_FIND_BACKPACK:
		return backpacks_find(&doors->backpacks, detail, number, &doors->clues);
	case MESSAGE_WRITE_PORT:
	case MESSAGE_READ_PORT:
		return act_on_port(doors, message, count);
	case MESSAGE_STARTS:
		if (!doors->module.is_started)
			clues_note_start(&doors->clues, (const char *)message->bytes);
		break;
	case MESSAGE_OPENS_DISPLAY:
		doors->clues.uses_display = true;
		break;
	default:
		break;
	}
	return NO_ANSWER;
}

static void send_answer(const struct doors *doors, struct answer *answer,
			struct sockaddr_un *sender, socklen_t sender_size)
{
	struct iovec parts[] = {
		{ &answer->value, sizeof(answer->value) }, { answer->bytes, answer->count },
	};
	struct msghdr reply = { sender, sender_size, parts, ARRAY_SIZE(parts) };
	union passed_fd control = {};

	if (answer->fd >= 0) {
		control.header.cmsg_len = CMSG_LEN(sizeof(answer->fd));
		control.header.cmsg_level = SOL_SOCKET;
		control.header.cmsg_type = SCM_RIGHTS;
		memcpy(CMSG_DATA(&control.header), &answer->fd, sizeof(answer->fd));
		reply.msg_control = &control;
		reply.msg_controllen = sizeof(control);
	}

	/* Only a question comes from a socket with a name. */
	if (sender_size > sizeof(sa_family_t))
		sendmsg(doors->socket, &reply, 0);
	if (answer->fd >= 0)
		close(answer->fd);
}

/* Serves the messages that are waiting. It returns in time even if more keep coming. */
void doors_serve(struct doors *doors)
{
	const ssize_t head = offsetof(struct message, bytes);

	for (int i = 0; i < MESSAGES_PER_TURN; i++) {
		/* Bytes that are a name are then followed by a NUL. */
		struct { struct message message; char end; } in = {};
		struct answer answer = { .fd = -1 };
		struct sockaddr_un sender;
		socklen_t sender_size = sizeof(sender);
		ssize_t size = recvfrom(doors->socket, &in.message, sizeof(in.message), 0,
					(struct sockaddr *)&sender, &sender_size);

		if (size < 0)
			return;
		if (size < head || !has_key(doors, &in.message))
			continue;

		if (doors->files && in.message.kind >= MESSAGE_OPEN_FILE)
			preview_files_answer(doors->files, &in.message, &answer);
		else
			answer.value = act(doors, &in.message, size - head);
		send_answer(doors, &answer, &sender, sender_size);
	}
}
