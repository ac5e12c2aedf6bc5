//! What a driver keeps of a ROM.

use super::entries::RomEntry;
use super::rom::{Ascii, Rom, code_in, search};
use crate::text::plain::symbol::Symbol;
use crate::text::plain::table::AnyTable;

/// All of a ROM. It has no padding, since every driver holds one.
#[derive(Clone, Copy, Debug)]
#[repr(Rust, packed(2))]
pub(crate) struct Charset {
    entries: AnyTable<RomEntry>,
    pub ascii: Ascii,
    pub replacement: u8,
}

impl Charset {
    pub fn new(rom: &Rom, replacement: u8) -> Self {
        Self {
            entries: rom.entries(),
            ascii: rom.ascii,
            replacement,
        }
    }

    pub fn code(&self, symbol: Symbol) -> Option<u8> {
        self.ascii
            .code(symbol)
            .or_else(|| search(self.entries, symbol))
    }
}

/// A ROM's ASCII and its `°`.
#[derive(Debug)]
pub(crate) struct BasicCharset {
    entries: &'static [RomEntry],
    pub replacement: u8,
}

impl BasicCharset {
    pub fn new(rom: &Rom, replacement: u8) -> Self {
        Self {
            entries: rom.basics,
            replacement,
        }
    }

    /// The code of an ASCII character or of `°`, or else the replacement.
    pub fn code(&self, latin_1: u8) -> u8 {
        code_in(self.entries, latin_1.into()).unwrap_or(self.replacement)
    }
}
