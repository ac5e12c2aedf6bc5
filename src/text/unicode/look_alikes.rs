//! The ASCII that letters and signs look like.

use super::spans::{self, Entry, Span, all, cases, one, pack, risky};
use crate::text::plain::symbol::Symbol;
use crate::text::plain::table::{Table, table};

/// In Unicode's order. There is none for `±`, `¬`, `≤` or a fraction, where any would mislead.
#[rustfmt::skip]
const LOOK_ALIKES: &[Entry] = &[
    // The signs of Latin-1
    one('\u{a0}', b' '), one('¡', b'!'), one('¢', b'c'), one('£', b'L'), one('¤', b'*'),
    one('¥', b'Y'), one('¦', b'|'), one('§', b'S'), one('¨', b'"'), one('©', b'C'), one('ª', b'a'),
    one('«', b'<'), one('®', b'R'), risky(one('¯', b'-')), risky(one('°', b'o')),
    risky(one('²', b'2')), risky(one('³', b'3')), one('´', b'\''), one('µ', b'u'), one('¶', b'P'),
    risky(one('·', b'.')), risky(one('¸', b',')), risky(one('¹', b'1')), one('»', b'>'),
    one('¿', b'?'),
    // Its letters
    all('À', 'Æ', b'A'), one('Ç', b'C'), all('È', 'Ë', b'E'), all('Ì', 'Ï', b'I'), one('Ð', b'D'),
    one('Ñ', b'N'), all('Ò', 'Ö', b'O'), one('×', b'x'), risky(one('Ø', b'O')), all('Ù', 'Ü', b'U'),
    one('Ý', b'Y'), one('Þ', b'P'), one('ß', b's'), all('à', 'æ', b'a'), one('ç', b'c'),
    all('è', 'ë', b'e'), all('ì', 'ï', b'i'), one('ð', b'd'), one('ñ', b'n'), all('ò', 'ö', b'o'),
    one('÷', b'/'), risky(one('ø', b'o')), all('ù', 'ü', b'u'), one('ý', b'y'), one('þ', b'p'),
    one('ÿ', b'y'),
    // Latin Extended-A
    cases('Ā', 'ą', b'A'), cases('Ć', 'č', b'C'), cases('Ď', 'đ', b'D'), cases('Ē', 'ě', b'E'),
    cases('Ĝ', 'ģ', b'G'), cases('Ĥ', 'ħ', b'H'), cases('Ĩ', 'ĳ', b'I'), cases('Ĵ', 'ĵ', b'J'),
    cases('Ķ', 'ķ', b'K'), one('ĸ', b'k'), cases('Ĺ', 'ł', b'L'), cases('Ń', 'ň', b'N'),
    one('ŉ', b'n'), cases('Ŋ', 'ŋ', b'N'), cases('Ō', 'ő', b'O'), risky(cases('Œ', 'œ', b'O')),
    cases('Ŕ', 'ř', b'R'), cases('Ś', 'š', b'S'), cases('Ţ', 'ŧ', b'T'), cases('Ũ', 'ų', b'U'),
    cases('Ŵ', 'ŵ', b'W'), cases('Ŷ', 'Ÿ', b'Y'), cases('Ź', 'ž', b'Z'), one('ſ', b's'),
    // Latin Extended-B
    cases('Ơ', 'ơ', b'O'), cases('Ư', 'ư', b'U'), cases('Ǎ', 'ǎ', b'A'), cases('Ǐ', 'ǐ', b'I'),
    cases('Ǒ', 'ǒ', b'O'), cases('Ǔ', 'ǜ', b'U'), cases('Ǟ', 'ǡ', b'A'), cases('Ǧ', 'ǧ', b'G'),
    cases('Ǩ', 'ǩ', b'K'), cases('Ǫ', 'ǭ', b'O'), one('ǰ', b'j'), cases('Ǵ', 'ǵ', b'G'),
    cases('Ǹ', 'ǹ', b'N'), cases('Ǻ', 'ǻ', b'A'), cases('Ȁ', 'ȃ', b'A'), cases('Ȅ', 'ȇ', b'E'),
    cases('Ȉ', 'ȋ', b'I'), cases('Ȍ', 'ȏ', b'O'), cases('Ȑ', 'ȓ', b'R'), cases('Ȕ', 'ȗ', b'U'),
    cases('Ș', 'ș', b'S'), cases('Ț', 'ț', b'T'), cases('Ȟ', 'ȟ', b'H'), cases('Ȧ', 'ȧ', b'A'),
    cases('Ȩ', 'ȩ', b'E'), cases('Ȫ', 'ȱ', b'O'), cases('Ȳ', 'ȳ', b'Y'),
    // Greek and Cyrillic letters that are drawn like Latin ones
    one('Α', b'A'), one('Β', b'B'), one('Ε', b'E'), one('Ζ', b'Z'), one('Η', b'H'), one('Ι', b'I'),
    one('Κ', b'K'), one('Μ', b'M'), one('Ν', b'N'), risky(one('Ο', b'O')), one('Ρ', b'P'),
    one('Τ', b'T'), one('Υ', b'Y'), one('Χ', b'X'), one('μ', b'u'), risky(one('ο', b'o')),
    one('Ѕ', b'S'), one('І', b'I'), one('Ј', b'J'), one('А', b'A'), one('В', b'B'), one('Е', b'E'),
    one('К', b'K'), one('М', b'M'), one('Н', b'H'), risky(one('О', b'O')), one('Р', b'P'),
    one('С', b'C'), one('Т', b'T'), one('Х', b'X'), one('а', b'a'), one('е', b'e'),
    risky(one('о', b'o')), one('р', b'p'), one('с', b'c'), one('у', b'y'), one('х', b'x'),
    one('ѕ', b's'), one('і', b'i'), one('ј', b'j'),
    // Latin Extended Additional
    cases('Ḁ', 'ḁ', b'A'), cases('Ḃ', 'ḇ', b'B'), cases('Ḉ', 'ḉ', b'C'), cases('Ḋ', 'ḓ', b'D'),
    cases('Ḕ', 'ḝ', b'E'), cases('Ḟ', 'ḟ', b'F'), cases('Ḡ', 'ḡ', b'G'), cases('Ḣ', 'ḫ', b'H'),
    cases('Ḭ', 'ḯ', b'I'), cases('Ḱ', 'ḵ', b'K'), cases('Ḷ', 'ḽ', b'L'), cases('Ḿ', 'ṃ', b'M'),
    cases('Ṅ', 'ṋ', b'N'), cases('Ṍ', 'ṓ', b'O'), cases('Ṕ', 'ṗ', b'P'), cases('Ṙ', 'ṟ', b'R'),
    cases('Ṡ', 'ṩ', b'S'), cases('Ṫ', 'ṱ', b'T'), cases('Ṳ', 'ṻ', b'U'), cases('Ṽ', 'ṿ', b'V'),
    cases('Ẁ', 'ẉ', b'W'), cases('Ẋ', 'ẍ', b'X'), cases('Ẏ', 'ẏ', b'Y'), cases('Ẑ', 'ẕ', b'Z'),
    one('ẖ', b'h'), one('ẗ', b't'), one('ẘ', b'w'), one('ẙ', b'y'), cases('Ạ', 'ặ', b'A'),
    cases('Ẹ', 'ệ', b'E'), cases('Ỉ', 'ị', b'I'), cases('Ọ', 'ợ', b'O'), cases('Ụ', 'ự', b'U'),
    cases('Ỳ', 'ỹ', b'Y'),
    // Spaces and punctuation
    all('\u{2000}', '\u{200a}', b' '), all('‐', '―', b'-'), all('‘', '‛', b'\''),
    all('“', '‟', b'"'), risky(all('•', '‧', b'.')), all('\u{2028}', '\u{202f}', b' '),
    one('′', b'\''), one('″', b'"'),
    // Superscripts and subscripts
    risky(one('⁰', b'0')), risky(one('⁴', b'4')), risky(one('⁵', b'5')), risky(one('⁶', b'6')),
    risky(one('⁷', b'7')), risky(one('⁸', b'8')), risky(one('⁹', b'9')), risky(one('₀', b'0')),
    risky(one('₁', b'1')), risky(one('₂', b'2')), risky(one('₃', b'3')), risky(one('₄', b'4')),
    risky(one('₅', b'5')), risky(one('₆', b'6')), risky(one('₇', b'7')), risky(one('₈', b'8')),
    risky(one('₉', b'9')),
    // Units, of which the last two are the kelvin and the ångström
    one('℃', b'C'), one('℉', b'F'), one('\u{212a}', b'K'), one('\u{212b}', b'A'),
    // Arrows, the minus and triangles
    one('←', b'<'), one('↑', b'^'), one('→', b'>'), one('↓', b'v'), one('−', b'-'), one('⏴', b'<'),
    one('⏵', b'>'), one('⏶', b'^'), one('⏷', b'v'), all('▲', '▵', b'^'), all('▶', '▻', b'>'),
    all('▼', '▿', b'v'), all('◀', '◅', b'<'),
    // The ideographic space
    one('\u{3000}', b' '),
];

const SPAN_COUNT: usize = pack::<0>(LOOK_ALIKES).1;
const SPANS: Table<Span> = table!(Span, pack::<SPAN_COUNT>(LOOK_ALIKES).0);

/// The ASCII that looks most like a letter or a sign.
pub(super) fn ascii(symbol: Symbol, beside_digit: bool) -> Option<Symbol> {
    spans::look_up(SPANS, symbol, beside_digit)
}

#[cfg(test)]
mod tests {
    use super::super::spans::CASES;
    use super::*;

    #[test]
    fn the_packed_list_says_what_its_entries_do() {
        for symbol in 0..=Symbol::MAX {
            let holds = |entry: &&Entry| (entry.first..=entry.last).contains(&symbol);
            let entry = LOOK_ALIKES.iter().find(holds);
            let listed = entry.map(|entry| match (entry.ascii & !CASES, entry.ascii & CASES) {
                (capital, CASES) if (symbol - entry.first) % 2 == 1 => capital.to_ascii_lowercase(),
                (ascii, _) => ascii,
            });
            let listed = listed.map(Symbol::from);
            let safe = listed.filter(|_| entry.is_some_and(|entry| !entry.is_risky));
            let found = (ascii(symbol, false), ascii(symbol, true));
            assert_eq!(found, (listed, safe), "{symbol:x}");
        }
    }
}
