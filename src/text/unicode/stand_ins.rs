//! What stands in for a character that cannot be shown.

use super::context::Context;
use super::{accents, kana, look_alikes};
use crate::text::plain::symbol::{Symbol, narrow};

/// One step towards what every ROM has. Steps never lead in a circle.
pub(crate) fn plainer(symbol: Symbol, context: Context) -> Option<Symbol> {
    let capital = capital(symbol);
    let plainer = look_alikes::ascii(symbol, context.beside_digit)
        .or_else(|| accents::plainer(symbol))
        .or(capital)
        .or_else(|| other_form(symbol));
    // A capital would make megawatts of milliwatts.
    plainer.filter(|_| !(context.starts_unit && plainer == capital))
}

fn capital(small: Symbol) -> Option<Symbol> {
    match small {
        // `α` to `ω`, `а` to `я` and `ѐ` to `џ`.
        0x3b1..=0x3c9 | 0x430..=0x44f => Some(small - 0x20),
        0x450..=0x45f => Some(small - 0x50),
        // Those of the later Cyrillic letters, such as `ґ` and `ө`, come right before them.
        0x48a..=0x4bf | 0x4d0..=0x4ff if small % 2 == 1 => Some(small - 1),
        _ => None,
    }
}

fn other_form(symbol: Symbol) -> Option<Symbol> {
    match symbol {
        // The ordinal `º`, which is often typed for a degree sign.
        0xba => Some(0xb0),
        0xff01..=0xff5e => Some(narrow(symbol)),
        _ => kana::from_hiragana(symbol).map(|(letter, _)| letter),
    }
}
