//! The code of each cell, and which of those the display has yet to be sent.

/// A 40x4.
const MOST_CELLS: usize = 160;
/// What Clear leaves in every cell.
pub(super) const BLANK: u8 = 0x20;

/// By their index in reading order.
#[derive(Debug)]
pub(super) struct Cells {
    codes: [u8; MOST_CELLS],
    /// A bit for each.
    unsent: [u8; MOST_CELLS / 8],
}

impl Cells {
    pub fn new() -> Self {
        Self {
            codes: [BLANK; MOST_CELLS],
            unsent: [0; MOST_CELLS / 8],
        }
    }

    pub fn code(&self, index: u8) -> u8 {
        self.codes.get(usize::from(index)).copied().unwrap_or(BLANK)
    }

    /// Marks the cell as unsent if that changes it.
    pub fn set_code(&mut self, index: u8, code: u8) {
        let held = self.codes.get_mut(usize::from(index));
        if let Some(held) = held.filter(|held| **held != code) {
            *held = code;
            self.mark(index, true);
        }
    }

    pub fn is_unsent(&self, index: u8) -> bool {
        let bits = self.unsent.get(usize::from(index / 8));
        bits.is_some_and(|bits| bits & (1 << (index % 8)) != 0)
    }

    pub fn mark(&mut self, index: u8, unsent: bool) {
        if let Some(bits) = self.unsent.get_mut(usize::from(index / 8)) {
            let bit = 1 << (index % 8);
            *bits = if unsent { *bits | bit } else { *bits & !bit };
        }
    }

    pub fn mark_all(&mut self) {
        self.unsent.fill(0xff);
    }
}
