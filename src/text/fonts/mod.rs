//! What a display can draw: its ROM, and glyph sets. Firmware links those that it names.

pub(super) mod charset;
mod cyrillic;
pub(super) mod entries;
pub(super) mod glyph_set;
mod greek;
mod latin;
pub(super) mod rom;
mod roms;
mod symbols;
