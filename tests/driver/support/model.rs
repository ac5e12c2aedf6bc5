//! What the manual says that each call does, as plainly as it can be said.

use st7066u::sim::Simulator;
use st7066u::{Direction, Geometry, InputError};

use super::{Call, cursor_cell};

pub struct Model {
    geometry: Geometry,
    /// The lines of display RAM, two for each controller.
    lines: [[u8; 80]; 4],
    glyphs: [Option<[u8; 8]>; 8],
    col: i32,
    row: i32,
    row_is_full: bool,
    /// How far autoscroll has carried the cursor along its line.
    scrolled: i32,
    shift: i32,
    step: i32,
    autoscroll: bool,
    on: bool,
    underline: bool,
    blink: bool,
    lit: bool,
}

fn sign(direction: Direction) -> i32 {
    if direction == Direction::Right { 1 } else { -1 }
}

impl Model {
    pub fn new(geometry: Geometry) -> Self {
        Self {
            geometry,
            lines: [[b' '; 80]; 4],
            glyphs: [None; 8],
            col: 0,
            row: 0,
            row_is_full: false,
            scrolled: 0,
            shift: 0,
            step: 1,
            autoscroll: false,
            on: true,
            underline: false,
            blink: false,
            lit: true,
        }
    }

    fn size(&self) -> (i32, i32) {
        (self.geometry.cols().into(), self.geometry.rows().into())
    }

    /// The line, and the place along it, that lies `offset` after a cell.
    fn place(&self, col: i32, row: i32, offset: i32) -> (usize, usize) {
        let (cols, rows) = self.size();
        let (line, along, len) = match rows {
            1 if self.geometry.is_split() => (col / (cols / 2), col % (cols / 2), 40),
            1 => (0, col, 80),
            _ if cols > 20 => (row, col, 40),
            _ => (row % 2, row / 2 * cols + col, 40),
        };
        (line as usize, (along + offset).rem_euclid(len) as usize)
    }

    fn code(&self, index: i32, offset: i32) -> u8 {
        let (line, along) = self.place(index % self.size().0, index / self.size().0, offset);
        self.lines[line][along]
    }

    fn go_to(&mut self, col: i32, row: i32) {
        (self.col, self.row, self.row_is_full) = (col, row, false);
    }

    fn start_row(&mut self, row: i32) {
        let (cols, rows) = self.size();
        self.go_to(if self.step > 0 { 0 } else { cols - 1 }, row % rows);
    }

    fn put(&mut self, code: u8) {
        if self.row_is_full {
            self.start_row(self.row + 1);
        }
        let (line, along) = self.place(self.col, self.row, self.scrolled);
        self.lines[line][along] = code;
        if self.autoscroll {
            self.scrolled += self.step;
            self.shift += self.step;
        } else if (0..self.size().0).contains(&(self.col + self.step)) {
            self.col += self.step;
        } else {
            self.row_is_full = true;
        }
    }

    fn check_cell(&self, col: u8, row: u8) -> Result<(), InputError> {
        let exists = col < self.geometry.cols() && row < self.geometry.rows();
        exists
            .then_some(())
            .ok_or(InputError::Position { col, row })
    }

    /// Follows a call, and gives what it reads, if that is known.
    pub fn call(&mut self, call: &Call) -> Result<Option<Vec<u8>>, InputError> {
        let (cols, rows) = self.size();
        match *call {
            Call::Init | Call::Clear | Call::Home => {
                if !matches!(call, Call::Home) {
                    self.lines = [[b' '; 80]; 4];
                }
                self.go_to(0, 0);
                (self.scrolled, self.shift) = (0, 0);
            }
            Call::SetCursor(col, row) => {
                self.check_cell(col, row)?;
                self.go_to(col.into(), row.into());
                self.scrolled = 0;
            }
            Call::Print(ref text) => {
                for ch in text.chars() {
                    match ch {
                        '\n' => self.start_row(self.row + 1),
                        '\r' => self.start_row(self.row),
                        '°' => self.put(0xdf),
                        'é' => self.put(b'e'),
                        '\u{200b}' => {}
                        ascii => self.put(ascii as u8),
                    }
                }
            }
            Call::WriteCodes(ref codes) => codes.iter().for_each(|&code| self.put(code)),
            Call::DefineGlyph(slot @ 8.., _) | Call::ReadGlyph(slot @ 8..) => {
                return Err(InputError::Slot(slot));
            }
            Call::DefineGlyph(slot, glyph) => self.glyphs[usize::from(slot)] = Some(glyph.rows()),
            Call::ReadGlyph(slot) => return Ok(self.glyphs[usize::from(slot)].map(Vec::from)),
            Call::ReadCodes(col, row, len) => {
                self.check_cell(col, row)?;
                let first = i32::from(row) * cols + i32::from(col);
                if first + len as i32 > cols * rows {
                    return Err(InputError::DoesNotFit);
                }
                return Ok(Some(
                    (first..)
                        .take(len)
                        .map(|index| self.code(index, 0))
                        .collect(),
                ));
            }
            Call::DisplayOn(on) => self.on = on,
            Call::CursorVisible(on) => self.underline = on,
            Call::CursorBlink(on) => self.blink = on,
            Call::Backlight(on) => self.lit = on,
            Call::Direction(direction) => self.step = sign(direction),
            Call::Autoscroll(on) => {
                self.autoscroll = on;
                if on && core::mem::take(&mut self.row_is_full) {
                    self.scrolled += self.step;
                }
            }
            Call::ShiftCursor(direction) => {
                let past_the_edge = if self.row_is_full { self.step } else { 0 };
                let index = self.row * cols + self.col + past_the_edge + sign(direction);
                let index = index.rem_euclid(cols * rows);
                self.go_to(index % cols, index / cols);
            }
            Call::ShiftDisplay(direction) => self.shift -= sign(direction),
            Call::Resync | Call::ReadStatus => {}
            Call::Execute(_) => {
                unreachable!("raw instructions are judged against a bare controller")
            }
            Call::Contrast(_) => unreachable!("an HD44780 has none"),
            Call::PowerDown => unreachable!("it is judged against the display's supply"),
        }
        Ok(None)
    }

    /// After a fault, the glyph slots may hold anything.
    pub fn forget_glyphs(&mut self) {
        self.glyphs = [None; 8];
    }

    #[track_caller]
    pub fn assert_shown_by(&self, sim: &Simulator) {
        let (cols, rows) = self.size();
        let mut cursor = None;
        for index in 0..cols * rows {
            let (col, row) = (index % cols, index / cols);
            let (cell, code) = ((col as u8, row as u8), self.code(index, self.shift));
            assert_eq!(
                sim.code_at(cell.0, cell.1),
                self.on.then_some(code),
                "{cell:?}"
            );
            if let Some(rows) = self.glyphs[usize::from(code % 8)].filter(|_| self.on && code < 16)
            {
                assert_eq!(sim.dots_at(cell.0, cell.1), rows);
            }
            if self.place(col, row, self.shift) == self.place(self.col, self.row, self.scrolled) {
                cursor = Some(cell).filter(|_| self.on && (self.underline || self.blink));
            }
        }
        assert_eq!(cursor_cell(sim), cursor);
        let style = sim.cursor().map(|cursor| (cursor.underline, cursor.blink));
        assert_eq!(style, cursor.map(|_| (self.underline, self.blink)));
        assert_eq!(sim.backlight(), [self.lit; 3]);
    }
}
