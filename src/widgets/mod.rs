//! Paragraphs, lists, bars, big digits and moving text, drawn into a [`Frame`](crate::Frame).
//!
//! They need no glyph set, and leave the frame's cursor alone. A widget that returns an error has
//! drawn nothing.
//!
//! | Widget | Glyph slots, at most |
//! |---|---|
//! | [`paragraph`], [`marquee`], [`Marquee`] | those of its text |
//! | [`bar`], [`vertical_bar`] | 1 |
//! | [`sparkline`] | 7 |
//! | [`BigDigits`] | 3 |
//! | [`List`] | 2, and those of its text |
//!
//! ROMs A02 and 0B have no full block, so on those bars and big digits take one slot more. So
//! does a big colon on 0E, which has no `·`.
//!
//! ```
//! use st7066u::{Frame, widgets};
//!
//! let mut frame = Frame::<8, 2>::new();
//! widgets::bar(&mut frame, 0, 0, 8, 45, 100)?;
//! widgets::sparkline(&mut frame, 0, 1, &[1, 2, 4, 8, 6, 3], 8)?;
//! assert_eq!(frame.to_string(), "███▋    \n▁▂▄█▆▃  ");
//! # Ok::<(), st7066u::InputError>(())
//! ```

mod bars;
mod big_digits;
mod list;
mod marquee;
mod paragraph;
pub(crate) mod width;
mod wrap;

pub use bars::{bar, sparkline, vertical_bar};
pub use big_digits::BigDigits;
pub use list::List;
pub use marquee::{Marquee, marquee};
pub use paragraph::paragraph;

use crate::error::InputError;
use crate::frame::Canvas;
use crate::text::SPACE;

/// Blanks a rectangle, or none of it if it is not all inside the frame.
fn blank(
    canvas: &mut Canvas<'_>,
    col: u8,
    row: u8,
    width: u8,
    height: u8,
) -> Result<(), InputError> {
    canvas.check(col, row, width.into(), height)?;
    for row in row..row + height {
        canvas.span(col, row, width)?.fill(SPACE);
    }
    Ok(())
}
