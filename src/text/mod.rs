//! From Unicode text to character codes and glyphs.

mod accents;
mod caret;
mod charset;
mod decoder;
mod escapes;
mod format;
mod glyph_set;
mod kana;
mod kind;
mod look_alikes;
mod numbers;
pub(crate) mod pieces;
pub(crate) mod quantity;
mod rare_letters;
mod rom;
mod roms;
mod runs;
mod sets;
mod symbol;
mod table;
mod tokens;
mod typist;

pub use caret::Overflow;
pub use glyph_set::{GlyphEntry, GlyphSet};
pub use rom::{Rom, RomEntry};

pub(crate) use caret::Caret;
pub(crate) use charset::Charset;
pub(crate) use decoder::Decoder;
#[cfg(feature = "async")]
pub(crate) use format::Formatted;
pub(crate) use format::print_formatted;
pub(crate) use look_alikes::{narrow, plainer};
pub(crate) use numbers::{is_digit, is_near_number};
pub(crate) use symbol::{SPACE, Symbol, character, symbol};
pub(crate) use table::{AnyTable, Table, table};
pub(crate) use tokens::Token;
pub(crate) use typist::{Stroke, Text, Typist};
