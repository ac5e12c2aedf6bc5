//! A redraw on pins, with the default `Config`.
#![no_std]
#![no_main]

#[avr_device::entry]
fn main() -> ! {
    uno_times::redraw(uno::bus::<false>(), uno::CONFIG)
}
