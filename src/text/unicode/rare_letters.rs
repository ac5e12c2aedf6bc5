//! The rest of Unicode's Latin letters, Vietnamese among them, as a letter and an accent.
//!
//! No built-in ROM has any of them, so only frames link this table, for the sake of glyph sets.

use super::accents::{self, *};
use super::kana;
use crate::text::plain::symbol::{Symbol, symbol};
use crate::text::plain::table::{Table, table};

/// By accent and then by plainer letter. The small letter of each capital comes right after it in
/// Unicode, and is left out. Vietnamese keyboards send the tone last, which is not Unicode's order
/// for a dot below, so `Ậ`, `Ặ`, `Ệ` and `Ộ` have two spellings.
#[rustfmt::skip]
const LETTERS: Table<Spelling> = table!(Spelling, [
    with('Ǹ', 'N', GRAVE), with('Ẁ', 'W', GRAVE), with('Ỳ', 'Y', GRAVE), with('Ầ', 'Â', GRAVE),
    with('Ề', 'Ê', GRAVE), with('Ồ', 'Ô', GRAVE), with('Ǜ', 'Ü', GRAVE), with('Ằ', 'Ă', GRAVE),
    with('Ḕ', 'Ē', GRAVE), with('Ṑ', 'Ō', GRAVE), with('Ờ', 'Ơ', GRAVE), with('Ừ', 'Ư', GRAVE),
    with('Ǵ', 'G', ACUTE), with('Ḱ', 'K', ACUTE), with('Ḿ', 'M', ACUTE), with('Ṕ', 'P', ACUTE),
    with('Ẃ', 'W', ACUTE), with('Ấ', 'Â', ACUTE), with('Ǻ', 'Å', ACUTE), with('Ḉ', 'Ç', ACUTE),
    with('Ế', 'Ê', ACUTE), with('Ḯ', 'Ï', ACUTE), with('Ố', 'Ô', ACUTE), with('Ṍ', 'Õ', ACUTE),
    with('Ǘ', 'Ü', ACUTE), with('Ắ', 'Ă', ACUTE), with('Ḗ', 'Ē', ACUTE), with('Ṓ', 'Ō', ACUTE),
    with('Ṹ', 'Ũ', ACUTE), with('Ớ', 'Ơ', ACUTE), with('Ứ', 'Ư', ACUTE), with('Ẑ', 'Z', CIRCUMFLEX),
    with('Ậ', 'Ạ', CIRCUMFLEX), with('Ệ', 'Ẹ', CIRCUMFLEX), with('Ộ', 'Ọ', CIRCUMFLEX),
    with('Ẽ', 'E', TILDE), with('Ṽ', 'V', TILDE), with('Ỹ', 'Y', TILDE), with('Ẫ', 'Â', TILDE),
    with('Ễ', 'Ê', TILDE), with('Ỗ', 'Ô', TILDE), with('Ẵ', 'Ă', TILDE), with('Ỡ', 'Ơ', TILDE),
    with('Ữ', 'Ư', TILDE), with('Ḡ', 'G', MACRON), with('Ȳ', 'Y', MACRON), with('Ǟ', 'Ä', MACRON),
    with('Ȭ', 'Õ', MACRON), with('Ȫ', 'Ö', MACRON), with('Ǖ', 'Ü', MACRON), with('Ǭ', 'Ǫ', MACRON),
    with('Ǡ', 'Ȧ', MACRON), with('Ȱ', 'Ȯ', MACRON), with('Ḹ', 'Ḷ', MACRON), with('Ṝ', 'Ṛ', MACRON),
    with('Ḝ', 'Ȩ', BREVE), with('Ặ', 'Ạ', BREVE), with('Ȧ', 'A', DOT), with('Ḃ', 'B', DOT),
    with('Ḋ', 'D', DOT), with('Ḟ', 'F', DOT), with('Ḣ', 'H', DOT), with('Ṁ', 'M', DOT),
    with('Ṅ', 'N', DOT), with('Ȯ', 'O', DOT), with('Ṗ', 'P', DOT), with('Ṙ', 'R', DOT),
    with('Ṡ', 'S', DOT), with('Ṫ', 'T', DOT), with('Ẇ', 'W', DOT), with('Ẋ', 'X', DOT),
    with('Ẏ', 'Y', DOT), with('Ṥ', 'Ś', DOT), with('Ṧ', 'Š', DOT), with('Ṩ', 'Ṣ', DOT),
    with('Ḧ', 'H', DIAERESIS), with('Ẅ', 'W', DIAERESIS), with('Ẍ', 'X', DIAERESIS),
    with('ẗ', 't', DIAERESIS), with('Ṏ', 'Õ', DIAERESIS), with('Ṻ', 'Ū', DIAERESIS),
    with('Ả', 'A', HOOK), with('Ẻ', 'E', HOOK), with('Ỉ', 'I', HOOK), with('Ỏ', 'O', HOOK),
    with('Ủ', 'U', HOOK), with('Ỷ', 'Y', HOOK), with('Ẩ', 'Â', HOOK), with('Ể', 'Ê', HOOK),
    with('Ổ', 'Ô', HOOK), with('Ẳ', 'Ă', HOOK), with('Ở', 'Ơ', HOOK), with('Ử', 'Ư', HOOK),
    with('ẘ', 'w', RING), with('ẙ', 'y', RING), with('Ǎ', 'A', CARON), with('Ǧ', 'G', CARON),
    with('Ȟ', 'H', CARON), with('Ǐ', 'I', CARON), with('Ǩ', 'K', CARON), with('Ǒ', 'O', CARON),
    with('Ǔ', 'U', CARON), with('ǰ', 'j', CARON), with('Ǚ', 'Ü', CARON),
    with('Ȁ', 'A', DOUBLE_GRAVE), with('Ȅ', 'E', DOUBLE_GRAVE), with('Ȉ', 'I', DOUBLE_GRAVE),
    with('Ȍ', 'O', DOUBLE_GRAVE), with('Ȑ', 'R', DOUBLE_GRAVE), with('Ȕ', 'U', DOUBLE_GRAVE),
    with('Ȃ', 'A', INVERTED_BREVE), with('Ȇ', 'E', INVERTED_BREVE), with('Ȋ', 'I', INVERTED_BREVE),
    with('Ȏ', 'O', INVERTED_BREVE), with('Ȓ', 'R', INVERTED_BREVE), with('Ȗ', 'U', INVERTED_BREVE),
    with('Ơ', 'O', HORN), with('Ư', 'U', HORN), with('Ạ', 'A', DOT_BELOW),
    with('Ḅ', 'B', DOT_BELOW), with('Ḍ', 'D', DOT_BELOW), with('Ẹ', 'E', DOT_BELOW),
    with('Ḥ', 'H', DOT_BELOW), with('Ị', 'I', DOT_BELOW), with('Ḳ', 'K', DOT_BELOW),
    with('Ḷ', 'L', DOT_BELOW), with('Ṃ', 'M', DOT_BELOW), with('Ṇ', 'N', DOT_BELOW),
    with('Ọ', 'O', DOT_BELOW), with('Ṛ', 'R', DOT_BELOW), with('Ṣ', 'S', DOT_BELOW),
    with('Ṭ', 'T', DOT_BELOW), with('Ụ', 'U', DOT_BELOW), with('Ṿ', 'V', DOT_BELOW),
    with('Ẉ', 'W', DOT_BELOW), with('Ỵ', 'Y', DOT_BELOW), with('Ẓ', 'Z', DOT_BELOW),
    with('Ậ', 'Â', DOT_BELOW), with('Ệ', 'Ê', DOT_BELOW), with('Ộ', 'Ô', DOT_BELOW),
    with('Ặ', 'Ă', DOT_BELOW), with('Ợ', 'Ơ', DOT_BELOW), with('Ự', 'Ư', DOT_BELOW),
    with('Ṳ', 'U', DIAERESIS_BELOW), with('Ḁ', 'A', RING_BELOW), with('Ș', 'S', COMMA_BELOW),
    with('Ț', 'T', COMMA_BELOW), with('Ḑ', 'D', CEDILLA), with('Ȩ', 'E', CEDILLA),
    with('Ḩ', 'H', CEDILLA), with('Ǫ', 'O', OGONEK), with('Ḓ', 'D', CIRCUMFLEX_BELOW),
    with('Ḙ', 'E', CIRCUMFLEX_BELOW), with('Ḽ', 'L', CIRCUMFLEX_BELOW),
    with('Ṋ', 'N', CIRCUMFLEX_BELOW), with('Ṱ', 'T', CIRCUMFLEX_BELOW),
    with('Ṷ', 'U', CIRCUMFLEX_BELOW), with('Ḫ', 'H', BREVE_BELOW), with('Ḛ', 'E', TILDE_BELOW),
    with('Ḭ', 'I', TILDE_BELOW), with('Ṵ', 'U', TILDE_BELOW), with('Ḇ', 'B', MACRON_BELOW),
    with('Ḏ', 'D', MACRON_BELOW), with('Ḵ', 'K', MACRON_BELOW), with('Ḻ', 'L', MACRON_BELOW),
    with('Ṉ', 'N', MACRON_BELOW), with('Ṟ', 'R', MACRON_BELOW), with('Ṯ', 'T', MACRON_BELOW),
    with('Ẕ', 'Z', MACRON_BELOW), with('ẖ', 'h', MACRON_BELOW),
]);

/// From the top: an accent, a plainer letter and the letter that they make, in 6, 13 and 13 bits.
/// Three fields would take half as much flash again.
type Spelling = u32;

const LAST_LETTER: Symbol = 0x1fff;

const fn with(letter: char, base: char, accent: Accent) -> Spelling {
    spell(symbol(letter), symbol(base), accent)
}

const fn spell(letter: Symbol, base: Symbol, accent: Accent) -> Spelling {
    ((accent as u32) << 26) | ((base as u32) << 13) | letter as u32
}

/// [`accents::compose`], with these letters and hiragana besides. Any other mark, such as a stress
/// on `ą`, leaves its letter as it is.
pub(crate) fn compose(base: Symbol, mark: Symbol) -> Option<Symbol> {
    if base > LAST_LETTER {
        return kana::compose(base, mark).or(Some(base));
    }
    let capital = if base <= 0xff { base & !0x20 } else { base - 1 };
    accents::compose(base, mark)
        .or_else(|| listed(base, mark))
        .or_else(|| Some(listed(capital, mark)? + 1))
        .or(Some(base))
}

fn listed(base: Symbol, mark: Symbol) -> Option<Symbol> {
    let with_letter = |letter| spell(letter, base, mark as Accent);
    let nearest = LETTERS.bisect(|it| it <= with_letter(LAST_LETTER))?;
    (nearest >= with_letter(0)).then_some(nearest as Symbol & LAST_LETTER)
}
