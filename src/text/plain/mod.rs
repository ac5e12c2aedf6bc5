//! What every frame links: text as one symbol for each character, and how numbers are cut.

pub(super) mod cut;
pub(crate) mod pieces;
pub(crate) mod quantity;
pub(super) mod reader;
pub(super) mod spot;
pub(super) mod symbol;
pub(super) mod table;
