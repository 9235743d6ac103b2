// SPDX-License-Identifier: GPL-2.0
/*
 * Loads overlays through configfs, with the files that Raspberry Pi's kernel has for its dtoverlay.
 * A new folder in device-tree/overlays takes a compiled overlay in dtbo, and tells in status
 * whether that is applied. Removing the folder removes the overlay. It is never unloaded.
 */

#include <linux/configfs.h>
#include <linux/module.h>
#include <linux/sizes.h>
#include <linux/slab.h>

#include "compat.h"

struct folder {
	struct config_item item;
	int changeset;	/* 0 while nothing is applied */
};

static struct folder *folder_of(struct config_item *item)
{
	return container_of(item, struct folder, item);
}

/* configfs calls this when the file is closed, so the writer never sees an error. */
static ssize_t folder_dtbo_write(struct config_item *item, const void *fdt, size_t size)
{
	struct folder *folder = folder_of(item);
	int ret;

	if (folder->changeset)
		return -EPERM;

	ret = of_overlay_fdt_apply(fdt, size, &folder->changeset, NULL);
	if (ret) {
		/* A part of it may have been applied. */
		of_overlay_remove(&folder->changeset);
		folder->changeset = 0;
	}
	return ret ?: (ssize_t)size;
}
CONFIGFS_BIN_ATTR_WO(folder_, dtbo, NULL, SZ_1M);

static ssize_t folder_status_show(struct config_item *item, char *page)
{
	return sprintf(page, "%s\n", folder_of(item)->changeset ? "applied" : "unapplied");
}
CONFIGFS_ATTR_RO(folder_, status);

static void release_folder(struct config_item *item)
{
	struct folder *folder = folder_of(item);

	of_overlay_remove(&folder->changeset);
	kfree(folder);
}

static struct configfs_attribute *folder_attrs[] = { &folder_attr_status, NULL };
static struct configfs_bin_attribute *folder_bin_attrs[] = { &folder_attr_dtbo, NULL };
static struct configfs_item_operations folder_ops = { .release = release_folder };

static const struct config_item_type folder_type = {
	.ct_owner = THIS_MODULE,
	.ct_item_ops = &folder_ops,
	.ct_attrs = folder_attrs,
	.ct_bin_attrs = folder_bin_attrs,
};

static struct config_item *make_folder(struct config_group *group, const char *name)
{
	struct folder *folder = kzalloc(sizeof(*folder), GFP_KERNEL);

	if (!folder)
		return ERR_PTR(-ENOMEM);
	config_item_init_type_name(&folder->item, name, &folder_type);
	return &folder->item;
}

static struct configfs_group_operations overlays_ops = { .make_item = make_folder };

static const struct config_item_type overlays_type = {
	.ct_owner = THIS_MODULE,
	.ct_group_ops = &overlays_ops,
};

static const struct config_item_type top_type = { .ct_owner = THIS_MODULE };

static int __init overlay_folders_init(void)
{
	static struct configfs_subsystem top;
	static struct config_group overlays;

	mutex_init(&top.su_mutex);
	config_group_init_type_name(&top.su_group, "device-tree", &top_type);
	config_group_init_type_name(&overlays, "overlays", &overlays_type);
	configfs_add_default_group(&overlays, &top.su_group);
	return configfs_register_subsystem(&top);
}
module_init(overlay_folders_init);

MODULE_DESCRIPTION("Overlays through configfs, for auxlcd's tests");
MODULE_LICENSE("GPL");
