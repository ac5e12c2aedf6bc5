//! Which code each cell of a frame gets.

use super::Mirror;
use super::cell_set::CellSet;
use super::looks::{Look, Looks};
use super::slots::Wishes;
use crate::glyph::Font;

impl Mirror {
    /// Shares out the slots, gives each cell its code, and marks those that change.
    pub(super) fn choose_codes(&mut self, looks: &Looks<'_>, font: Font) {
        // Most cells have their code at once. The others wait until the slots are shared out.
        let (mut wishes, mut waiting) = (Wishes::default(), CellSet::NONE);
        // Usually those have the right code too, and need no second look.
        let (mut are_right, mut without_slot) = (true, 0);
        self.missing = 0;
        for (index, symbol) in looks.frame.symbols() {
            if let Some(code) = looks.charset.ascii.code(symbol) {
                self.set_code(index, code);
                continue;
            }
            match looks.of(index, symbol) {
                Look::Code(code) => self.set_code(index, code),
                Look::Glyph(glyph, rank, stand_in) => {
                    let slot = self.slots.find(&glyph);
                    wishes.add(&glyph, rank, slot.is_some(), font);
                    waiting.set(index, true);
                    are_right &= self.code(index) == slot.map_or(stand_in, |slot| font.code(slot));
                    without_slot += u8::from(slot.is_none());
                }
                Look::Lost => {
                    self.set_code(index, looks.charset.replacement);
                    self.missing += 1;
                }
            }
        }
        self.slots.assign(&wishes, font);
        if are_right && self.slots.are_loaded() {
            self.missing += without_slot;
            return;
        }

        let mut next = 0;
        while let Some(index) = waiting.first_from(next) {
            next = index + 1;
            if let Look::Glyph(glyph, _, stand_in) = looks.of(index, looks.frame.symbol(index)) {
                match self.slots.find(&glyph) {
                    Some(slot) => self.give_slot(index, slot, font),
                    None => {
                        self.set_code(index, stand_in);
                        self.missing += 1;
                    }
                }
            }
        }
    }

    fn give_slot(&mut self, index: u8, slot: u8, font: Font) {
        // There is no telling what a cell shows while it is unsent.
        let shown = (!self.unsent.contains(index)).then(|| self.code(index));
        if self.slots.will_replace(slot, shown, font) {
            self.unsent.set(index, true);
        }
        self.set_code(index, font.code(slot));
    }

    fn set_code(&mut self, index: u8, code: u8) {
        let held = self.codes.get_mut(usize::from(index));
        if let Some(held) = held.filter(|held| **held != code) {
            *held = code;
            self.unsent.set(index, true);
        }
    }
}
