//! One controller. `edges` turns the changes on its lines into whole bytes, `instructions` acts on
//! those, and `chip` has the data sheets' figures for both.

pub(super) mod chip;
pub(super) mod edges;
mod extension;
pub(super) mod instructions;
pub(super) mod memory;
pub(super) mod st703x;
pub(super) mod state;
pub(super) mod ws0010;
