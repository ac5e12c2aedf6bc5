//! Reading a frame of any size.

use core::ops::Range;

use super::cut::Cut;
use crate::glyph::Glyph;
use crate::instruction::DisplayControl;
use crate::text::{Caret, Decoder, Overflow, SPACE, Symbol};

/// Control characters take no cell, so cells below this are free to be indices of glyphs.
pub(super) const GLYPHS: Symbol = 10;
/// The cell of a glyph that the frame had no room for.
pub(super) const LOST_GLYPH: Symbol = GLYPHS;

/// All of a frame but its cells.
#[derive(Clone, Debug)]
pub(crate) struct Extras {
    pub caret: Caret,
    pub cursor: DisplayControl,
    pub(super) glyphs: [Glyph; GLYPHS as usize],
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
    pub const fn new() -> Self {
        Self {
            caret: Caret::HOME,
            cursor: DisplayControl::empty(),
            glyphs: [Glyph::BLANK; GLYPHS as usize],
            decoder: Decoder::new(),
            cut: Cut::NONE,
            spill: Spill::empty(),
        }
    }

    /// The cells that show as blanks, whatever they hold: the start of a unit that is being cut.
    pub(super) fn hidden(&self, cols: u8) -> Range<u8> {
        let end = (self.caret.row + 1) * cols;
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

    /// The cells of a row that come before one cell, and those that come after it.
    pub fn beside(self, index: u8) -> (&'a [Symbol], &'a [Symbol]) {
        let (index, cols) = (usize::from(index), usize::from(self.cols));
        let starts = (0..self.rows).map(|row| usize::from(row) * cols);
        let start = starts.rev().find(|&start| start <= index).unwrap_or(0);
        let part = |range| self.cells.get(range).unwrap_or_default();
        (part(start..index), part(index + 1..start + cols))
    }
}
