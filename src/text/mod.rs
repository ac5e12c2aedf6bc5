//! From Unicode text to character codes and glyphs.
//!
//! | Folder | Holds | Linked by |
//! |---|---|---|
//! | `plain` | Characters as symbols, numbers, and the pieces of widgets | Any text |
//! | `fonts` | ROMs and glyph sets | Whoever names them |
//! | `unicode` | Stand-ins, accents, kana and terminal sequences | `Hd44780::print` and `Frame::new` |

mod fonts;
mod format;
mod plain;
mod rules;
mod unicode;

pub use fonts::entries::{GlyphEntry, RomEntry};
pub use fonts::glyph_set::GlyphSet;
pub use fonts::rom::Rom;

pub(crate) use fonts::charset::{BasicCharset, Charset};
pub(crate) use fonts::glyph_set::GlyphSets;
pub(crate) use format::{Formatted, print_formatted};
pub(crate) use plain::cut::Cut;
pub(crate) use plain::reader::{Reader, is_continuation};
pub(crate) use plain::spot::Spot;
pub(crate) use plain::symbol::{
    BACKSPACE, NEW_LINE, RETURN, SPACE, Symbol, character, is_digit, is_no_break_space, narrow,
    symbol,
};
pub(crate) use plain::table::{Table, table};
pub(crate) use plain::{pieces, quantity};
pub(crate) use rules::{Rules, Token};
pub(crate) use unicode::accents::compose;
pub(crate) use unicode::decoder::{Decoder, HAS_SHORT_CUTS};
pub(crate) use unicode::stand_ins::plainer;
