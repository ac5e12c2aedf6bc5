//! A cell and its neighbours.

use super::symbol::{SPACE, Symbol, is_digit};

/// A cell in its row.
pub(crate) struct Spot<'a> {
    pub row: &'a [Symbol],
    pub col: u8,
}

impl Spot<'_> {
    /// The cells before it, its own, and those after it.
    pub fn split(&self) -> (&[Symbol], Symbol, &[Symbol]) {
        match self.row.split_at_checked(self.col.into()) {
            Some((before, [own, after @ ..])) => (before, *own, after),
            _ => (&[], SPACE, &[]),
        }
    }

    /// Whether a digit or a fraction such as `½` is next to it.
    pub fn is_beside_digit(&self) -> bool {
        let is_at = |col: u8| {
            let cell = self.row.get(usize::from(col));
            cell.is_some_and(|&cell| is_digit(cell) || matches!(cell, 0xbc..=0xbe))
        };
        is_at(self.col.wrapping_sub(1)) || is_at(self.col + 1)
    }
}
