//! A picture on ROM A00, with every built-in glyph set.
#![no_std]
#![no_main]

use st7066u::GlyphSet;
use uno_times::picture;

#[avr_device::entry]
fn main() -> ! {
    picture::show(
        picture::A00,
        &[
            GlyphSet::LATIN,
            GlyphSet::CYRILLIC,
            GlyphSet::SYMBOLS,
            GlyphSet::GREEK,
        ],
    )
}
