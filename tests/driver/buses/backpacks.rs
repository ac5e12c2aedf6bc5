//! Backpacks on a simulated wire.

mod backlights;
mod expanders;

use core::cell::RefCell;

use embedded_hal::delay::DelayNs;
use embedded_hal::i2c::{ErrorKind, I2c, NoAcknowledgeSource};
use embedded_hal_bus::i2c::RefCellDevice;
use proptest::prelude::*;
use st7066u::bus::{Aip31068, Backpack, DataBus, PinMap, Polarity, find_pcf8574};
use st7066u::sim::{Board, Fault, Line, Simulator, block_on};
use st7066u::{Backlight, Config, Error, Geometry, Hd44780, InputError, Timing, asynch};

use crate::support::{HEART, Link, harsh, lcd, seeded};

const CONFIG: Config = Config::new(Geometry::LCD16X2);

pub fn exercise(sim: &Simulator, bus: impl DataBus<Error: core::fmt::Debug>, timing: Timing) {
    let mut lcd = Hd44780::new(bus, sim.delay(), CONFIG.with_timing(timing));
    lcd.define_glyph(0, &HEART).unwrap();
    lcd.print("a long first row and more \0").unwrap();
    lcd.set_cursor(0, 0).unwrap();
    lcd.print("A").unwrap();
    sim.assert_rows(&["A long first row", " and more ♥"]);
}

#[test]
fn every_named_pcf8574_map_matches_its_board() {
    let boards = [
        (PinMap::PCF8574, Board::PCF8574),
        (PinMap::PCF8574_LCM1602, Board::PCF8574_LCM1602),
        (PinMap::PCF8574_MJKDZ, Board::PCF8574_MJKDZ),
        (PinMap::PCF8574_LCDXIO, Board::PCF8574_LCDXIO),
    ];
    for (map, board) in boards {
        let sim = harsh(Geometry::LCD16X2);
        let bus = || Backpack::pcf8574(sim.i2c(board, 0x3f, 400_000), 0x3f).with_pin_map(map);
        exercise(&sim, bus(), Timing::DEFAULT);
        assert_eq!(sim.backlight(), [true; 3]);

        let mut lcd = Hd44780::new(bus(), sim.delay(), CONFIG);
        assert_eq!(lcd.read_glyph(0), Ok(HEART));
        let has_none = map == PinMap::PCF8574_LCDXIO;
        assert_eq!(
            lcd.set_backlight(false).err(),
            has_none.then_some(InputError::NoBacklight.into())
        );
        assert_eq!(sim.backlight(), [has_none; 3]);
        assert_eq!(sim.violations(), []);
    }
}

#[test]
fn a_map_of_ones_own_works_and_reads() {
    use Line::{Db4, Db5, Db6, Db7, E, Rs, Rw};
    let wiring = [
        (Rs, 7),
        (E, 0),
        (Rw, 3),
        (Db4, 6),
        (Db5, 1),
        (Db6, 5),
        (Db7, 2),
    ];
    let sim = harsh(Geometry::LCD16X2);
    let i2c = sim.i2c(Board::MCP23008_ADAFRUIT.with_wiring(&wiring), 0x20, 400_000);
    let mut bus =
        Backpack::mcp23008(i2c, 0x20).with_pin_map(PinMap::new(7, 0, [6, 1, 5, 2]).with_rw(3));
    let mut lcd = Hd44780::new(bus, sim.delay(), CONFIG);
    lcd.define_glyph(7, &HEART).unwrap();
    assert_eq!(lcd.read_glyph(7), Ok(HEART));
    (bus, _) = lcd.release();
    exercise(&sim, bus, Timing::DEFAULT);
}

#[test]
fn any_map_across_both_ports_of_an_mcp23017_works_at_any_clock() {
    use Line::{Db4, Db5, Db6, Db7, E, Rs, Rw};
    let orders = Just((0..16).collect::<Vec<u8>>()).prop_shuffle();
    let works = |(bits, hz): (Vec<u8>, u32)| {
        let lines = [Rs, E, Db4, Db5, Db6, Db7, Rw];
        let wiring: Vec<_> = lines.into_iter().zip(bits.iter().copied()).collect();
        let map = PinMap::new(bits[0], bits[1], [bits[2], bits[3], bits[4], bits[5]]);
        let sim = harsh(Geometry::LCD16X2);
        let board = Board::MCP23017_RGB_SHIELD.with_wiring(&wiring);
        let bus = || {
            Backpack::mcp23017(sim.i2c(board, 0x20, hz), 0x20)
                .with_pin_map(map.with_rw(bits[6]))
                .with_clock_hz(hz)
        };
        exercise(&sim, bus(), Timing::DEFAULT);
        let mut lcd = Hd44780::new(bus(), sim.delay(), CONFIG);
        prop_assert_eq!(lcd.read_glyph(0), Ok(HEART));
        prop_assert_eq!(sim.violations(), []);
        Ok(())
    };
    let cases = (orders, 10_000..=1_700_000_u32);
    seeded(200).run(&cases, works).unwrap();
}

#[test]
fn a_bad_map_or_clock_is_refused_with_no_traffic() {
    let sim = harsh(Geometry::LCD16X2);
    let backpack = || Backpack::pcf8574(sim.i2c(Board::PCF8574, 0x27, 100_000), 0x27);
    let mapped = |map| backpack().with_pin_map(map);
    let table = [
        (
            mapped(PinMap::new(0, 0, [4, 5, 6, 7])),
            InputError::BitUsedTwice(0),
        ),
        (
            mapped(PinMap::new(0, 2, [4, 5, 6, 6])),
            InputError::BitUsedTwice(6),
        ),
        (
            mapped(PinMap::PCF8574.with_second_enable(1)),
            InputError::BitUsedTwice(1),
        ),
        (
            mapped(PinMap::PCF8574.with_backlight(4, Polarity::ActiveLow)),
            InputError::BitUsedTwice(4),
        ),
        (mapped(PinMap::PCF8574.with_rw(8)), InputError::NoSuchBit(8)),
        (
            mapped(PinMap::PCF8574.with_rw(200)),
            InputError::NoSuchBit(200),
        ),
        (backpack().with_clock_hz(0), InputError::ZeroClock),
    ];
    for (bus, cause) in table {
        assert_eq!(
            Hd44780::new(bus, sim.delay(), CONFIG).init(),
            Err(Error::Input(cause))
        );
    }
    let bus = Aip31068::new(backpack().release(), 0x27).with_clock_hz(0);
    assert_eq!(
        Hd44780::new(bus, sim.delay(), CONFIG).init(),
        Err(InputError::ZeroClock.into())
    );
    assert_eq!(sim.accesses(), 0);
}

#[test]
fn the_backlight_stays_off_through_text_reads_and_init() {
    for link in [
        Link::FourBit,
        Link::Pcf8574,
        Link::Mcp23008,
        Link::Mcp23017,
        Link::Hc595,
    ] {
        let (sim, mut lcd) = lcd(link, Geometry::LCD16X2);
        lcd.set_backlight(false).unwrap();
        let sim = sim.with_trace();
        lcd.print("dark").unwrap();
        lcd.init().unwrap();
        if Link::READABLE.contains(&link) {
            lcd.read_glyph(0).unwrap();
        }
        let lit = |vcd: &str| {
            let declared = vcd
                .lines()
                .find(|line| line.to_lowercase().contains(" backlight"))
                .unwrap();
            let rise = format!("1{}", declared.split(' ').nth(3).unwrap());
            vcd.lines().any(|line| line == rise)
        };
        assert!(!lit(&sim.vcd()), "{link:?}");
        lcd.set_backlight(true).unwrap();
        assert!(lit(&sim.vcd()), "{link:?}");
    }
}

#[test]
fn the_rgb_shield_has_three_colours_and_a_plain_light_is_on_for_any() {
    let (sim, mut shield) = lcd(Link::Mcp23017, Geometry::LCD16X2);
    let table = [
        (Backlight::RED, [true, false, false]),
        (Backlight::GREEN, [false, true, false]),
        (Backlight::RED | Backlight::BLUE, [true, false, true]),
        (Backlight::OFF, [false; 3]),
    ];
    for (colour, lit) in table {
        shield.set_backlight(colour).unwrap();
        shield.print("x").unwrap();
        assert_eq!(sim.backlight(), lit);
        for link in [Link::FourBit, Link::Pcf8574] {
            let (sim, mut plain) = lcd(link, Geometry::LCD16X2);
            plain.set_backlight(colour).unwrap();
            assert_eq!(sim.backlight(), [colour != Backlight::OFF; 3]);
        }
    }
}

#[test]
fn a_missing_device_is_told_from_other_errors() {
    let nack = ErrorKind::NoAcknowledge;
    let table = [
        (
            Fault::Disconnect,
            Error::NoDevice(nack(NoAcknowledgeSource::Address)),
        ),
        (
            Fault::CutTransfer(1),
            Error::Bus(nack(NoAcknowledgeSource::Data)),
        ),
        (Fault::FailAccess(0), Error::Bus(ErrorKind::Bus)),
    ];
    for (fault, error) in table {
        let sim = harsh(Geometry::LCD16X2);
        let faulty = |board| {
            sim.inject(fault);
            sim.i2c(board, 0x27, 100_000)
        };
        let backpack = || Backpack::pcf8574(faulty(Board::PCF8574), 0x27);
        let native = || Aip31068::new(faulty(Board::AIP31068), 0x27);
        assert_eq!(
            Hd44780::new(backpack(), sim.delay(), CONFIG).init(),
            Err(error)
        );
        assert_eq!(
            block_on(asynch::Hd44780::new(backpack(), sim.delay(), CONFIG).init()),
            Err(error)
        );
        assert_eq!(
            Hd44780::new(native(), sim.delay(), CONFIG).init(),
            Err(error)
        );
        assert_eq!(
            block_on(asynch::Hd44780::new(native(), sim.delay(), CONFIG).init()),
            Err(error)
        );
    }
}

#[test]
fn a_pcf8574_is_found_at_each_of_its_addresses() {
    for address in (0x20..=0x27).chain(0x38..=0x3f) {
        let sim = harsh(Geometry::LCD16X2);
        assert_eq!(
            find_pcf8574(&mut sim.i2c(Board::PCF8574, address, 100_000)),
            Ok(Some(address))
        );
        assert_eq!(sim.take_traffic(), []);
    }
}

#[test]
fn two_displays_and_a_sensor_share_one_bus_and_one_delay() {
    struct Shared<'a, D>(&'a RefCell<D>);
    impl<D: DelayNs> DelayNs for Shared<'_, D> {
        fn delay_ns(&mut self, ns: u32) {
            self.0.borrow_mut().delay_ns(ns);
        }
    }

    let left = harsh(Geometry::LCD16X2);
    let (right, sensor) = (
        left.beside(Geometry::LCD16X2),
        left.beside(Geometry::LCD8X1),
    );
    right.i2c(Board::AIP31068, 0x3e, 400_000);
    sensor.i2c(Board::PCF8574, 0x48, 400_000);
    let (wire, delay) = (
        RefCell::new(left.i2c(Board::PCF8574, 0x27, 400_000)),
        RefCell::new(left.delay()),
    );

    let mut first = Hd44780::new(
        Backpack::pcf8574(RefCellDevice::new(&wire), 0x27),
        Shared(&delay),
        CONFIG,
    );
    let mut second = Hd44780::new(
        Aip31068::new(RefCellDevice::new(&wire), 0x3e),
        Shared(&delay),
        CONFIG,
    );
    for _ in 0..2 {
        let mut reading = [0];
        RefCellDevice::new(&wire).read(0x48, &mut reading).unwrap();
        write!(first, "{} ", reading[0]).unwrap();
        write!(second, "{:x} ", reading[0]).unwrap();
    }
    left.assert_rows(&["255 255", ""]);
    right.assert_rows(&["ff ff", ""]);

    // Borrowing works too.
    let (mut i2c, mut delay) = (wire.into_inner(), delay.into_inner());
    exercise(&left, Backpack::pcf8574(&mut i2c, 0x27), Timing::DEFAULT);
    Hd44780::new(Aip31068::new(&mut i2c, 0x3e), &mut delay, CONFIG)
        .print("lent")
        .unwrap();
    right.assert_rows(&["lent", ""]);
}

#[test]
fn a_40x4_needs_a_map_with_a_second_enable() {
    let sim = harsh(Geometry::LCD40X4);
    let mut lcd = Hd44780::new(
        Link::Pcf8574.connect(&sim),
        sim.delay(),
        Config::new(Geometry::LCD40X4),
    );
    assert_eq!(lcd.init(), Err(InputError::NeedsSecondEnable.into()));
}
