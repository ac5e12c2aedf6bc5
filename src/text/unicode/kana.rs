//! Full-width kana as the half-width katakana that character ROMs hold.

use core::num::NonZero;
use core::ops::RangeInclusive;

use crate::text::plain::symbol::{Symbol, symbol};
use crate::text::plain::table::{Table, table};

const FIRST_FULL_WIDTH: Symbol = 0x3099;
const FIRST_HALF_WIDTH: Symbol = symbol('｡');
const HIRAGANA: RangeInclusive<Symbol> = symbol('ぁ')..=symbol('ゖ');
const HIRAGANA_TO_KATAKANA: Symbol = symbol('ア') - symbol('あ');

const VOICED: Symbol = symbol('ﾞ');
const COMBINING_MARKS: RangeInclusive<Symbol> = 0x3099..=0x309a;

/// The rare ゝ, ゞ, ゟ, ゠, ヮ, ヰ, ヱ, ヵ and ヶ take the nearest there is.
#[rustfmt::skip]
const HALF_WIDTH: Table<u8> = table!(u8, pack([
    plain('\u{3099}', 'ﾞ'), plain('\u{309a}', 'ﾟ'), plain('゛', 'ﾞ'), plain('゜', 'ﾟ'),
    plain('ゝ', '､'), voiced('ゞ', '､'), plain('ゟ', '･'), plain('゠', 'ｰ'), plain('ァ', 'ｧ'),
    plain('ア', 'ｱ'), plain('ィ', 'ｨ'), plain('イ', 'ｲ'), plain('ゥ', 'ｩ'), plain('ウ', 'ｳ'),
    plain('ェ', 'ｪ'), plain('エ', 'ｴ'), plain('ォ', 'ｫ'), plain('オ', 'ｵ'), plain('カ', 'ｶ'),
    voiced('ガ', 'ｶ'), plain('キ', 'ｷ'), voiced('ギ', 'ｷ'), plain('ク', 'ｸ'), voiced('グ', 'ｸ'),
    plain('ケ', 'ｹ'), voiced('ゲ', 'ｹ'), plain('コ', 'ｺ'), voiced('ゴ', 'ｺ'), plain('サ', 'ｻ'),
    voiced('ザ', 'ｻ'), plain('シ', 'ｼ'), voiced('ジ', 'ｼ'), plain('ス', 'ｽ'), voiced('ズ', 'ｽ'),
    plain('セ', 'ｾ'), voiced('ゼ', 'ｾ'), plain('ソ', 'ｿ'), voiced('ゾ', 'ｿ'), plain('タ', 'ﾀ'),
    voiced('ダ', 'ﾀ'), plain('チ', 'ﾁ'), voiced('ヂ', 'ﾁ'), plain('ッ', 'ｯ'), plain('ツ', 'ﾂ'),
    voiced('ヅ', 'ﾂ'), plain('テ', 'ﾃ'), voiced('デ', 'ﾃ'), plain('ト', 'ﾄ'), voiced('ド', 'ﾄ'),
    plain('ナ', 'ﾅ'), plain('ニ', 'ﾆ'), plain('ヌ', 'ﾇ'), plain('ネ', 'ﾈ'), plain('ノ', 'ﾉ'),
    plain('ハ', 'ﾊ'), voiced('バ', 'ﾊ'), semi_voiced('パ', 'ﾊ'), plain('ヒ', 'ﾋ'), voiced('ビ', 'ﾋ'),
    semi_voiced('ピ', 'ﾋ'), plain('フ', 'ﾌ'), voiced('ブ', 'ﾌ'), semi_voiced('プ', 'ﾌ'),
    plain('ヘ', 'ﾍ'), voiced('ベ', 'ﾍ'), semi_voiced('ペ', 'ﾍ'), plain('ホ', 'ﾎ'), voiced('ボ', 'ﾎ'),
    semi_voiced('ポ', 'ﾎ'), plain('マ', 'ﾏ'), plain('ミ', 'ﾐ'), plain('ム', 'ﾑ'), plain('メ', 'ﾒ'),
    plain('モ', 'ﾓ'), plain('ャ', 'ｬ'), plain('ヤ', 'ﾔ'), plain('ュ', 'ｭ'), plain('ユ', 'ﾕ'),
    plain('ョ', 'ｮ'), plain('ヨ', 'ﾖ'), plain('ラ', 'ﾗ'), plain('リ', 'ﾘ'), plain('ル', 'ﾙ'),
    plain('レ', 'ﾚ'), plain('ロ', 'ﾛ'), plain('ヮ', 'ﾜ'), plain('ワ', 'ﾜ'), plain('ヰ', 'ｲ'),
    plain('ヱ', 'ｴ'), plain('ヲ', 'ｦ'), plain('ン', 'ﾝ'), voiced('ヴ', 'ｳ'), plain('ヵ', 'ｶ'),
    plain('ヶ', 'ｹ'), voiced('ヷ', 'ﾜ'), voiced('ヸ', 'ｲ'), voiced('ヹ', 'ｴ'), voiced('ヺ', 'ｦ'),
    plain('・', '･'), plain('ー', 'ｰ'),
]));

/// The half-width form of a full-width katakana, and the mark that follows it.
pub(super) fn half_width(symbol: Symbol) -> Option<(Symbol, Option<NonZero<Symbol>>)> {
    let packed = HALF_WIDTH.get(symbol.wrapping_sub(FIRST_FULL_WIDTH).into())?;
    let mark = Symbol::from(packed % 4);
    let mark = NonZero::new(VOICED + mark).filter(|_| mark < 2);
    Some((FIRST_HALF_WIDTH + Symbol::from(packed / 4), mark))
}

/// The same for a hiragana.
pub(super) fn from_hiragana(symbol: Symbol) -> Option<(Symbol, Option<NonZero<Symbol>>)> {
    if HIRAGANA.contains(&symbol) {
        half_width(symbol + HIRAGANA_TO_KATAKANA)
    } else {
        None
    }
}

/// Whether these are a hiragana and a combining mark, which share a cell.
pub(super) fn is_voiced_by(base: Symbol, mark: Symbol) -> bool {
    HIRAGANA.contains(&base) && COMBINING_MARKS.contains(&mark)
}

/// The hiragana that another makes with a combining mark.
pub(super) fn compose(base: Symbol, mark: Symbol) -> Option<Symbol> {
    let wanted = (from_hiragana(base)?.0, NonZero::new(half_width(mark)?.0));
    { HIRAGANA }.find(|&voiced| from_hiragana(voiced) == Some(wanted))
}

/// A full-width kana, its half-width letter, and its mark: 0 for `ﾞ`, 1 for `ﾟ`, 2 for none.
struct Kana(char, char, u8);

const fn voiced(full: char, half: char) -> Kana {
    Kana(full, half, 0)
}

const fn semi_voiced(full: char, half: char) -> Kana {
    Kana(full, half, 1)
}

const fn plain(full: char, half: char) -> Kana {
    Kana(full, half, 2)
}

/// A byte for each full-width kana, in Unicode's order.
const fn pack<const N: usize>(kana: [Kana; N]) -> [u8; N] {
    let mut packed = [0; N];
    let mut index = 0;
    while index < N {
        let Kana(full, half, mark) = kana[index];
        let letter = (symbol(half) - FIRST_HALF_WIDTH) as u8;
        packed[(symbol(full) - FIRST_FULL_WIDTH) as usize] = letter * 4 + mark;
        index += 1;
    }
    packed
}
