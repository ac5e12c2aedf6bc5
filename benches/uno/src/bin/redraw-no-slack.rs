//! A redraw on pins, with no slack for the delay.
#![no_std]
#![no_main]

use st7066u::{Config, Timing};

const CONFIG: Config = uno::CONFIG.with_timing(Timing::DEFAULT.with_delay_slack_ns(0));

#[avr_device::entry]
fn main() -> ! {
    uno_times::redraw(uno::bus::<false>(), CONFIG)
}
