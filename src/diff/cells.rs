//! The code of each cell, and which of those the display has yet to be sent.

use super::cell_set::{CellSet, MOST_CELLS};

/// What Clear leaves in every cell.
pub(super) const BLANK: u8 = 0x20;

/// By their index in reading order.
#[derive(Debug)]
pub(super) struct Cells {
    codes: [u8; MOST_CELLS],
    pub unsent: CellSet,
}

impl Cells {
    pub fn new() -> Self {
        Self {
            codes: [BLANK; MOST_CELLS],
            unsent: CellSet::NONE,
        }
    }

    /// Follows a Clear.
    pub fn clear(&mut self) {
        self.codes.fill(BLANK);
        self.unsent = CellSet::NONE;
    }

    pub fn code(&self, index: u8) -> u8 {
        self.codes.get(usize::from(index)).copied().unwrap_or(BLANK)
    }

    /// Marks the cell as unsent if that changes it.
    pub fn set_code(&mut self, index: u8, code: u8) {
        let held = self.codes.get_mut(usize::from(index));
        if let Some(held) = held.filter(|held| **held != code) {
            *held = code;
            self.unsent.set(index, true);
        }
    }
}
