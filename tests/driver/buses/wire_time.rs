//! Time on a serial wire as the execution wait.

use st7066u::bus::{Aip31068, Backpack, DataBus, NativeI2c, NativeSpi};
use st7066u::sim::{Access, AccessKind, Board, Chip, Line, Simulator};
use st7066u::{Config, Geometry, Hd44780, Timing};

use super::backpacks::exercise;
use crate::support::{Link, harsh, start};

const CONFIG: Config = Config::new(Geometry::LCD16X2);

#[test]
fn any_stated_clock_is_safe_on_any_chip() {
    let chips = [
        (Chip::SLOWEST, Timing::DEFAULT),
        (Chip::SPLC780D, Timing::SLOW),
        (Chip::st7066u(270), Timing::st7066u(270)),
    ];
    for (chip, timing) in chips {
        for hz in (20_000..=1_000_000)
            .step_by(20_000)
            .chain([1, 1_000, 1_700_000])
        {
            let fresh = || harsh(Geometry::LCD16X2).with_chip(chip);
            let sim = fresh();
            exercise(
                &sim,
                Backpack::pcf8574(sim.i2c(Board::PCF8574, 1, hz), 1).with_clock_hz(hz),
                timing,
            );
            let sim = fresh();
            let i2c = sim.i2c(Board::MCP23008_ADAFRUIT, 1, hz);
            exercise(&sim, Backpack::mcp23008(i2c, 1).with_clock_hz(hz), timing);
            let sim = fresh();
            let i2c = sim.i2c(Board::MCP23017_RGB_SHIELD, 1, hz);
            exercise(&sim, Backpack::mcp23017(i2c, 1).with_clock_hz(hz), timing);
            let sim = fresh();
            exercise(
                &sim,
                Aip31068::new(sim.i2c(Board::AIP31068, 1, hz), 1).with_clock_hz(hz),
                timing,
            );
            for hz in [hz, hz * 50] {
                let sim = fresh();
                exercise(
                    &sim,
                    Backpack::hc595(sim.spi(Board::HC595_ADAFRUIT, hz)).with_clock_hz(hz),
                    timing,
                );
            }
        }
    }
}

#[test]
fn characters_are_batched_and_padded_only_as_the_clock_needs() {
    // Port values a character: two strobes, and at 400 kHz one filler for a 62 µs controller.
    for (hz, timing, values) in [
        (100_000, Timing::DEFAULT, 4),
        (400_000, Timing::DEFAULT, 5),
        (400_000, Timing::st7066u(270), 4),
    ] {
        let sim = harsh(Geometry::LCD40X1).with_chip(Chip::st7066u(270));
        let bus = Backpack::pcf8574(sim.i2c(Board::PCF8574, 0x27, hz), 0x27).with_clock_hz(hz);
        let mut lcd = Hd44780::new(
            bus,
            sim.delay(),
            Config::new(Geometry::LCD40X1).with_timing(timing),
        );
        lcd.init().unwrap();
        let before = sim.transactions();
        sim.take_traffic();
        lcd.print(&"x".repeat(40)).unwrap();
        assert!(sim.transactions() - before <= 6);
        let traffic = sim.take_traffic();
        assert_eq!(
            traffic[2].time_ns() - traffic[1].time_ns(),
            values * 9_000_000_000 / u64::from(hz)
        );
    }
}

#[test]
fn a_20x4_redraw_over_i2c_takes_tens_of_milliseconds() {
    let sim = harsh(Geometry::LCD20X4);
    let bus = Backpack::pcf8574(sim.i2c(Board::PCF8574, 0x27, 100_000), 0x27);
    let mut lcd = Hd44780::new(bus, sim.delay(), Config::new(Geometry::LCD20X4));
    lcd.init().unwrap();
    let began = sim.now_ns();
    lcd.print(&"x".repeat(80)).unwrap();
    assert!(sim.now_ns() - began < 45_000_000);
}

#[test]
fn a_read_straight_after_a_write_waits_on_the_wire_too() {
    for hz in (100_000..=1_000_000).step_by(50_000) {
        let sim = harsh(Geometry::LCD16X2).with_chip(Chip::SPLC780D);
        let bus = Backpack::pcf8574(sim.i2c(Board::PCF8574, 0x27, hz), 0x27).with_clock_hz(hz);
        let mut lcd = Hd44780::new(bus, sim.delay(), CONFIG.with_timing(Timing::SLOW));
        lcd.print("a").unwrap();
        assert!(!lcd.read_status().unwrap().is_busy(), "{hz} Hz");
    }
}

#[test]
fn a_transactions_opening_bytes_count_towards_the_wait() {
    // Two characters in two calls: the bytes that open a transaction, and four port values.
    for (link, bytes) in [
        (Link::Pcf8574, 1 + 4),
        (Link::Mcp23008, 2 + 4),
        (Link::Mcp23017, 2 + 8),
    ] {
        let sim = harsh(Geometry::LCD16X2);
        // Over two values and an address at 400 kHz, so only the PCF8574 needs filler.
        let mut lcd = start(
            &sim,
            link,
            CONFIG.with_timing(Timing::DEFAULT.with_data_us(85)),
        );
        lcd.print("a").unwrap();
        let began = sim.now_ns();
        lcd.print("b").unwrap();
        let filler = u64::from(link == Link::Pcf8574);
        assert_eq!(
            sim.now_ns() - began,
            (2 + 9 * (bytes + filler)) * 2_500,
            "{link:?}"
        );
    }
}

#[test]
fn an_aip31068_stream_longer_than_the_buffer_loses_nothing() {
    let sim = harsh(Geometry::LCD40X2);
    let bus = Aip31068::new(sim.i2c(Board::AIP31068, 0x3e, 100_000), 0x3e).with_clock_hz(100_000);
    let mut lcd = Hd44780::new(bus, sim.delay(), Config::new(Geometry::LCD40X2));
    let row = "0123456789".repeat(4);
    for len in 30..=40 {
        lcd.clear().unwrap();
        lcd.print(&format!("{}\n{row}", &row[..len])).unwrap();
        sim.assert_rows(&[&row[..len], &row]);
    }
}

#[test]
fn an_mcp23017s_two_bytes_a_value_need_no_filler() {
    let sim = harsh(Geometry::LCD16X2);
    start(&sim, Link::Mcp23017, CONFIG).print("ab").unwrap();
    let traffic = sim.take_traffic();
    assert_eq!(traffic[1].time_ns() - traffic[0].time_ns(), 8 * 22_500);
}

/// Prints on an ST7032 or ST7036, with no more time allowed than it needs at its slowest. No family
/// is named, so the glass stays blank, but every byte must arrive.
fn print_at_full_speed(sim: &Simulator, bus: impl DataBus<Error: core::fmt::Debug>) {
    let timing = Timing::DEFAULT.with_command_us(29).with_data_us(29);
    let mut lcd = Hd44780::new(bus, sim.delay(), CONFIG.with_timing(timing));
    let text = "two rows of text, and then a third one";
    lcd.print(text).unwrap();
    let data = |access: Access| match access.kind() {
        AccessKind::Data(byte) => Some(byte),
        _ => None,
    };
    let arrived: Vec<_> = sim.take_traffic().into_iter().filter_map(data).collect();
    assert_eq!(sim.violations(), []);
    assert_eq!(arrived, text.as_bytes());
}

#[test]
fn an_st7032_or_st7036_keeps_up_with_its_own_ports_at_any_clock() {
    for (chip, most_khz) in [
        (Chip::ST7032_3V3, 400),
        (Chip::ST7036_3V3, 300),
        (Chip::ST7036_5V, 400),
    ] {
        let fresh = || harsh(Geometry::LCD16X2).with_chip(chip);
        for hz in (10..=most_khz).step_by(5).map(|khz| khz * 1000) {
            for stated_hz in [hz, 400_000] {
                let sim = fresh();
                let bus = NativeI2c::new(sim.i2c(Board::NATIVE_I2C, 0x3e, hz), 0x3e);
                print_at_full_speed(&sim, bus.with_clock_hz(stated_hz));
            }
        }
        for hz in [100_000, 1_000_000, 3_000_000] {
            let sim = fresh();
            let bus = NativeSpi::new(sim.spi(Board::NATIVE_SPI, hz), sim.pin(Line::Rs));
            print_at_full_speed(&sim, bus);
        }
    }
}
