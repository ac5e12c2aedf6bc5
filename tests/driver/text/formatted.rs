//! `write!` shows what one `print` of its pieces would.

use core::fmt::{self, Display};

use proptest::collection::vec;
use proptest::prelude::*;
use proptest::sample::{Index, select};
use st7066u::sim::{AccessKind, Fault, block_on};
use st7066u::{Config, Error, Geometry, InputError, asynch};

use crate::support::{Lcd, Link, harsh, lcd, lcd16x2, seeded, writes};

/// A value that is formatted in these pieces.
struct Pieces<'a>(Vec<&'a str>);

impl Display for Pieces<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.iter().try_for_each(|piece| f.write_str(piece))
    }
}

struct Unformattable;

impl Display for Unformattable {
    fn fmt(&self, _: &mut fmt::Formatter<'_>) -> fmt::Result {
        Err(fmt::Error)
    }
}

/// Every byte, so that text which is written over later counts too.
fn sent(geometry: Geometry, act: impl FnOnce(&mut Lcd)) -> Vec<AccessKind> {
    let (sim, mut lcd) = lcd(Link::EightBit, geometry);
    act(&mut lcd);
    assert_eq!(sim.violations(), []);
    writes(&sim)
}

#[track_caller]
fn assert_as_one_print(geometry: Geometry, pieces: Pieces<'_>) {
    let text = pieces.to_string();
    let printed = sent(geometry, |lcd| lcd.print(&text).unwrap());
    let written = sent(geometry, |lcd| write!(lcd, "{pieces}").unwrap());
    assert!(written == printed, "{geometry:?} {:?}", pieces.0);
    let generic = |lcd: &mut dyn fmt::Write| write!(lcd, "{pieces}").unwrap();
    assert!(
        sent(geometry, |lcd| generic(lcd)) == printed,
        "{:?}",
        pieces.0
    );

    if text.len() <= 160 {
        let sim = harsh(geometry);
        let bus = Link::EightBit.connect(&sim);
        let mut lcd = asynch::Hd44780::new(bus, sim.delay(), Config::new(geometry));
        block_on(lcd.init()).unwrap();
        sim.take_traffic();
        block_on(write!(lcd, "{pieces}")).unwrap();
        assert!(writes(&sim) == printed, "{:?}", pieces.0);
    }
}

#[test]
fn a_stand_in_does_not_join_the_number_in_the_next_piece() {
    let (sim, mut lcd) = lcd16x2();
    let (seconds, ppm) = core::hint::black_box((5, 405));
    write!(lcd, "Wait…{seconds}s\nCO₂{ppm}").unwrap();
    sim.assert_rows(&["Wait?5s", "CO?405"]);
}

#[test]
fn seeded_texts_may_be_split_anywhere() {
    let words = select(&[
        "5",
        "40",
        " ",
        "\u{a0}",
        "x",
        "Pump",
        "e",
        "\u{301}",
        "\u{338}",
        "=",
        "…",
        "²",
        "₂",
        "·",
        "о",
        "мВт",
        "минут",
        "ガ",
        "か",
        "\u{3099}",
        "\n",
        "\r",
        "\u{8}",
        "\t",
        "\u{1}",
        "\x1b[1;31m",
        "\x1b]0;title\x07",
        "\u{200b}",
        "👩",
        "\u{200d}",
        "🏽",
    ]);
    let cases = (vec(words, 0..150), vec(any::<Index>(), 0..40));
    let split = |(words, cuts): (Vec<&str>, Vec<Index>)| {
        let text = words.concat();
        let cuts = cuts.iter().map(|cut| cut.index(text.len() + 1));
        let mut cuts: Vec<_> = cuts.filter(|&cut| text.is_char_boundary(cut)).collect();
        cuts.extend([0, text.len()]);
        cuts.sort();
        let pieces = cuts.windows(2).map(|ends| &text[ends[0]..ends[1]]);
        assert_as_one_print(Geometry::LCD20X4, Pieces(pieces.collect()));
        Ok(())
    };
    seeded(300).run(&cases, split).unwrap();
}

#[test]
fn nothing_comes_apart_where_a_long_text_fills_the_buffer() {
    let delicate = [
        "…5",
        "5…",
        "x²²²²5",
        "5 мВт",
        "5 минут",
        "e\u{301}",
        "a\u{308}",
        "=\u{338}",
        "ガ",
        "か\u{3099}",
        "\x1b[1;31m",
        "…\x1b[38;2;255;128;0m5",
        "\x1b]0;title\x07",
        "👩\u{200d}🚒",
    ];
    // Plain text goes out a row at a time, so the width matters.
    for geometry in [
        Geometry::LCD16X2,
        Geometry::LCD40X2,
        Geometry::new(80, 1).unwrap(),
    ] {
        for (text, offset) in delicate
            .iter()
            .flat_map(|text| (110..170).map(move |at| (text, at)))
        {
            let (before, after) = ("x".repeat(offset), " and so on".repeat(6));
            assert_as_one_print(geometry, Pieces(vec![&before, text, &after]));
        }
    }
}

#[test]
fn what_came_before_a_value_that_fails_is_shown() {
    for len in [0, 3, 159, 160, 161, 400] {
        let text = "x".repeat(len);
        let written = sent(Geometry::LCD16X2, |lcd| {
            let failed = write!(lcd, "{text}{Unformattable}lost");
            assert_eq!(failed, Err(Error::Input(InputError::from(fmt::Error))));
            write!(lcd, "{len}").unwrap();
        });
        let print = |lcd: &mut Lcd| lcd.print(&format!("{text}{len}")).unwrap();
        assert_eq!(written, sent(Geometry::LCD16X2, print));
    }
}

#[test]
fn a_bus_error_ends_the_text_and_the_next_call_works() {
    let text = "Łódź 21.5°C ".repeat(30);
    for access in (0..).step_by(37) {
        let (sim, mut lcd) = lcd16x2();
        let before = sim.accesses();
        sim.inject(Fault::FailAccess(access));
        let Err(error) = write!(lcd, "{text}{access}") else {
            assert!(sim.accesses() - before <= access, "an error was swallowed");
            break;
        };
        assert!(matches!(error, Error::Bus(_)));
        // A call that went on would start the link again, which takes dozens of accesses.
        assert!(sim.accesses() - before <= access + 2, "{access}");
        lcd.clear().unwrap();
        write!(lcd, "{}", Pieces(vec!["o", "k"])).unwrap();
        sim.assert_rows(&["ok", ""]);
    }
}
