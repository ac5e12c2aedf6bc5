//! The test bench: its clock, the displays on it, and what can go wrong with them.

pub(super) mod fault;
pub(super) mod handle;
pub(super) mod noise;
pub(super) mod station;
pub(super) mod timer;
