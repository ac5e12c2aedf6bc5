//! How the glass is wired to the controllers.

use std::vec::Vec;

use crate::{Geometry, Rom};

/// The electrodes that one cell is on.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Site {
    pub controller: usize,
    /// Which eight commons: 0 is from COM1, and 1 from COM9.
    pub line: u8,
    /// The position along the line, before any display shift.
    pub offset: usize,
}

#[derive(Debug)]
pub(crate) struct Panel {
    pub cols: u8,
    pub rows: u8,
    split: bool,
    three_lines: bool,
    pub row_starts: [u8; 4],
    pub rom: Rom,
    pub glyph_names: Vec<(char, [u8; 8])>,
}

impl Panel {
    pub fn new(geometry: Geometry) -> Self {
        let cols = geometry.cols();
        let mut panel = Self {
            cols,
            rows: geometry.rows(),
            split: geometry.is_split(),
            three_lines: geometry.has_three_lines(),
            row_starts: [0x00, 0x40, 0x00, 0x40],
            rom: Rom::A00,
            glyph_names: Vec::new(),
        };
        if panel.three_lines {
            panel.row_starts = [0x00, 0x10, 0x20, 0x00];
        } else if panel.controllers() == 1 {
            // The third and fourth rows continue the first and second.
            panel.row_starts = [0x00, 0x40, cols, 0x40 + cols];
        }
        panel
    }

    /// One controller has 80 bytes of DDRAM.
    pub fn controllers(&self) -> usize {
        if self.rows > 2 && self.cols > 20 {
            2
        } else {
            1
        }
    }

    /// The line mode that the glass is made for.
    pub fn lines(&self) -> u8 {
        1 + u8::from(self.rows > 1 || self.split) + u8::from(self.three_lines)
    }

    /// From one line's first address to the next line's.
    pub fn line_pitch(&self) -> u8 {
        if self.three_lines { 0x10 } else { 0x40 }
    }

    pub fn site(&self, col: u8, row: u8) -> Option<Site> {
        if col >= self.cols || row >= self.rows {
            return None;
        }
        let (start, col) = match col.checked_sub(self.cols / 2) {
            Some(col) if self.split => (0x40, col),
            _ => (self.row_starts[usize::from(row)], col),
        };
        let line = (start / self.line_pitch()).min(self.lines() - 1);
        Some(Site {
            controller: usize::from(row >= 2 && self.controllers() == 2),
            line,
            offset: usize::from(start - line * self.line_pitch()) + usize::from(col),
        })
    }
}
