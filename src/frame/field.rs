//! Text in a fixed number of cells.

use core::{fmt, mem};

use super::Canvas;
use crate::glyph::Glyph;
use crate::text::{Cut, Decoder, SPACE, Symbol, Token};

/// Where text sits in a [`Field`] that is wider than it.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum Align {
    /// At the start.
    Left,
    /// In the middle, or half a cell to the left of it.
    Center,
    /// At the end.
    Right,
}

/// Part of a row, from [`Frame::field`](crate::Frame::field).
///
/// All that is written to it counts as one text, measured in cells. What does not fit is cut off
/// at the end, so the cells beside it are safe. A number that the cut would turn into another has
/// its last digits replaced by `#`, though a plain decimal may lose its fraction. A unit shows
/// whole or not at all. That is a word straight after a number, with up to four characters on each
/// side of any slash. The digits of a name such as `CO2` have none.
///
/// ```
/// use st7066u::{Align, Frame};
///
/// let mut frame = Frame::<15, 1>::new();
/// frame.field(0, 0, 4, Align::Right)?.print("-1215");
/// frame.field(5, 0, 4, Align::Right)?.print("21.456");
/// frame.field(10, 0, 5, Align::Right)?.print("250 mV");
/// assert_eq!(frame.to_string(), "-### 21.4 250  ");
/// # Ok::<(), st7066u::InputError>(())
/// ```
#[derive(Debug)]
pub struct Field<'a> {
    canvas: Canvas<'a>,
    /// The index of its first cell.
    first: u8,
    width: u8,
    align: Align,
    /// The number of cells that the text takes so far.
    len: u8,
    /// Where in the text the next cell goes: at `len`, unless a backspace came.
    at: u8,
    decoder: Decoder,
    cut: Cut,
    /// False for a list's label.
    pub(crate) has_units: bool,
    clipped: bool,
    /// What the cells that the cut hides would hold. The rest are spaces.
    hidden: [Symbol; Cut::MOST_HIDDEN as usize],
}

impl<'a> Field<'a> {
    /// Over cells that are blank, and inside the frame.
    pub(super) fn new(canvas: Canvas<'a>, col: u8, row: u8, width: u8, align: Align) -> Self {
        Self {
            first: canvas.index(col, row),
            canvas,
            width,
            align,
            len: 0,
            at: 0,
            decoder: Decoder::new(),
            cut: Cut::NONE,
            hidden: [SPACE; Cut::MOST_HIDDEN as usize],
            has_units: true,
            clipped: false,
        }
    }

    /// Adds text, in which a line break is a space. `write!` works too.
    pub fn print(&mut self, text: &str) {
        self.swap_hidden();
        let mut decoder = self.decoder;
        for token in self.canvas.rules().tokens(&mut decoder, text) {
            match token {
                Token::Cell(symbol) => self.push(symbol),
                Token::NewLine => self.push(SPACE),
                Token::Return => {}
                Token::Backspace if self.cut.takes_backspace() => {}
                Token::Backspace => self.at = self.at.saturating_sub(1),
            }
        }
        self.decoder = decoder;
        self.swap_hidden();
    }

    /// Adds a custom glyph, as [`Frame::print_glyph`](crate::Frame::print_glyph) does.
    pub fn print_glyph(&mut self, glyph: &Glyph) {
        let symbol = self.canvas.keep(*glyph);
        self.swap_hidden();
        self.push(symbol);
        self.swap_hidden();
    }

    /// Whether anything was cut off.
    pub fn is_clipped(&self) -> bool {
        self.clipped
    }

    /// Puts the start of a cut unit back before more text is added, and takes it out afterwards.
    fn swap_hidden(&mut self) {
        let len = self.cut.hidden();
        let unit = self.canvas.run(self.first + self.width - len, len);
        for (cell, hidden) in unit.iter_mut().zip(&mut self.hidden) {
            mem::swap(cell, hidden);
        }
    }

    fn push(&mut self, symbol: Symbol) {
        if self.at == self.width {
            self.cut
                .drop(symbol, self.canvas.run(self.first, self.width));
            if !self.has_units {
                self.cut.forget_unit();
            }
            self.canvas.note_clipped();
            self.clipped = true;
            return;
        }
        if self.at == self.len {
            self.grow();
        }
        let index = self.first + self.start() + self.at;
        self.canvas.run(index, 1).fill(symbol);
        self.at += 1;
    }

    /// Makes the text a cell longer, and moves it to the left if the alignment asks for that.
    fn grow(&mut self) {
        let start = self.start();
        self.len += 1;
        if self.start() < start {
            // A loop that copies would become `memmove`, which takes 1 kB of a Cortex-M0.
            let from_edge = self.canvas.run(self.first, self.width).iter_mut().rev();
            from_edge.fold(SPACE, |carried, cell| mem::replace(cell, carried));
        }
    }

    fn start(&self) -> u8 {
        let spare = self.width - self.len;
        match self.align {
            Align::Left => 0,
            Align::Center => spare / 2,
            Align::Right => spare,
        }
    }
}

impl fmt::Write for Field<'_> {
    fn write_str(&mut self, text: &str) -> fmt::Result {
        self.print(text);
        Ok(())
    }
}

#[cfg(feature = "ufmt")]
impl ufmt_write::uWrite for Field<'_> {
    type Error = core::convert::Infallible;

    fn write_str(&mut self, text: &str) -> Result<(), Self::Error> {
        self.print(text);
        Ok(())
    }
}
