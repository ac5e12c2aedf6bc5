//! I2C peripherals that take only so many bytes a write.

use std::cell::RefCell;
use std::rc::Rc;

use embedded_hal::i2c::{ErrorKind, ErrorType, I2c, Operation};
use st7066u::bus::{self, Backpack, NativeI2c, PinMap, RgbBacklight};
use st7066u::sim::{BacklightChip, Board, Chip, Fault, I2cBus, Line, Simulator, block_on};
use st7066u::{Config, Error, Geometry, Hd44780, InputError, Lite, Screen, Timing, asynch};

use super::backpacks::exercise;
use crate::support::{HEART, frame, harsh};

const CONFIG: Config = Config::new(Geometry::LCD16X2);
const ADDRESS: u8 = 0x27;

type Writes = Rc<RefCell<Vec<Vec<u8>>>>;

/// Keeps what is written, and panics beyond its limit, as older esp-hal does.
struct Peripheral {
    i2c: I2cBus,
    limit: u8,
    writes: Writes,
}

impl Peripheral {
    fn new(i2c: I2cBus, limit: u8) -> Self {
        let writes = Writes::default();
        Self { i2c, limit, writes }
    }

    fn note(&self, operations: &[Operation<'_>]) {
        for operation in operations {
            if let Operation::Write(bytes) = operation {
                let limit = usize::from(self.limit);
                assert!((1..=limit).contains(&bytes.len()), "{bytes:02x?}, {limit}");
                self.writes.borrow_mut().push(bytes.to_vec());
            }
        }
    }
}

impl ErrorType for Peripheral {
    type Error = ErrorKind;
}

impl I2c for Peripheral {
    fn transaction(&mut self, address: u8, all: &mut [Operation<'_>]) -> Result<(), ErrorKind> {
        self.note(all);
        self.i2c.transaction(address, all)
    }
}

impl embedded_hal_async::i2c::I2c for Peripheral {
    async fn transaction(&mut self, to: u8, all: &mut [Operation<'_>]) -> Result<(), ErrorKind> {
        self.note(all);
        embedded_hal_async::i2c::I2c::transaction(&mut self.i2c, to, all).await
    }
}

trait Bus: bus::DataBus<Error = ErrorKind> + asynch::DataBus<Error = ErrorKind> {}

impl<B: bus::DataBus<Error = ErrorKind> + asynch::DataBus<Error = ErrorKind>> Bus for B {}

/// A board, and how to make its bus from a peripheral, a clock and perhaps a limit.
struct Kit<B> {
    board: Board,
    /// The bytes in the data sheet's shortest write.
    needed: u8,
    make: fn(Peripheral, u32, Option<u8>) -> B,
}

impl<B> Kit<B> {
    fn connect(&self, sim: &Simulator, hz: u32, limit: Option<u8>) -> (B, Writes) {
        let i2c = Peripheral::new(sim.i2c(self.board, ADDRESS, hz), limit.unwrap_or(40));
        let writes = i2c.writes.clone();
        ((self.make)(i2c, hz, limit), writes)
    }

    fn limits(&self) -> impl Iterator<Item = u8> {
        (self.needed..=41).chain([u8::MAX])
    }
}

macro_rules! kit {
    ($board:expr, $needed:expr, $new:expr $(, $map:expr)?) => {
        Kit {
            board: $board,
            needed: $needed,
            make: |i2c, hz, limit| {
                let mut bus = $new(i2c, ADDRESS);
                if let Some(bytes) = limit {
                    bus = bus.with_longest_write(bytes);
                }
                // The limit outlasts the other builders.
                bus$(.with_pin_map($map))?.with_clock_hz(hz)
            },
        }
    };
}

const PCF8574: Kit<Backpack<Peripheral>> =
    kit!(Board::PCF8574, 1, Backpack::pcf8574, PinMap::PCF8574);
/// With R/W on the bit that Adafruit's board leaves free.
const MCP23008: Kit<Backpack<Peripheral, bus::Mcp23008>> = kit!(
    Board::MCP23008_ADAFRUIT.with_wiring(&[
        (Line::Rw, 0),
        (Line::Rs, 1),
        (Line::E, 2),
        (Line::Db4, 3),
        (Line::Db5, 4),
        (Line::Db6, 5),
        (Line::Db7, 6),
        (Line::Backlight, 7),
    ]),
    2,
    Backpack::mcp23008,
    PinMap::MCP23008_ADAFRUIT.with_rw(0)
);
const MCP23017: Kit<Backpack<Peripheral, bus::Mcp23017>> =
    kit!(Board::MCP23017_RGB_SHIELD, 3, Backpack::mcp23017);
const NATIVE: Kit<NativeI2c<Peripheral>> = kit!(Board::AIP31068, 2, NativeI2c::new);

#[test]
fn every_limit_is_kept_and_the_controller_has_its_time_at_any_clock() {
    fn check(kit: Kit<impl Bus>) {
        let chips = [
            (Chip::SLOWEST, Timing::DEFAULT),
            (Chip::SPLC780D, Timing::SLOW),
            (Chip::st7066u(270), Timing::st7066u(270)),
        ];
        for limit in kit.limits() {
            for (chip, timing) in chips {
                for hz in [50_000, 100_000, 250_000, 400_000, 1_000_000] {
                    let sim = harsh(Geometry::LCD16X2).with_chip(chip);
                    exercise(&sim, kit.connect(&sim, hz, Some(limit)).0, timing);
                }
            }
        }
    }
    check(PCF8574);
    check(MCP23008);
    check(MCP23017);
    check(NATIVE);
}

#[test]
fn lite_a_polled_screen_and_async_keep_every_limit() {
    fn check(kit: Kit<impl Bus>) {
        let rows = ["a long first row", "and a second one"];
        let text = rows.concat();
        for (limit, hz) in kit.limits().flat_map(|it| [(it, 100_000), (it, 400_000)]) {
            let fresh = || {
                let sim = harsh(Geometry::LCD16X2);
                (kit.connect(&sim, hz, Some(limit)).0, sim)
            };
            let (bus, sim) = fresh();
            let mut lite = Lite::new(bus, sim.delay(), CONFIG);
            lite.init().unwrap();
            lite.print(&text).unwrap();
            sim.assert_rows(&rows);

            let (bus, sim) = fresh();
            let mut screen = Screen::new(Hd44780::new(bus, sim.delay(), CONFIG));
            let frame = frame::<16, 2>(&text);
            let is_shown = (0..10_000).any(|_| {
                sim.advance_ns(31_000);
                screen.poll_show(&frame, sim.now_us()).is_ok()
            });
            assert!(is_shown);
            sim.assert_rows(&rows);

            let (bus, sim) = fresh();
            block_on(asynch::Hd44780::new(bus, sim.delay(), CONFIG).print(&text)).unwrap();
            sim.assert_rows(&rows);
        }
    }
    check(PCF8574);
    check(MCP23008);
    check(MCP23017);
    check(NATIVE);
}

#[test]
fn reads_keep_every_limit() {
    fn check(kit: Kit<impl Bus + bus::ReadBus + asynch::ReadBus>) {
        for limit in kit.limits() {
            let sim = harsh(Geometry::LCD16X2);
            let (bus, _) = kit.connect(&sim, 400_000, Some(limit));
            let mut lcd = Hd44780::new(bus, sim.delay(), CONFIG);
            lcd.define_glyph(1, &HEART).unwrap();
            assert_eq!(lcd.read_glyph(1), Ok(HEART));
            let mut lcd = asynch::Hd44780::new(lcd.release().0, sim.delay(), CONFIG);
            assert_eq!(block_on(lcd.read_glyph(1)), Ok(HEART));
            assert_eq!(sim.violations(), []);
        }
    }
    check(PCF8574);
    check(MCP23008);
    check(MCP23017);
}

#[test]
fn a_limit_of_40_or_more_changes_nothing() {
    fn check(kit: Kit<impl Bus>) {
        let traffic = |limit| {
            let sim = harsh(Geometry::LCD16X2);
            let (bus, writes) = kit.connect(&sim, 100_000, limit);
            exercise(&sim, bus, Timing::DEFAULT);
            (writes.take(), sim.now_ns())
        };
        for limit in [40, 41, u8::MAX] {
            assert_eq!(traffic(Some(limit)), traffic(None));
        }
    }
    check(PCF8574);
    check(MCP23008);
    check(MCP23017);
    check(NATIVE);
}

#[test]
fn each_part_of_a_split_write_names_the_register_and_holds_whole_values() {
    let sim = harsh(Geometry::LCD16X2);
    let (bus, writes) = MCP23017.connect(&sim, 100_000, Some(6));
    let mut lcd = Hd44780::new(bus, sim.delay(), CONFIG);
    lcd.init().unwrap();
    writes.take();
    lcd.print("A").unwrap();
    // GPIOA is 0x12. Port B has RS in bit 7, E in bit 5, and DB4 to DB7 in bits 4 to 1.
    let expected: [&[u8]; 3] = [
        &[0x12, 0, 0x80, 0, 0xa4],
        &[0x12, 0, 0x84, 0, 0xb0],
        &[0x12, 0, 0x90],
    ];
    // The first value only raises RS, over the low nibble of the 0x80 before it.
    assert_eq!(writes.take(), expected);
}

#[test]
fn the_next_call_recovers_from_an_error_in_any_part_of_a_write() {
    fn check(kit: Kit<impl Bus>) {
        // Ten characters take at least ten of the shortest writes.
        for failing in 0..10 {
            let sim = harsh(Geometry::LCD16X2);
            let (bus, _) = kit.connect(&sim, 400_000, Some(kit.needed));
            let mut lcd = Hd44780::new(bus, sim.delay(), CONFIG);
            lcd.init().unwrap();
            sim.inject(Fault::FailAccess(failing));
            assert!(lcd.print("0123456789").is_err());
            lcd.clear().unwrap();
            sim.take_violations();
            lcd.print("again").unwrap();
            sim.assert_rows(&["again", ""]);
        }
    }
    check(PCF8574);
    check(MCP23008);
    check(MCP23017);
    check(NATIVE);
}

#[test]
fn a_limit_too_small_for_the_chip_is_refused_with_no_traffic() {
    fn check(kit: Kit<impl Bus>) {
        let needed = kit.needed;
        for limit in 0..needed {
            let sim = harsh(Geometry::LCD16X2);
            let (bus, _) = kit.connect(&sim, 400_000, Some(limit));
            let mut lite = Lite::new(bus, sim.delay(), CONFIG);
            let mut outcomes = vec![lite.init(), lite.print("a"), lite.power_down()];
            let mut lcd = Hd44780::new(lite.release().0, sim.delay(), CONFIG);
            outcomes.extend([lcd.init(), lcd.print("a"), lcd.power_down()]);
            let mut lcd = asynch::Hd44780::new(lcd.release().0, sim.delay(), CONFIG);
            outcomes.extend([block_on(lcd.init()), block_on(lcd.print("a"))]);
            let refused = Err(Error::Input(InputError::LongestWrite { needed }));
            assert_eq!(outcomes, [refused; 8]);
            assert_eq!(sim.accesses(), 0);
        }
    }
    check(PCF8574);
    check(MCP23008);
    check(MCP23017);
    check(NATIVE);
    let message = InputError::LongestWrite { needed: 3 }.to_string();
    assert_eq!(message, "the longest write is too short: the chip needs 3");
}

#[test]
fn an_rgb_backlight_keeps_its_limit_or_refuses_it() {
    let chips = [
        (BacklightChip::Pca9633, 0x62),
        (BacklightChip::Sgm31323, 0x30),
    ];
    for (limit, (chip, address)) in (0..=5).flat_map(|limit| chips.map(|chip| (limit, chip))) {
        for is_async in [false, true] {
            let sim = harsh(Geometry::LCD16X2).with_backlight_chip(chip, address);
            let i2c = Peripheral::new(sim.i2c(Board::AIP31068, 0x3e, 400_000), limit);
            let outcomes = if is_async {
                let light = match chip {
                    BacklightChip::Pca9633 => asynch::RgbBacklight::pca9633(i2c, address),
                    _ => asynch::RgbBacklight::grove_v5(i2c),
                };
                let mut light = light.with_longest_write(limit);
                let started = block_on(light.init(&mut sim.delay()));
                [started, block_on(light.set_rgb(10, 20, 30))]
            } else {
                let light = match chip {
                    BacklightChip::Pca9633 => RgbBacklight::pca9633(i2c, address),
                    _ => RgbBacklight::grove_v5(i2c),
                };
                let mut light = light.with_longest_write(limit);
                [light.init(&mut sim.delay()), light.set_rgb(10, 20, 30)]
            };
            if limit < 2 {
                let refused = Err(Error::Input(InputError::LongestWrite { needed: 2 }));
                assert_eq!((outcomes, sim.accesses()), ([refused; 2], 0));
            } else {
                assert_eq!(outcomes, [Ok(()); 2]);
                assert_eq!(sim.backlight_levels(), [10, 20, 30]);
                assert_eq!(sim.violations(), []);
            }
        }
    }
}
