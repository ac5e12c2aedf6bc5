//! Controllers with a serial port of their own.

mod i2c;
mod spi;

pub use i2c::{Aip31068, NativeI2c};
pub use spi::{NativeSpi, NativeSpiError};
