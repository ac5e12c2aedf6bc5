//! What a module shows, as text, as dots and as a picture.

mod font;
pub(super) mod names;
pub(super) mod svg;
pub(super) mod view;
