//! What stands in for a character that cannot be shown.

use super::context::Context;
use super::{accents, kana, look_alikes};
use crate::text::plain::symbol::{Symbol, narrow};

/// `й` is a letter of its own, so its capital reads better than `и`.
const SHORT_I: Symbol = 0x439;

/// One step towards what every ROM has. Steps never lead in a circle.
pub(crate) fn plainer(symbol: Symbol, context: Context) -> Option<Symbol> {
    if let Some(ascii) = look_alikes::ascii(symbol, context.beside_digit) {
        return Some(ascii);
    }
    // A capital at the start of a unit would make megawatts of milliwatts.
    let capital = |distance| (!context.starts_unit).then_some(symbol - distance);
    if symbol == SHORT_I {
        return capital(0x20);
    }
    accents::plainer(symbol).or_else(|| match symbol {
        // The ordinal `º`, which is often typed for a degree sign.
        0xba => Some(0xb0),
        // `α` to `ω`, `а` to `я` and `ѐ` to `џ`.
        0x3b1..=0x3c9 | 0x430..=0x44f => capital(0x20),
        0x450..=0x45f => capital(0x50),
        // The later Cyrillic letters, such as `ґ` and `ө`, come right after their capitals.
        0x48a..=0x4bf | 0x4d0..=0x4ff if symbol % 2 == 1 => capital(1),
        0xff01..=0xff5e => Some(narrow(symbol)),
        _ => kana::from_hiragana(symbol).map(|(letter, _)| letter),
    })
}
