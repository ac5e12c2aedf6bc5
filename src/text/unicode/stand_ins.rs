//! What stands in for a character that cannot be shown.

use super::context::Context;
use super::{accents, kana, look_alikes};
use crate::text::plain::symbol::{Symbol, narrow};

/// One step towards what every ROM has. Steps never lead in a circle. Few need the `context`.
pub(crate) fn plainer(symbol: Symbol, context: impl Fn() -> Context) -> Option<Symbol> {
    let look_alike = look_alikes::ascii(symbol);
    let misleads = |&ascii: &u8| look_alikes::joins_number(symbol, ascii) && context().beside_digit;
    if let Some(ascii) = look_alike.filter(|ascii| !misleads(ascii)) {
        return Some(ascii.into());
    }
    let to_capital = match symbol {
        // The ordinal `º`, which is often typed for a degree sign.
        0xba => return Some(0xb0),
        // `а` to `я`. Among them `й` is a letter of its own, so its capital reads better than `и`.
        0x430..=0x44f => 0x20,
        0x370..=0x45f => match (accents::plainer(symbol), symbol) {
            // `α` to `ω`, and `ѐ` to `џ`.
            (None, 0x3b1..=0x3c9) => 0x20,
            (None, 0x450..) => 0x50,
            (plainer, _) => return plainer,
        },
        // The later Cyrillic letters, such as `ґ` and `ө`, come right after their capitals.
        0x48a..=0x4bf | 0x4d0..=0x4ff if symbol % 2 == 1 => 1,
        0xff01..=0xff5e => return Some(narrow(symbol)),
        _ => return kana::from_hiragana(symbol).map(|(letter, _)| letter),
    };
    // A capital at the start of a unit would make megawatts of milliwatts.
    (!context().starts_unit).then_some(symbol - to_capital)
}
