// SPDX-License-Identifier: GPL-2.0

#include <err.h>
#include <fcntl.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>
#include <unistd.h>

#include "sim.h"

#define SIM	"/sys/kernel/debug/lcd-sim/"

static char text[16384];

const char *sim_read(const char *file)
{
	char path[128];
	ssize_t length;
	int fd;

	snprintf(path, sizeof(path), SIM "%s", file);
	fd = open(path, O_RDONLY);
	length = read(fd, text, sizeof(text));
	if (length <= 0)
		err(1, "%s", path);
	close(fd);
	text[length - 1] = '\0';
	return text;
}

const char *sim_glass(void)
{
	return sim_read("0/glass");
}

const char *sim_state(const char *key)
{
	sim_read("0/state");
	for (char *line = strtok(text, "\n"); line; line = strtok(NULL, "\n"))
		if (!strncmp(line, key, strlen(key)) && line[strlen(key)] == ' ')
			return line + strlen(key) + 1;
	errx(1, "the panel has no %s", key);
}

long long sim_number(const char *key)
{
	return atoll(sim_state(key));
}

void write_file(const char *path, const char *content)
{
	int fd = open(path, O_WRONLY);

	if (write(fd, content, strlen(content)) != (ssize_t)strlen(content) || close(fd))
		err(1, "%s", path);
}

void sim_control(const char *command)
{
	write_file(SIM "0/control", command);
}

long long now_ns(void)
{
	struct timespec now;

	clock_gettime(CLOCK_MONOTONIC, &now);
	return now.tv_sec * 1000000000LL + now.tv_nsec;
}
