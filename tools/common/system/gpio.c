// SPDX-License-Identifier: GPL-2.0
/* All that the tools know of libgpiod, in both of its major versions. */

#include <errno.h>
#include <glob.h>
#include <gpiod.h>
#include <stdio.h>
#include <stdlib.h>

#include "../base/strutils.h"
#include "../display/pinout.h"
#include "gpio.h"

#define CONSUMER	"auxlcd-tools"

struct gpiod_chip *chip_open(const char *path)
{
	return gpiod_chip_open(path);
}

struct gpiod_chip *chip_open_header(void)
{
	struct gpiod_chip *best = NULL;
	int best_model = -1, error = ENODEV;
	glob_t found;

	glob("/dev/gpiochip*", 0, NULL, &found);
	for (size_t i = 0; i < found.gl_pathc; i++) {
		struct gpiod_chip *chip = gpiod_chip_open(found.gl_pathv[i]);
		int model;

		if (!chip) {
			error = errno;
			continue;
		}

		/* Of two chips with a header's label, the newer model's is the real one. */
		model = word_index(HEADER_CHIPS, chip_label(chip));
		if (model <= best_model) {
			gpiod_chip_close(chip);
			continue;
		}
		if (best)
			gpiod_chip_close(best);
		best = chip;
		best_model = model;
	}
	globfree(&found);
	errno = error;
	return best;
}

#ifdef GPIOD_LINE_BULK_MAX_LINES	/* only version 1 has it */

const char *chip_label(struct gpiod_chip *chip)
{
	return gpiod_chip_label(chip);
}

const char *line_holder(struct gpiod_chip *chip, unsigned int offset)
{
	struct gpiod_line *line = gpiod_chip_get_line(chip, offset);

	if (!line)
		return NULL;
	return gpiod_line_is_used(line) ? gpiod_line_consumer(line) ?: NAMELESS_HOLDER : "";
}

struct line *line_request(struct gpiod_chip *chip, unsigned int offset)
{
	const struct gpiod_line_request_config as_is = {
		.consumer = CONSUMER,
		.request_type = GPIOD_LINE_REQUEST_DIRECTION_AS_IS,
	};
	struct gpiod_line *line = gpiod_chip_get_line(chip, offset);

	return line && !gpiod_line_request(line, &as_is, 0) ? (struct line *)line : NULL;
}

int line_set_mode(struct line *line, enum line_mode mode)
{
	if (mode <= LINE_HIGH)
		return gpiod_line_set_config((struct gpiod_line *)line,
					     GPIOD_LINE_REQUEST_DIRECTION_OUTPUT, 0,
					     mode == LINE_HIGH);
	return gpiod_line_set_config((struct gpiod_line *)line, GPIOD_LINE_REQUEST_DIRECTION_INPUT,
				     mode == LINE_PULLED_UP ? GPIOD_LINE_REQUEST_FLAG_BIAS_PULL_UP :
				     GPIOD_LINE_REQUEST_FLAG_BIAS_PULL_DOWN, 0);
}

int line_get(struct line *line)
{
	return gpiod_line_get_value((struct gpiod_line *)line);
}

void line_release(struct line *line)
{
	gpiod_line_release((struct gpiod_line *)line);
}

#else

struct line {
	struct gpiod_line_request *request;
	unsigned int offset;
};

const char *chip_label(struct gpiod_chip *chip)
{
	struct gpiod_chip_info *info = gpiod_chip_get_info(chip);
	static char label[64];

	snprintf(label, sizeof(label), "%s", info ? gpiod_chip_info_get_label(info) : "");
	gpiod_chip_info_free(info);
	return label;
}

const char *line_holder(struct gpiod_chip *chip, unsigned int offset)
{
	struct gpiod_line_info *info = gpiod_chip_get_line_info(chip, offset);
	static char holder[64];

	if (!info)
		return NULL;
	snprintf(holder, sizeof(holder), "%s", gpiod_line_info_is_used(info) ?
		 gpiod_line_info_get_consumer(info) ?: NAMELESS_HOLDER : "");
	gpiod_line_info_free(info);
	return holder;
}

/* Returns a configuration of one line, or NULL. It frees @settings. */
static struct gpiod_line_config *config_of(unsigned int offset,
					   struct gpiod_line_settings *settings)
{
	struct gpiod_line_config *config = settings ? gpiod_line_config_new() : NULL;

	if (config && gpiod_line_config_add_line_settings(config, &offset, 1, settings)) {
		gpiod_line_config_free(config);
		config = NULL;
	}
	gpiod_line_settings_free(settings);
	return config;
}

struct line *line_request(struct gpiod_chip *chip, unsigned int offset)
{
	struct gpiod_line_config *config = config_of(offset, gpiod_line_settings_new());
	struct gpiod_request_config *request = gpiod_request_config_new();
	struct line *line = calloc(1, sizeof(*line));

	if (config && request && line) {
		gpiod_request_config_set_consumer(request, CONSUMER);
		line->request = gpiod_chip_request_lines(chip, request, config);
		line->offset = offset;
	}
	gpiod_request_config_free(request);
	gpiod_line_config_free(config);
	if (line && line->request)
		return line;
	free(line);
	return NULL;
}

int line_set_mode(struct line *line, enum line_mode mode)
{
	struct gpiod_line_settings *settings = gpiod_line_settings_new();
	struct gpiod_line_config *config;
	int ret;

	if (!settings)
		return -1;
	if (mode <= LINE_HIGH) {
		gpiod_line_settings_set_direction(settings, GPIOD_LINE_DIRECTION_OUTPUT);
		gpiod_line_settings_set_output_value(settings, mode == LINE_HIGH);
	} else {
		gpiod_line_settings_set_direction(settings, GPIOD_LINE_DIRECTION_INPUT);
		gpiod_line_settings_set_bias(settings, mode == LINE_PULLED_UP ?
					     GPIOD_LINE_BIAS_PULL_UP : GPIOD_LINE_BIAS_PULL_DOWN);
	}
	config = config_of(line->offset, settings);
	ret = config ? gpiod_line_request_reconfigure_lines(line->request, config) : -1;
	gpiod_line_config_free(config);
	return ret;
}

int line_get(struct line *line)
{
	return gpiod_line_request_get_value(line->request, line->offset);
}

void line_release(struct line *line)
{
	gpiod_line_request_release(line->request);
	free(line);
}

#endif
