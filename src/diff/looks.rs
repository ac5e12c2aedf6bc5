//! The ways in which a cell can be shown.

use crate::frame::{Cell, View};
use crate::glyph::Glyph;
use crate::text::{Charset, Context, GlyphSets, Symbol, pieces};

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
    Glyph(Glyph, Origin),
    /// A custom glyph that the frame had no room to keep.
    Lost,
}

/// Where a glyph comes from.
#[derive(Clone, Copy)]
pub(super) enum Origin {
    /// A glyph set has this form of the cell's character.
    Set(Symbol),
    /// A piece of a widget, and the character that is nearest to it.
    Piece(Symbol),
    Explicit,
}

/// A frame, and all that a display has to show it with.
pub(super) struct Looks<'a> {
    pub frame: View<'a>,
    pub charset: &'a Charset,
    pub sets: GlyphSets,
}

impl Looks<'_> {
    pub fn of(&self, index: u8) -> Look {
        let code = match self.frame.cell(index) {
            Cell::Text(symbol) => self.charset.code(symbol),
            _ => None,
        };
        code.map_or_else(|| self.beyond_rom(index), Look::Code)
    }

    /// The same for a cell that the ROM has no code for. It tries ever plainer forms of that.
    pub fn beyond_rom(&self, index: u8) -> Look {
        let mut form = match self.frame.cell(index) {
            Cell::Text(symbol) => symbol,
            Cell::Glyph(glyph) => return Look::Glyph(glyph, Origin::Explicit),
            Cell::LostGlyph => return Look::Lost,
        };
        loop {
            if let Some(glyph) = self.sets.glyph(form) {
                return Look::Glyph(glyph, Origin::Set(form));
            }
            if let Some((glyph, nearest)) = pieces::find(form) {
                return Look::Glyph(glyph, Origin::Piece(nearest));
            }
            match self.plainer(index, form) {
                Some(plainer) => form = plainer,
                None => return Look::Code(self.charset.replacement),
            }
            if let Some(code) = self.charset.code(form) {
                return Look::Code(code);
            }
        }
    }

    /// All letters rank alike unless `is_scarce`.
    pub fn rank(&self, index: u8, origin: Origin, is_scarce: bool) -> Rank {
        match origin {
            Origin::Explicit => Rank::Explicit,
            Origin::Piece(_) => Rank::Piece,
            _ if is_scarce && self.stand_in(index, origin).is_none() => Rank::LetterWithoutStandIn,
            _ => Rank::Letter,
        }
    }

    /// The code that shows if a cell's glyph gets no slot, unless that is the replacement.
    pub fn stand_in(&self, index: u8, origin: Origin) -> Option<u8> {
        match origin {
            Origin::Set(mut form) => loop {
                form = self.plainer(index, form)?;
                if let Some(code) = self.charset.code(form) {
                    return Some(code);
                }
            },
            Origin::Piece(nearest) => {
                let reads_as_minus = nearest == b'-'.into() && self.context(index).beside_digit;
                let code = self.charset.code(nearest).filter(|_| !reads_as_minus);
                code.or_else(|| self.charset.code(b'#'.into()))
            }
            Origin::Explicit => None,
        }
    }

    fn plainer(&self, index: u8, form: Symbol) -> Option<Symbol> {
        (self.frame.rules().plainer)(form, self.context(index))
    }

    fn context(&self, index: u8) -> Context {
        let (before, symbol, after) = self.frame.around(index);
        (self.frame.rules().context)(before, symbol, after)
    }
}
