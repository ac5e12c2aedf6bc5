//! What turns bytes on I2C or SPI into accesses to a module: a backpack, or the controller's own port.

pub(super) mod fitted;
mod mcp230xx;
mod native;
pub(super) mod wiring;
