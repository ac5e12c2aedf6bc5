//! Text as people type, paste or pipe it, cleaned up into a symbol for each cell.

use core::iter::from_fn;

use super::context::Context;
use super::escapes::Escape;
use super::kind::Kind;
use super::{accents, kana};
use crate::text::plain::reader::Reader;
use crate::text::plain::symbol::{SPACE, Symbol, TAB, UNKNOWN, symbol};

const LONG_SLASH: Symbol = 0x338;

/// A 32-bit core is quick enough without short cuts for ASCII, and its flash budget needs the 500
/// bytes. The seeded programs hold the two ways to the same traffic.
pub(crate) const HAS_SHORT_CUTS: bool = usize::BITS != 32;

/// Finds the letter that a letter and a combining mark make.
type Compose = fn(Symbol, Symbol) -> Option<Symbol>;

/// Decodes a text that arrives in pieces. It holds what the last piece ended with.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) struct Decoder {
    escape: Escape,
    /// Of the last character that was not swallowed, or of a joiner after an emoji.
    last: Kind,
}

impl Decoder {
    pub const fn new() -> Self {
        Self {
            escape: Escape::Outside,
            last: Kind::LineBreak,
        }
    }

    /// A short cut past [`next`](Self::next): takes a byte that is `wanted`, if nothing around it
    /// changes its meaning. `wanted` must accept only printable ASCII.
    pub fn take_ascii(&mut self, text: &mut Reader<'_>, wanted: impl Fn(u8) -> bool) -> Option<u8> {
        let (&byte, rest) = text.rest.split_first().filter(|_| HAS_SHORT_CUTS)?;
        let is_free = self.escape == Escape::Outside && text.second_cell.is_none();
        if !is_free || may_join(rest) || !wanted(byte) {
            return None;
        }
        text.rest = rest;
        self.follow_code(byte);
        Some(byte)
    }

    /// The same for up to `most` bytes in a row.
    pub fn take_run<'a>(
        &mut self,
        text: &mut Reader<'a>,
        most: u8,
        wanted: impl Fn(u8) -> bool,
    ) -> &'a [u8] {
        let (start, mut len) = (text.rest, 0);
        let most = usize::from(most).min(text.len_before_preview()) as u8;
        while len < most && self.take_ascii(text, &wanted).is_some() {
            len += 1;
        }
        start.get(..len.into()).unwrap_or_default()
    }

    /// Takes note of a character code that has been written at the cursor.
    #[inline(always)]
    pub fn follow_code(&mut self, code: u8) {
        self.last = self.last.then(Kind::of_ascii(code));
    }

    /// The next symbol that takes a cell, or else a line break, a backspace or one of the controls
    /// below that.
    // Inlined, it would make an AVR save every register for the short cut too.
    #[cfg_attr(target_arch = "avr", inline(never))]
    pub fn next(&mut self, text: &mut Reader<'_>, compose: Compose) -> Option<Symbol> {
        if let Some(mark) = text.second_cell.take() {
            return Some(mark.get());
        }
        let mut symbol = loop {
            let symbol = text.take()?;
            if !self.escape.swallows(symbol) && !self.swallows(symbol) {
                break if symbol == TAB { SPACE } else { symbol };
            }
        };
        if symbol >= SPACE {
            symbol = take_marks(text, symbol, compose);
        }
        if let Some(half_width) = kana::half_width(symbol) {
            (symbol, text.second_cell) = half_width;
        }
        Some(symbol)
    }

    /// The context of the symbol that [`next`](Self::next) has just given. `before` is what the
    /// decoder was until then.
    pub fn context(mut self, before: Self, text: &Reader<'_>, compose: Compose) -> Context {
        let (this, mut text) = (self.last, text.clone());
        let after = from_fn(|| self.next(&mut text, compose).map(|_| self.last));
        Context::new(before.last, this, after)
    }

    /// Whether a character neither takes a cell nor moves the cursor.
    fn swallows(&mut self, symbol: Symbol) -> bool {
        let kind = Kind::of(symbol);
        let after_emoji = self.last == Kind::Emoji;
        let is_swallowed = match kind {
            Kind::Joiner if after_emoji => true,
            Kind::Emoji => self.last == Kind::Joiner,
            Kind::SkinTone if after_emoji => return true,
            Kind::Accent | Kind::Joiner | Kind::Invisible => return true,
            // A stroke with nothing to strike out. If that has been sent, it takes the next cell.
            Kind::Overlay if self.last == Kind::LineBreak && symbol <= LONG_SLASH => return true,
            _ => false,
        };
        self.last = self.last.then(kind);
        is_swallowed
    }
}

/// Whether a text's first character may join the one before it. None below U+0300 does.
fn may_join(utf8: &[u8]) -> bool {
    matches!(utf8.first(), Some(0xcc..))
}

/// Takes the marks that follow a character, and returns what they make of it.
fn take_marks(text: &mut Reader<'_>, mut base: Symbol, compose: Compose) -> Symbol {
    let mut composing = true;
    while may_join(text.rest) {
        let unread = text.rest;
        let mark = text.take().unwrap_or(SPACE);
        let kind = Kind::of(mark);
        if kind == Kind::Overlay {
            let is_not_equal = (base, mark) == (symbol('='), LONG_SLASH);
            base = if is_not_equal { symbol('≠') } else { UNKNOWN };
        } else if kind == Kind::Invisible {
            // Such as the variation selector in a keycap.
        } else if kind != Kind::Accent && !kana::is_voiced_by(base, mark) {
            text.rest = unread;
            break;
        } else if composing {
            // A letter with more accents than the tables know shows without any.
            let composed = compose(base, mark);
            composing = composed.is_some();
            base = composed.unwrap_or_else(|| accents::bare(base));
        }
    }
    base
}
