//! A redraw on a PCF8574 whose I2C takes no time, which leaves the time of the CPU.
#![no_std]
#![no_main]

use core::convert::Infallible;
use core::hint::black_box;

use embedded_hal::i2c::{ErrorType, I2c, Operation};
use st7066u::bus::Backpack;

struct Instant;

impl ErrorType for Instant {
    type Error = Infallible;
}

impl I2c for Instant {
    fn transaction(&mut self, address: u8, parts: &mut [Operation<'_>]) -> Result<(), Infallible> {
        black_box((address, parts));
        Ok(())
    }
}

#[avr_device::entry]
fn main() -> ! {
    uno_times::redraw(Backpack::pcf8574(Instant, 0x27), uno::CONFIG)
}
