//! `init`, `set_cursor` and `write_codes`, with arguments that the compiler cannot see.
#![no_std]
#![no_main]

use core::hint::black_box as any;

use st7066u::Hd44780;

#[unsafe(no_mangle)]
extern "C" fn main() -> ! {
    let mut lcd = Hd44780::new(size::pins(), size::Delay, size::CONFIG);
    let _ = lcd.init();
    let _ = lcd.set_cursor(any(0), any(1));
    let _ = lcd.write_codes(any(b"Hello".as_slice()));
    size::halt()
}
