//! A picture's text through `Hd44780::print`, on ROM A00.
#![no_std]
#![no_main]

use uno_times::picture;

#[avr_device::entry]
fn main() -> ! {
    picture::print(picture::A00)
}
