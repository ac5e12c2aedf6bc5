//! A picture's text through `Hd44780::print`, on the Cyrillic ROM.
#![no_std]
#![no_main]

use uno_times::picture;

#[avr_device::entry]
fn main() -> ! {
    picture::print(picture::CYRILLIC)
}
