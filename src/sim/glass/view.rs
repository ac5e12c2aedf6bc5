//! What a person looking at the display sees.

use core::fmt;
use std::string::String;
use std::vec::Vec;

use super::font;
use super::names::{glyph_name, name_degrees, rom_name};
use crate::sim::controller::instructions::Core;
use crate::sim::controller::memory::{Ram, locate};
use crate::sim::module::Module;
use crate::sim::module::panel::Site;

/// A cursor that is showing on the glass.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct Cursor {
    /// Its column, from 0.
    pub col: u8,
    /// Its row, from 0.
    pub row: u8,
    /// Whether the cell is underlined.
    pub underline: bool,
    /// Whether the cell blinks.
    pub blink: bool,
}

/// The dot rows of the tallest font, with the leftmost dot in bit 4.
type Dots = [u8; 11];

/// `Display` draws it in a box.
pub(crate) struct Glass<'a> {
    pub module: &'a Module,
    /// The levels of red, green and blue.
    pub light: [u8; 3],
}

impl Glass<'_> {
    /// Every column and row, in reading order.
    pub fn cells(&self) -> impl Iterator<Item = (u8, u8)> {
        let cols = self.module.panel.cols;
        (0..self.module.panel.rows).flat_map(move |row| (0..cols).map(move |col| (col, row)))
    }

    fn core(&self, site: Site) -> &Core {
        &self.module.controllers[site.controller].core
    }

    /// The DDRAM address that a cell shows, if it is being driven.
    fn address(&self, site: Site) -> Option<u8> {
        let core = self.core(site);
        let registers = &core.registers;
        let length = usize::from(core.line_length());
        let driven = self.module.is_running()
            && registers.display_on
            && core.extension.shows_text()
            && site.line < core.lines()
            && (self.module.panel.lines() == 3) == (core.lines() == 3)
            && site.offset < length;
        let position = ((site.offset + usize::from(registers.shift)) % length) as u8;
        let address = position + site.line * self.module.panel.line_pitch();
        (driven && locate(Ram::Ddram, address, core.lines()).is_some()).then_some(address)
    }

    fn site_code(&self, site: Site) -> Option<u8> {
        Some(self.core(site).peek(Ram::Ddram, self.address(site)?))
    }

    pub fn code(&self, col: u8, row: u8) -> Option<u8> {
        self.site_code(self.module.panel.site(col, row)?)
    }

    /// Whether the glass decides what `code` shows: a copy of a custom glyph, or ROM.
    fn is_glass_option(&self, site: Site, code: u8) -> bool {
        (0x08..=0x0f).contains(&code) && self.core(site).extension.st703x().is_some()
    }

    fn pattern(&self, site: Site) -> Dots {
        let core = self.core(site);
        let mut dots = Dots::default();
        match self.site_code(site) {
            None => {}
            Some(code) if self.is_glass_option(site, code) => {
                dots[..8].copy_from_slice(&font::dots(char::REPLACEMENT_CHARACTER));
            }
            Some(code @ 0x00..=0x0f) => {
                let (base, height) = if core.registers.tall_font {
                    ((code & 0b110) << 3, 11)
                } else {
                    ((code & 0b111) << 3, 8)
                };
                for (row, address) in dots[..height].iter_mut().zip(base..) {
                    *row = core.peek(Ram::Cgram, address) & 0x1f;
                }
            }
            Some(code) => {
                dots[..8].copy_from_slice(&font::dots(rom_name(&self.module.panel, code)))
            }
        }
        dots
    }

    fn character(&self, site: Site) -> char {
        match self.site_code(site) {
            None => ' ',
            Some(code) if self.is_glass_option(site, code) => char::REPLACEMENT_CHARACTER,
            Some(0x00..=0x0f) => match self.pattern(site) {
                [top @ .., 0, 0, 0] => glyph_name(&self.module.panel, top).unwrap_or('▒'),
                _ => '▒',
            },
            Some(code) => rom_name(&self.module.panel, code),
        }
    }

    pub fn rows(&self) -> Vec<String> {
        let text = |row| {
            let sites =
                (0..self.module.panel.cols).filter_map(|col| self.module.panel.site(col, row));
            name_degrees(sites.map(|site| self.character(site)))
        };
        (0..self.module.panel.rows).map(text).collect()
    }

    /// Only a one-line panel can have eleven dot rows in a cell.
    pub fn cell_height(&self) -> usize {
        let tall_font = self.module.controllers[0].core.registers.tall_font;
        if tall_font && self.module.panel.lines() == 1 {
            11
        } else {
            8
        }
    }

    pub fn dots(&self, col: u8, row: u8) -> Vec<u8> {
        let Some(mut site) = self.module.panel.site(col, row) else {
            return Vec::new();
        };
        // The tall font drives COM9 to COM11, which on a two-line panel are
        // the top of the second line.
        let spills = site.line == 1 && self.core(site).registers.tall_font;
        site.line -= u8::from(spills);
        let mut dots = self.pattern(site)[if spills { 8 } else { 0 }..].to_vec();
        dots.resize(self.cell_height(), 0);
        dots
    }

    /// The cursor follows the address counter even while that points into CGRAM.
    pub fn cursors(&self) -> Vec<Cursor> {
        let cursor_at = |(col, row)| {
            let site = self.module.panel.site(col, row)?;
            let registers = &self.core(site).registers;
            let (underline, blink) = (registers.underline, registers.blink);
            ((underline || blink) && self.address(site)? == registers.address).then_some(Cursor {
                col,
                row,
                underline,
                blink,
            })
        };
        self.cells().filter_map(cursor_at).collect()
    }

    pub fn backlight(&self) -> [bool; 3] {
        self.light.map(|level| level > 0)
    }
}

impl fmt::Display for Glass<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let edge = "─".repeat(self.module.panel.cols.into());
        writeln!(f, "┌{edge}┐")?;
        for row in self.rows() {
            writeln!(f, "│{row}│")?;
        }
        write!(f, "└{edge}┘")
    }
}
