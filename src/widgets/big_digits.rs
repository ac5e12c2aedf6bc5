//! Digits two rows tall.

use core::fmt;

use crate::error::InputError;
use crate::frame::{Canvas, Frame};
use crate::text::pieces::{BOTTOM as B, DOT, FULL as F, TOP as T, TOP_AND_BOTTOM as X};
use crate::text::{
    Decoder, Rules, SPACE as O, Symbol, Table, Token, narrow, print_formatted, symbol, table,
};

/// A column of two cells, top first.
type Column = [Symbol; 2];

const GAP: Column = [O, O];
const POINT: Symbol = symbol('.');

/// No frame of two rows is wider, and no character is narrower than a column.
const LONGEST_TEXT: usize = 40;

#[rustfmt::skip]
const SHAPES: Table<(u8, [Column; 3])> = table!((u8, [Column; 3]), [
    (b'0', [[F, F], [T, B], [F, F]]),
    (b'1', [[T, B], [F, F], [O, B]]),
    (b'2', [[X, F], [X, B], [F, B]]),
    (b'3', [[X, B], [X, B], [F, F]]),
    (b'4', [[F, O], [B, O], [F, F]]),
    (b'5', [[F, B], [X, B], [X, F]]),
    (b'6', [[F, F], [X, B], [X, F]]),
    (b'7', [[T, O], [T, O], [F, F]]),
    (b'8', [[F, F], [X, B], [F, F]]),
    (b'9', [[F, B], [X, B], [F, F]]),
    (b'-', [GAP, [B, O], [B, O]]),
    (b' ', [GAP, GAP, GAP]),
    // Only the first column of these is drawn.
    (b':', [[DOT, DOT], GAP, GAP]),
    (b'.', [[O, POINT], GAP, GAP]),
]);

/// Digits three columns wide and two rows tall, for clocks and readings.
///
/// Between digits is one column, which a `:` or a `.` can take: `12:34` is 15 columns wide. A
/// space and `-` are as wide as a digit, so padded numbers keep their places.
///
/// ```
/// use st7066u::Frame;
/// use st7066u::widgets::BigDigits;
///
/// let mut frame = Frame::<16, 2>::new();
/// write!(BigDigits::new(&mut frame, 0, 0)?, "{:02}:{:02}", 7, 45)?;
/// # Ok::<(), st7066u::InputError>(())
/// ```
#[derive(Debug)]
pub struct BigDigits<'a> {
    canvas: Canvas<'a>,
    row: u8,
    pen: Pen,
    decoder: Decoder,
}

#[derive(Clone, Copy, Debug)]
struct Pen {
    col: u8,
    after_digit: bool,
}

impl<'a> BigDigits<'a> {
    /// Starts writing with this cell at the top left.
    ///
    /// # Errors
    /// [`InputError::Position`] if there is no such cell, and [`InputError::DoesNotFit`] if it
    /// is on the last row.
    pub fn new<const COLS: usize, const ROWS: usize>(
        frame: &'a mut Frame<COLS, ROWS>,
        col: u8,
        row: u8,
    ) -> Result<Self, InputError> {
        let canvas = frame.canvas();
        canvas.check(col, row, 1, 2)?;
        let pen = Pen {
            col,
            after_digit: false,
        };
        Ok(Self {
            canvas,
            row,
            pen,
            decoder: Decoder::new(),
        })
    }

    /// Adds `0` to `9`, `-`, `:`, `.` and spaces. What takes no cell in a frame takes none here.
    ///
    /// # Errors
    /// [`InputError::NoBigDigit`] for any other character, and [`InputError::DoesNotFit`] if the
    /// text would pass the frame's edge. None of `text` is drawn then.
    pub fn print(&mut self, text: &str) -> Result<(), InputError> {
        let mut draft = Draft::new(self.decoder);
        draft.add(self.canvas.rules(), text)?;
        self.draw(&draft)
    }

    /// The first column after what has been drawn, for a unit to go in.
    pub fn next_col(&self) -> u8 {
        self.pen.col
    }

    /// What `write!` calls. Like [`print`](Self::print), it draws all of the text or none.
    ///
    /// `uwrite!` cannot do that: it prints piece by piece, up to the first error.
    pub fn write_fmt(&mut self, args: fmt::Arguments<'_>) -> Result<(), InputError> {
        let mut draft = Draft::new(self.decoder);
        print_formatted(args, |piece| draft.add(self.canvas.rules(), piece))?;
        self.draw(&draft)
    }

    fn draw(&mut self, draft: &Draft) -> Result<(), InputError> {
        let text = draft.text.get(..draft.len).unwrap_or_default();
        let (canvas, row) = (&mut self.canvas, self.row);
        let fits = |col: u8, _| canvas.check(0, row, usize::from(col) + 1, 2);
        self.pen.trace(text, fits)?;
        self.pen = self.pen.trace(text, |col, [top, bottom]| {
            canvas.set(col, row, top);
            canvas.set(col, row + 1, bottom);
            Ok(())
        })?;
        self.decoder = draft.decoder;
        Ok(())
    }
}

/// The text of one call, kept until all of it is known to fit.
struct Draft {
    text: [u8; LONGEST_TEXT],
    len: usize,
    /// Where the next character goes: at `len`, unless a backspace came.
    at: usize,
    decoder: Decoder,
}

impl Draft {
    fn new(decoder: Decoder) -> Self {
        Self {
            text: [0; LONGEST_TEXT],
            len: 0,
            at: 0,
            decoder,
        }
    }

    fn add(&mut self, rules: &Rules, piece: &str) -> Result<(), InputError> {
        for token in rules.tokens(&mut self.decoder, piece) {
            match token {
                Token::Cell(symbol) => {
                    let byte = u8::try_from(narrow(symbol)).unwrap_or(u8::MAX);
                    shape(byte)?;
                    *self.text.get_mut(self.at).ok_or(InputError::DoesNotFit)? = byte;
                    self.at += 1;
                    self.len = self.len.max(self.at);
                }
                Token::Backspace if self.at > 0 => self.at -= 1,
                _ => return Err(InputError::NoBigDigit),
            }
        }
        Ok(())
    }
}

impl Pen {
    /// Visits each column of the text, and returns where the pen ends up.
    fn trace(
        mut self,
        text: &[u8],
        mut visit: impl FnMut(u8, Column) -> Result<(), InputError>,
    ) -> Result<Self, InputError> {
        for &byte in text {
            let is_digit = !matches!(byte, b':' | b'.');
            let columns = shape(byte)?.into_iter().take(if is_digit { 3 } else { 1 });
            let gap = (self.after_digit && is_digit).then_some(GAP);
            for column in gap.into_iter().chain(columns) {
                visit(self.col, column)?;
                self.col += 1;
            }
            self.after_digit = is_digit;
        }
        Ok(self)
    }
}

fn shape(byte: u8) -> Result<[Column; 3], InputError> {
    let found = SHAPES.iter().find(|shape| shape.0 == byte);
    found.map(|shape| shape.1).ok_or(InputError::NoBigDigit)
}

#[cfg(feature = "ufmt")]
impl ufmt_write::uWrite for BigDigits<'_> {
    type Error = InputError;

    fn write_str(&mut self, text: &str) -> Result<(), InputError> {
        self.print(text)
    }
}
