//! Frames, and the screens that show them.

mod frames;
mod glyph_slots;
mod polling;
mod random_frames;
mod screens;
mod widgets;
