//! Text that moves through its cells.

#[cfg(feature = "ufmt")]
use core::convert::Infallible;
use core::fmt;

#[cfg(feature = "ufmt")]
use ufmt_write::uWrite;

use super::width::Pen;
use crate::error::InputError;
use crate::frame::{Canvas, Frame};
use crate::text::{SPACE, Symbol, print_formatted};

/// The spaces between the end of the text and its next start.
const GAP: usize = 3;

/// Text in `width` cells, moved to the left by `step` cells and repeated after three spaces.
///
/// Count `step` up to animate it. Text that fits stays still. [`Marquee`] does the same for
/// formatted text.
///
/// ```
/// use st7066u::{Frame, widgets};
///
/// let mut frame = Frame::<8, 1>::new();
/// widgets::marquee(&mut frame, 0, 0, 8, "Door open", 6)?;
/// assert_eq!(frame.to_string(), "pen   Do");
/// # Ok::<(), st7066u::InputError>(())
/// ```
///
/// # Errors
/// [`InputError::Position`] or [`InputError::DoesNotFit`] if the cells are not inside the frame.
pub fn marquee<const COLS: usize, const ROWS: usize>(
    frame: &mut Frame<COLS, ROWS>,
    col: u8,
    row: u8,
    width: u8,
    text: &str,
    step: usize,
) -> Result<(), InputError> {
    Marquee::new(frame, col, row, width, step)?.print(text);
    Ok(())
}

/// A [`marquee`] that takes formatted text, and can rest at the start of each lap.
///
/// Make one for each frame. It takes its whole text in one call, since where the text is depends
/// on how long it is.
///
/// ```
/// use st7066u::Frame;
/// use st7066u::widgets::Marquee;
///
/// let mut frame = Frame::<8, 1>::new();
/// for (step, shown) in [(0, "Door 12 "), (4, "Door 12 "), (5, "oor 12 o")] {
///     let marquee = Marquee::new(&mut frame, 0, 0, 8, step)?.with_rest(4);
///     write!(marquee, "Door {} open", 12)?;
///     assert_eq!(frame.to_string(), shown);
/// }
/// # Ok::<(), st7066u::InputError>(())
/// ```
#[derive(Debug)]
#[must_use = "it draws nothing until it is given its text"]
pub struct Marquee<'a> {
    canvas: Canvas<'a>,
    col: u8,
    row: u8,
    width: u8,
    step: usize,
    rest: usize,
}

impl<'a> Marquee<'a> {
    /// Takes `width` cells of a row, for text that has moved `step` times.
    ///
    /// # Errors
    /// As for [`marquee`].
    pub fn new<const COLS: usize, const ROWS: usize>(
        frame: &'a mut Frame<COLS, ROWS>,
        col: u8,
        row: u8,
        width: u8,
        step: usize,
    ) -> Result<Self, InputError> {
        let canvas = frame.canvas();
        canvas.check(col, row, width.into(), 1)?;
        Ok(Self {
            canvas,
            col,
            row,
            width,
            step,
            rest: 0,
        })
    }

    /// Keeps the start of the text in place for this many further steps of each lap.
    pub fn with_rest(mut self, steps: usize) -> Self {
        self.rest = steps;
        self
    }

    /// Draws the text, in which a line break is a space.
    pub fn print(mut self, text: &str) {
        let mut measured = self.pen();
        measured.trace(text, |_, _| {});
        self.pen().trace(text, self.start(measured.len));
    }

    /// What `write!` calls. It formats the text twice: to measure it, and to draw it.
    ///
    /// # Errors
    /// [`InputError::Format`] if a value fails to format itself.
    pub fn write_fmt(mut self, args: fmt::Arguments<'_>) -> Result<(), InputError> {
        let mut measured = self.pen();
        print_formatted(args, |piece| {
            measured.trace(piece, |_, _| {});
            Ok::<(), InputError>(())
        })?;
        let (mut pen, mut put) = (self.pen(), self.start(measured.len));
        print_formatted(args, |piece| {
            pen.trace(piece, &mut put);
            Ok(())
        })
    }

    /// Draws what `write` writes with `uwrite!`, which needs no `core::fmt`. It runs twice, to
    /// measure the text and to draw it, so it should write the same both times.
    ///
    /// ```
    /// use st7066u::Frame;
    /// use st7066u::widgets::Marquee;
    /// use ufmt::uwrite;
    ///
    /// let mut frame = Frame::<8, 1>::new();
    /// Marquee::new(&mut frame, 0, 0, 8, 1)?.write_with(|text| uwrite!(text, "Door {} open", 12));
    /// assert_eq!(frame.to_string(), "oor 12 o");
    /// # Ok::<(), st7066u::InputError>(())
    /// ```
    #[cfg(feature = "ufmt")]
    pub fn write_with(
        mut self,
        mut write: impl FnMut(&mut dyn uWrite<Error = Infallible>) -> Result<(), Infallible>,
    ) {
        let mut measured = self.pen();
        let Ok(()) = write(&mut Pieces(|piece: &str| measured.trace(piece, |_, _| {})));
        let (mut pen, mut put) = (self.pen(), self.start(measured.len));
        let Ok(()) = write(&mut Pieces(|piece: &str| pen.trace(piece, &mut put)));
    }

    fn pen(&self) -> Pen {
        Pen::new(self.canvas.rules())
    }

    /// Blanks the cells, and returns what puts each symbol of a text of `len` cells in its place.
    fn start(&mut self, len: usize) -> impl FnMut(usize, Symbol) {
        let cells = self.canvas.span(self.col, self.row, self.width);
        let cells = cells.unwrap_or_default();
        cells.fill(SPACE);
        let lap = len.saturating_add(GAP);
        let moved = if len <= cells.len() {
            0
        } else {
            (self.step % lap.saturating_add(self.rest)).saturating_sub(self.rest)
        };
        move |index, symbol| {
            // What has left on the left comes round on the right.
            let place = index
                .checked_sub(moved)
                .unwrap_or_else(|| lap - moved + index);
            if let Some(cell) = cells.get_mut(place) {
                *cell = symbol;
            }
        }
    }
}

/// Passes each piece of a `uwrite!` to a closure.
#[cfg(feature = "ufmt")]
struct Pieces<F>(F);

#[cfg(feature = "ufmt")]
impl<F: FnMut(&str)> uWrite for Pieces<F> {
    type Error = Infallible;

    fn write_str(&mut self, piece: &str) -> Result<(), Infallible> {
        self.0(piece);
        Ok(())
    }
}
