//! The rules by which a frame takes its text, and a screen shows it.

use core::iter::from_fn;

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

/// A frame reaches the Unicode rules only through these functions, so its constructor decides
/// whether they are linked.
#[derive(Debug)]
pub(crate) struct Rules {
    next: fn(&mut Decoder, &mut Reader<'_>) -> Option<Symbol>,
    /// From the cells of a row before one, that one, and those after it.
    pub context: fn(&[Symbol], Symbol, &[Symbol]) -> Context,
    pub plainer: fn(Symbol, Context) -> Option<Symbol>,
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
    };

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
