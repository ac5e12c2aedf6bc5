//! The characters that widgets are drawn with. Every screen can load them.

use super::symbol::{SPACE, Symbol, symbol};
use super::table::{Table, table};
use crate::glyph::Glyph;

pub(crate) const FULL: Symbol = symbol('█');
pub(crate) const TOP: Symbol = symbol('▔');
pub(crate) const BOTTOM: Symbol = symbol('▂');
pub(crate) const TOP_AND_BOTTOM: Symbol = symbol('═');
/// Of a big colon. It is a `·` that needs no stand-in, so it has a control's symbol for its own.
pub(crate) const DOT: Symbol = 0x1e;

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

#[derive(Clone, Copy)]
pub(crate) struct Piece {
    symbol: Symbol,
    pub glyph: Glyph,
    /// What stands in when no slot is left for it.
    pub nearest: Symbol,
}

const fn piece(ch: char, rows: [u8; 8], nearest: char) -> Piece {
    Piece {
        symbol: symbol(ch),
        glyph: Glyph::new(rows),
        nearest: symbol(nearest),
    }
}

/// In Unicode's order.
#[rustfmt::skip]
const PIECES: Table<Piece> = table!(Piece, [
    piece(DOT as u8 as char, [0, 0, 0, 12, 12, 0, 0, 0], '.'),
    piece('═', [31, 31, 0, 0, 0, 0, 31, 31], '='),
    piece('▁', [0, 0, 0, 0, 0, 0, 0, 31], '_'),
    piece('▂', [0, 0, 0, 0, 0, 0, 31, 31], '_'),
    piece('▃', [0, 0, 0, 0, 0, 31, 31, 31], '_'),
    piece('▄', [0, 0, 0, 0, 31, 31, 31, 31], '_'),
    piece('▅', [0, 0, 0, 31, 31, 31, 31, 31], '█'),
    piece('▆', [0, 0, 31, 31, 31, 31, 31, 31], '█'),
    piece('▇', [0, 31, 31, 31, 31, 31, 31, 31], '█'),
    piece('█', [31; 8], '█'),
    piece('▊', [30; 8], '█'),
    piece('▋', [28; 8], '█'),
    piece('▍', [24; 8], ' '),
    piece('▎', [16; 8], ' '),
    piece('▔', [31, 31, 0, 0, 0, 0, 0, 0], '-'),
]);

pub(crate) fn find(wanted: Symbol) -> Option<Piece> {
    // Letters come here too.
    if (SPACE..TOP_AND_BOTTOM).contains(&wanted) {
        return None;
    }
    let nearest = PIECES.bisect(|piece| piece.symbol <= wanted);
    nearest.filter(|piece| piece.symbol == wanted)
}

pub(crate) fn as_text(cell: Symbol) -> Symbol {
    if cell == DOT { symbol('·') } else { cell }
}
