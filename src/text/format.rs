//! `core::fmt` for printers whose errors have a cause.

use core::fmt;

use super::plain::reader::{Reader, is_continuation};
use crate::error::InputError;

struct Printer<F, E> {
    print: F,
    error: Option<E>,
}

impl<F: FnMut(&str) -> Result<(), E>, E> fmt::Write for Printer<F, E> {
    fn write_str(&mut self, text: &str) -> fmt::Result {
        if self.error.is_none() {
            self.error = (self.print)(text).err();
        }
        self.error.as_ref().map_or(Ok(()), |_| Err(fmt::Error))
    }
}

/// Passes each piece of the formatted text to `print`, up to its first error.
pub(crate) fn print_formatted<E: From<InputError>>(
    args: fmt::Arguments<'_>,
    print: impl FnMut(&str) -> Result<(), E>,
) -> Result<(), E> {
    let mut printer = Printer { print, error: None };
    let formatted = fmt::write(&mut printer, args);
    match printer.error {
        Some(error) => Err(error),
        None => formatted.map_err(|error| InputError::from(error).into()),
    }
}

/// As many bytes of formatted text as this are always printed as one.
const WHOLE: usize = 160;
/// A longer text is printed in parts, each with so much of the next to look ahead at.
const PREVIEW: u8 = 40;

/// Formatted text. What stands in for a character depends on those after it, so a driver collects
/// the pieces before it prints them.
pub(crate) struct Formatted {
    /// With room for the rest of a character that starts in the last place.
    bytes: [u8; WHOLE + 3],
    len: usize,
}

impl Formatted {
    const EMPTY: Self = Self {
        bytes: [0; WHOLE + 3],
        len: 0,
    };

    /// Collects all of a text, for a printer that has to await.
    #[cfg(feature = "async")]
    pub fn new(args: fmt::Arguments<'_>) -> Result<Self, InputError> {
        let mut text = Self::EMPTY;
        print_formatted(args, |piece| {
            if piece.len() > WHOLE - text.len {
                return Err(InputError::TextTooLong);
            }
            piece.bytes().for_each(|byte| text.push(byte));
            Ok(())
        })?;
        Ok(text)
    }

    /// Passes a text of any length to `print`, which must read it until it is done.
    pub fn print<E: From<InputError>>(
        args: fmt::Arguments<'_>,
        mut print: impl FnMut(&mut Reader<'_>) -> Result<(), E>,
    ) -> Result<(), E> {
        let mut text = Self::EMPTY;
        let formatted = print_formatted(args, |piece| {
            for byte in piece.bytes() {
                if text.len >= WHOLE && !is_continuation(byte) {
                    text.print_part(&mut print)?;
                }
                text.push(byte);
            }
            Ok(())
        });
        // What came before a value that failed is still shown.
        if text.len > 0 {
            print(&mut text.reader(0))?;
        }
        formatted
    }

    pub fn reader(&self, preview: u8) -> Reader<'_> {
        Reader::of_utf8(self.bytes.get(..self.len).unwrap_or_default(), preview)
    }

    fn push(&mut self, byte: u8) {
        if let Some(free) = self.bytes.get_mut(self.len) {
            *free = byte;
            self.len += 1;
        }
    }

    /// Prints all but the end, and keeps that. After an error it keeps nothing.
    fn print_part<E>(
        &mut self,
        print: impl FnOnce(&mut Reader<'_>) -> Result<(), E>,
    ) -> Result<(), E> {
        let mut reader = self.reader(PREVIEW);
        let printed = print(&mut reader);
        let unread = self.len - reader.rest.len()..self.len;
        self.len = 0;
        printed?;
        for index in unread {
            self.push(self.bytes.get(index).copied().unwrap_or(0));
        }
        Ok(())
    }
}
