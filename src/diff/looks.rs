//! The ways in which a cell can be shown.

use crate::frame::{Cell, View};
use crate::glyph::Glyph;
use crate::text::{Charset, GlyphSets, Symbol, pieces};

/// Who gets a slot when there are too few: the last of these first.
#[derive(Clone, Copy)]
pub(super) enum Rank {
    /// A look-alike usually reads nearly as well.
    Letter,
    /// Only the replacement could show instead.
    LetterWithoutStandIn,
    Piece,
    Explicit,
}

pub(super) enum Look {
    /// A ROM code, which may be a stand-in's or the replacement.
    Code(u8),
    /// A glyph, and the code that shows if it gets no slot.
    Glyph(Glyph, Rank, u8),
    /// A custom glyph that the frame had no room to keep.
    Lost,
}

/// A frame, and all that a display has to show it with.
pub(super) struct Looks<'a> {
    pub frame: View<'a>,
    pub charset: &'a Charset,
    pub sets: GlyphSets,
}

impl Looks<'_> {
    /// Tries ever plainer forms of a cell's symbol: each in the ROM, and then for a glyph.
    pub fn of(&self, index: u8, symbol: Symbol) -> Look {
        let replacement = self.charset.replacement;
        let mut form = match self.frame.cell(symbol) {
            Cell::Text(symbol) => symbol,
            Cell::Glyph(glyph) => return Look::Glyph(glyph, Rank::Explicit, replacement),
            Cell::LostGlyph => return Look::Lost,
        };
        let mut letter = None;
        let (code, rank) = loop {
            if let Some(code) = self.charset.code(form) {
                break (code, Rank::Letter);
            }
            let spot = self.frame.spot(index);
            if letter.is_none() {
                letter = self.sets.glyph(form);
                if let (None, Some(piece)) = (letter, pieces::find(symbol)) {
                    let joins = matches!(u8::try_from(piece.nearest), Ok(b'-' | b'.'));
                    let misleads = joins && spot.is_beside_digit();
                    let code = self.charset.code(piece.nearest).filter(|_| !misleads);
                    let code = code.or_else(|| self.charset.code(b'#'.into()));
                    return Look::Glyph(piece.glyph, Rank::Piece, code.unwrap_or(replacement));
                }
            }
            match (self.frame.extras.rules.plainer)(form, &spot) {
                Some(plainer) => form = plainer,
                None => break (replacement, Rank::LetterWithoutStandIn),
            }
        };
        letter.map_or(Look::Code(code), |glyph| Look::Glyph(glyph, rank, code))
    }
}
