//! The block characters that widgets are drawn with. Every screen can load them.

use super::symbol::{SPACE, Symbol, symbol};
use super::table::{Table, table};
use crate::glyph::Glyph;

pub(crate) const FULL: Symbol = symbol('█');
pub(crate) const TOP: Symbol = symbol('▔');
pub(crate) const BOTTOM: Symbol = symbol('▂');
pub(crate) const TOP_AND_BOTTOM: Symbol = symbol('═');

/// The cell with its bottom `dots` rows lit: U+2581 to U+2588.
pub(crate) fn level(dots: u32) -> Symbol {
    match dots {
        0 => SPACE,
        _ => FULL - 8 + dots.min(8) as Symbol,
    }
}

/// The cell with its left `dots` columns lit. Unicode has eighths; these are nearest to fifths.
pub(crate) fn bar(dots: u32) -> Symbol {
    const BARS: Table<Symbol> = table!(
        Symbol,
        [SPACE, symbol('▎'), symbol('▍'), symbol('▋'), symbol('▊')]
    );
    BARS.get(dots.min(5) as usize).unwrap_or(FULL)
}

/// A piece's dots, and the character that stands in when no slot is left for it.
pub(crate) fn find(piece: Symbol) -> Option<(Glyph, Symbol)> {
    // Letters come here too, and the searches are slow on an AVR.
    if !(TOP_AND_BOTTOM..=TOP).contains(&piece) {
        return None;
    }
    let nearest = |mostly_lit| if mostly_lit { FULL } else { SPACE };
    if let Some(dots) = (1..=8).find(|&dots| level(dots) == piece) {
        let stand_in = if dots > 4 { FULL } else { symbol('_') };
        return Some((Glyph::block(0xff << (8 - dots), 5), stand_in));
    }
    if let Some(dots) = (1..=4).find(|&dots| bar(dots) == piece) {
        return Some((Glyph::block(0xff, dots as usize), nearest(dots > 2)));
    }
    match piece {
        TOP => Some((Glyph::block(0x03, 5), symbol('-'))),
        TOP_AND_BOTTOM => Some((Glyph::block(0xc3, 5), symbol('='))),
        _ => None,
    }
}

#[cfg(feature = "sim")]
pub(crate) fn character(glyph: Glyph) -> Option<char> {
    let mut pieces = (level(1)..=TOP).chain([TOP_AND_BOTTOM]);
    let piece = pieces.find(|&piece| find(piece).is_some_and(|(dots, _)| dots == glyph))?;
    Some(super::symbol::character(piece))
}
