//! A picture on the Cyrillic ROM, with `LATIN` and `CYRILLIC`.
#![no_std]
#![no_main]

use st7066u::GlyphSet;
use uno_times::picture;

#[avr_device::entry]
fn main() -> ! {
    picture::show(picture::CYRILLIC, &[GlyphSet::LATIN, GlyphSet::CYRILLIC])
}
