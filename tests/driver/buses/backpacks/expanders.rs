//! An expander comes back from any state, and the user's pins stay the user's.

use embedded_hal::delay::DelayNs;
use embedded_hal::i2c::I2c;
use st7066u::bus::{Backpack, DataBus, Mcp23008, Mcp23017, NativeI2c, PinMap};
use st7066u::bus::{ReadBus, Strobe, Transfer, Wiring};
use st7066u::sim::{Board, Chip, Fault, I2cBus, Line, Simulator};
use st7066u::{Backlight, Geometry, Hd44780, Screen, Timing};

use super::{CONFIG, exercise};
use crate::support::{AnyScreen, HEART, Link, Style, frame, harsh, lcd};

const EXPANDERS: [Link; 4] = [Link::Pcf8574, Link::Mcp23008, Link::Mcp23017, Link::Hc595];

#[test]
fn init_works_whatever_the_registers_hold() {
    for link in EXPANDERS {
        for seed in 0..300 {
            let (sim, mut lcd) = lcd(link, Geometry::LCD16X2);
            sim.inject(Fault::ScrambleExpander { seed });
            lcd.init().unwrap();
            // Junk may have left E high, and lowering it then breaks a hold time.
            sim.take_violations();
            lcd.define_glyph(0, &HEART).unwrap();
            lcd.print("back \0").unwrap();
            if Link::READABLE.contains(&link) {
                assert_eq!(lcd.read_glyph(0), Ok(HEART), "{link:?}, seed {seed}");
            }
            sim.assert_rows(&["back ♥", ""]);
            assert_eq!(sim.backlight(), [true; 3], "{link:?}, seed {seed}");
        }
    }
}

#[test]
fn refresh_brings_back_a_backpack_that_lost_power_and_was_written_to() {
    for link in EXPANDERS {
        for style in Style::ALL {
            for frames in 0..6 {
                let sim = harsh(Geometry::LCD16X2);
                let mut screen = AnyScreen::new(&sim, link, style, CONFIG);
                screen.show(&frame::<16, 2>("before")).unwrap();
                sim.inject(Fault::BrownOut);
                sim.inject(Fault::ExpanderBrownOut);
                sim.advance_ns(100_000_000);
                for count in 0..frames {
                    let text = format!("{count} frames").repeat(3);
                    screen.show(&frame::<16, 2>(&text)).unwrap();
                }
                let last = frame::<16, 2>("Łódź\n21°C");
                screen.show(&last).unwrap();
                screen.refresh(&last).unwrap();
                sim.take_violations();
                if Link::READABLE.contains(&link) {
                    assert_eq!(screen.repair(), Ok(false), "{link:?}, {style:?}");
                }
                sim.assert_rows(&["Łódź", "21°C"]);
            }
        }
    }
}

/// The display on bits 1 to 7, which leaves bit 0 of the same port for a button.
const SHARED_PORT: PinMap = PinMap::new(1, 2, [4, 5, 6, 7]).with_rw(3);
const SHARED_WIRING: &[(Line, u8)] = &[
    (Line::Rs, 1),
    (Line::E, 2),
    (Line::Rw, 3),
    (Line::Db4, 4),
    (Line::Db5, 5),
    (Line::Db6, 6),
    (Line::Db7, 7),
];

fn register(i2c: &mut I2cBus, register: u8) -> u8 {
    let mut value = [0];
    i2c.write_read(0x20, &[register], &mut value).unwrap();
    value[0]
}

/// Starts, draws, refreshes and reads back.
fn run_a_screen(sim: &Simulator, bus: impl ReadBus<Error: core::fmt::Debug>) {
    let mut screen = Screen::new(Hd44780::new(bus, sim.delay(), CONFIG));
    screen.init().unwrap();
    screen.show(&frame::<16, 2>("Select?")).unwrap();
    screen.refresh().unwrap();
    assert!(!screen.repair().unwrap());
    sim.assert_rows(&["Select?", ""]);
}

/// Asserts that the button on bit 0, pulled up and inverted, reads 1 only while pressed.
fn press_and_let_go(sim: &Simulator, i2c: &mut I2cBus, gpio: u8) {
    for pressed in [true, false] {
        sim.set_expander_input(0, !pressed);
        assert_eq!(register(i2c, gpio) & 1 == 1, pressed);
    }
}

#[test]
fn an_mcp23017s_buttons_keep_pull_ups_and_polarity_from_either_bank() {
    let shield = Board::MCP23017_RGB_SHIELD;
    let boards = [
        (shield, PinMap::MCP23017_RGB_SHIELD),
        (shield.with_wiring(SHARED_WIRING), SHARED_PORT),
    ];
    // IPOLA, IPOLB, GPPUA and GPPUB. Some of each port's data lines are inverted too.
    let users = [[0x02, 0x51], [0x03, 0x0d], [0x0c, 0x01], [0x0d, 0x01]];
    for (board, map) in boards {
        for iocon in [0x00, 0x20, 0x80, 0xa0] {
            let sim = harsh(Geometry::LCD16X2);
            let mut i2c = sim.i2c(board, 0x20, 400_000);
            for write in users.iter().chain(&[[0x0a, iocon]]) {
                i2c.write(0x20, write).unwrap();
            }
            run_a_screen(&sim, Backpack::mcp23017(&mut i2c, 0x20).with_pin_map(map));
            for [at, value] in users {
                assert_eq!(register(&mut i2c, at), value, "IOCON {iocon:#x}");
            }
            press_and_let_go(&sim, &mut i2c, 0x12);
        }
    }
}

#[test]
fn an_mcp23008s_button_keeps_its_pull_up_and_polarity() {
    let sim = harsh(Geometry::LCD16X2);
    let board = Board::MCP23008_ADAFRUIT.with_wiring(SHARED_WIRING);
    let mut i2c = sim.i2c(board, 0x20, 400_000);
    // IPOL, for two data lines too, and GPPU.
    i2c.write(0x20, &[0x01, 0xa1]).unwrap();
    i2c.write(0x20, &[0x06, 0x01]).unwrap();
    let bus = Backpack::mcp23008(&mut i2c, 0x20).with_pin_map(SHARED_PORT);
    run_a_screen(&sim, bus);
    press_and_let_go(&sim, &mut i2c, 0x09);
}

/// Makes so many steps of a reset before every write, and never waits after them.
struct Restless<Bus>(Bus, u8);

impl<Bus: DataBus> DataBus for Restless<Bus> {
    type Error = Bus::Error;

    fn wiring(&self) -> Wiring {
        self.0.wiring()
    }

    fn reset(
        &mut self,
        step: u8,
        backlight: Backlight,
        strobe: &Strobe,
        delay: &mut impl DelayNs,
    ) -> Result<(), Bus::Error> {
        self.1 = self.1.max(step + 1);
        self.0.reset(step, backlight, strobe, delay)
    }

    fn write(
        &mut self,
        transfer: Transfer,
        strobe: &Strobe,
        delay: &mut impl DelayNs,
    ) -> Result<u32, Bus::Error> {
        for step in 0..self.1 {
            self.0.reset(step, Backlight::ON, strobe, delay)?;
        }
        let wait_us = self.0.write(transfer, strobe, delay)?;
        self.0.flush(strobe, delay).map(|()| wait_us)
    }
}

#[test]
fn a_reset_between_any_two_bytes_cannot_be_seen() {
    fn check<Bus: DataBus<Error: core::fmt::Debug>>(connect: impl Fn(&Simulator) -> Bus) {
        let fresh = || harsh(Geometry::LCD16X2).with_chip(Chip::SPLC780D);
        let bytes = |sim: &Simulator| -> Vec<_> {
            sim.take_traffic().iter().map(|byte| byte.kind()).collect()
        };
        let (calm, restless) = (fresh(), fresh());
        exercise(&calm, connect(&calm), Timing::SLOW);
        let bus = Restless(connect(&restless), 0);
        let restless = restless.with_trace();
        exercise(&restless, bus, Timing::SLOW);
        assert_eq!(bytes(&restless), bytes(&calm));

        let vcd = restless.vcd();
        let declared = vcd.lines().find(|line| line.contains("BACKLIGHT")).unwrap();
        let rise = format!("1{}", declared.split(' ').nth(3).unwrap());
        assert_eq!(vcd.lines().filter(|line| *line == rise).count(), 1);
    }

    for hz in [100_000, 400_000, 500_000, 600_000, 1_000_000, 1_700_000] {
        let i2c = |sim: &Simulator, board| sim.i2c(board, 1, hz);
        check(|sim| Backpack::pcf8574(i2c(sim, Board::PCF8574), 1).with_clock_hz(hz));
        check(|sim| Backpack::mcp23008(i2c(sim, Board::MCP23008_ADAFRUIT), 1).with_clock_hz(hz));
        check(|sim| Backpack::mcp23017(i2c(sim, Board::MCP23017_RGB_SHIELD), 1).with_clock_hz(hz));
        check(|sim| Backpack::hc595(sim.spi(Board::HC595_ADAFRUIT, hz)).with_clock_hz(hz));
        check(|sim| NativeI2c::new(i2c(sim, Board::AIP31068), 1).with_clock_hz(hz));
    }
}

#[test]
fn a_backpack_takes_72_bytes_with_a_word_for_its_device() {
    assert!(size_of::<Backpack<u32>>() <= 72);
    assert!(size_of::<Backpack<u32, Mcp23008>>() <= 72);
    assert!(size_of::<Backpack<u32, Mcp23017>>() <= 72);
}
