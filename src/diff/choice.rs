//! Which code each cell of a frame gets.

use super::cell_set::CellSet;
use super::cells::Cells;
use super::looks::{Look, Looks, Origin, Rank};
use super::slots::{Slots, Wishes};
use crate::glyph::Font;

/// Shares out the slots, and gives each cell its code. Returns how many cells
/// wanted a slot and got none.
pub(super) fn choose_codes(
    looks: &Looks<'_>,
    font: Font,
    slots: &mut Slots,
    cells: &mut Cells,
) -> u8 {
    // Finding a letter's stand-in is slow, and matters only once slots have proved scarce.
    let mut is_scarce = false;
    let mut waiting = CellSet::NONE;
    let wishes = loop {
        // Most cells have their code at once. The others wait until the slots are shared out.
        let (mut wishes, mut all_fit) = (Wishes::NONE, true);
        for index in 0..looks.frame.cell_count() {
            match looks.of(index) {
                Look::Code(code) => {
                    cells.set_code(index, code);
                    continue;
                }
                Look::Glyph(glyph, origin) => {
                    let rank = match origin {
                        Origin::Explicit => Rank::Explicit,
                        Origin::Piece(_) => Rank::Piece,
                        _ if is_scarce && looks.stand_in(index, origin).is_none() => {
                            Rank::LetterWithoutStandIn
                        }
                        _ => Rank::Letter,
                    };
                    all_fit &= wishes.add(&glyph, rank, slots, font);
                }
                Look::Lost => {}
            }
            waiting.set(index, true);
        }
        if all_fit || is_scarce {
            break wishes;
        }
        is_scarce = true;
    };
    slots.assign(&wishes, font);

    let mut missing = 0;
    for index in (0..looks.frame.cell_count()).filter(|&index| waiting.contains(index)) {
        let stand_in = match looks.beyond_rom(index) {
            Look::Code(_) => continue,
            Look::Glyph(glyph, origin) => match slots.find(&glyph) {
                Some(slot) => {
                    // If a cell is unsent, there is no telling what it shows.
                    let shown = (!cells.unsent.contains(index)).then(|| cells.code(index));
                    slots.will_replace(slot, shown, font);
                    cells.set_code(index, font.code(slot));
                    continue;
                }
                None => looks.stand_in(index, origin),
            },
            Look::Lost => None,
        };
        cells.set_code(index, stand_in.unwrap_or(looks.charset.replacement));
        missing += 1;
    }
    missing
}
