//! The built-in character ROMs.
//!
//! Each lists what its codes show, and then other characters that a glyph serves well. Letters and
//! signs that are drawn like ASCII, such as Cyrillic А or a curly apostrophe, are the same for
//! every ROM and stand once among the look-alikes. Text is looked up in the `SORTED` copy, and the
//! `BASICS` repeat its ASCII and `°`.

use super::entries::{RomEntry, sorted};

const fn at(code: u8, ch: char) -> RomEntry {
    RomEntry::new(code, ch)
}

const fn run(code: u8, first: char, len: u8) -> RomEntry {
    RomEntry::run(code, first, len)
}

pub(super) const A00_SORTED: &[RomEntry] = &sorted::<{ A00.len() }>(A00);
pub(super) const A00_BASICS: &[RomEntry] = &[run(0x20, ' ', 60), run(0x5d, ']', 33), at(0xdf, '°')];
#[rustfmt::skip]
pub(super) const A00: &[RomEntry] = &[
    run(0x20, ' ', 60), run(0x5d, ']', 33), at(0x5c, '¥'), at(0x7e, '→'), at(0x7f, '←'),
    run(0xa1, '｡', 63), at(0xe0, 'α'), at(0xe1, 'ä'), at(0xe2, 'β'), at(0xe3, 'ε'),
    at(0xe4, 'μ'), at(0xe5, 'σ'), at(0xe6, 'ρ'), at(0xe8, '√'),
    at(0xeb, 'ˣ'), run(0xec, '¢', 2), at(0xee, 'ñ'), at(0xef, 'ö'),
    at(0xf2, 'θ'), at(0xf3, '∞'), at(0xf4, 'Ω'), at(0xf5, 'ü'),
    at(0xf6, 'Σ'), at(0xf7, 'π'), at(0xfa, '千'), at(0xfb, '万'),
    at(0xfc, '円'), at(0xfd, '÷'), at(0xff, '█'),
    // Also served:
    at(0xdf, '°'), at(0xe4, 'µ'), at(0xa5, '·'), at(0xe2, 'ß'), at(0xf2, 'Θ'),
    at(0xf2, 'ϴ'), at(0xa5, '•'), at(0xed, '₤'), at(0xf4, '\u{2126}'), at(0xf6, '∑'),
    at(0xff, '■'), at(0xed, 'Ⱡ'), at(0xa4, '、'), at(0xa1, '。'), run(0xa2, '「', 2),
    at(0x5c, '￥'),
];

pub(super) const A02_SORTED: &[RomEntry] = &sorted::<{ A02.len() }>(A02);
pub(super) const A02_BASICS: &[RomEntry] = &[run(0x20, ' ', 95), at(0xb0, '°')];
#[rustfmt::skip]
pub(super) const A02: &[RomEntry] = &[
    run(0x20, ' ', 95), at(0x7f, '⌂'), at(0x80, 'Б'), at(0x81, 'Д'), run(0x82, 'Ж', 4),
    at(0x86, 'Л'), at(0x87, 'П'), at(0x88, 'У'), run(0x89, 'Ц', 6), at(0x8f, 'Э'),
    at(0x90, 'α'), at(0x91, '♪'), at(0x92, 'Γ'), at(0x93, 'π'), at(0x94, 'Σ'),
    at(0x95, 'σ'), at(0x96, '♬'), at(0x97, 'τ'), at(0x98, '🔔'), at(0x99, 'Θ'),
    at(0x9a, 'Ω'), at(0x9b, 'δ'), at(0x9c, '∞'), at(0x9d, '♥'), at(0x9e, 'ε'),
    at(0x9f, '∩'), at(0xa0, '⏸'), run(0xa1, '¡', 7), at(0xa8, 'ƒ'), run(0xa9, '©', 3),
    run(0xac, 'Ю', 2), at(0xae, '®'), at(0xaf, '‘'), run(0xb0, '°', 4), at(0xb4, '₧'),
    run(0xb5, 'µ', 3), at(0xb8, 'ω'), run(0xb9, '¹', 31), at(0xd8, 'Φ'), run(0xd9, 'Ù', 39),
    at(0x10, '▶'), at(0x11, '◀'), run(0x12, '“', 2), run(0x14, '⏫', 2), at(0x16, '●'),
    at(0x17, '↵'), at(0x18, '↑'), at(0x19, '↓'), at(0x1a, '→'), at(0x1b, '←'),
    run(0x1c, '≤', 2), at(0x1e, '▲'), at(0x1f, '▼'),
    // Also served:
    at(0xd8, 'Ø'), at(0xd0, 'Đ'), at(0xb0, '˚'), at(0x87, 'Π'), at(0xdf, 'β'),
    at(0x99, 'θ'), at(0xb5, 'μ'), at(0xf8, 'φ'), at(0xf8, 'ϕ'), at(0x99, 'ϴ'),
    at(0xcb, 'Ё'), at(0xcf, 'Ї'), at(0x92, 'Г'), at(0xd8, 'Ф'), at(0x62, 'Ь'),
    at(0xeb, 'ё'), at(0xef, 'ї'), at(0xa0, '‖'), at(0xb7, '•'), at(0x9a, '\u{2126}'),
    at(0xc5, '\u{212b}'), at(0x17, '↲'), at(0x94, '∑'), at(0xb7, '∙'), at(0x17, '⏎'),
    at(0x11, '⏴'), at(0x10, '⏵'), run(0x1e, '⏶', 2), at(0x16, '⏺'), at(0x10, '►'),
    at(0x11, '◄'), at(0x96, '♫'), at(0x9d, '❤'),
];

pub(super) const ST7066U_0B_SORTED: &[RomEntry] = &sorted::<{ ST7066U_0B.len() }>(ST7066U_0B);
pub(super) const ST7066U_0B_BASICS: &[RomEntry] = &[run(0x20, ' ', 95), at(0xb2, '°')];
#[rustfmt::skip]
pub(super) const ST7066U_0B: &[RomEntry] = &[
    run(0x20, ' ', 95), at(0x7f, '∆'), at(0x80, 'Ç'), at(0x81, 'ü'), at(0x82, 'é'),
    at(0x83, 'â'), at(0x84, 'ä'), at(0x85, 'à'), at(0x86, 'å'), at(0x87, 'ç'),
    run(0x88, 'ê', 2), at(0x8a, 'è'), at(0x8b, 'ï'), at(0x8c, 'î'), at(0x8d, 'ì'),
    run(0x8e, 'Ä', 2), at(0x90, 'É'), at(0x91, 'æ'), at(0x92, 'Æ'), at(0x93, 'ô'),
    at(0x94, 'ö'), at(0x95, 'ò'), at(0x96, 'û'), at(0x97, 'ù'), at(0x98, 'ÿ'),
    at(0x99, 'Ö'), at(0x9a, 'Ü'), at(0x9b, 'ñ'), at(0x9c, 'Ñ'), at(0x9d, 'ª'),
    at(0x9e, 'º'), at(0x9f, '¿'), at(0xa0, 'á'), at(0xa1, 'í'), at(0xa2, 'ó'),
    at(0xa3, 'ú'), run(0xa4, '¢', 2), at(0xa6, '¥'), at(0xa7, '₧'), at(0xa8, 'ƒ'),
    at(0xa9, '¡'), at(0xaa, 'Ã'), at(0xab, 'ã'), at(0xac, 'Õ'), at(0xad, 'õ'),
    at(0xae, 'Ø'), at(0xaf, 'ø'), at(0xb0, '˙'), at(0xb1, '¨'), at(0xb2, '°'),
    at(0xb3, '`'), at(0xb4, '´'), at(0xb5, '½'), at(0xb6, '¼'), at(0xb7, '×'),
    at(0xb8, '÷'), run(0xb9, '≤', 2), at(0xbb, '«'), at(0xbc, '»'), at(0xbd, '≠'),
    at(0xbe, '√'), at(0xbf, '‾'), run(0xc0, '⌠', 2), at(0xc2, '∞'), at(0xc3, '◸'),
    at(0xc4, '↵'), at(0xc5, '↑'), at(0xc6, '↓'), at(0xc7, '→'), at(0xc8, '←'),
    at(0xc9, '┌'), at(0xca, '┐'), at(0xcb, '└'), at(0xcc, '┘'), at(0xcd, '•'),
    at(0xce, '®'), at(0xcf, '©'), at(0xd0, '™'), at(0xd1, '†'), at(0xd2, '§'),
    at(0xd3, '¶'), run(0xd4, 'Γ', 2), at(0xd6, 'Θ'), at(0xd7, 'Λ'), at(0xd8, 'Ξ'),
    at(0xd9, 'Π'), at(0xda, 'Σ'), run(0xdb, 'Υ', 2), run(0xdd, 'Ψ', 2), run(0xdf, 'α', 14),
    run(0xed, 'π', 2), run(0xef, 'σ', 3), run(0xf2, 'χ', 3), at(0xf5, '▼'), at(0xf6, '▶'),
    at(0xf7, '◀'), at(0xf9, '↤'), at(0xfb, '⇥'), at(0xfc, '▯'), at(0xfd, '━'),
    at(0x10, '±'), at(0x11, '≡'), run(0x12, '⎲', 2), at(0x14, '⎛'), run(0x15, '⎝', 2),
    at(0x17, '⎠'), run(0x18, '⎰', 2), at(0x1a, '≈'), at(0x1b, '∫'), at(0x1c, '₌'),
    at(0x1d, '∼'), run(0x1e, '²', 2),
    // Also served:
    at(0xbf, '¯'), at(0xea, 'µ'), at(0xcd, '·'), at(0xe0, 'ß'), at(0xb2, '˚'),
    at(0xd6, 'ϴ'), at(0xd4, 'Г'), at(0xd9, 'П'), at(0xdc, 'Ф'), at(0x89, 'ё'),
    at(0x8b, 'ї'), at(0xa7, '℞'), at(0xde, '\u{2126}'), at(0x8f, '\u{212b}'), at(0xc4, '↲'),
    at(0xd9, '∏'), at(0xda, '∑'), at(0xcd, '∙'), at(0x14, '⎧'), at(0x15, '⎩'),
    at(0x16, '⎫'), at(0x17, '⎭'), at(0xc4, '⏎'), at(0xf7, '⏴'), at(0xf6, '⏵'),
    at(0xf5, '⏷'), at(0xfc, '□'), at(0xf6, '►'), at(0xf7, '◄'), at(0xd5, '◿'),
    at(0xfc, '☐'),
];

pub(super) const ST7066U_0E_SORTED: &[RomEntry] = &sorted::<{ ST7066U_0E.len() }>(ST7066U_0E);
pub(super) const ST7066U_0E_BASICS: &[RomEntry] = &[
    run(0x20, ' ', 60),
    run(0x5d, ']', 33),
    at(0xda, '\\'),
    at(0xd2, '°'),
];
#[rustfmt::skip]
pub(super) const ST7066U_0E: &[RomEntry] = &[
    run(0x20, ' ', 60), run(0x5d, ']', 33), at(0x5c, '¥'), at(0x7e, '→'), at(0x7f, '←'),
    at(0x80, 'Û'), run(0x81, 'Ù', 2), at(0x83, 'Ü'), at(0x84, 'û'), run(0x85, 'ù', 2),
    at(0x87, 'Ô'), run(0x88, 'Ò', 2), at(0x8a, 'º'), at(0x8b, 'ô'), run(0x8c, 'ò', 2),
    at(0x8e, 'ö'), at(0x8f, '¿'), at(0x90, 'Ê'), run(0x91, 'È', 2), at(0x93, 'Ë'),
    at(0x94, 'ê'), run(0x95, 'è', 2), at(0x97, 'ë'), at(0x98, 'Å'), at(0x99, 'Ä'),
    at(0x9a, 'å'), at(0x9b, 'â'), run(0x9c, 'à', 2), at(0x9e, 'ä'), at(0xa0, 'ª'),
    at(0xa1, 'î'), run(0xa2, 'ì', 2), at(0xa4, 'ï'), at(0xa5, '¡'), at(0xa6, 'Ñ'),
    at(0xa7, 'ñ'), at(0xaf, 'Æ'), at(0xb0, '§'), at(0xb1, '±'), at(0xb2, 'ĳ'),
    at(0xb3, '↑'), at(0xb4, '↓'), at(0xb5, '↵'), at(0xb6, 'ƒ'), at(0xb7, '£'),
    at(0xbc, '¶'), at(0xbd, '½'), at(0xbe, '⅓'), at(0xbf, '¼'), at(0xc0, 'ø'),
    at(0xc1, 'Ŀ'), at(0xc2, 'Ð'), at(0xc3, 'ß'), at(0xc4, 'ç'), at(0xc6, '¤'),
    at(0xc8, 'µ'), at(0xc9, 'Ø'), at(0xca, 'ÿ'), at(0xcb, 'Ã'), at(0xcc, '¢'),
    at(0xcd, 'ã'), at(0xce, 'Õ'), at(0xcf, 'õ'), at(0xd0, '˙'), at(0xd1, '¨'),
    at(0xd2, '°'), at(0xd3, '`'), at(0xd4, '´'), at(0xd5, '˜'), at(0xd6, '÷'),
    at(0xd7, '«'), at(0xd8, '»'), at(0xd9, 'ŀ'), at(0xda, '\\'), at(0xdb, '×'),
    at(0xdc, '®'), at(0xdd, '©'), at(0xdf, '≡'), at(0xe0, 'α'), at(0xe1, '⅓'),
    at(0xe2, '½'), at(0xe3, '¼'), at(0xe4, '⅔'), at(0xe5, '¾'), at(0xe6, 'ρ'),
    at(0xe7, 'g'), at(0xe8, '↕'), at(0xea, 'j'), at(0xeb, '▯'), at(0xed, 'Я'),
    at(0xee, 'Ю'), at(0xef, 'Ш'), run(0xf0, 'p', 2), at(0xf2, 'θ'), at(0xf3, '∞'),
    at(0xf4, 'Ω'), at(0xf5, 'β'), at(0xf6, 'Σ'), at(0xf8, 'Φ'), at(0xf9, 'y'),
    at(0xfa, 'Б'), at(0xfc, 'Й'), at(0xfd, 'Ц'), at(0xfe, 'Ъ'), at(0xff, '█'),
    // Also served:
    at(0xc2, 'Đ'), at(0xd2, '˚'), at(0xf2, 'Θ'), at(0xc8, 'μ'),
    at(0xf2, 'ϴ'), at(0x93, 'Ё'), at(0xf8, 'Ф'), at(0x97, 'ё'), at(0xa4, 'ї'),
    at(0xf4, '\u{2126}'), at(0x98, '\u{212b}'), at(0xb5, '↲'), at(0xf6, '∑'), at(0xb5, '⏎'),
    at(0xff, '■'),
];

pub(super) const CYRILLIC_SORTED: &[RomEntry] = &sorted::<{ CYRILLIC.len() }>(CYRILLIC);
pub(super) const CYRILLIC_BASICS: &[RomEntry] = &[run(0x20, ' ', 60), run(0x5d, ']', 30)];
#[rustfmt::skip]
pub(super) const CYRILLIC: &[RomEntry] = &[
    run(0x20, ' ', 60), run(0x5d, ']', 30), at(0x5c, '¢'), at(0x7e, '↵'), at(0xa0, 'Б'),
    at(0xa1, 'Г'), at(0xa2, 'Ё'), run(0xa3, 'Ж', 4), at(0xa7, 'Л'), at(0xa8, 'П'),
    run(0xa9, 'У', 2), run(0xab, 'Ч', 2), run(0xad, 'Ъ', 2), run(0xaf, 'Э', 3),
    run(0xb2, 'б', 3), at(0xb5, 'ё'), run(0xb6, 'ж', 8), at(0xbe, 'п'), at(0xbf, 'т'),
    run(0xc0, 'ч', 2), run(0xc2, 'ъ', 6), at(0xc8, '«'), at(0xc9, '»'), at(0xca, '„'),
    at(0xcb, '”'), at(0xcc, '№'), at(0xcd, '¿'), at(0xce, 'ƒ'), at(0xcf, '£'),
    run(0xd7, 'Ⅰ', 2), at(0xd9, '↑'), at(0xda, '↓'), run(0xdb, '⇤', 2), at(0xdf, '·'),
    at(0xe0, 'Д'), at(0xe1, 'Ц'), at(0xe2, 'Щ'), at(0xe3, 'д'), at(0xe4, 'ф'),
    at(0xe5, 'ц'), at(0xe6, 'щ'), at(0xe7, '´'), at(0xe8, '¨'), at(0xe9, '˜'),
    at(0xea, 'é'), at(0xeb, 'ç'), at(0xec, 'ĳ'), at(0xed, '🔔'), at(0xee, '◌'),
    at(0xef, '○'), at(0xf0, '¼'), at(0xf1, '⅓'), run(0xf2, '½', 2), at(0xfd, '§'),
    at(0xfe, '¶'), at(0xff, '█'),
    // Also served:
    at(0xa2, 'Ë'), at(0xb5, 'ë'), at(0xa1, 'Γ'), at(0xa8, 'Π'), at(0xaa, 'Φ'),
    at(0x62, 'Ь'), at(0xdf, '•'), at(0x7e, '↲'), at(0xdf, '∙'), at(0x7e, '⏎'),
    at(0xff, '■'),
    // These are letters of its alphabet, so unlike a look-alike they may follow a digit.
    at(0x4f, 'О'), at(0x6f, 'о'),
];

pub(super) const ST7032_SORTED: &[RomEntry] = &sorted::<{ ST7032.len() }>(ST7032);
pub(super) const ST7032_BASICS: &[RomEntry] =
    &[run(0x20, ' ', 60), run(0x5d, ']', 33), at(0xf2, '°')];
#[rustfmt::skip]
pub(super) const ST7032: &[RomEntry] = &[
    run(0x20, ' ', 60), at(0x5c, '¥'), run(0x5d, ']', 33), at(0x7e, '→'), at(0x7f, '←'),
    at(0x80, 'Ç'), at(0x81, 'ü'), at(0x82, 'é'), at(0x83, 'â'), at(0x84, 'ä'), at(0x85, 'à'),
    at(0x86, 'å'), at(0x87, 'ç'), run(0x88, 'ê', 2), at(0x8a, 'è'), at(0x8b, 'ï'),
    at(0x8c, 'î'), at(0x8d, 'ì'), run(0x8e, 'Ä', 2), at(0x90, 'É'), at(0x91, 'æ'),
    at(0x92, 'Æ'), at(0x93, 'ô'), at(0x94, 'ö'), at(0x95, 'ò'), at(0x96, 'û'), at(0x97, 'ù'),
    at(0x98, 'ÿ'), at(0x99, 'Ö'), at(0x9a, 'Ü'), at(0x9b, 'ñ'), at(0x9c, 'Ñ'), at(0x9d, 'ª'),
    at(0x9e, 'º'), at(0x9f, '¿'), run(0xa1, '｡', 63), at(0xe0, 'á'), at(0xe1, 'í'),
    at(0xe2, 'ó'), at(0xe3, 'ú'), run(0xe4, '¢', 2), at(0xe6, '¥'), at(0xe7, '₧'),
    at(0xe8, 'ƒ'), at(0xe9, '¡'), at(0xea, 'Ã'), at(0xeb, 'ã'), at(0xec, 'Õ'), at(0xed, 'õ'),
    at(0xee, 'Ø'), at(0xef, 'ø'), at(0xf0, '˙'), at(0xf1, '¨'), at(0xf2, '°'), at(0xf3, '`'),
    at(0xf4, '´'), at(0xf5, '½'), at(0xf6, '¼'), at(0xf7, '×'), at(0xf8, '÷'),
    run(0xf9, '≤', 2), at(0xfb, '«'), at(0xfc, '»'), at(0xfd, '≠'), at(0xfe, '√'),
    at(0xff, '‾'), at(0x10, '™'), at(0x11, '†'), at(0x12, '§'), at(0x13, '¶'),
    run(0x14, 'Γ', 2), at(0x16, 'Θ'), at(0x17, 'Λ'), at(0x18, 'Ξ'), at(0x19, 'Π'),
    at(0x1a, 'Σ'), run(0x1b, 'Υ', 2), run(0x1d, 'Ψ', 2), at(0x1f, 'α'),
    // Also served:
    at(0x14, 'Г'), at(0x15, '∆'), at(0x16, 'ϴ'), at(0x19, 'П'), at(0x19, '∏'), at(0x1a, '∑'),
    at(0x1c, 'Ф'), at(0x1e, '\u{2126}'), at(0x5c, '￥'), at(0x8f, '\u{212b}'), at(0xa1, '。'),
    at(0xa2, '「'), at(0xa3, '」'), at(0xa4, '、'), at(0xa5, '·'), at(0xa5, '•'), at(0xf2, '˚'),
    at(0xff, '¯'),
];
