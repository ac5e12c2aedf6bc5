//! Measuring text.

use crate::text::{Decoder, Rules, Token};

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
    let (mut col, mut width) = (0_usize, 0);
    for token in Rules::UNICODE.tokens(&mut Decoder::new(), text) {
        match token {
            Token::Cell(_) | Token::NewLine => col += 1,
            Token::Return => {}
            Token::Backspace => col = col.saturating_sub(1),
        }
        width = col.max(width);
    }
    width
}
