//! What `show` sends.

use st7066u::sim::AccessKind::{Data, Instruction};
use st7066u::{Config, Direction, Error, Frame, Geometry, Hd44780, InputError, Screen};

use crate::support::{Link, cursor_cell, frame, harsh, lcd16x2, screen, writes};

#[test]
fn only_changed_cells_are_sent() {
    for link in Link::ALL {
        let (sim, mut screen) = screen(link, Geometry::LCD16X2);
        let mut show = |text| {
            screen.show(&frame::<16, 2>(text)).unwrap();
            writes(&sim)
        };
        assert_eq!(show(""), []);
        assert_eq!(show("\n 19"), [Instruction(0xc1), Data(b'1'), Data(b'9')]);
        assert_eq!(show("\n 18"), [Instruction(0xc2), Data(b'8')]);
        assert_eq!(show("\n 18%"), [Instruction(0xc3), Data(b'%')]);
        assert_eq!(
            show("a\n 18"),
            [Instruction(0x80), Data(b'a'), Instruction(0xc3), Data(b' ')]
        );
        let accesses = sim.accesses();
        show("a\n 18");
        assert_eq!(sim.accesses(), accesses);
        sim.assert_rows(&["a", " 18"]);
    }
}

#[test]
fn the_cursor_shows_where_the_frame_has_it() {
    let (sim, mut screen) = screen(Link::FourBit, Geometry::LCD40X4);
    let mut frame = frame::<40, 4>("Name: ż\n\n\nOK");
    frame.set_cursor_visible(true);
    for (col, row) in [(7, 0), (1, 3), (2, 0)] {
        frame.set_cursor(col, row).unwrap();
        screen.show(&frame).unwrap();
        assert_eq!(cursor_cell(&sim), Some((col, row)));
    }
    sim.take_traffic();
    screen.show(&frame).unwrap();
    assert_eq!(writes(&sim), []);

    frame.set_cursor_visible(false);
    frame.set_cursor_blink(true);
    screen.show(&frame).unwrap();
    assert!(
        sim.cursor()
            .is_some_and(|cursor| cursor.blink && !cursor.underline)
    );
    screen.init().unwrap();
    assert_eq!(sim.cursor(), None);
    assert_eq!(sim.violations(), []);
}

#[test]
fn backlight_and_display_stay_as_they_were_set() {
    let (sim, mut screen) = screen(Link::Pcf8574, Geometry::LCD16X2);
    screen.set_backlight(false).unwrap();
    screen.set_display_on(false).unwrap();
    let mut frame = frame::<16, 2>("hidden");
    frame.set_cursor_visible(true);
    screen.show(&frame).unwrap();
    screen.refresh().unwrap();
    sim.assert_rows(&["", ""]);
    assert_eq!(sim.backlight(), [false; 3]);
    screen.set_display_on(true).unwrap();
    sim.assert_rows(&["hidden", ""]);
}

#[test]
fn a_frame_of_another_size_is_refused_with_no_traffic() {
    let (sim, mut screen) = screen(Link::FourBit, Geometry::LCD16X2);
    let refused = Error::Input(InputError::FrameSize { cols: 16, rows: 2 });
    assert_eq!(screen.show(&frame::<8, 4>("a")), Err(refused));
    assert_eq!(screen.show(&frame::<16, 1>("a")), Err(refused));
    assert_eq!(
        screen.poll_show(&frame::<20, 2>("a"), 1),
        Err(nb::Error::Other(refused))
    );
    assert_eq!(
        (screen.geometry(), sim.take_traffic()),
        (Geometry::LCD16X2, vec![])
    );
}

#[test]
fn a_screen_that_was_never_started_sends_only_start_up_and_the_text() {
    let sim = harsh(Geometry::LCD16X2);
    let lcd = Hd44780::new(
        sim.four_bit_bus(),
        sim.delay(),
        Config::new(Geometry::LCD16X2),
    );
    Screen::new(lcd).show(&frame::<16, 2>("a")).unwrap();
    assert!(writes(&sim).ends_with(&[Instruction(0x0c), Instruction(0x80), Data(b'a')]));
}

#[test]
fn init_forgets_what_was_shown() {
    let (sim, mut screen) = screen(Link::FourBit, Geometry::LCD16X2);
    screen.show(&frame::<16, 2>("żubr")).unwrap();
    sim.inject(st7066u::sim::Fault::BrownOut);
    screen.request_refresh();
    screen.init().unwrap();
    sim.take_traffic();
    screen.show(&Frame::<16, 2>::new()).unwrap();
    assert_eq!(writes(&sim), []);
    screen.show(&frame::<16, 2>("żubr")).unwrap();
    sim.assert_rows(&["żubr", ""]);
}

#[test]
fn a_used_driver_is_taken_over_and_given_back() {
    let (sim, mut lcd) = lcd16x2();
    lcd.print("left over\nand more").unwrap();
    lcd.set_direction(Direction::Left).unwrap();
    lcd.set_autoscroll(true).unwrap();
    lcd.set_cursor_blink(true).unwrap();
    lcd.shift_display(Direction::Right).unwrap();
    sim.take_traffic();

    let mut screen = Screen::new(lcd);
    screen.show(&frame::<16, 2>("new")).unwrap();
    sim.assert_rows(&["new", ""]);
    assert_eq!(sim.cursor(), None);
    screen.release().print("er").unwrap();
    sim.assert_rows(&["newer", ""]);
    assert!(!writes(&sim).contains(&Instruction(0x01)));
}
