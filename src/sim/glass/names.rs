//! Which character a cell reads as.

use std::string::String;
use std::sync::LazyLock;
use std::vec::Vec;

use crate::sim::module::panel::Panel;
use crate::text::{GlyphSets, Symbol, character, pieces, symbol};
use crate::{Glyph, GlyphSet, Rom};

const SETS: &[GlyphSet] = &[
    GlyphSet::SYMBOLS,
    GlyphSet::CYRILLIC,
    GlyphSet::LATIN,
    GlyphSet::GREEK,
];

/// Greek and Cyrillic letters, above the Latin ones that they are drawn as.
const TWINS: [&str; 2] = [
    "ΑΒΕΖΗΙΚΜΝΟΡΤΥΧοАВЕЅІЈКМНОРСТХаеѕіјорсух",
    "ABEZHIKMNOPTYXoABESIJKMHOPCTXaesijopcyx",
];

/// The character that a widget piece or a glyph of a built-in set stands for.
fn built_in_name(glyph: Glyph) -> Option<char> {
    static NAMES: LazyLock<Vec<(Glyph, Symbol)>> = LazyLock::new(|| {
        let piece = |it| Some((pieces::find(it)?.glyph, pieces::as_text(it)));
        let mut names: Vec<_> = (0..=Symbol::MAX).filter_map(piece).collect();
        for set in SETS.chunks(1).map(GlyphSets::new) {
            names.extend((0..=Symbol::MAX).filter_map(|it| Some((set.glyph(it)?, it))));
        }
        names
    });
    let found = NAMES.iter().find(|named| named.0 == glyph);
    found.map(|named| character(named.1))
}

/// What a custom glyph reads as.
pub(crate) fn glyph_name(panel: &Panel, dots: [u8; 8]) -> Option<char> {
    let given = panel.glyph_names.iter().rfind(|named| named.1 == dots);
    given
        .map(|named| named.0)
        .or_else(|| built_in_name(Glyph::new(dots)))
}

/// What a ROM code reads as.
pub(crate) fn rom_name(panel: &Panel, code: u8) -> char {
    // Text never needs A00's second forms of these letters, so its table leaves them out.
    let tailed = [
        (0xe7, 'g'),
        (0xea, 'j'),
        (0xf0, 'p'),
        (0xf1, 'q'),
        (0xf9, 'y'),
    ];
    let tailed = tailed
        .iter()
        .find(|entry| entry.0 == code && panel.rom == Rom::A00);
    let listed = panel.rom.character(code).or(tailed.map(|entry| entry.1));
    listed.unwrap_or_else(|| {
        // ROMs leave whole columns of sixteen codes empty, and A00 two codes more.
        let mut column = (code & 0xf0)..=(code | 0x0f);
        let blank = column.all(|code| panel.rom.character(code).is_none())
            || (panel.rom == Rom::A00 && matches!(code, 0xa0 | 0xfe));
        if blank { ' ' } else { '\u{fffd}' }
    })
}

/// ROM A00's ring is a sound mark after the kana that take one, and a degree sign elsewhere.
pub(crate) fn name_degrees(row: impl Iterator<Item = char>) -> String {
    let mut text = String::new();
    for name in row {
        let after_kana = text.ends_with(|last| ('ﾊ'..='ﾎ').contains(&last));
        text.push(if name == 'ﾟ' && !after_kana {
            '°'
        } else {
            name
        });
    }
    text
}

/// Whether a row has the dots of the `wanted` text, trailing spaces aside.
pub(crate) fn reads_as(shown: &str, wanted: &str, rom: Rom) -> bool {
    let [shown, wanted] = [shown, wanted].map(|text| text.trim_end_matches(' ').chars());
    shown.clone().count() == wanted.clone().count()
        && shown
            .zip(wanted)
            .all(|(shown, wanted)| same_dots(shown, wanted, rom))
}

fn same_dots(shown: char, wanted: char, rom: Rom) -> bool {
    let code = |ch| rom.code(symbol(ch));
    let glyph = |ch| GlyphSets::new(SETS).glyph(symbol(ch));
    let mut twins = TWINS[0].chars().zip(TWINS[1].chars());
    shown == wanted
        || twins.any(|twin| twin == (wanted, shown))
        || (code(shown).is_some() && code(shown) == code(wanted))
        || (glyph(shown).is_some() && glyph(shown) == glyph(wanted))
}
