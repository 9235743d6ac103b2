// SPDX-License-Identifier: GPL-2.0
/* Which characters look the same in 5x8 dots. Unicode's data does not say. */

#include <linux/kernel.h>

#include "alike.h"
#include "utf8.h"

/* Each character of a first string looks like the one below it. None is on both sides. */
static const struct lcd_char_map look_alikes[] = {
	{ "АВЕКМНОРСТХаеорсухЅѕІіЈјЁёЇїЀѐГФкћ",
	  "ABEKMHOPCTXaeopcyxSsIiJjËëÏïÈèΓΦκħ" },
	{ "ӘәǝӨƟɵҮүһӀӔӕƐɛ",
	  "ƏəəΘΘөYγhIÆæЄε" },
	{ "ΑΒΕΖΗΙΚΜΝΟΡΤΥΧονΠΆΈΊΌΎΪΫό΄",
	  "ABEZHIKMNOPTYXovПÁÉÍÓÝÏŸó´" },
	{ "\xc2\xa0µĐƉĸẞ∑∆∅⌀˚∙⋅･∕⁄∗∼˜ˆ‾",
	  " μÐÐκßΣΔØØ°···//*~~^¯" },
	{ "‘’‚‛′‵ʼ᾽᾿῾“”„‟″",
	  "'','''''''\"\"\"\"\"" },
	{ "‹›⟨⟩\xe2\x8c\xa9\xe2\x8c\xaa‐‒–—―−─│═∶",
	  "<><><>-------|=:" },
	{ "゛゜ﾟゝヽ゠〜〈〉《》『』【】〔〕",
	  "ﾞ°°､､=~<>«»｢｣[][]" },
	{ "▎▌▉►▸⏵◄◂⏴▴▾⏹◼◾⬛▪◻◽⬜☐⬅⬆➡➔⬇↵⏎",
	  "▏▋▊▶▶▶◀◀◀▲▼■■■■■□□□□←↑→→↓↲↲" },
	{ "⏺⬤⚫🔴🟢🟡🔵◯⚪⭕◦❤♡💙💚💛♫♬♩🎵🎶",
	  "●●●●●●●○○○○♥♥♥♥♥♪♪♪♪♪" },
	{ "✔✅☑🗸✕✘✖❌❎☒⭐🌟✨✩❗❕❓❔➕➖",
	  "✓✓✓✓✗✗✗✗✗✗★★★☆!!??+-" },
	{ "☼🌞🌤🌥🌫☂🌂🌦🌧❅❆🌨☃⛄⛈🌩🌙🌜💨🌬💦",
	  "☀☀⛅⛅☁☔☔☔☔❄❄❄❄❄⚡⚡☾☾≈≈💧" },
	{ "🌑🌚🌕🌝🌘☽🌛◑◐▮",
	  "○○●●☾🌒🌒🌓🌗█" },
	{ "🔉🔂🔄🛎🔐🏠🏡⌚⏱⏲🕒⏳📧📩📨🙂😊😀😃🙁😞",
	  "🔊🔁🔁🔔🔒⌂⌂⏰⏰⏰⏰⌛✉✉✉☺☺☺☺☹☹" },
};

/* Returns the character that stands for all that look like @ch, which is often @ch itself. */
u32 lcd_look_alike(u32 ch)
{
	for (size_t i = 0; ch >= 0x80 && i < ARRAY_SIZE(look_alikes); i++) {
		u32 alike = lcd_utf8_map(&look_alikes[i], ch);

		if (alike)
			return alike;
	}
	return ch;
}
