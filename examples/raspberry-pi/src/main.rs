//! Shows its arguments, or else standard input, on a 16x2 with a PCF8574 backpack.
//! The wiring is in README.md.

use std::io::{self, BufRead, BufReader, Read};
use std::process::ExitCode;
use std::sync::mpsc::{self, RecvTimeoutError};
use std::time::Duration;
use std::{iter, thread};

use embedded_hal::delay::DelayNs;
use embedded_hal::i2c::I2c;
use linux_embedded_hal::{Delay, I2cdev};
use st7066u::bus::{Backpack, PinMap, detect_pin_map, find_pcf8574};
use st7066u::{Config, Frame, Geometry, GlyphSet, Hd44780, Overflow, Screen};

const CONFIG: Config = Config::new(Geometry::LCD16X2);
const SETS: &[GlyphSet] = &[
    GlyphSet::LATIN,
    GlyphSet::GREEK,
    GlyphSet::CYRILLIC,
    GlyphSet::SYMBOLS,
];
const NO_BACKPACK: &str = "no backpack answers: check SDA, SCL and power, and try `i2cdetect -y 1`";
const TICK: Duration = Duration::from_millis(200);

enum Event {
    Line(io::Result<String>),
    /// No line has come for a [`TICK`].
    Quiet,
}

fn events(input: impl Read + Send + 'static) -> impl Iterator<Item = Event> {
    let (sender, lines) = mpsc::sync_channel(0);
    thread::spawn(move || {
        BufReader::new(input)
            .lines()
            .try_for_each(|line| sender.send(line))
    });
    iter::from_fn(move || match lines.recv_timeout(TICK) {
        Ok(line) => Some(Event::Line(line)),
        Err(RecvTimeoutError::Timeout) => Some(Event::Quiet),
        Err(RecvTimeoutError::Disconnected) => None,
    })
}

/// Shows each line as it comes, scrolling like a terminal.
fn show(
    mut i2c: impl I2c,
    delay: impl DelayNs,
    events: impl Iterator<Item = Event>,
) -> Result<(), String> {
    let address = find_pcf8574(&mut i2c).map_err(|error| format!("{NO_BACKPACK} ({error:?})"))?;
    let address = address.ok_or(NO_BACKPACK)?;
    let map = detect_pin_map(&mut i2c, address)
        .map_err(|error| format!("the backpack stopped answering ({error:?})"))?
        .unwrap_or_else(|| {
            eprintln!("cannot tell how the backpack is wired: trying the common wiring");
            PinMap::PCF8574
        });
    let bus = Backpack::pcf8574(i2c, address).with_pin_map(map);
    let mut screen = Screen::new(Hd44780::new(bus, delay, CONFIG))
        .with_glyph_sets(SETS)
        .with_self_healing(true);
    screen.init().map_err(|error| error.to_string())?;

    let mut frame = Frame::<16, 2>::new().with_overflow(Overflow::Scroll);
    let mut number = 0_u64;
    for event in events {
        if let Event::Line(line) = event {
            number += 1;
            let line = line.map_err(|error| format!("line {number}: {error}"))?;
            if number > 1 {
                frame.print("\n");
            }
            frame.print(&line);
        }
        // Changed or not, since each show also mends a little.
        screen.show(&frame).map_err(|error| error.to_string())?;
    }
    Ok(())
}

fn run() -> Result<(), String> {
    let path = std::env::var("I2C_DEVICE").unwrap_or_else(|_| "/dev/i2c-1".into());
    let i2c = I2cdev::new(&path).map_err(|error| {
        format!("cannot open {path}: {error}\nEnable I2C in raspi-config, and join the i2c group.")
    })?;
    let words: Vec<_> = std::env::args_os().skip(1).collect();
    if words.is_empty() {
        show(i2c, Delay, events(io::stdin()))
    } else {
        let text = words.join(" ".as_ref()).into_encoded_bytes();
        show(i2c, Delay, events(io::Cursor::new(text)))
    }
}

fn main() -> ExitCode {
    match run() {
        Ok(()) => ExitCode::SUCCESS,
        Err(message) => {
            eprintln!("{message}");
            ExitCode::FAILURE
        }
    }
}

#[cfg(test)]
mod tests {
    use std::io::Write;

    use st7066u::sim::{Board, Fault, Simulator};

    use super::*;

    fn shown(address: u8, input: &'static [u8]) -> Result<Simulator, String> {
        let sim = Simulator::new(Geometry::LCD16X2);
        show(
            sim.i2c(Board::PCF8574, address, 100_000),
            sim.delay(),
            events(input),
        )
        .map(|()| sim)
    }

    #[test]
    fn the_last_lines_show() {
        let sim = shown(0x3f, "one\r\ntwo\r\n3 €\r\n".as_bytes()).unwrap();
        sim.assert_rows(&["two", "3 €"]);
    }

    #[test]
    fn other_wirings_show_and_light_up_too() {
        for board in [Board::PCF8574, Board::PCF8574_LCM1602, Board::PCF8574_MJKDZ] {
            let sim = Simulator::new(Geometry::LCD16X2);
            show(
                sim.i2c(board, 0x27, 100_000),
                sim.delay(),
                events(&b"Hi"[..]),
            )
            .unwrap();
            sim.assert_rows(&["Hi", ""]);
            assert_eq!(sim.backlight(), [true; 3]);
        }
    }

    #[test]
    fn the_display_heals_while_the_input_is_quiet() {
        let sim = Simulator::new(Geometry::LCD16X2);
        let (reader, mut writer) = io::pipe().unwrap();
        writeln!(writer, "3 €").unwrap();
        let mut events = events(reader);
        let line = events.find(|event| matches!(event, Event::Line(_)));
        let damage = iter::from_fn(|| {
            sim.inject(Fault::ScrambleRam { seed: 1 });
            None
        });
        let events = line.into_iter().chain(damage).chain(events.take(16));
        show(sim.i2c(Board::PCF8574, 0x27, 100_000), sim.delay(), events).unwrap();
        sim.assert_rows(&["3 €", ""]);
    }

    #[test]
    fn a_missing_backpack_and_bad_text_are_named() {
        assert_eq!(shown(0x50, b"text").unwrap_err(), NO_BACKPACK);
        assert!(shown(0x27, b"ok\n\xff").unwrap_err().starts_with("line 2"));
    }
}
