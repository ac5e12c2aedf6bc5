//! Drawing in a frame of any size.

use super::view::{Extras, LOST_GLYPH, Spill};
use crate::cursor::Cursor;
use crate::error::InputError;
use crate::glyph::Glyph;
use crate::instruction::Direction::Right;
use crate::product::product;
use crate::text::{Cut, Decoder, Rules, SPACE, Symbol, Token};

#[derive(Debug)]
pub(crate) struct Canvas<'a> {
    cells: &'a mut [Symbol],
    cols: u8,
    rows: u8,
    extras: &'a mut Extras,
}

impl<'a> Canvas<'a> {
    pub(super) fn new(cells: &'a mut [Symbol], cols: u8, rows: u8, extras: &'a mut Extras) -> Self {
        Self {
            cells,
            cols,
            rows,
            extras,
        }
    }

    pub fn rules(&self) -> &'static Rules {
        self.extras.rules
    }

    /// Refuses a block of cells that is not all inside the frame.
    pub fn check(&self, col: u8, row: u8, width: usize, height: u8) -> Result<(), InputError> {
        let (cols, rows) = (self.cols, self.rows);
        Cursor::new(col, row, cols, rows)?;
        if width <= usize::from(cols - col) && height <= rows - row {
            Ok(())
        } else {
            Err(InputError::DoesNotFit)
        }
    }

    /// Part of a row.
    pub fn span(&mut self, col: u8, row: u8, width: u8) -> Result<&mut [Symbol], InputError> {
        self.check(col, row, width.into(), 1)?;
        let start = self.index(col, row);
        let span = self.cells.get_mut(start..start + usize::from(width));
        span.ok_or(InputError::DoesNotFit)
    }

    /// Sets a cell that passed [`check`](Self::check).
    pub fn set(&mut self, col: u8, row: u8, symbol: Symbol) {
        if let Some(cell) = self.cells.get_mut(self.index(col, row)) {
            *cell = symbol;
        }
    }

    fn index(&self, col: u8, row: u8) -> usize {
        usize::from(product(row, self.cols)) + usize::from(col)
    }

    /// Notes, for [`Frame::is_clipped`](crate::Frame::is_clipped), that text was lost.
    pub fn note_clipped(&mut self) {
        self.extras.spill.insert(Spill::LOST);
    }

    pub(super) fn set_cursor(&mut self, col: u8, row: u8) -> Result<(), InputError> {
        self.start_at(Cursor::new(col, row, self.cols, self.rows)?);
        Ok(())
    }

    fn start_at(&mut self, cursor: Cursor) {
        self.extras.cursor = cursor;
        self.extras.decoder = Decoder::new();
        self.extras.cut = Cut::NONE;
        self.extras.spill.remove(Spill::LEFT_ROW);
    }

    pub(super) fn clear(&mut self) {
        self.cells.fill(SPACE);
        self.start_at(Cursor::HOME);
        self.extras.spill.remove(Spill::LOST);
    }

    pub(super) fn clear_row(&mut self, row: u8) -> Result<(), InputError> {
        self.set_cursor(0, row)?;
        let cols = self.cols;
        self.span(0, row, cols).map(|cells| cells.fill(SPACE))
    }

    pub(super) fn print(&mut self, text: &str) {
        let mut decoder = self.extras.decoder;
        for token in self.rules().tokens(&mut decoder, text) {
            match token {
                Token::Cell(symbol) => {
                    if let Some((col, row)) = self.take_cell(symbol) {
                        self.set(col, row, symbol);
                    }
                }
                _ if self.is_below_last_row() => {}
                Token::NewLine => self.new_line(),
                Token::Backspace if self.extras.cut.takes_backspace() => {}
                Token::Return | Token::Backspace => self.go_back(token),
            }
        }
        self.extras.decoder = decoder;
    }

    pub(super) fn print_glyph(&mut self, glyph: Glyph) {
        if let Some((col, row)) = self.take_cell(LOST_GLYPH) {
            // This may free the place of the glyph that the cell held.
            self.set(col, row, SPACE);
            let symbol = self.keep(glyph);
            self.set(col, row, symbol);
        }
    }

    /// Finds a glyph a place that holds it already, or that no cell refers to.
    pub(super) fn keep(&mut self, glyph: Glyph) -> Symbol {
        if let Some(index) = self.extras.glyphs.iter().position(|&kept| kept == glyph) {
            return index as Symbol;
        }
        let mut places = (0..).zip(&mut self.extras.glyphs);
        let Some((index, place)) = places.find(|(index, _)| !self.cells.contains(index)) else {
            return LOST_GLYPH;
        };
        *place = glyph;
        index
    }

    fn has_left_row(&self) -> bool {
        self.extras.spill.contains(Spill::LEFT_ROW)
    }

    fn is_below_last_row(&self) -> bool {
        self.has_left_row() && self.extras.spill.contains(Spill::CLIP)
    }

    /// Moves the cursor on, and returns the cell that it leaves, unless `symbol` is clipped.
    fn take_cell(&mut self, symbol: Symbol) -> Option<(u8, u8)> {
        if self.is_below_last_row() {
            self.note_clipped();
            return None;
        }
        if self.extras.cursor.row_is_full {
            if self.extras.spill.contains(Spill::CLIP) {
                self.cut_off(symbol);
                return None;
            }
            self.new_line();
            self.extras.spill.insert(Spill::LEFT_ROW);
        }
        let Cursor { col, row, .. } = self.extras.cursor;
        if self.has_left_row() && self.cells.get(self.index(col, row)).copied() != Some(SPACE) {
            self.note_clipped();
        }
        self.extras.cursor.advance(self.cols, Right);
        Some((col, row))
    }

    fn cut_off(&mut self, symbol: Symbol) {
        let (mut cut, rules) = (self.extras.cut, self.rules());
        let row = self.span(0, self.extras.cursor.row, self.cols);
        (rules.cut)(&mut cut, symbol, row.unwrap_or_default());
        self.extras.cut = cut;
        self.note_clipped();
    }

    /// Blanks the cells of a unit that was cut, for good.
    pub(super) fn blank_hidden(&mut self) {
        for index in self.extras.hidden(self.cols) {
            if let Some(cell) = self.cells.get_mut(usize::from(index)) {
                *cell = SPACE;
            }
        }
        self.extras.cut.forget_unit();
    }

    fn end_cut(&mut self) {
        self.blank_hidden();
        self.extras.cut = Cut::NONE;
    }

    fn go_back(&mut self, token: Token) {
        self.end_cut();
        if token == Token::Backspace {
            self.extras.cursor.back(self.cols, Right);
        } else {
            self.extras.cursor.start_row(self.cols, Right);
        }
        // What is overwritten from here on is overwritten on purpose.
        self.extras.spill.remove(Spill::LEFT_ROW);
    }

    fn new_line(&mut self) {
        let (cols, rows) = (self.cols, self.rows);
        let on_last_row = self.extras.cursor.row + 1 == rows;
        self.end_cut();
        if on_last_row {
            self.extras.spill.insert(Spill::LEFT_ROW);
        }
        if on_last_row && self.extras.spill.contains(Spill::SCROLL) {
            for index in 0..self.cells.len() {
                let below = self.cells.get(index + usize::from(cols));
                self.cells[index] = below.copied().unwrap_or(SPACE);
            }
            self.extras.cursor.start_row(cols, Right);
        } else if !(on_last_row && self.extras.spill.contains(Spill::CLIP)) {
            self.extras.cursor.next_row(cols, rows, Right);
        }
    }
}
