//! The rules by which a frame takes its text, and a screen shows it.

use core::iter::from_fn;

use super::plain::cut::Cut;
use super::plain::reader::Reader;
use super::plain::spot::Spot;
use super::plain::symbol::{BACKSPACE, NEW_LINE, RETURN, SPACE, Symbol, is_no_break_space};
use super::unicode::context::Context;
use super::unicode::decoder::Decoder;
use super::unicode::{rare_letters, stand_ins};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Token {
    /// A tab is a space here, but a no-break space is still itself.
    Cell(Symbol),
    NewLine,
    Return,
    Backspace,
}

/// A frame reaches the Unicode rules and those for cuts only through these functions, so the way
/// that it is made decides whether they are linked.
#[derive(Debug)]
pub(crate) struct Rules {
    next: fn(&mut Decoder, &mut Reader<'_>) -> Option<Symbol>,
    /// One step from a cell's symbol towards what every ROM has.
    pub plainer: fn(Symbol, &Spot<'_>) -> Option<Symbol>,
    /// Takes a symbol that a clipping frame has no room for.
    pub cut: fn(&mut Cut, Symbol, &mut [Symbol]),
    is_plain: bool,
}

impl Rules {
    pub const PLAIN: &Self = &Self {
        next: |_, text| text.take_plain(),
        plainer: |symbol, _| is_no_break_space(symbol).then_some(SPACE),
        cut: |_, _, _| {},
        is_plain: true,
    };

    pub const UNICODE: &Self = &Self {
        next: |decoder, text| {
            let ascii = decoder.take_ascii(text, |byte| matches!(byte, b' '..=b'~'));
            ascii
                .map(Symbol::from)
                .or_else(|| decoder.next(text, rare_letters::compose))
        },
        plainer: |symbol, spot| stand_ins::plainer(symbol, || Context::in_row(spot)),
        is_plain: false,
        ..*Self::PLAIN
    };

    /// The same rules, for a frame that clips.
    // Inlined after the frame's constructor, it links only the rules that the frame had.
    #[inline(always)]
    pub const fn with_cuts(&self) -> &'static Self {
        const fn cutting(rules: &Rules) -> Rules {
            Rules {
                cut: Cut::drop,
                ..*rules
            }
        }
        if self.is_plain {
            &const { cutting(Self::PLAIN) }
        } else {
            &const { cutting(Self::UNICODE) }
        }
    }

    /// The tokens of the next piece of a text. A mark joins only a letter of the same piece.
    pub fn tokens(&self, decoder: &mut Decoder, piece: &str) -> impl Iterator<Item = Token> {
        let mut text = Reader::new(piece);
        let symbols = from_fn(move || (self.next)(decoder, &mut text));
        symbols.filter_map(|symbol| match symbol {
            NEW_LINE => Some(Token::NewLine),
            RETURN => Some(Token::Return),
            BACKSPACE => Some(Token::Backspace),
            ..SPACE => None,
            _ => Some(Token::Cell(symbol)),
        })
    }
}

/// In a test, [`Table::bisect`](super::Table::bisect) checks the order of what it searches.
#[test]
fn every_table_is_in_order_and_every_chain_of_stand_ins_ends() {
    use super::{GlyphSet as Set, GlyphSets};

    let sets = GlyphSets::new(&[Set::LATIN, Set::GREEK, Set::CYRILLIC, Set::SYMBOLS]);
    for symbol in SPACE..=Symbol::MAX {
        sets.glyph(symbol);
        let (row, plainer) = (&[symbol], Rules::UNICODE.plainer);
        let chain = core::iter::successors(Some(symbol), |&it| plainer(it, &Spot { row, col: 0 }));
        assert!(chain.take(9).count() < 9, "{symbol:x}");
        Context::in_row(&Spot { row, col: 0 });
        super::pieces::find(symbol);
        rare_letters::compose(symbol % 0x400, 0x300 + symbol / 0x400);
    }
}
