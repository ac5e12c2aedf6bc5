//! The ASCII that letters and signs look like.

use crate::text::plain::symbol::{Symbol, symbol};
use crate::text::plain::table::{Run, Table, all, one, table};

/// The first letter of Latin-1.
pub(super) const FIRST_LATIN: Symbol = symbol('À');

/// One for each character from there to the end of Latin Extended-A.
#[rustfmt::skip]
pub(super) const LATIN_BARE: Table<u8> = table!(u8, concat!(
//   ÀÁÂÃÄÅÆÇÈÉÊËÌÍÎÏÐÑÒÓÔÕÖ×ØÙÚÛÜÝÞßàáâãäåæçèéêëìíîïðñòóôõö÷øùúûüýþÿ
    "AAAAAAACEEEEIIIIDNOOOOOxOUUUUYPsaaaaaaaceeeeiiiidnooooo/ouuuuypy",
//   ĀāĂăĄąĆćĈĉĊċČčĎďĐđĒēĔĕĖėĘęĚěĜĝĞğĠġĢģĤĥĦħĨĩĪīĬĭĮįİıĲĳĴĵĶķĸĹĺĻļĽľĿ
    "AaAaAaCcCcCcCcDdDdEeEeEeEeEeGgGgGgGgHhHhIiIiIiIiIiIiJjKkkLlLlLlL",
//   ŀŁłŃńŅņŇňŉŊŋŌōŎŏŐőŒœŔŕŖŗŘřŚśŜŝŞşŠšŢţŤťŦŧŨũŪūŬŭŮůŰűŲųŴŵŶŷŸŹźŻżŽžſ
    "lLlNnNnNnnNnOoOoOoOoRrRrRrSsSsSsSsTtTtTtUuUuUuUuUuUuWwYyYZzZzZzs",
).as_bytes());

/// The others, in Unicode's order. There is none for `±`, `¬`, `≤` or a fraction, where any would
/// mislead. In a run of letters, capitals and small ones take turns. A run of digits counts up.
#[rustfmt::skip]
const LOOK_ALIKES: Table<Run<u8>> = table!(Run<u8>, [
    // The signs of Latin-1
    one('\u{a0}', b' '), one('¡', b'!'), one('¢', b'c'), one('£', b'L'), one('¤', b'*'),
    one('¥', b'Y'), one('¦', b'|'), one('§', b'S'), one('¨', b'"'), one('©', b'C'), one('ª', b'a'),
    one('«', b'<'), one('®', b'R'), one('¯', b'-'), one('°', b'o'), one('²', b'2'), one('³', b'3'),
    one('´', b'\''), one('µ', b'u'), one('¶', b'P'), one('·', b'.'), one('¸', b','), one('¹', b'1'),
    one('»', b'>'), one('¿', b'?'),
    // Latin Extended-B
    all('Ơ', 'ơ', b'O'), all('Ư', 'ư', b'U'), all('Ǎ', 'ǎ', b'A'), all('Ǐ', 'ǐ', b'I'),
    all('Ǒ', 'ǒ', b'O'), all('Ǔ', 'ǜ', b'U'), all('Ǟ', 'ǡ', b'A'), all('Ǧ', 'ǧ', b'G'),
    all('Ǩ', 'ǩ', b'K'), all('Ǫ', 'ǭ', b'O'), one('ǰ', b'j'), all('Ǵ', 'ǵ', b'G'),
    all('Ǹ', 'ǹ', b'N'), all('Ǻ', 'ǻ', b'A'), all('Ȁ', 'ȃ', b'A'), all('Ȅ', 'ȇ', b'E'),
    all('Ȉ', 'ȋ', b'I'), all('Ȍ', 'ȏ', b'O'), all('Ȑ', 'ȓ', b'R'), all('Ȕ', 'ȗ', b'U'),
    all('Ș', 'ș', b'S'), all('Ț', 'ț', b'T'), all('Ȟ', 'ȟ', b'H'), all('Ȧ', 'ȧ', b'A'),
    all('Ȩ', 'ȩ', b'E'), all('Ȫ', 'ȱ', b'O'), all('Ȳ', 'ȳ', b'Y'),
    // Greek and Cyrillic letters that are drawn like Latin ones
    one('Α', b'A'), one('Β', b'B'), one('Ε', b'E'), one('Ζ', b'Z'), one('Η', b'H'), one('Ι', b'I'),
    one('Κ', b'K'), one('Μ', b'M'), one('Ν', b'N'), one('Ο', b'O'), one('Ρ', b'P'), one('Τ', b'T'),
    one('Υ', b'Y'), one('Χ', b'X'), one('μ', b'u'), one('ο', b'o'), one('Ѕ', b'S'), one('І', b'I'),
    one('Ј', b'J'), one('А', b'A'), one('В', b'B'), one('Е', b'E'), one('К', b'K'), one('М', b'M'),
    one('Н', b'H'), one('О', b'O'), one('Р', b'P'), one('С', b'C'), one('Т', b'T'), one('Х', b'X'),
    one('а', b'a'), one('е', b'e'), one('о', b'o'), one('р', b'p'), one('с', b'c'), one('у', b'y'),
    one('х', b'x'), one('ѕ', b's'), one('і', b'i'), one('ј', b'j'),
    // Latin Extended Additional
    all('Ḁ', 'ḁ', b'A'), all('Ḃ', 'ḇ', b'B'), all('Ḉ', 'ḉ', b'C'), all('Ḋ', 'ḓ', b'D'),
    all('Ḕ', 'ḝ', b'E'), all('Ḟ', 'ḟ', b'F'), all('Ḡ', 'ḡ', b'G'), all('Ḣ', 'ḫ', b'H'),
    all('Ḭ', 'ḯ', b'I'), all('Ḱ', 'ḵ', b'K'), all('Ḷ', 'ḽ', b'L'), all('Ḿ', 'ṃ', b'M'),
    all('Ṅ', 'ṋ', b'N'), all('Ṍ', 'ṓ', b'O'), all('Ṕ', 'ṗ', b'P'), all('Ṙ', 'ṟ', b'R'),
    all('Ṡ', 'ṩ', b'S'), all('Ṫ', 'ṱ', b'T'), all('Ṳ', 'ṻ', b'U'), all('Ṽ', 'ṿ', b'V'),
    all('Ẁ', 'ẉ', b'W'), all('Ẋ', 'ẍ', b'X'), all('Ẏ', 'ẏ', b'Y'), all('Ẑ', 'ẕ', b'Z'),
    one('ẖ', b'h'), one('ẗ', b't'), one('ẘ', b'w'), one('ẙ', b'y'), all('Ạ', 'ặ', b'A'),
    all('Ẹ', 'ệ', b'E'), all('Ỉ', 'ị', b'I'), all('Ọ', 'ợ', b'O'), all('Ụ', 'ự', b'U'),
    all('Ỳ', 'ỹ', b'Y'),
    // Spaces and punctuation
    all('\u{2000}', '\u{200a}', b' '), all('‐', '―', b'-'), all('‘', '‛', b'\''),
    all('“', '‟', b'"'), all('•', '‧', b'.'), all('\u{2028}', '\u{202f}', b' '), one('′', b'\''),
    one('″', b'"'),
    // Superscripts and subscripts
    one('⁰', b'0'), all('⁴', '⁹', b'4'), all('₀', '₉', b'0'),
    // Units, of which the last two are the kelvin and the ångström
    one('℃', b'C'), one('℉', b'F'), one('\u{212a}', b'K'), one('\u{212b}', b'A'),
    // Arrows, the minus and triangles
    one('←', b'<'), one('↑', b'^'), one('→', b'>'), one('↓', b'v'), one('−', b'-'), one('⏴', b'<'),
    one('⏵', b'>'), one('⏶', b'^'), one('⏷', b'v'), all('▲', '▵', b'^'), all('▶', '▻', b'>'),
    all('▼', '▿', b'v'), all('◀', '◅', b'<'),
    // The ideographic space
    one('\u{3000}', b' '),
]);

/// The ASCII that looks most like a letter or a sign.
pub(super) fn ascii(symbol: Symbol) -> Option<u8> {
    if let Some(ascii) = LATIN_BARE.get(symbol.wrapping_sub(FIRST_LATIN).into()) {
        return Some(ascii);
    }
    let (ascii, offset) = LOOK_ALIKES.look_up(symbol)?;
    Some(match ascii {
        b'0'..=b'9' => ascii + offset,
        b'A'..=b'Z' if offset % 2 == 1 => ascii | 0x20,
        ascii => ascii,
    })
}

/// Whether a symbol's look-alike would be read as part of a number beside it. An accented `o` is
/// plainly a letter of its word.
pub(super) fn joins_number(symbol: Symbol, ascii: u8) -> bool {
    match ascii {
        b'0'..=b'9' | b'.' | b',' => true,
        // `°`, `Ø`, `ø`, `Œ`, `œ`, and Greek and Cyrillic letters.
        b'o' | b'O' => matches!(symbol, 0xb0 | 0xd8 | 0xf8 | 0x152 | 0x153 | 0x370..0x500),
        _ => symbol == self::symbol('¯'),
    }
}
