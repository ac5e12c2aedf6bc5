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
        let (mut wishes, mut waiting) = (Wishes::NONE, CellSet::NONE);
        // Ranking letters is slow, so it is left to a second round, if slots prove scarce.
        let mut is_scarce = false;
        loop {
            let mut all_fit = true;
            for index in 0..looks.frame.cell_count() {
                match looks.of(index) {
                    Look::Code(code) => self.set_code(index, code),
                    Look::Glyph(glyph, origin) => {
                        let rank = looks.rank(index, origin, is_scarce);
                        all_fit &= wishes.add(&glyph, rank, &self.slots, font);
                        waiting.set(index, true);
                    }
                    Look::Lost => waiting.set(index, true),
                }
            }
            if all_fit || is_scarce {
                break;
            }
            (wishes, is_scarce) = (Wishes::NONE, true);
        }
        self.slots.assign(&wishes, font);

        self.missing = 0;
        for index in (0..looks.frame.cell_count()).filter(|&index| waiting.contains(index)) {
            let code = match looks.beyond_rom(index) {
                Look::Glyph(glyph, origin) => match self.slots.find(&glyph) {
                    Some(slot) => {
                        self.give_slot(index, slot, font);
                        continue;
                    }
                    None => looks.stand_in(index, origin),
                },
                _ => None,
            };
            self.set_code(index, code.unwrap_or(looks.charset.replacement));
            self.missing += 1;
        }
    }

    fn give_slot(&mut self, index: u8, slot: u8, font: Font) {
        // There is no telling what a cell shows while it is unsent.
        let shown = (!self.unsent.contains(index)).then(|| self.code(index));
        self.slots.will_replace(slot, shown, font);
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
