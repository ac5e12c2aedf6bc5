//! The program of the README: a self-healing `Screen` on a PCF8574, with `GlyphSet::LATIN`.
#![no_std]
#![no_main]

use st7066u::{Config, Frame, Geometry, GlyphSet, Hd44780, Screen};

#[unsafe(no_mangle)]
extern "C" fn main() -> ! {
    let lcd = Hd44780::new(
        size::backpack(),
        size::Delay,
        Config::new(Geometry::LCD16X2),
    );
    let mut screen = Screen::new(lcd)
        .with_glyph_sets(&[GlyphSet::LATIN])
        .with_self_healing(true);
    let mut frame = Frame::<16, 2>::new();
    frame.print(core::hint::black_box("Łódź 21.5°C"));
    let _ = screen.show(&frame);
    size::halt()
}
