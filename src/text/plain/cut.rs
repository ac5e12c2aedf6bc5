//! Keeping the end of a field or a row from changing a quantity.
//!
//! Any symbol may be a text's last, so there is a verdict after each one that is dropped. A `#` is
//! final and goes into the cells. A unit is not, since `3 app` may yet become `3 apples`, so its
//! cells stay as they are and their owner hides them.

use super::quantity::{LONGEST_UNIT, NO_UNIT, Place, Reading};
use super::symbol::{Symbol, symbol};

/// The text that did not fit.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Cut {
    /// How many cells past the edge it has come.
    beyond: u8,
    /// Of its last symbol, while that matters.
    place: Place,
    state: State,
}

bitflags::bitflags! {
    #[derive(Clone, Copy, Debug)]
    struct State: u8 {
        /// Not a flag, but how many cells of a word that is cut are before the edge.
        const UNIT_CELLS = 3;
        /// The word at the edge has not ended, and may be a unit.
        const IN_UNIT = 4;
        /// The number at the edge has not ended, and is not marked.
        const IN_NUMBER = 8;
        const BETWEEN_DIGITS = 16;
        /// The word has grown too long for a unit.
        const TOO_LONG = 32;
    }
}

impl Cut {
    pub const NONE: Self = Self {
        beyond: 0,
        place: Place::Text,
        state: State::empty(),
    };

    /// Takes a symbol that found no room after `cells`, and marks the number that they end with
    /// if it now reads as another.
    pub fn drop(&mut self, dropped: Symbol, cells: &mut [Symbol]) {
        if self.beyond == 0 {
            self.start(dropped, cells);
        }
        let last = Reading {
            place: self.place,
            unit: self.unit_cells().wrapping_add(self.beyond),
        };
        let Reading { place, unit } = last.then(dropped);
        self.place = place;
        self.beyond = self.beyond.saturating_add(1);

        if self.state.contains(State::IN_UNIT) {
            if unit == NO_UNIT {
                self.state.toggle(State::IN_UNIT | State::TOO_LONG);
            } else if unit < 2 {
                self.state.remove(State::IN_UNIT);
            }
        }

        let is_split = self.state.contains(State::BETWEEN_DIGITS) && place > Place::Fraction;
        let misleads = is_split || place.scales_number();
        if misleads && self.state.contains(State::IN_NUMBER) {
            mark(cells);
        }
        if misleads || !place.is_in_number() {
            self.state.remove(State::IN_NUMBER);
        }
    }

    /// Finds what the edge runs through.
    fn start(&mut self, first: Symbol, cells: &[Symbol]) {
        let edge = cells.iter().copied().fold(Reading::START, Reading::then);
        let next = edge.then(first);
        self.place = edge.place;
        self.state = State::IN_NUMBER;
        if edge.place.is_digit() && next.place.is_digit() {
            self.state.insert(State::BETWEEN_DIGITS);
        }
        if matches!(next.unit, 2..=LONGEST_UNIT) {
            self.state
                .insert(State::IN_UNIT | State::from_bits_retain(edge.unit));
        }
    }

    /// How many cells at the edge have to show as blanks.
    pub fn hidden(self) -> u8 {
        if self.state.contains(State::TOO_LONG) {
            0
        } else {
            self.unit_cells()
        }
    }

    fn unit_cells(self) -> u8 {
        self.state.intersection(State::UNIT_CELLS).bits()
    }

    /// Hides nothing from here on.
    pub fn forget_unit(&mut self) {
        self.state &= State::IN_NUMBER | State::BETWEEN_DIGITS;
    }

    /// Whether a backspace only moves back over what was dropped. If that moved the cursor, the
    /// digits that are meant to replace the dropped ones would replace others.
    pub fn takes_backspace(&mut self) -> bool {
        match self.beyond {
            0 => return false,
            1 => *self = Self::NONE,
            _ => self.beyond -= 1,
        }
        if self.state.contains(State::TOO_LONG) && self.beyond <= LONGEST_UNIT - self.unit_cells() {
            self.state.toggle(State::IN_UNIT | State::TOO_LONG);
        }
        true
    }
}

/// Replaces the last run of digits in the number that `cells` end with, if they do.
fn mark(cells: &mut [Symbol]) {
    let (mut reading, mut digits) = (Reading::START, 0..0);
    for (index, &cell) in cells.iter().enumerate() {
        let after_digit = reading.place.is_digit();
        reading = reading.then(cell);
        if reading.place.is_digit() {
            if !after_digit {
                digits.start = index;
            }
            digits.end = index + 1;
        } else if !reading.place.is_in_number() || reading.place == Place::BeforeHex {
            digits.end = 0;
        }
    }
    for index in digits {
        if let Some(cell) = cells.get_mut(index) {
            *cell = symbol('#');
        }
    }
}
