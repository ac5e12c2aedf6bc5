//! Widgets, dot by dot.

use st7066u::widgets::{BigDigits, bar, marquee, sparkline, vertical_bar};
use st7066u::{Config, Frame, Geometry, InputError, Screen};

use crate::support::{Link, frame, harsh, screen, start};
use crate::text::ROMS;

#[test]
fn a_bar_grows_one_dot_at_a_time_on_every_rom() {
    for rom in ROMS {
        let sim = harsh(Geometry::LCD8X1).with_rom(rom);
        let mut screen = Screen::new(start(
            &sim,
            Link::FourBit,
            Config::new(Geometry::LCD8X1).with_rom(rom),
        ));
        let mut frame = frame::<8, 1>("[xxx]");
        for value in (0..=15).chain([0]) {
            bar(&mut frame, 1, 0, 3, value, 15).unwrap();
            screen.show(&frame).unwrap();
            for y in 0..8 {
                let dots = (1..4).fold(0, |dots, col| {
                    (dots << 5) | u32::from(sim.dots_at(col, 0)[y])
                });
                assert_eq!(dots, 0x7fff & !(0x7fff >> value), "{value}");
            }
        }
        sim.assert_rows(&["[   ]"]);
    }
}

#[test]
fn values_scale_to_the_nearest_dot_without_overflow() {
    let table = [
        (u32::MAX, u32::MAX, "██"),
        (u32::MAX / 2, u32::MAX, "█ "),
        (4, 100, "  "),
        (5, 100, "▎ "),
        (94, 100, "█▊"),
    ];
    for (value, max, shown) in table {
        let mut frame = Frame::<2, 1>::new();
        bar(&mut frame, 0, 0, 2, value, max).unwrap();
        assert_eq!(frame.to_string(), shown);
    }
}

#[test]
fn a_vertical_bar_fills_from_the_bottom() {
    let (sim, mut screen) = screen(Link::FourBit, Geometry::LCD16X4);
    let mut frame = Frame::<16, 4>::new();
    for value in 0..=24 {
        vertical_bar(&mut frame, 15, 1, 3, value, 24).unwrap();
        screen.show(&frame).unwrap();
        let column: Vec<_> = (0..4).flat_map(|row| sim.dots_at(15, row)).collect();
        assert!(
            column
                .into_iter()
                .eq((0..32).map(|y| if y + value >= 32 { 0x1f } else { 0 }))
        );
    }
}

#[test]
fn a_sparkline_shows_all_nine_levels() {
    let (sim, mut screen) = screen(Link::FourBit, Geometry::LCD16X1);
    let mut frame = Frame::<16, 1>::new();
    sparkline(&mut frame, 1, 0, &[0, 10, 20, 30, 40, 50, 60, 70, 80], 80).unwrap();
    screen.show(&frame).unwrap();
    sim.assert_rows(&["  ▁▂▃▄▅▆▇█"]);
    assert_eq!(sim.dots_at(4, 0), [0, 0, 0, 0, 0, 31, 31, 31]);
    assert_eq!(screen.missing_glyphs(), 0);
}

#[test]
fn big_digits() {
    let (sim, mut screen) = screen(Link::FourBit, Geometry::LCD40X2);
    let mut frame = Frame::<40, 2>::new();
    BigDigits::new(&mut frame, 1, 0)
        .unwrap()
        .print("0123456789")
        .unwrap();
    screen.show(&frame).unwrap();
    sim.assert_rows(&[
        " █▔█ ▔█  ══█ ══█ █▂█ █══ █══ ▔▔█ █═█ █═█",
        " █▂█ ▂█▂ █▂▂ ▂▂█   █ ▂▂█ █▂█   █ █▂█ ▂▂█",
    ]);
    assert_eq!(sim.dots_at(9, 0), [31, 31, 0, 0, 0, 0, 31, 31]);
    assert_eq!(sim.dots_at(2, 0), [31, 31, 0, 0, 0, 0, 0, 0]);
}

#[test]
fn big_digits_keep_their_places_and_blank_what_was_there() {
    let mut frame = frame::<20, 2>(&"x".repeat(40));
    let mut digits = BigDigits::new(&mut frame, 0, 0).unwrap();
    write!(digits, "{:3}.", -1).unwrap();
    ufmt::uwrite!(digits, "{}:", 7_u8).unwrap();
    assert_eq!(digits.next_col(), 16);
    assert_eq!(
        frame.to_string(),
        "     ▂▂ ▔█  ▔▔█·xxxx\n        ▂█▂.  █·xxxx"
    );
}

#[test]
fn a_marquee_goes_round_and_text_that_fits_stays() {
    let shown = |text, step| {
        let mut frame = frame::<6, 1>("[xxxx]");
        marquee(&mut frame, 1, 0, 4, text, step).unwrap();
        frame.to_string()
    };
    let round = [
        "[żółw]",
        "[ółwi]",
        "[łwi ]",
        "[wi  ]",
        "[i   ]",
        "[   ż]",
        "[  żó]",
        "[ żół]",
        "[żółw]",
    ];
    for (step, expected) in round.into_iter().enumerate() {
        assert_eq!(shown("z\u{307}ółwi", step), expected);
    }
    assert_eq!(shown("żółwi", usize::MAX), "[ żół]");
    assert_eq!(
        [shown("four", 1), shown("a", 9), shown("", 1)],
        ["[four]", "[a   ]", "[    ]"]
    );
}

#[test]
fn a_widget_that_is_refused_draws_nothing() {
    use InputError::{DoesNotFit, NoBigDigit, ValueOutOfRange};
    let before = frame::<8, 2>("abcdefghijklmnop");
    let f = &mut before.clone();
    assert_eq!(bar(f, 0, 0, 8, 2, 1), Err(ValueOutOfRange));
    assert_eq!(bar(f, 0, 0, 8, 0, 0), Err(ValueOutOfRange));
    assert_eq!(bar(f, 1, 0, 8, 0, 1), Err(DoesNotFit));
    assert_eq!(vertical_bar(f, 0, 1, 2, 1, 1), Err(DoesNotFit));
    assert_eq!(
        vertical_bar(f, 8, 0, 2, 1, 1),
        Err(InputError::Position { col: 8, row: 0 })
    );
    assert_eq!(sparkline(f, 0, 0, &[1, 9, 1], 8), Err(ValueOutOfRange));
    assert_eq!(sparkline(f, 0, 0, &[1; 257], 8), Err(DoesNotFit));
    assert_eq!(marquee(f, 7, 1, 2, "text", 0), Err(DoesNotFit));
    assert_eq!(BigDigits::new(f, 0, 1).err(), Some(DoesNotFit));
    assert_eq!(
        BigDigits::new(f, 0, 0).unwrap().print("1x"),
        Err(NoBigDigit)
    );
    assert_eq!(
        BigDigits::new(f, 2, 0).unwrap().print("12"),
        Err(DoesNotFit)
    );
    assert_eq!(*f, before);
}

#[test]
fn big_digits_draw_all_of_a_write_or_none() {
    let before = frame::<8, 2>("abcdefghijklmnop");
    let mut after = before.clone();
    let mut digits = BigDigits::new(&mut after, 0, 0).unwrap();
    let (whole, tenths, unit) = std::hint::black_box((-1, 5, 'V'));
    let results = [
        write!(digits, "{whole}.{tenths}"),
        write!(digits, "{tenths:03}"),
        write!(digits, "{tenths:99}"),
        write!(digits, "{tenths}{unit}"),
    ];
    use InputError::{DoesNotFit, NoBigDigit};
    assert_eq!(
        results,
        [DoesNotFit, DoesNotFit, DoesNotFit, NoBigDigit].map(Err)
    );
    assert_eq!(digits.next_col(), 0);
    assert_eq!(after, before);
}

#[test]
fn big_digits_read_text_as_a_frame_does() {
    let drawn = |pieces: &[&str]| {
        let mut frame = Frame::<8, 2>::new();
        let mut digits = BigDigits::new(&mut frame, 0, 0).unwrap();
        pieces.iter().try_for_each(|piece| digits.print(piece))?;
        Ok(frame)
    };
    assert_eq!(drawn(&["\x1b[3", "2m４1\x082\x1b[m"]), drawn(&["42"]));
    assert_eq!(drawn(&["4\n"]), Err(InputError::NoBigDigit));
    assert_eq!(drawn(&["4", "\x08"]), Err(InputError::NoBigDigit));
}
