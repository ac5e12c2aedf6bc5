//! A family, worked out for one panel.

use super::hd44780;
use super::options::FontTable;
use super::steps::{Settings, Tables};
use crate::error::InputError;
use crate::geometry::Geometry;
use crate::glyph::Font;

/// All that the protocol knows of a family. It refers to no other family's tables, so firmware
/// links only those that it uses.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub(crate) struct Dialect {
    pub tables: &'static Tables,
    pub settings: Settings,
    /// The low two bits of Function Set.
    pub font_table: FontTable,
    pub(super) has_tall_font: bool,
    pub(super) has_three_lines: bool,
    /// What was wrong with the [`Family`](super::Family).
    pub(super) problem: Option<InputError>,
}

impl Dialect {
    pub const HD44780: Self = Self {
        tables: &hd44780::TABLES,
        settings: Settings::NONE,
        font_table: FontTable::Japanese,
        has_tall_font: true,
        has_three_lines: false,
        problem: None,
    };

    /// What the family cannot do of all this.
    #[inline(always)]
    pub fn problem(&self, geometry: &Geometry, font: Font, eight_bit: bool) -> Option<InputError> {
        let is_european = matches!(self.font_table, FontTable::European1 | FontTable::European2);
        if font == Font::Dots5x11 && !self.has_tall_font {
            Some(InputError::NoTallFont)
        } else if geometry.has_three_lines() && !self.has_three_lines {
            Some(InputError::NeedsSt7036)
        } else if is_european && !eight_bit {
            Some(InputError::FontTableNeedsEightBits)
        } else {
            self.problem
        }
    }
}
