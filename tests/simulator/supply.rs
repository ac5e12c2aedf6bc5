//! Switching the display's supply.

use crate::host::{DATA, Host, kinds, traffic};
use embedded_hal::digital::OutputPin;
use embedded_hal::i2c::{ErrorKind, I2c, NoAcknowledgeSource};
use embedded_hal::spi::SpiDevice;
use st7066u::Geometry;
use st7066u::sim::{BacklightChip, Board, Chip, Line, Simulator, ViolationKind as Kind};

const NO_DEVICE: ErrorKind = ErrorKind::NoAcknowledge(NoAcknowledgeSource::Address);

/// The lines that each violation so far names.
fn high_lines(sim: &Simulator) -> Vec<String> {
    let messages = sim.take_violations().into_iter().map(|violation| {
        assert_eq!(violation.kind(), Kind::HighWhileOff, "{violation}");
        let message = violation.to_string();
        message.split_once("is off: ").unwrap().1.to_owned()
    });
    messages.collect()
}

#[test]
fn a_pin_that_is_high_at_the_cut_or_rises_later_is_reported_once() {
    let controls = [Line::Rs, Line::Rw, Line::E, Line::E2];
    let names = "RS R/W E E2 DB0 DB1 DB2 DB3 DB4 DB5 DB6 DB7".split(' ');
    for (line, name) in controls.into_iter().chain(DATA).zip(names) {
        for take_pin in [Simulator::pin, Simulator::open_drain_pin] {
            let sim = Simulator::new(Geometry::LCD40X4);
            let mut pin = take_pin(&sim, line);
            pin.set_high().unwrap();
            sim.set_supply(false);
            assert_eq!(high_lines(&sim), [name]);

            pin.set_high().unwrap();
            pin.set_low().unwrap();
            assert_eq!(kinds(&sim), []);
            pin.set_high().unwrap();
            assert_eq!(high_lines(&sim), [name]);

            sim.set_supply(true);
            sim.set_supply(false);
            assert_eq!(high_lines(&sim), [name]);
        }
    }
}

#[test]
fn unwired_lines_and_the_backlight_feed_nothing() {
    let sim = Simulator::new(Geometry::LCD16X2);
    sim.pin(Line::Backlight).set_high().unwrap();
    sim.set_supply(false);
    assert_eq!((kinds(&sim), sim.backlight()), (vec![], [false; 3]));
}

#[test]
fn the_display_is_deaf_while_off_and_returns_as_at_power_on() {
    let host = Host::lcd16x2().narrowed();
    let sim = &host.sim;
    host.instructions(&[0x40]);
    host.data(&[0x15; 8]);
    host.instructions(&[0x80]);
    host.data(b"Hi");
    sim.set_supply(true);
    sim.assert_rows(&["Hi", ""]);

    sim.take_traffic();
    sim.set_supply(false);
    host.data(b"!");
    assert_eq!((traffic(sim), sim.code_at(0, 0)), (vec![], None));

    host.wait(1_000_000_000);
    sim.set_supply(true);
    assert_eq!(sim.idle_at_ns() - sim.now_ns(), 40_000_000);
    let state = sim.controller(0);
    assert!(!state.four_bit && !state.two_lines && !state.display_on);
    assert_eq!(state.ddram[..2], *b"  ");
    assert_ne!(state.cgram[..8], [0x15; 8]);
}

#[test]
fn an_i2c_expander_that_stays_powered_feeds_the_display() {
    // The write that leaves every line low, and one that raises DB7.
    let table: [(Board, [u8; 2], &[u8]); 3] = [
        (Board::PCF8574, [0xfb, 0x08], &[0x88]),
        (Board::MCP23008_ADAFRUIT, [0x00, 0x00], &[0x09, 0x40]),
        (Board::MCP23017_RGB_SHIELD, [0x01, 0x00], &[0x13, 0x02]),
    ];
    for (board, lower, raise) in table {
        let sim = Simulator::new(Geometry::LCD16X2);
        let mut i2c = sim.i2c(board, 0x20, 100_000);
        i2c.write(0x20, &lower).unwrap();
        sim.set_supply(false);
        assert_eq!(kinds(&sim), []);
        i2c.write(0x20, raise).unwrap();
        assert_eq!(high_lines(&sim), ["DB7"]);
    }
}

#[test]
fn a_pcf8574_that_powers_up_before_its_display_feeds_it_on_every_line() {
    let sim = Simulator::new(Geometry::LCD16X2);
    sim.set_supply(false);
    sim.i2c(Board::PCF8574, 0x27, 100_000);
    assert_eq!(high_lines(&sim), ["RS R/W E DB4 DB5 DB6 DB7"]);
}

#[test]
fn an_expander_on_the_switched_supply_is_gone_and_then_starts_afresh() {
    let sim = Simulator::new(Geometry::LCD16X2).with_expander_on_switched_supply();
    let mut i2c = sim.i2c(Board::PCF8574, 0x27, 100_000);
    i2c.write(0x27, &[0xfb, 0x81]).unwrap();
    sim.set_supply(false);
    assert_eq!(i2c.write(0x27, &[0x81]), Err(NO_DEVICE));

    sim.set_supply(true);
    let mut port = [0];
    i2c.read(0x27, &mut port).unwrap();
    assert_eq!((port, kinds(&sim)), ([0xff], vec![]));
}

#[test]
fn a_74hc595_feeds_the_display_unless_it_is_switched_too() {
    let apart = Simulator::new(Geometry::LCD16X2);
    let together = Simulator::new(Geometry::LCD16X2).with_expander_on_switched_supply();
    for (sim, high, lit) in [(apart, &["RS"][..], true), (together, &[], false)] {
        let mut spi = sim.spi(Board::HC595_ADAFRUIT, 1_000_000);
        sim.set_supply(false);
        spi.write(&[0x82]).unwrap();
        assert_eq!(high_lines(&sim), high);
        sim.set_supply(true);
        assert_eq!(sim.backlight(), [lit; 3]);
    }
}

#[test]
fn on_a_controllers_own_spi_port_rs_counts() {
    let sim = Simulator::new(Geometry::LCD16X2).with_chip(Chip::ST7032_3V3);
    let mut spi = sim.spi(Board::NATIVE_SPI, 1_000_000);
    sim.pin(Line::Rs).set_high().unwrap();
    sim.advance_ns(40_000_000);
    sim.set_supply(false);
    spi.write(b"A").unwrap();
    assert_eq!(high_lines(&sim), ["RS"]);
    assert_eq!(traffic(&sim), []);
}

#[test]
fn a_controllers_own_i2c_port_and_a_backlight_chip_go_with_the_supply() {
    let sim = Simulator::new(Geometry::LCD16X2).with_backlight_chip(BacklightChip::Pca9633, 0x62);
    let mut i2c = sim.i2c(Board::NATIVE_I2C, 0x3e, 100_000);
    i2c.write(0x62, &[0x00, 0x00]).unwrap();
    sim.advance_ns(500_000);
    i2c.write(0x62, &[0x08, 0x55]).unwrap();
    assert_eq!(sim.backlight(), [true; 3]);

    sim.set_supply(false);
    assert_eq!(i2c.write(0x3e, &[0x00, 0x38]), Err(NO_DEVICE));
    assert_eq!(i2c.write(0x62, &[0x00, 0x00]), Err(NO_DEVICE));
    sim.set_supply(true);
    assert_eq!((kinds(&sim), sim.backlight()), (vec![], [false; 3]));
}
