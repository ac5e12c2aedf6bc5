//! A 16x2 with a PCF8574 backpack, which keeps its picture through deep sleep. The wiring is in
//! README.md.
#![no_std]
#![no_main]

use core::fmt::Write;

use esp_hal::delay::Delay;
use esp_hal::i2c::master::{self, I2c};
use esp_hal::rtc_cntl::SocResetReason;
use esp_hal::rtc_cntl::sleep::{LowPower, RtcSleepConfig};
use esp_hal::system::reset_reason;
use esp_hal::time::{Duration, Instant, Rate};
use panic_halt as _;
use portable_atomic::{AtomicU32, Ordering::Relaxed};
use st7066u::bus::{Backpack, find_pcf8574};
use st7066u::{Align, Config, Frame, Geometry, Hd44780, Screen};

esp_bootloader_esp_idf::esp_app_desc!();

const CONFIG: Config = Config::new(Geometry::LCD16X2);
const CLOCK_HZ: u32 = 100_000;
const USUAL_ADDRESS: u8 = 0x27;
const SLEEP: Duration = Duration::from_secs(5);

/// Each wake starts the program from the top, and only the RTC's memory is kept.
#[esp_hal::ram(unstable(rtc_fast, persistent))]
static WAKES: AtomicU32 = AtomicU32::new(0);

#[esp_hal::main]
fn main() -> ! {
    let p = esp_hal::init(esp_hal::Config::default());
    let has_slept = reset_reason() == Some(SocResetReason::CoreDeepSleep);
    let wakes = if has_slept {
        WAKES.load(Relaxed).wrapping_add(1)
    } else {
        0
    };
    WAKES.store(wakes, Relaxed);

    let config = master::Config::default().with_frequency(Rate::from_hz(CLOCK_HZ));
    let i2c = I2c::new(p.I2C0, config).unwrap();
    let mut i2c = i2c.with_sda(p.GPIO4).with_scl(p.GPIO5);
    let found = find_pcf8574(&mut i2c).ok().flatten();
    let bus = Backpack::pcf8574(i2c, found.unwrap_or(USUAL_ADDRESS)).with_clock_hz(CLOCK_HZ);

    let mut lcd = Hd44780::new(bus, Delay::new(), CONFIG);
    if has_slept {
        // Without this, the first call would wait for power and clear the display.
        lcd = lcd.already_running();
    }

    let mut frame = Frame::<16, 2>::new();
    frame.print("Deep sleep\nwakes");
    write!(frame.field(6, 1, 10, Align::Right).unwrap(), "{wakes}").unwrap();
    // An error needs no handling: each wake sends its frame whole.
    Screen::new(lcd).show(&frame).ok();

    let mut power = LowPower::new(p.LPWR);
    power.set_wakeup_deadline(Instant::now() + SLEEP);
    power.sleep_deep(RtcSleepConfig::deep())
}
