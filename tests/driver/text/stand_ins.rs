//! A stand-in changes neither a number nor its unit.

use st7066u::{Config, Frame, Geometry, Rom, Screen};

use super::{ROMS, assert_shows};
use crate::support::{Link, SETS, harsh, numbered, start};

/// Gives a function that tells what a row of text shows as: with `print`, on a screen, and on a
/// screen whose glyph sets get no slot.
fn displays(rom: Rom) -> impl FnMut(&str) -> [Vec<char>; 3] {
    let config = Config::new(Geometry::LCD16X2).with_rom(rom);
    let sims = [(); 3].map(|()| harsh(config.geometry()).with_rom(rom));
    let [mut lcd, bare, crowded] = sims
        .each_ref()
        .map(|sim| start(sim, Link::EightBit, config));
    let mut screens = [
        Screen::new(bare),
        Screen::new(crowded).with_glyph_sets(SETS),
    ];
    move |text| {
        lcd.clear().unwrap();
        lcd.print(text).unwrap();
        let mut frame = Frame::<16, 2>::new();
        frame.print(text);
        frame.set_cursor(0, 1).unwrap();
        (0..8).for_each(|n| frame.print_glyph(&numbered(n)));
        screens.iter_mut().for_each(|it| it.show(&frame).unwrap());
        sims.each_ref().map(|sim| {
            sim.take_traffic();
            sim.rows()[0].chars().collect()
        })
    }
}

#[test]
fn milliwatts_do_not_become_megawatts() {
    assert_shows(Rom::A00, &["5 мВт\n5 МВт"], ["5 ?BT", "5 MBT"]);
}

#[test]
fn words_that_are_no_unit_stay_readable() {
    assert_shows(Rom::A00, &["мВт\n5 метров"], ["MBT", "5 MeTpoB"]);
    for rom in ROMS {
        let mut show = displays(rom);
        for (text, cell) in [("мВт", 0), ("5 минут", 2), ("5, мВт", 3)] {
            for row in show(text) {
                assert!("мМM".contains(row[cell]), "{rom:?} {text} {row:?}");
            }
        }
    }
}

#[test]
fn no_small_letter_at_the_start_of_a_unit_becomes_a_capital() {
    let letters = ('\u{370}'..='\u{52f}').filter(|letter| letter.is_lowercase());
    let numbers = [
        "5",
        "5 ",
        "5   ",
        "5\u{a0}",
        "5\u{202f}",
        "5½ ",
        "10³",
        "10³ ",
        "1e3 ",
        "５ ",
    ];
    let mut wrong = Vec::new();
    for rom in ROMS {
        let mut show = displays(rom);
        for (letter, number) in letters
            .clone()
            .flat_map(|it| numbers.map(|number| (it, number)))
        {
            let rest = ["", "В", "Вт", "кВт"][(letter as usize + number.len()) % 4];
            let text = format!("{number}{letter}{rest}");
            for row in show(&text) {
                let shown = row[number.chars().count()];
                // ROM A02 has one shape for both thetas.
                if shown.is_uppercase() && (rom, letter) != (Rom::A02, 'θ') {
                    wrong.push(format!("{rom:?} {text} {shown}"));
                }
            }
        }
    }
    assert_eq!(wrong, [""; 0]);
}

#[test]
fn a_greek_or_cyrillic_o_beside_a_digit_does_not_read_as_zero() {
    let places = [
        ("5", ""),
        ("", "5"),
        ("5", "5"),
        ("x", "5"),
        ("5 ", "5"),
        ("5", "вый раз"),
    ];
    let mut wrong = Vec::new();
    for rom in ROMS {
        let mut show = displays(rom);
        for (letter, (before, after)) in "оОοΟ".chars().flat_map(|it| places.map(|at| (it, at)))
        {
            let text = format!("{before}{letter}{after}");
            let is_own = rom == Rom::CYRILLIC && "оО".contains(letter);
            for row in show(&text) {
                let shown = row[before.len()];
                if "0oOоОοΟ".contains(shown) != is_own {
                    wrong.push(format!("{rom:?} {text} {shown}"));
                }
            }
        }
    }
    assert_eq!(wrong, [""; 0]);
}
