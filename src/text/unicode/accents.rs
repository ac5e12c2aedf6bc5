//! Letters as a plainer letter and an accent.

use super::look_alikes::{FIRST_LATIN, LATIN_BARE};
use crate::text::plain::symbol::{Symbol, symbol};
use crate::text::plain::table::{Table, table};

/// A combining mark, counted from U+0300.
pub(super) type Accent = u8;

const FIRST_MARK: Symbol = 0x300;
const NONE: Accent = 0x3f;
pub(super) const GRAVE: Accent = 0x00;
pub(super) const ACUTE: Accent = 0x01;
pub(super) const CIRCUMFLEX: Accent = 0x02;
pub(super) const TILDE: Accent = 0x03;
pub(super) const MACRON: Accent = 0x04;
pub(super) const BREVE: Accent = 0x06;
pub(super) const DOT: Accent = 0x07;
pub(super) const DIAERESIS: Accent = 0x08;
pub(super) const HOOK: Accent = 0x09;
pub(super) const RING: Accent = 0x0a;
pub(super) const DOUBLE_ACUTE: Accent = 0x0b;
pub(super) const CARON: Accent = 0x0c;
pub(super) const DOUBLE_GRAVE: Accent = 0x0f;
pub(super) const INVERTED_BREVE: Accent = 0x11;
pub(super) const HORN: Accent = 0x1b;
pub(super) const DOT_BELOW: Accent = 0x23;
pub(super) const DIAERESIS_BELOW: Accent = 0x24;
pub(super) const RING_BELOW: Accent = 0x25;
pub(super) const COMMA_BELOW: Accent = 0x26;
pub(super) const CEDILLA: Accent = 0x27;
pub(super) const OGONEK: Accent = 0x28;
pub(super) const CIRCUMFLEX_BELOW: Accent = 0x2d;
pub(super) const BREVE_BELOW: Accent = 0x2e;
pub(super) const TILDE_BELOW: Accent = 0x30;
pub(super) const MACRON_BELOW: Accent = 0x31;

const LATIN_LETTERS: usize = 192;

/// The accent of each letter of Latin-1 and Latin Extended-A. Its look-alike is the bare letter.
#[rustfmt::skip]
const LATIN: Table<Accent> = table!(Accent, by_letter(&[
    (GRAVE, &['À', 'È', 'Ì', 'Ò', 'Ù', 'à', 'è', 'ì', 'ò', 'ù']),
    (ACUTE, &[
        'Á', 'É', 'Í', 'Ó', 'Ú', 'Ý', 'á', 'é', 'í', 'ó', 'ú', 'ý', 'Ć', 'ć', 'Ĺ', 'ĺ', 'Ń', 'ń',
        'Ŕ', 'ŕ', 'Ś', 'ś', 'Ź', 'ź',
    ]),
    (CIRCUMFLEX, &[
        'Â', 'Ê', 'Î', 'Ô', 'Û', 'â', 'ê', 'î', 'ô', 'û', 'Ĉ', 'ĉ', 'Ĝ', 'ĝ', 'Ĥ', 'ĥ', 'Ĵ', 'ĵ',
        'Ŝ', 'ŝ', 'Ŵ', 'ŵ', 'Ŷ', 'ŷ',
    ]),
    (TILDE, &['Ã', 'Ñ', 'Õ', 'ã', 'ñ', 'õ', 'Ĩ', 'ĩ', 'Ũ', 'ũ']),
    (MACRON, &['Ā', 'ā', 'Ē', 'ē', 'Ī', 'ī', 'Ō', 'ō', 'Ū', 'ū']),
    (BREVE, &['Ă', 'ă', 'Ĕ', 'ĕ', 'Ğ', 'ğ', 'Ĭ', 'ĭ', 'Ŏ', 'ŏ', 'Ŭ', 'ŭ']),
    (DOT, &['Ċ', 'ċ', 'Ė', 'ė', 'Ġ', 'ġ', 'İ', 'Ż', 'ż']),
    (DIAERESIS, &['Ä', 'Ë', 'Ï', 'Ö', 'Ü', 'ä', 'ë', 'ï', 'ö', 'ü', 'ÿ', 'Ÿ']),
    (RING, &['Å', 'å', 'Ů', 'ů']),
    (DOUBLE_ACUTE, &['Ő', 'ő', 'Ű', 'ű']),
    (CARON, &[
        'Č', 'č', 'Ď', 'ď', 'Ě', 'ě', 'Ľ', 'ľ', 'Ň', 'ň', 'Ř', 'ř', 'Š', 'š', 'Ť', 'ť', 'Ž', 'ž',
    ]),
    (CEDILLA, &['Ç', 'ç', 'Ģ', 'ģ', 'Ķ', 'ķ', 'Ļ', 'ļ', 'Ņ', 'ņ', 'Ŗ', 'ŗ', 'Ş', 'ş', 'Ţ', 'ţ']),
    (OGONEK, &['Ą', 'ą', 'Ę', 'ę', 'Į', 'į', 'Ų', 'ų']),
]));

/// Greek and Cyrillic letters in Unicode's order, and the plainer ones that stand in.
#[rustfmt::skip]
const OTHERS: Table<Spelling> = table!(Spelling, [
    with('Ά', 'Α', ACUTE), with('Έ', 'Ε', ACUTE), with('Ή', 'Η', ACUTE), with('Ί', 'Ι', ACUTE),
    with('Ό', 'Ο', ACUTE), with('Ύ', 'Υ', ACUTE), with('Ώ', 'Ω', ACUTE), with('ΐ', 'ϊ', ACUTE),
    with('Ϊ', 'Ι', DIAERESIS), with('Ϋ', 'Υ', DIAERESIS), with('ά', 'α', ACUTE),
    with('έ', 'ε', ACUTE), with('ή', 'η', ACUTE), with('ί', 'ι', ACUTE), with('ΰ', 'ϋ', ACUTE),
    with('ς', 'σ', NONE), with('ϊ', 'ι', DIAERESIS), with('ϋ', 'υ', DIAERESIS),
    with('ό', 'ο', ACUTE), with('ύ', 'υ', ACUTE), with('ώ', 'ω', ACUTE), with('Ѐ', 'Е', GRAVE),
    with('Ё', 'Е', DIAERESIS), with('Ѓ', 'Г', ACUTE), with('Ї', 'І', DIAERESIS),
    with('Ќ', 'К', ACUTE), with('Ѝ', 'И', GRAVE), with('Ў', 'У', BREVE), with('Й', 'И', BREVE),
    with('й', 'и', BREVE), with('ѐ', 'е', GRAVE), with('ё', 'е', DIAERESIS), with('ѓ', 'г', ACUTE),
    with('ї', 'і', DIAERESIS), with('ќ', 'к', ACUTE), with('ѝ', 'и', GRAVE), with('ў', 'у', BREVE),
]);

/// Greek and Cyrillic letters fit a byte when they are counted from here.
const GREEK: Symbol = 0x380;

#[derive(Clone, Copy)]
struct Spelling {
    letter: u8,
    base: u8,
    accent: Accent,
}

const fn with(letter: char, base: char, accent: Accent) -> Spelling {
    Spelling {
        letter: (symbol(letter) - GREEK) as u8,
        base: (symbol(base) - GREEK) as u8,
        accent,
    }
}

fn greek(offset: u8) -> Symbol {
    GREEK + Symbol::from(offset)
}

pub(super) fn mark_of(accent: Accent) -> Symbol {
    FIRST_MARK + Symbol::from(accent)
}

/// The letter of Latin-1, Latin Extended-A, Greek or Cyrillic that `base` and `mark` make.
///
/// It reads through the tables: a second order for them would break the flash budget of `print`.
pub(crate) fn compose(base: Symbol, mark: Symbol) -> Option<Symbol> {
    if base < 0x80 {
        let mut letters = (FIRST_LATIN..).zip(LATIN.iter());
        let found = letters.find(|&(it, accent)| mark_of(accent) == mark && bare(it) == base);
        return found.map(|(letter, _)| letter);
    }
    let found = OTHERS
        .iter()
        .find(|other| greek(other.base) == base && mark_of(other.accent) == mark);
    found.map(|other| greek(other.letter))
}

/// A letter of Latin-1 or Latin Extended-A without its accent. Any other stays as it is.
pub(super) fn bare(letter: Symbol) -> Symbol {
    let index = letter.wrapping_sub(FIRST_LATIN).into();
    match LATIN.get(index) {
        None | Some(NONE) => letter,
        Some(_) => LATIN_BARE.get(index).map_or(letter, Symbol::from),
    }
}

/// A Greek or Cyrillic letter with one accent less, or the like.
pub(super) fn plainer(letter: Symbol) -> Option<Symbol> {
    let nearest = OTHERS.bisect(|other| greek(other.letter) <= letter)?;
    (greek(nearest.letter) == letter).then(|| greek(nearest.base))
}

const fn by_letter(mut rows: &[(Accent, &[char])]) -> [Accent; LATIN_LETTERS] {
    let mut accents = [NONE; LATIN_LETTERS];
    while let [(accent, letters), rest @ ..] = rows {
        let mut index = 0;
        while index < letters.len() {
            accents[(symbol(letters[index]) - FIRST_LATIN) as usize] = *accent;
            index += 1;
        }
        rows = rest;
    }
    accents
}
