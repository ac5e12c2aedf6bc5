//! The driver as its users see it, on mocked and simulated displays.

mod addressing;
mod asynch;
mod buses;
mod errors;
mod families;
mod glyphs;
mod instructions;
mod lite;
mod modes;
mod modules;
mod random_calls;
mod reading;
mod recovery;
mod roms;
mod showing;
mod start_up;
mod support;
mod text;
