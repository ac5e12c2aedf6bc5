//! Where the next character goes.

use crate::error::InputError;
use crate::geometry::Geometry;
use crate::instruction::Direction;

/// What happens to text that passes the end of its row.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum Overflow {
    /// It continues on the next row, and after the last row on the first.
    #[default]
    Wrap,
    /// It is dropped, up to the next `\n` or `\r`.
    Clip,
    /// It continues on the next row, and after the last row the rows move up. Frames only.
    Scroll,
}

/// A position in a grid of cells.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Cursor {
    pub col: u8,
    pub row: u8,
    /// The row's last cell has been written. Wrapping waits for the next character, so that a
    /// newline after a full row does not skip one.
    pub row_is_full: bool,
}

impl Cursor {
    pub const HOME: Self = Self::at(0, 0);

    pub const fn at(col: u8, row: u8) -> Self {
        Self {
            col,
            row,
            row_is_full: false,
        }
    }

    pub const fn new(col: u8, row: u8, cols: u8, rows: u8) -> Result<Self, InputError> {
        if col < cols && row < rows {
            Ok(Self::at(col, row))
        } else {
            Err(InputError::Position { col, row })
        }
    }

    /// Wraps if the row is full, and says whether the next character has a cell or is clipped.
    pub fn find_cell(
        &mut self,
        panel: &Geometry,
        overflow: Overflow,
        direction: Direction,
    ) -> bool {
        if self.row_is_full {
            if overflow == Overflow::Clip {
                return false;
            }
            self.next_row(panel.cols(), panel.rows(), direction);
        }
        true
    }

    /// Moves on after a character, in a row of `cols` cells.
    pub const fn advance(&mut self, cols: u8, direction: Direction) {
        match self.col.wrapping_add_signed(direction.step()) {
            next if next < cols => self.col = next,
            _ => self.row_is_full = true,
        }
    }

    /// Undoes [`advance`](Self::advance), but never leaves the row.
    pub const fn back(&mut self, cols: u8, direction: Direction) {
        if !self.row_is_full {
            self.advance(cols, direction.opposite());
        }
        self.row_is_full = false;
    }

    /// Moves by one cell in reading order. After a full row, the cursor counts as being one cell
    /// further on in the direction of the text.
    pub fn shift(&mut self, panel: &Geometry, direction: Direction, text_direction: Direction) {
        let steps = direction.step() + i8::from(self.row_is_full) * text_direction.step();
        let index = i16::from(panel.index(self.col, self.row)) + i16::from(steps);
        let index = index.checked_rem_euclid(panel.cell_count().into());
        let (col, row) = panel.cell(index.unwrap_or(0) as u8);
        *self = Self::at(col, row);
    }

    pub const fn start_row(&mut self, cols: u8, direction: Direction) {
        self.row_is_full = false;
        self.col = match direction {
            Direction::Right => 0,
            Direction::Left => cols - 1,
        };
    }

    /// After the last row comes the first.
    pub const fn next_row(&mut self, cols: u8, rows: u8, direction: Direction) {
        self.row = if self.row + 1 < rows { self.row + 1 } else { 0 };
        self.start_row(cols, direction);
    }
}
