//! The microcontroller: the embedded-hal pins, buses and delays that firmware is given.

pub(super) mod delay;
pub(super) mod executor;
pub(super) mod i2c;
pub(super) mod pin;
pub(super) mod spi;
