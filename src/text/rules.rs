//! The rules by which a frame takes its text, and a screen shows it.

use core::iter::from_fn;

use super::plain::cut::Cut;
use super::plain::reader::Reader;
use super::plain::symbol::{BACKSPACE, NEW_LINE, RETURN, SPACE, Symbol, is_digit};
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
    /// From the cells of a row before one, that one, and those after it.
    pub context: fn(&[Symbol], Symbol, &[Symbol]) -> Context,
    pub plainer: fn(Symbol, Context) -> Option<Symbol>,
    /// Takes a symbol that a clipping frame has no room for.
    pub cut: fn(&mut Cut, Symbol, &mut [Symbol]),
    is_plain: bool,
}

impl Rules {
    pub const PLAIN: &Self = &Self {
        next: |_, text| text.take_plain(),
        context: |before, _, after| Context {
            beside_digit: before
                .last()
                .into_iter()
                .chain(after.first())
                .any(|&cell| is_digit(cell)),
            starts_unit: false,
        },
        plainer: |_, _| None,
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
        context: Context::in_row,
        plainer: stand_ins::plainer,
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
