//! What happened: the bytes taken, the rules broken, and the history of the lines.

pub(super) mod log;
pub(super) mod trace;
pub(super) mod violation;
