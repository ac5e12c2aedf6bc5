//! R/W grounded: the smallest driver.
#![no_std]
#![no_main]

use core::convert::Infallible;

use st7066u::{Error, Lite};
use ufmt::uwrite;
use uno::{CONFIG, Delay};

fn greet() -> Result<(), Error<Infallible>> {
    let mut lcd = Lite::new(uno::bus::<false>(), Delay, CONFIG);
    lcd.init()?;
    lcd.print("Uno, Lite")?;
    lcd.set_cursor(0, 1)?;
    uwrite!(lcd, "{}°C", 21_u8)
}

#[avr_device::entry]
fn main() -> ! {
    greet().ok();
    loop {
        avr_device::asm::sleep();
    }
}
