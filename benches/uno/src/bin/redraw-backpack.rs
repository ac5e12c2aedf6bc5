//! A redraw on a PCF8574 whose I2C takes no time, which leaves the time of the CPU.
#![no_std]
#![no_main]

#[avr_device::entry]
fn main() -> ! {
    uno_times::redraw(uno_times::backpack(), uno::CONFIG)
}
