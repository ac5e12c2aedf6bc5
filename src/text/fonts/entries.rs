//! What ROMs and glyph sets are lists of.

use crate::glyph::Glyph;
use crate::text::plain::symbol::{SPACE, Symbol, UNKNOWN, symbol};

/// A character, or a run of characters, in a [`Rom`](crate::Rom).
///
/// Characters can be U+0020 to U+FFFF, or emoji from U+1F300 to U+1FAFE. Others never match.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct RomEntry {
    pub(super) first: Symbol,
    len: u8,
    code: u8,
}

impl RomEntry {
    /// `code` shows `ch`.
    pub const fn new(code: u8, ch: char) -> Self {
        Self::run(code, ch, 1)
    }

    /// `len` codes from `code` up show as many characters from `first` up.
    pub const fn run(code: u8, first: char, len: u8) -> Self {
        let first = symbol(first);
        Self {
            first,
            len: if first < SPACE || first == UNKNOWN {
                0
            } else {
                len
            },
            code,
        }
    }

    pub(super) const fn code_of(&self, symbol: Symbol) -> Option<u8> {
        let offset = symbol.wrapping_sub(self.first);
        if offset < self.len as Symbol {
            Some(self.code.wrapping_add(offset as u8))
        } else {
            None
        }
    }

    pub(super) fn symbol_at(&self, code: u8) -> Option<Symbol> {
        let offset = code.wrapping_sub(self.code);
        (offset < self.len).then(|| self.first.wrapping_add(offset.into()))
    }
}

/// A ROM's `N` entries in Unicode's order. One for a character that an earlier entry has becomes a
/// copy of that, so that the first still counts.
pub(super) const fn sorted<const N: usize>(listed: &[RomEntry]) -> [RomEntry; N] {
    let (mut sorted, mut len) = ([listed[0]; N], 0);
    while len < N {
        let (mut first, mut place) = (0, len);
        while listed[first].code_of(listed[len].first).is_none() {
            first += 1;
        }
        while place > 0 && sorted[place - 1].first > listed[first].first {
            sorted[place] = sorted[place - 1];
            place -= 1;
        }
        sorted[place] = listed[first];
        len += 1;
    }
    sorted
}

/// A character and its dots in a [`GlyphSet`](crate::GlyphSet).
///
/// Characters can be U+0020 to U+FFFF, or emoji from U+1F300 to U+1FAFE. Others never match.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct GlyphEntry {
    pub(super) symbol: Symbol,
    pub(super) glyph: Glyph,
}

impl GlyphEntry {
    /// `ch` shows as `glyph`.
    pub const fn new(ch: char, glyph: Glyph) -> Self {
        Self {
            symbol: symbol(ch),
            glyph,
        }
    }
}

/// An entry of a built-in glyph set.
pub(super) const fn dots(ch: char, rows: [u8; 8]) -> GlyphEntry {
    GlyphEntry::new(ch, Glyph::new(rows))
}
