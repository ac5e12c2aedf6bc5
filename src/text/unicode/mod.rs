//! The Unicode rules: stand-ins, combining accents, kana and terminal sequences.
//!
//! `Hd44780::print` and `Frame::new` link them. `Lite` and `Frame::plain` link none.

pub(super) mod accents;
pub(super) mod context;
pub(super) mod decoder;
mod escapes;
mod kana;
mod kind;
mod look_alikes;
pub(super) mod rare_letters;
pub(super) mod stand_ins;
