//! Reading a frame of any size.

use core::ops::Range;

use crate::cursor::{Cursor, Overflow};
use crate::glyph::Glyph;
use crate::instruction::DisplayControl;
use crate::product::product;
use crate::text::{Cut, Decoder, Rules, SPACE, Symbol};

/// Control characters take no cell, so cells below this are free to be indices of glyphs.
pub(super) const GLYPHS: Symbol = 10;
/// The cell of a glyph that the frame had no room for.
pub(super) const LOST_GLYPH: Symbol = GLYPHS;

/// All of a frame but its cells.
#[derive(Clone, Debug)]
pub(crate) struct Extras {
    pub cursor: Cursor,
    pub style: DisplayControl,
    pub(super) glyphs: [Glyph; GLYPHS as usize],
    pub(super) rules: &'static Rules,
    pub(super) decoder: Decoder,
    /// Of the cursor's row.
    pub(super) cut: Cut,
    pub(super) spill: Spill,
}

bitflags::bitflags! {
    /// What becomes of text that does not fit. With neither `CLIP` nor `SCROLL`, it wraps.
    #[derive(Clone, Copy, Debug)]
    pub(super) struct Spill: u8 {
        /// The text has left the row that it was meant for. If it is clipped, it is below the last.
        const LEFT_ROW = 1;
        /// Some has been lost since the frame was cleared.
        const LOST = 2;
        const CLIP = 4;
        const SCROLL = 8;
    }
}

impl Spill {
    pub const fn with_overflow(self, overflow: Overflow) -> Self {
        let wrapping = self.difference(Self::CLIP.union(Self::SCROLL));
        match overflow {
            Overflow::Wrap => wrapping,
            Overflow::Clip => wrapping.union(Self::CLIP),
            Overflow::Scroll => wrapping.union(Self::SCROLL),
        }
    }
}

impl Extras {
    #[inline(always)]
    pub const fn new(rules: &'static Rules) -> Self {
        Self {
            cursor: Cursor::HOME,
            style: DisplayControl::empty(),
            glyphs: [Glyph::BLANK; GLYPHS as usize],
            rules,
            decoder: Decoder::new(),
            cut: Cut::NONE,
            spill: Spill::empty(),
        }
    }

    /// The cells that show as blanks, whatever they hold: the start of a unit that is being cut.
    pub(super) fn hidden(&self, cols: u8) -> Range<u8> {
        let end = product(self.cursor.row + 1, cols);
        end - self.cut.hidden()..end
    }
}

/// What a cell holds.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Cell {
    Text(Symbol),
    Glyph(Glyph),
    LostGlyph,
}

#[derive(Clone, Copy)]
pub(crate) struct View<'a> {
    cells: &'a [Symbol],
    pub cols: u8,
    pub rows: u8,
    pub extras: &'a Extras,
}

impl<'a> View<'a> {
    pub(super) fn new(cells: &'a [Symbol], cols: u8, rows: u8, extras: &'a Extras) -> Self {
        Self {
            cells,
            cols,
            rows,
            extras,
        }
    }

    pub fn cell_count(self) -> u8 {
        self.cells.len() as u8
    }

    /// The `index`th in reading order.
    pub fn cell(self, index: u8) -> Cell {
        if self.extras.hidden(self.cols).contains(&index) {
            return Cell::Text(SPACE);
        }
        let symbol = self.cells.get(usize::from(index)).copied().unwrap_or(SPACE);
        match self.extras.glyphs.get(usize::from(symbol)) {
            Some(&glyph) => Cell::Glyph(glyph),
            None if symbol == LOST_GLYPH => Cell::LostGlyph,
            None => Cell::Text(symbol),
        }
    }

    pub fn cells(self) -> impl Iterator<Item = Cell> {
        (0..self.cell_count()).map(move |index| self.cell(index))
    }

    pub fn rules(self) -> &'static Rules {
        self.extras.rules
    }

    /// The cells of a row that come before one cell, that cell, and those that come after it.
    pub fn around(self, index: u8) -> (&'a [Symbol], Symbol, &'a [Symbol]) {
        let mut start = 0;
        while start + self.cols <= index {
            start += self.cols;
        }
        let part = |from: u8, to: u8| self.cells.get(from.into()..to.into()).unwrap_or_default();
        let symbol = self.cells.get(usize::from(index)).copied().unwrap_or(SPACE);
        (
            part(start, index),
            symbol,
            part(index + 1, start + self.cols),
        )
    }
}
