//! Cutting the display's supply. The simulator reports any line that is high meanwhile.

use st7066u::sim::{Fault, Line, Simulator, ViolationKind, block_on};
use st7066u::{Direction, Error, Frame, Geometry, Lite, asynch};

use crate::support::{AnyLcd, Call, HEART, Link, Part, Rig, Style};
use crate::support::{cursor_cell, finishes_in, frame, start};

fn rigs() -> Vec<Rig> {
    let two_halves = [Link::FourBit, Link::EightBitRw, Link::Pcf8574];
    let two_halves = two_halves.map(|link| Rig::new(Part::Hd44780, link, Geometry::LCD40X4));
    [Rig::all(Geometry::LCD16X2), two_halves.into()].concat()
}

/// Asserts that the display is dark and that nothing feeds it, with or without a cut.
fn sleep(sim: &Simulator, rig: Rig, cuts_supply: bool) {
    assert!(!sim.controller(0).display_on, "{rig:?}");
    if rig.link.has_backlight() {
        assert_eq!(sim.backlight(), [false; 3], "{rig:?}");
    }
    sim.set_supply(!cuts_supply);
    sim.advance_ns(1_000_000_000);
    sim.set_supply(true);
    assert_eq!(sim.violations(), [], "{rig:?}");
}

fn top_row(sim: &Simulator) -> String {
    assert_eq!(sim.violations(), []);
    sim.rows()[0].trim_end().into()
}

#[test]
fn without_power_down_a_line_feeds_the_display() {
    let rig = Rig::new(Part::Hd44780, Link::FourBit, Geometry::LCD16X2);
    let sim = rig.sim();
    start(&sim, rig.link, rig.config()).print("o").unwrap();
    sim.set_supply(false);
    assert_eq!(sim.violations()[0].kind(), ViolationKind::HighWhileOff);
}

#[test]
fn a_driver_starts_again_with_the_modes_and_backlight_that_it_had() {
    for rig in rigs() {
        for style in [Style::Blocking, Style::Async] {
            for (cuts_supply, is_lit) in [(true, true), (true, false), (false, true)] {
                let sim = rig.sim();
                let mut lcd = AnyLcd::new(&sim, rig.link, style, rig.config());
                lcd.call(&Call::Print("gone".into())).unwrap();
                lcd.call(&Call::CursorBlink(true)).unwrap();
                lcd.call(&Call::Direction(Direction::Left)).unwrap();
                let has_light = lcd.call(&Call::Backlight(is_lit)).is_ok();
                lcd.call(&Call::PowerDown).unwrap();
                sleep(&sim, rig, cuts_supply);

                lcd.call(&Call::SetCursor(3, 0)).unwrap();
                lcd.call(&Call::Print("kcab".into())).unwrap();
                assert_eq!(top_row(&sim), "back", "{rig:?} {style:?}");
                let state = sim.controller(0);
                assert!(
                    state.display_on && state.blink && !state.increment,
                    "{rig:?}"
                );
                assert!(!has_light || sim.backlight() == [is_lit; 3], "{rig:?}");
            }
        }
    }
}

#[test]
fn a_screen_brings_back_its_glyphs_picture_cursor_and_contrast() {
    let mut picture = frame::<16, 2>("Łódź ");
    picture.print_glyph(&HEART);
    picture.set_cursor_visible(true);
    for rig in Rig::all(Geometry::LCD16X2) {
        for style in Style::ALL {
            for (cuts_supply, heals, shows) in [
                (true, false, true),
                (true, true, false),
                (false, true, true),
            ] {
                let sim = rig.sim();
                let mut screen = rig.screen(&sim, style);
                if heals {
                    screen = screen.with_self_healing();
                }
                let has_contrast = screen.set_contrast(41).is_ok();
                screen.show(&picture).unwrap();
                screen.power_down().unwrap();
                sleep(&sim, rig, cuts_supply);

                if shows {
                    screen.show(&picture).unwrap();
                } else {
                    screen.set_display_on(true).unwrap();
                }
                sim.assert_rows(&["Łódź ♥", ""]);
                assert_eq!(cursor_cell(&sim), Some((6, 0)), "{rig:?} {style:?}");
                let contrast = sim.controller(0).st703x.map(|state| state.contrast);
                assert_eq!(contrast, has_contrast.then_some(41));
                assert!(!rig.link.has_backlight() || sim.backlight() == [true; 3]);
            }
        }
    }
}

#[test]
fn lite_comes_back_with_init() {
    for rig in Rig::all(Geometry::LCD16X2) {
        for cuts_supply in [true, false] {
            let sim = rig.sim();
            let mut lcd = Lite::new(rig.link.connect(&sim), sim.delay(), rig.config());
            lcd.init().unwrap();
            lcd.set_cursor_visible(true).unwrap();
            lcd.print("gone").unwrap();
            lcd.power_down().unwrap();
            lcd.power_down().unwrap();
            sleep(&sim, rig, cuts_supply);

            lcd.init().unwrap();
            lcd.print("back").unwrap();
            sim.assert_rows(&["back", ""]);
            assert_eq!(cursor_cell(&sim), Some((4, 0)), "{rig:?}");
            assert!(!rig.link.has_backlight() || sim.backlight() == [true; 3]);
        }
    }
}

#[test]
fn it_may_be_the_first_call_and_a_second_one_sends_nothing() {
    for rig in rigs() {
        for style in [Style::Blocking, Style::Async] {
            let sim = rig.sim();
            let mut lcd = AnyLcd::new(&sim, rig.link, style, rig.config());
            lcd.call(&Call::PowerDown).unwrap();
            sim.set_supply(false);
            let accesses = sim.accesses();
            lcd.call(&Call::PowerDown).unwrap();
            assert_eq!(sim.accesses(), accesses, "{rig:?}");
            sim.set_supply(true);
            lcd.call(&Call::Print("up".into())).unwrap();
            assert_eq!(top_row(&sim), "up", "{rig:?}");
        }
    }
}

#[test]
fn a_backpack_may_lose_its_supply_too() {
    for link in [Link::Pcf8574, Link::Mcp23008, Link::Mcp23017, Link::Hc595] {
        let rig = Rig::new(Part::Hd44780, link, Geometry::LCD16X2);
        let sim = rig.sim().with_expander_on_switched_supply();
        let (mut screen, picture) = (rig.screen(&sim, Style::Blocking), frame::<16, 2>("Łódź"));
        screen.show(&picture).unwrap();
        screen.power_down().unwrap();
        sleep(&sim, rig, true);
        screen.show(&picture).unwrap();
        sim.assert_rows(&["Łódź", ""]);
    }
}

#[test]
fn the_lines_are_lowered_even_if_the_display_does_not_answer() {
    let rig = Rig::new(Part::Hd44780, Link::FourBitRw, Geometry::LCD16X2);
    let (line, high) = (Line::Db7, true);
    for is_lite in [false, true] {
        let sim = rig.sim();
        let mut lcd = start(&sim, rig.link, rig.config());
        let mut lite = Lite::new(rig.link.connect(&sim), sim.delay(), rig.config());
        lite.init().unwrap();
        lcd.print("o").unwrap();
        sim.inject(Fault::StuckLine { line, high });
        let outcome = if is_lite {
            lite.power_down()
        } else {
            lcd.power_down()
        };
        assert_eq!(outcome, Err(Error::BusyTimeout));
        sim.clear_faults();
        sim.take_violations();
        sim.set_supply(false);
        assert_eq!(sim.violations(), []);
    }
}

#[test]
fn one_that_fails_at_any_access_can_be_repeated() {
    for rig in Rig::hd44780s(Geometry::LCD16X2) {
        for good in 0.. {
            let sim = rig.sim();
            let mut lcd = start(&sim, rig.link, rig.config());
            lcd.print("o").unwrap();
            sim.inject(Fault::FailAccess(good));
            if lcd.power_down().is_ok() {
                assert!(good > 0);
                break;
            }
            lcd.power_down().unwrap();
            sim.take_violations();
            sleep(&sim, rig, true);
            lcd.print("back").unwrap();
            sim.assert_rows(&["back", ""]);
        }
    }
}

#[test]
fn one_that_is_dropped_at_any_await_leaves_a_screen_whose_next_show_works() {
    let picture: Frame<16, 2> = frame("21°C");
    for rig in Rig::hd44780s(Geometry::LCD16X2) {
        for polls in 1.. {
            let sim = rig.sim();
            let lcd = asynch::Hd44780::new(rig.link.connect(&sim), sim.delay(), rig.config());
            let mut screen = asynch::Screen::new(lcd);
            block_on(screen.show(&picture)).unwrap();
            if finishes_in(polls, screen.power_down()) {
                assert!(polls > 1);
                break;
            }
            block_on(screen.show(&picture)).unwrap();
            sim.take_violations();
            sim.assert_rows(&["21°C", ""]);
            assert!(
                !rig.link.has_backlight() || sim.backlight() == [true; 3],
                "{rig:?} {polls}"
            );
        }
    }
}
