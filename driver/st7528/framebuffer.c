// SPDX-License-Identifier: GPL-2.0
/* /dev/fbN: a picture in memory, which covers the text whenever it is drawn on. */

#include <linux/device.h>
#include <linux/fb.h>
#include <linux/kref.h>
#include <linux/module.h>
#include <linux/property.h>
#include <linux/vmalloc.h>

#include "../core/model.h"
#include "chip.h"
#include "framebuffer.h"

#define PICTURE_BYTES	((size_t)ST7528_WIDTH * ST7528_HEIGHT)
#define CONSOLE_COLOURS	16

/* The device holds one reference, and the framebuffer's users together another. */
struct picture {
	struct kref kref;
	struct fb_info *info;
	struct fb_deferred_io deferred;
	u32 palette[CONSOLE_COLOURS];
	bool console_wanted;
	bool console_refused;
	struct lcd_model *model;
};

/*
 * Shows the picture after it was drawn on through mmap() or by the console. The framebuffer core's
 * fsync() waits for this, and cannot be killed meanwhile.
 */
static void deferred_io(struct fb_info *info, struct list_head *pages)
{
	struct picture *picture = info->par;

	lcd_model_wait_briefly(picture->model, lcd_model_cover(picture->model));
}

/* Takes a write() to the picture. One that reaches the last pixel ends it, and is shown at once. */
static ssize_t write_pixels(struct fb_info *info, const char __user *buf, size_t count,
			    loff_t *pos)
{
	ssize_t written = fb_sys_write(info, buf, count, pos);
	struct picture *picture = info->par;
	s64 revision;

	if (written <= 0)
		return written;

	revision = lcd_model_cover(picture->model);
	if (*pos == (loff_t)PICTURE_BYTES)
		lcd_model_wait(picture->model, revision);
	return written;
}

/* Has the picture shown soon, from a work item, because the console draws in atomic context. */
static void show_later(struct fb_info *info)
{
	schedule_delayed_work(&info->deferred_work, info->fbdefio->delay);
}

static void fill_rectangle(struct fb_info *info, const struct fb_fillrect *rectangle)
{
	sys_fillrect(info, rectangle);
	show_later(info);
}

static void copy_area(struct fb_info *info, const struct fb_copyarea *area)
{
	sys_copyarea(info, area);
	show_later(info);
}

static void draw_image(struct fb_info *info, const struct fb_image *image)
{
	sys_imageblit(info, image);
	show_later(info);
}

static int set_colour(unsigned int index, unsigned int red, unsigned int green,
		      unsigned int blue, unsigned int alpha, struct fb_info *info)
{
	struct picture *picture = info->par;

	/* The luma of ITU-R BT.601, from 16 bits to 8. */
	if (index < CONSOLE_COLOURS)
		picture->palette[index] = (77 * red + 150 * green + 29 * blue) >> 16;
	return 0;
}

/* Lets any program open the framebuffer, but the console only with the property auxlcd,console. */
static int open_picture(struct fb_info *info, int user)
{
	struct picture *picture = info->par;

	if (user || picture->console_wanted)
		return 0;
	picture->console_refused = true;
	return -EBUSY;
}

static void free_picture(struct kref *kref)
{
	struct picture *picture = container_of(kref, struct picture, kref);
	struct fb_info *info = picture->info;

	fb_deferred_io_cleanup(info);
	if (picture->model)
		lcd_model_put(picture->model);
	vfree(info->screen_buffer);
	framebuffer_release(info);
}

static void put_picture(struct fb_info *info)
{
	struct picture *picture = info->par;

	kref_put(&picture->kref, free_picture);
}

static void put_action(void *info)
{
	put_picture(info);
}

static const struct fb_ops picture_ops = {
	.owner = THIS_MODULE,
	.fb_open = open_picture,
	.fb_read = fb_sys_read,
	.fb_write = write_pixels,
	.fb_mmap = fb_deferred_io_mmap,
	.fb_setcolreg = set_colour,
	.fb_fillrect = fill_rectangle,
	.fb_copyarea = copy_area,
	.fb_imageblit = draw_image,
	.fb_destroy = put_picture,
};

static const struct fb_fix_screeninfo fixed = {
	.id = "auxlcd-st7528",
	.type = FB_TYPE_PACKED_PIXELS,
	.visual = FB_VISUAL_TRUECOLOR,
	.smem_len = PICTURE_BYTES,
	.line_length = ST7528_WIDTH,
};

static const struct fb_var_screeninfo mode = {
	.xres = ST7528_WIDTH,
	.yres = ST7528_HEIGHT,
	.xres_virtual = ST7528_WIDTH,
	.yres_virtual = ST7528_HEIGHT,
	.bits_per_pixel = 8,
	.grayscale = 1,
	.red.length = 8,
	.green.length = 8,
	.blue.length = 8,
};

/*
 * Makes a framebuffer that users cannot reach yet, and sets @pixels to its memory, a byte for each
 * dot. Returns it, or NULL if memory is short.
 */
struct fb_info *devm_st7528_framebuffer_alloc(struct device *dev, const u8 **pixels)
{
	struct fb_info *info = framebuffer_alloc(sizeof(struct picture), dev);
	struct picture *picture;

	if (!info)
		return NULL;

	picture = info->par;
	kref_init(&picture->kref);
	picture->info = info;
	picture->console_wanted = device_property_read_bool(dev, "auxlcd,console");
	picture->deferred.delay = msecs_to_jiffies(20);
	picture->deferred.deferred_io = deferred_io;

	info->fbops = &picture_ops;
	info->fix = fixed;
	info->var = mode;
	info->flags = FBINFO_VIRTFB;
	info->pseudo_palette = picture->palette;
	info->fbdefio = &picture->deferred;
	info->screen_buffer = vzalloc(PICTURE_BYTES);
	if (!info->screen_buffer || fb_deferred_io_init(info)) {
		vfree(info->screen_buffer);
		framebuffer_release(info);
		return NULL;
	}

	*pixels = (const u8 *)info->screen_buffer;
	if (devm_add_action_or_reset(dev, put_action, info))
		return NULL;
	return info;
}

static void unregister(void *info)
{
	unregister_framebuffer(info);
}

/* Makes @info a /dev/fbN whose picture covers the text of @model. Returns 0 or a negative errno. */
int devm_st7528_framebuffer_register(struct device *dev, struct fb_info *info,
				     struct lcd_model *model)
{
	struct picture *picture = info->par;
	int ret;

	kref_get(&model->kref);
	picture->model = model;
	ret = register_framebuffer(info);
	/* It passes on the console's failure to take over, with the framebuffer registered. */
	if (ret && !picture->console_refused)
		return dev_err_probe(dev, ret, "cannot make a framebuffer\n");

	kref_get(&picture->kref);
	return devm_add_action_or_reset(dev, unregister, info);
}
