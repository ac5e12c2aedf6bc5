//! The rest of Unicode's Latin letters, Vietnamese among them, as a letter and an accent.
//!
//! No built-in ROM has any of them, so only frames link this table, for the sake of glyph sets.

use super::accents::{self, *};
use super::kana;
use crate::text::plain::symbol::{Symbol, symbol};
use crate::text::plain::table::{Table, table};

/// The small letter of each capital comes right after it in Unicode, and is left out.
#[rustfmt::skip]
const LETTERS: Table<Spelling> = table!(Spelling, [
    with('Ơ', 'O', HORN), with('Ư', 'U', HORN), with('Ǎ', 'A', CARON), with('Ǐ', 'I', CARON),
    with('Ǒ', 'O', CARON), with('Ǔ', 'U', CARON), with('Ǖ', 'Ü', MACRON), with('Ǘ', 'Ü', ACUTE),
    with('Ǚ', 'Ü', CARON), with('Ǜ', 'Ü', GRAVE), with('Ǟ', 'Ä', MACRON), with('Ǡ', 'Ȧ', MACRON),
    with('Ǧ', 'G', CARON), with('Ǩ', 'K', CARON), with('Ǫ', 'O', OGONEK), with('Ǭ', 'Ǫ', MACRON),
    with('ǰ', 'j', CARON), with('Ǵ', 'G', ACUTE), with('Ǹ', 'N', GRAVE), with('Ǻ', 'Å', ACUTE),
    with('Ȁ', 'A', DOUBLE_GRAVE), with('Ȃ', 'A', INVERTED_BREVE), with('Ȅ', 'E', DOUBLE_GRAVE),
    with('Ȇ', 'E', INVERTED_BREVE), with('Ȉ', 'I', DOUBLE_GRAVE), with('Ȋ', 'I', INVERTED_BREVE),
    with('Ȍ', 'O', DOUBLE_GRAVE), with('Ȏ', 'O', INVERTED_BREVE), with('Ȑ', 'R', DOUBLE_GRAVE),
    with('Ȓ', 'R', INVERTED_BREVE), with('Ȕ', 'U', DOUBLE_GRAVE), with('Ȗ', 'U', INVERTED_BREVE),
    with('Ș', 'S', COMMA_BELOW), with('Ț', 'T', COMMA_BELOW), with('Ȟ', 'H', CARON),
    with('Ȧ', 'A', DOT), with('Ȩ', 'E', CEDILLA), with('Ȫ', 'Ö', MACRON), with('Ȭ', 'Õ', MACRON),
    with('Ȯ', 'O', DOT), with('Ȱ', 'Ȯ', MACRON), with('Ȳ', 'Y', MACRON),
    with('Ḁ', 'A', RING_BELOW), with('Ḃ', 'B', DOT), with('Ḅ', 'B', DOT_BELOW),
    with('Ḇ', 'B', MACRON_BELOW), with('Ḉ', 'Ç', ACUTE), with('Ḋ', 'D', DOT),
    with('Ḍ', 'D', DOT_BELOW), with('Ḏ', 'D', MACRON_BELOW), with('Ḑ', 'D', CEDILLA),
    with('Ḓ', 'D', CIRCUMFLEX_BELOW), with('Ḕ', 'Ē', GRAVE), with('Ḗ', 'Ē', ACUTE),
    with('Ḙ', 'E', CIRCUMFLEX_BELOW), with('Ḛ', 'E', TILDE_BELOW), with('Ḝ', 'Ȩ', BREVE),
    with('Ḟ', 'F', DOT), with('Ḡ', 'G', MACRON), with('Ḣ', 'H', DOT), with('Ḥ', 'H', DOT_BELOW),
    with('Ḧ', 'H', DIAERESIS), with('Ḩ', 'H', CEDILLA), with('Ḫ', 'H', BREVE_BELOW),
    with('Ḭ', 'I', TILDE_BELOW), with('Ḯ', 'Ï', ACUTE), with('Ḱ', 'K', ACUTE),
    with('Ḳ', 'K', DOT_BELOW), with('Ḵ', 'K', MACRON_BELOW), with('Ḷ', 'L', DOT_BELOW),
    with('Ḹ', 'Ḷ', MACRON), with('Ḻ', 'L', MACRON_BELOW), with('Ḽ', 'L', CIRCUMFLEX_BELOW),
    with('Ḿ', 'M', ACUTE), with('Ṁ', 'M', DOT), with('Ṃ', 'M', DOT_BELOW), with('Ṅ', 'N', DOT),
    with('Ṇ', 'N', DOT_BELOW), with('Ṉ', 'N', MACRON_BELOW), with('Ṋ', 'N', CIRCUMFLEX_BELOW),
    with('Ṍ', 'Õ', ACUTE), with('Ṏ', 'Õ', DIAERESIS), with('Ṑ', 'Ō', GRAVE), with('Ṓ', 'Ō', ACUTE),
    with('Ṕ', 'P', ACUTE), with('Ṗ', 'P', DOT), with('Ṙ', 'R', DOT), with('Ṛ', 'R', DOT_BELOW),
    with('Ṝ', 'Ṛ', MACRON), with('Ṟ', 'R', MACRON_BELOW), with('Ṡ', 'S', DOT),
    with('Ṣ', 'S', DOT_BELOW), with('Ṥ', 'Ś', DOT), with('Ṧ', 'Š', DOT), with('Ṩ', 'Ṣ', DOT),
    with('Ṫ', 'T', DOT), with('Ṭ', 'T', DOT_BELOW), with('Ṯ', 'T', MACRON_BELOW),
    with('Ṱ', 'T', CIRCUMFLEX_BELOW), with('Ṳ', 'U', DIAERESIS_BELOW), with('Ṵ', 'U', TILDE_BELOW),
    with('Ṷ', 'U', CIRCUMFLEX_BELOW), with('Ṹ', 'Ũ', ACUTE), with('Ṻ', 'Ū', DIAERESIS),
    with('Ṽ', 'V', TILDE), with('Ṿ', 'V', DOT_BELOW), with('Ẁ', 'W', GRAVE), with('Ẃ', 'W', ACUTE),
    with('Ẅ', 'W', DIAERESIS), with('Ẇ', 'W', DOT), with('Ẉ', 'W', DOT_BELOW), with('Ẋ', 'X', DOT),
    with('Ẍ', 'X', DIAERESIS), with('Ẏ', 'Y', DOT), with('Ẑ', 'Z', CIRCUMFLEX),
    with('Ẓ', 'Z', DOT_BELOW), with('Ẕ', 'Z', MACRON_BELOW), with('ẖ', 'h', MACRON_BELOW),
    with('ẗ', 't', DIAERESIS), with('ẘ', 'w', RING), with('ẙ', 'y', RING),
    with('Ạ', 'A', DOT_BELOW), with('Ả', 'A', HOOK), with('Ấ', 'Â', ACUTE), with('Ầ', 'Â', GRAVE),
    with('Ẩ', 'Â', HOOK), with('Ẫ', 'Â', TILDE), with('Ậ', 'Ạ', CIRCUMFLEX), with('Ắ', 'Ă', ACUTE),
    with('Ằ', 'Ă', GRAVE), with('Ẳ', 'Ă', HOOK), with('Ẵ', 'Ă', TILDE), with('Ặ', 'Ạ', BREVE),
    with('Ẹ', 'E', DOT_BELOW), with('Ẻ', 'E', HOOK), with('Ẽ', 'E', TILDE), with('Ế', 'Ê', ACUTE),
    with('Ề', 'Ê', GRAVE), with('Ể', 'Ê', HOOK), with('Ễ', 'Ê', TILDE), with('Ệ', 'Ẹ', CIRCUMFLEX),
    with('Ỉ', 'I', HOOK), with('Ị', 'I', DOT_BELOW), with('Ọ', 'O', DOT_BELOW),
    with('Ỏ', 'O', HOOK), with('Ố', 'Ô', ACUTE), with('Ồ', 'Ô', GRAVE), with('Ổ', 'Ô', HOOK),
    with('Ỗ', 'Ô', TILDE), with('Ộ', 'Ọ', CIRCUMFLEX), with('Ớ', 'Ơ', ACUTE),
    with('Ờ', 'Ơ', GRAVE), with('Ở', 'Ơ', HOOK), with('Ỡ', 'Ơ', TILDE), with('Ợ', 'Ơ', DOT_BELOW),
    with('Ụ', 'U', DOT_BELOW), with('Ủ', 'U', HOOK), with('Ứ', 'Ư', ACUTE), with('Ừ', 'Ư', GRAVE),
    with('Ử', 'Ư', HOOK), with('Ữ', 'Ư', TILDE), with('Ự', 'Ư', DOT_BELOW), with('Ỳ', 'Y', GRAVE),
    with('Ỵ', 'Y', DOT_BELOW), with('Ỷ', 'Y', HOOK), with('Ỹ', 'Y', TILDE),
    // Vietnamese keyboards send the tone last, which is not Unicode's order for a dot below.
    with('Ậ', 'Â', DOT_BELOW), with('Ặ', 'Ă', DOT_BELOW), with('Ệ', 'Ê', DOT_BELOW),
    with('Ộ', 'Ô', DOT_BELOW),
]);

/// A letter, a plainer one and the accent between them, in 13, 13 and 6 bits.
#[derive(Clone, Copy)]
struct Spelling(u32);

const fn with(letter: char, base: char, accent: Accent) -> Spelling {
    Spelling(((symbol(letter) as u32) << 19) | ((symbol(base) as u32) << 6) | accent as u32)
}

impl Spelling {
    fn letter(self) -> Symbol {
        (self.0 >> 19) as Symbol
    }

    fn base(self) -> Symbol {
        (self.0 >> 6) as Symbol & 0x1fff
    }

    fn mark(self) -> Symbol {
        mark_of(self.0 as Accent & 0x3f)
    }
}

/// [`accents::compose`], with these letters and hiragana besides. Any other mark, such as a stress
/// on `ą`, leaves its letter as it is.
pub(crate) fn compose(base: Symbol, mark: Symbol) -> Option<Symbol> {
    let rare = || {
        let mut spellings = LETTERS.iter().filter(|spelling| spelling.mark() == mark);
        spellings.find_map(|spelling| match spelling.base() {
            listed if listed == base => Some(spelling.letter()),
            listed if small(listed) == base => Some(spelling.letter() + 1),
            _ => None,
        })
    };
    accents::compose(base, mark)
        .or_else(rare)
        .or_else(|| kana::compose(base, mark))
        .or(Some(base))
}

fn small(capital: Symbol) -> Symbol {
    if capital <= 0xff {
        capital | 0x20
    } else {
        capital + 1
    }
}
