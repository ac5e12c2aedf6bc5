//! Looking at a simulator: the glass, the controllers and the record.

use core::{fmt, mem};
use std::format;
use std::string::{String, ToString};
use std::vec::Vec;

use super::controller::state::ControllerState;
use super::glass::names::reads_as;
use super::glass::svg::Svg;
use super::glass::view::{Cursor, Glass};
use super::record::log::Access;
use super::record::violation::Violation;
use super::simulator::Simulator;

/// How many violations a failed assertion lists. The rest usually follow from them.
const LISTED: usize = 10;

/// # The glass
impl Simulator {
    /// The text on each row: one character a cell, at full width.
    ///
    /// A cell that is not driven or has a blank ROM code is a space, and a ROM
    /// code whose symbol is unidentified is U+FFFD. A custom glyph is the name
    /// from [`with_glyph_name`](Self::with_glyph_name), or the character that
    /// it is known to draw, or `▒`.
    pub fn rows(&self) -> Vec<String> {
        self.look(|glass| glass.rows())
    }

    /// Asserts that the glass shows these rows, trailing spaces aside, and
    /// that there has been no violation.
    ///
    /// Characters with the very same dots count as equal, such as Cyrillic `А`
    /// and Latin `A`, or `ß` and `β` on ROM A00. `é` and `e` do not.
    ///
    /// # Panics
    /// If not, with the rows side by side and the first violations.
    #[track_caller]
    pub fn assert_rows(&self, expected: &[&str]) {
        let (rows, violations) = (self.rows(), self.violations());
        let rom = self.0.with(|station, _| station.module.panel.rom);
        let same = |row: usize| match (rows.get(row), expected.get(row)) {
            (Some(shown), Some(wanted)) => reads_as(shown, wanted, rom),
            _ => false,
        };
        let every_row = 0..rows.len().max(expected.len());
        let mut report = String::new();
        if !every_row.clone().all(same) {
            let width = rows.first().map_or(0, |row| row.chars().count());
            let boxed = |text: Option<&str>| match text {
                Some(text) => format!("│{text:width$}│"),
                None => " ".repeat(width + 2),
            };
            report += &format!("the glass differs\n {:width$}   expected\n", "shown");
            report.extend(every_row.map(|row| {
                let shown = boxed(rows.get(row).map(String::as_str));
                let wanted = boxed(expected.get(row).copied());
                let mark = if same(row) { "" } else { " <" };
                format!("{shown} {wanted}{mark}\n")
            }));
        }
        if !violations.is_empty() {
            report += &format!("violations of the data sheet: {}\n", violations.len());
            let listed = violations.iter().take(LISTED);
            report.extend(listed.map(|violation| format!("  {violation}\n")));
        }
        assert!(report.is_empty(), "{report}");
    }

    /// The character code that a cell shows. `None` if there is no such cell
    /// or it is not driven, as when the display is off.
    pub fn code_at(&self, col: u8, row: u8) -> Option<u8> {
        self.look(|glass| glass.code(col, row))
    }

    /// A cell's dot rows from the top, without the cursor, with the leftmost
    /// dot in bit 4.
    ///
    /// There are 8, or 11 on a one-line panel in the tall font, or none if
    /// there is no such cell. Custom glyphs are exact; the shapes of ROM
    /// characters stand in for the real ones.
    pub fn dots_at(&self, col: u8, row: u8) -> Vec<u8> {
        self.look(|glass| glass.dots(col, row))
    }

    /// The cursor, if one is showing.
    ///
    /// # Panics
    /// If both controllers of a 40x4 show one, which is a bug in the firmware.
    #[track_caller]
    pub fn cursor(&self) -> Option<Cursor> {
        let cursors = self.cursors();
        assert!(cursors.len() <= 1, "several cursors show: {cursors:?}");
        cursors.first().copied()
    }

    /// Every cursor that is showing, in reading order.
    pub fn cursors(&self) -> Vec<Cursor> {
        self.look(|glass| glass.cursors())
    }

    /// Whether red, green and blue are lit. They are alike on a plain backlight.
    pub fn backlight(&self) -> [bool; 3] {
        self.look(|glass| glass.backlight())
    }

    /// How bright red, green and blue are, from 0 to 255. Only a
    /// [backlight chip](Self::with_backlight_chip) gives levels in between.
    pub fn backlight_levels(&self) -> [u8; 3] {
        self.look(|glass| glass.light)
    }

    /// A picture of the display, dot by dot, as an SVG document.
    ///
    /// Custom glyphs and the cursor are exact. ROM characters are drawn in a
    /// stand-in font that is based on the public-domain misc-fixed fonts.
    pub fn svg(&self) -> String {
        self.look(|glass| Svg(glass).to_string())
    }

    fn look<T>(&self, at: impl FnOnce(&Glass<'_>) -> T) -> T {
        self.0.with(|station, now| {
            at(&Glass {
                light: station.light(*now),
                module: &station.module,
            })
        })
    }
}

/// # Behind the glass
impl Simulator {
    /// The registers and memories of controller 0, or of controller 1 for the
    /// lower half of a 40x4.
    ///
    /// # Panics
    /// If there is no such controller.
    #[track_caller]
    pub fn controller(&self, index: usize) -> ControllerState {
        let state = self.0.with(|station, _| {
            let controller = station.module.controllers.get(index);
            controller.map(ControllerState::of)
        });
        state.expect("the display has no such controller")
    }

    /// The violations so far, oldest first.
    pub fn violations(&self) -> Vec<Violation> {
        self.0
            .with(|station, _| station.module.log.violations.clone())
    }

    /// The violations so far, which are then forgotten.
    pub fn take_violations(&self) -> Vec<Violation> {
        self.0
            .with(|station, _| mem::take(&mut station.module.log.violations))
    }

    /// Each whole byte that a controller took or gave since the last call.
    /// Bytes that were lost to a busy controller are not among them.
    pub fn take_traffic(&self) -> Vec<Access> {
        self.0
            .with(|station, _| mem::take(&mut station.module.log.traffic))
    }

    /// How many I2C and SPI transactions have reached the wire.
    pub fn transactions(&self) -> u64 {
        self.0.with(|station, _| station.transactions)
    }

    /// How many pin accesses and transactions have been attempted. This is
    /// what [`Fault::FailAccess`](super::Fault::FailAccess) counts.
    pub fn accesses(&self) -> u64 {
        self.0.with(|station, _| station.accesses)
    }

    /// The history of the display's lines and busy flags as a Value Change
    /// Dump, for GTKWave or PulseView.
    ///
    /// # Panics
    /// Unless [`with_trace`](Self::with_trace) started a recording.
    #[track_caller]
    pub fn vcd(&self) -> String {
        let vcd = self.0.with(|station, now| {
            station.module.record(*now);
            station.module.trace.as_ref().map(ToString::to_string)
        });
        vcd.expect("nothing was recorded: build the simulator `with_trace()`")
    }
}

impl fmt::Display for Simulator {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.look(|glass| glass.to_string()))
    }
}
