//! The async driver. That it sends what the blocking one does is shown in `random_calls`.

use st7066u::asynch::{Hd44780, Screen};
use st7066u::sim::{NibbleRs, block_on};
use st7066u::{Config, Direction, Error, Font, Geometry, InputError, TallGlyph};

use crate::support::{Call, HEART, Link, SETS, call_async, cursor_cell, finishes_in, frame, harsh};

const CONFIG: Config = Config::new(Geometry::LCD8X2);

#[test]
fn a_call_dropped_at_any_await_leaves_a_driver_whose_next_call_works() {
    let mut drops = 0;
    for link in Link::ALL {
        let mut calls = vec![
            Call::Init,
            Call::Clear,
            Call::Print("x\ny".into()),
            Call::DefineGlyph(1, HEART),
            Call::ShiftDisplay(Direction::Left),
        ];
        calls.extend(
            Link::READABLE
                .contains(&link)
                .then_some(Call::ReadCodes(0, 0, 2)),
        );
        for (call, nibble_rs) in calls
            .iter()
            .flat_map(|call| [(call, NibbleRs::First), (call, NibbleRs::Second)])
        {
            for polls in 1.. {
                let sim = harsh(Geometry::LCD8X2).with_nibble_rs(nibble_rs);
                let mut lcd = Hd44780::new(link.connect(&sim), sim.delay(), CONFIG);
                block_on(lcd.set_cursor_visible(true)).unwrap();
                if finishes_in(polls, call_async(&mut lcd, call)) {
                    assert!(polls > 1, "{call:?} never yields on {link:?}");
                    break;
                }
                drops += 1;
                block_on(lcd.home()).unwrap();
                let excused = sim.take_violations();
                // An expander cannot know which of a cut transaction's bytes went out.
                assert!(
                    excused.is_empty() || !Link::GPIO.contains(&link),
                    "{link:?} {call:?} {polls} {excused:?}"
                );
                block_on(lcd.print("complete\nrecovery")).unwrap();
                sim.assert_rows(&["complete", "recovery"]);
                assert_eq!(cursor_cell(&sim), Some((7, 1)));
            }
        }
    }
    println!("driver futures dropped: {drops}");
}

#[test]
fn a_frame_dropped_at_any_await_is_put_right_by_the_next() {
    let mut drops = 0;
    for link in Link::ALL {
        for polls in 1.. {
            let sim = harsh(Geometry::LCD8X2);
            let lcd = Hd44780::new(link.connect(&sim), sim.delay(), CONFIG);
            let mut screen = Screen::new(lcd).with_glyph_sets(SETS);
            block_on(screen.show(&frame::<8, 2>("żar\nold"))).unwrap();
            if finishes_in(polls, screen.show(&frame::<8, 2>("żal\nkłos"))) {
                break;
            }
            drops += 1;
            block_on(screen.show(&frame::<8, 2>("żal\nkłos!"))).unwrap();
            sim.take_violations();
            sim.assert_rows(&["żal", "kłos!"]);
        }
    }
    println!("screen futures dropped: {drops}");
}

#[test]
fn write_is_awaited_and_its_future_does_not_hold_the_arguments() {
    let sim = harsh(Geometry::LCD8X2);
    let mut lcd = Hd44780::new(sim.four_bit_bus(), sim.delay(), CONFIG);
    let future = write!(lcd, "{}°C", String::from("21"));
    block_on(future).unwrap();
    sim.assert_rows(&["21°C", ""]);

    assert_eq!(
        block_on(write!(lcd, "{:161}", 1)),
        Err(Error::Input(InputError::TextTooLong))
    );
    sim.assert_rows(&["21°C", ""]);
    assert_eq!(block_on(write!(lcd, "{:160}", 1)), Ok(()));
    assert_eq!(lcd.cursor(), (4, 0));
}

#[test]
fn tall_glyphs_and_readiness() {
    let sim = harsh(Geometry::LCD8X1);
    let config = Config::new(Geometry::LCD8X1).with_font(Font::Dots5x11);
    let mut lcd = Hd44780::new(Link::FourBitRw.connect(&sim), sim.delay(), config);
    let glyph = TallGlyph::new([17; 11]);
    block_on(lcd.define_tall_glyph(2, &glyph)).unwrap();
    assert_eq!(block_on(lcd.read_tall_glyph(2)), Ok(glyph));
    assert_eq!(block_on(lcd.poll_ready()), Err(nb::Error::WouldBlock));
    sim.advance_ns(100_000);
    assert_eq!(block_on(lcd.poll_ready()), Ok(()));
}

#[test]
fn the_screen_has_the_blocking_ones_calls() {
    let sim = harsh(Geometry::LCD8X2);
    let mut screen = Screen::new(Hd44780::new(
        Link::Pcf8574.connect(&sim),
        sim.delay(),
        CONFIG,
    ));
    assert_eq!(screen.geometry(), Geometry::LCD8X2);
    block_on(async {
        screen.show(&frame::<8, 2>("old")).await?;
        screen.init().await?;
        sim.assert_rows(&["", ""]);
        screen.set_backlight(false).await?;
        screen.set_display_on(false).await?;
        assert_eq!(
            (sim.backlight(), sim.controller(0).display_on),
            ([false; 3], false)
        );
        screen.release().set_display_on(true).await
    })
    .unwrap();
    assert!(sim.controller(0).display_on);
}

#[test]
fn start_up_that_is_dropped_still_waits_for_power_on_and_once_only() {
    for link in Link::ALL {
        for polls in 1..12 {
            let sim = harsh(Geometry::LCD8X2);
            let mut lcd = Hd44780::new(link.connect(&sim), sim.delay(), CONFIG);
            assert!(!finishes_in(polls, lcd.init()));
            let began = sim.now_ns();
            block_on(lcd.print("up")).unwrap();
            assert_eq!(sim.rows()[0], "up      ", "{link:?} {polls}");
            assert!(sim.now_ns() - began < 100_000_000);
        }
    }
}
