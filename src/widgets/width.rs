//! Measuring text.

use crate::text::{Decoder, Rules, SPACE, Symbol, Token};

/// The number of cells that a text takes on one row, as in a [`Field`](crate::Field).
///
/// That is neither its bytes nor its characters: a combining accent takes no cell, and a voiced
/// kana takes two. A line break counts as a space. It links the Unicode rules, which a
/// [plain frame](crate::Frame::plain) does not follow: there, count `chars`.
///
/// ```
/// assert_eq!(st7066u::text_width("21.5°C"), 6);
/// assert_eq!(st7066u::text_width("ガス"), 3);
/// ```
pub fn text_width(text: &str) -> usize {
    let mut pen = Pen::new(Rules::UNICODE);
    pen.trace(text, |_, _| {});
    pen.len
}

/// Follows a text that arrives in pieces along an endless row.
pub(super) struct Pen {
    rules: &'static Rules,
    decoder: Decoder,
    /// Where the next symbol goes: at `len`, unless a backspace came.
    at: usize,
    pub len: usize,
}

impl Pen {
    pub fn new(rules: &'static Rules) -> Self {
        Self {
            rules,
            decoder: Decoder::new(),
            at: 0,
            len: 0,
        }
    }

    /// Visits each symbol, with its place in the row.
    pub fn trace(&mut self, piece: &str, mut visit: impl FnMut(usize, Symbol)) {
        for token in self.rules.tokens(&mut self.decoder, piece) {
            match token {
                Token::Cell(symbol) => visit(self.at, symbol),
                Token::NewLine => visit(self.at, SPACE),
                Token::Return => continue,
                Token::Backspace => {
                    self.at = self.at.saturating_sub(1);
                    continue;
                }
            }
            self.at = self.at.saturating_add(1);
            self.len = self.len.max(self.at);
        }
    }
}
