//! Frames without the Unicode rules.

use core::fmt::Write;

use proptest::prelude::*;
use st7066u::widgets::{self, BigDigits, List};
use st7066u::{Align, Config, Field, Frame, Geometry, Overflow, Rom, Screen};

use crate::support::{HEART, Link, harsh, screen, seeded, start};

fn plain<const C: usize, const R: usize>(text: &str) -> Frame<C, R> {
    let mut frame = Frame::plain();
    frame.print(text);
    frame
}

#[test]
fn each_character_takes_one_cell() {
    for (text, cells) in [
        ("e\u{301}!", "e\u{301}!   "),
        ("ガ…", "ガ…    "),
        ("\x1b[1mA", "[1mA  "),
        ("a\u{200b}b", "a\u{200b}b   "),
    ] {
        assert_eq!(plain::<6, 1>(text).to_string(), cells);
        let mut frame = Frame::<6, 1>::plain();
        frame.field(0, 0, 6, Align::Left).unwrap().print(text);
        assert_eq!(frame.to_string(), cells);
    }
}

#[test]
fn line_breaks_tabs_and_backspaces_work_and_other_controls_take_no_cell() {
    let frame = plain::<6, 2>("a\tb\x08c\0\x07\x7f\u{85}d\nxyz\rX");
    assert_eq!(frame.to_string(), "a cd  \nXyz   ");
}

#[test]
fn a_cell_is_a_rom_code_a_piece_a_glyph_or_the_replacement() {
    let (sim, mut screen) = screen(Link::FourBit, Geometry::LCD16X2);
    let mut frame = plain::<16, 2>("21°C ł ");
    frame.print_glyph(&HEART);
    // With the Unicode rules these would show as look-alikes.
    frame.print(" “ạ”");
    widgets::bar(&mut frame, 0, 1, 4, 13, 20).unwrap();
    screen.show(&frame).unwrap();
    sim.assert_rows(&["21°C ł ♥ ???", "██▋"]);
}

#[test]
fn a_no_break_space_is_a_space_that_joins_two_words() {
    for space in ['\u{a0}', '\u{2007}', '\u{202f}'] {
        let (sim, mut screen) = screen(Link::FourBit, Geometry::LCD8X2);
        let (mut frame, text) = (Frame::<8, 2>::plain(), format!("Pay 50{space}EUR"));
        widgets::paragraph(&mut frame, 0, 0, 8, 2, &text, 0).unwrap();
        screen.show(&frame).unwrap();
        sim.assert_rows(&["Pay", "50 EUR"]);
    }
}

#[test]
fn no_widget_relies_on_a_stand_in() {
    let widgets: [fn(&mut Frame<16, 2>); 4] = [
        |frame| BigDigits::new(frame, 0, 0).unwrap().print("12:30").unwrap(),
        |frame| BigDigits::new(frame, 0, 0).unwrap().print("-4.5").unwrap(),
        |frame| widgets::bar(frame, 0, 0, 16, 47, 100).unwrap(),
        |frame| widgets::sparkline(frame, 0, 0, &[1, 2, 3, 4, 5, 6, 7, 8], 8).unwrap(),
    ];
    let european = [Rom::A02, Rom::ST7066U_0B, Rom::ST7066U_0E];
    for rom in [[Rom::A00, Rom::CYRILLIC, Rom::ST7032], european].concat() {
        for draw in widgets {
            let sim = harsh(Geometry::LCD16X2).with_rom(rom);
            let config = Config::new(Geometry::LCD16X2).with_rom(rom);
            let mut screen = Screen::new(start(&sim, Link::FourBit, config));
            let mut frame = Frame::plain();
            draw(&mut frame);
            screen.show(&frame).unwrap();
            // Some ROMs have one code for both dots.
            assert_eq!(
                sim.rows().join("\n").replace(['•', '･'], "·"),
                frame.to_string()
            );
        }
    }
}

#[test]
fn a_cut_number_is_marked_and_a_cut_unit_is_dropped() {
    for (text, cells) in [
        ("1234567", "#####"),
        ("250 mV", "250  "),
        ("3.14159", "3.141"),
    ] {
        let mut frame = Frame::<5, 1>::plain().with_overflow(Overflow::Clip);
        frame.print(text);
        assert_eq!(frame.to_string(), cells);
        let mut frame = Frame::<5, 1>::plain();
        write!(frame.field(0, 0, 5, Align::Left).unwrap(), "{text}").unwrap();
        assert_eq!(frame.to_string(), cells);
    }
}

#[test]
fn ordinary_text_is_drawn_as_on_any_frame_by_fields_and_widgets_too() {
    let draw = |mut frame: Frame<12, 4>, text: &str, step: usize| {
        frame.print(text);
        let mut pictures = vec![frame.to_string()];
        frame.field(2, 0, 7, Align::Right).unwrap().print(text);
        widgets::marquee(&mut frame, 0, 1, 9, text, step).unwrap();
        widgets::paragraph(&mut frame, 0, 2, 12, 2, text, step % 3).unwrap();
        pictures.push(frame.to_string());
        let item = |_, label: &mut Field<'_>, value: &mut Field<'_>| {
            label.print("Set");
            value.print(text);
        };
        List::new(2).draw(&mut frame, 0, 0, 12, 4, item).unwrap();
        pictures.push(frame.to_string());
        pictures
    };
    let overflows = prop::sample::select(&[Overflow::Wrap, Overflow::Clip, Overflow::Scroll][..]);
    let cases = ("[0-9a-eV°łż .,:\n\t-]{0,40}", 0..30_usize, overflows);
    let compare = |(text, step, overflow): (String, usize, Overflow)| {
        let [plain, full] = [Frame::plain(), Frame::new()].map(|it| it.with_overflow(overflow));
        prop_assert_eq!(draw(plain, &text, step), draw(full, &text, step));
        Ok(())
    };
    seeded(2_000).run(&cases, compare).unwrap();
}
