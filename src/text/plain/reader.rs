//! Reading UTF-8.

use core::num::NonZero;

use super::symbol::{NOTHING, SPACE, Symbol, TAB, in_plane};

/// What is left of one piece of text.
///
/// It holds bytes, so that a buffer of formatted text needs no `from_utf8`, and reads them in 16
/// bits, in half the flash that `chars` takes.
#[derive(Clone)]
pub(crate) struct Reader<'a> {
    /// Whole characters of UTF-8.
    pub(in crate::text) rest: &'a [u8],
    /// The second cell of the last character, if it has two.
    pub(in crate::text) second_cell: Option<NonZero<Symbol>>,
    /// So many bytes at the end are there only to be looked ahead at.
    pub(in crate::text) preview: u8,
}

impl<'a> Reader<'a> {
    pub fn new(text: &'a str) -> Self {
        Self::of_utf8(text.as_bytes(), 0)
    }

    pub(in crate::text) fn of_utf8(rest: &'a [u8], preview: u8) -> Self {
        Self {
            rest,
            second_cell: None,
            preview,
        }
    }

    pub fn is_done(&self) -> bool {
        self.len_before_preview() == 0 && self.second_cell.is_none()
    }

    pub(in crate::text) fn len_before_preview(&self) -> usize {
        self.rest.len().saturating_sub(self.preview.into())
    }

    /// The next character.
    pub(in crate::text) fn take(&mut self) -> Option<Symbol> {
        let (&first, mut rest) = self.rest.split_first()?;
        let bits = match first {
            ..0xc0 => first,
            0xc0..0xe0 => first & 0x1f,
            0xe0.. => first & 0x0f,
        };
        let (mut plane, mut place) = (0, u16::from(bits));
        while let [next, more @ ..] = rest {
            if !is_continuation(*next) {
                break;
            }
            plane = (place >> 10) as u8;
            place = (place << 6) | u16::from(next & 0x3f);
            rest = more;
        }
        self.rest = rest;
        Some(in_plane(plane, place))
    }

    /// The next character as a plain frame takes it: a tab is a space, and every control is below
    /// [`SPACE`].
    pub(in crate::text) fn take_plain(&mut self) -> Option<Symbol> {
        Some(match self.take()? {
            TAB => SPACE,
            0x7f..0xa0 => NOTHING,
            symbol => symbol,
        })
    }
}

/// Whether a byte of UTF-8 is not the first of its character.
pub(crate) fn is_continuation(byte: u8) -> bool {
    byte & 0xc0 == 0x80
}
