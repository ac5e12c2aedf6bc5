//! Frames on their own.

mod cuts;
mod plain;

use core::fmt::Write;

use st7066u::{Align, Frame, InputError, Overflow};

use crate::support::{HEART, frame, numbered};

fn printed(overflow: Overflow, text: &str) -> String {
    let mut frame = Frame::<4, 2>::default().with_overflow(overflow);
    frame.print(text);
    frame.to_string()
}

#[test]
fn text_wraps_clips_or_scrolls() {
    assert_eq!(printed(Overflow::Wrap, "abcdefghi"), "ibcd\nefgh");
    assert_eq!(printed(Overflow::Wrap, "abcd\ne\nf"), "fbcd\ne   ");
    assert_eq!(printed(Overflow::Clip, "abcdef\nghijk\rG"), "abcd\nGhij");
    assert_eq!(printed(Overflow::Scroll, "abcdefgh"), "abcd\nefgh");
    assert_eq!(printed(Overflow::Scroll, "abcdefghi"), "efgh\ni   ");
    assert_eq!(printed(Overflow::Scroll, "a\nb\nc\n"), "c   \n    ");
}

#[test]
fn controls_take_no_cell() {
    assert_eq!(
        printed(Overflow::Wrap, "\u{feff}a\0\x07\x0c\tb\r\nc"),
        "a b \nc   "
    );
}

#[test]
fn clearing_moves_the_cursor_to_the_start() {
    let mut frame = frame::<4, 3>("abcdefghijk");
    frame.clear_row(1).unwrap();
    write!(frame, "{}", 1).unwrap();
    ufmt::uwrite!(frame, "{}", 2_u8).unwrap();
    assert_eq!(
        (frame.to_string().as_str(), frame.cursor()),
        ("abcd\n12  \nijk ", (2, 1))
    );
    frame.clear();
    assert_eq!((&frame, frame.cursor()), (&Frame::new(), (0, 0)));
}

#[test]
fn a_field_aligns_by_cells_and_leaves_its_neighbours_and_the_cursor() {
    let table = [
        (Align::Left, "#1é°   #"),
        (Align::Center, "# 1é°  #"),
        (Align::Right, "#   1é°#"),
    ];
    for (align, shown) in table {
        let mut frame = frame::<8, 1>("########\r#");
        let mut field = frame.field(1, 0, 6, align).unwrap();
        ufmt::uwrite!(field, "{}", 1_u8).unwrap();
        write!(field, "e\u{301}\u{200b}°").unwrap();
        assert!(!field.is_clipped());
        assert_eq!(
            (frame.to_string().as_str(), frame.cursor()),
            (shown, (1, 0))
        );
    }
}

#[test]
fn a_field_cuts_off_what_does_not_fit_and_says_so() {
    for (width, text, shown, clipped) in [
        (3, "a\r\nb", "#a b#", false),
        (3, "abcde", "#abc#", true),
        (0, "1", "#####", true),
    ] {
        let mut frame = frame::<5, 1>("#####");
        let mut field = frame.field(1, 0, width, Align::Right).unwrap();
        field.print(text);
        assert_eq!(field.is_clipped(), clipped);
        assert_eq!(frame.to_string(), shown);
    }
}

#[test]
fn places_outside_the_frame_are_refused_and_nothing_is_lost() {
    let mut full = frame::<4, 2>("abcdef");
    assert_eq!(
        full.set_cursor(4, 0),
        Err(InputError::Position { col: 4, row: 0 })
    );
    assert_eq!(
        full.clear_row(2),
        Err(InputError::Position { col: 0, row: 2 })
    );
    assert_eq!(
        full.field(0, 2, 1, Align::Left).err(),
        Some(InputError::Position { col: 0, row: 2 })
    );
    assert_eq!(
        full.field(1, 0, 4, Align::Left).err(),
        Some(InputError::DoesNotFit)
    );
    assert_eq!(
        format!("{full:?}"),
        "Frame with the cursor at (2, 1):\nabcd\nef  "
    );
}

#[test]
fn frames_are_equal_when_they_look_the_same() {
    let (mut one, mut other) = (frame::<4, 1>(""), frame::<4, 1>(""));
    one.print_glyph(&numbered(1));
    other.print_glyph(&HEART);
    assert_ne!(one, other);
    one.print("\r");
    one.print_glyph(&HEART);
    one.print(" ");
    assert_eq!(one, other);

    one.set_cursor_blink(true);
    assert_ne!(one, other);
    other.set_cursor_blink(true);
    assert_ne!(one, other);
    other.print(" ");
    assert_eq!(one, other);
    assert_eq!(one.to_string(), "▒   ");
}

#[test]
fn a_glyph_moves_with_the_text_of_its_field() {
    let mut aligned = Frame::<4, 1>::new();
    let mut field = aligned.field(0, 0, 4, Align::Right).unwrap();
    field.print_glyph(&HEART);
    field.print("62");

    let mut expected = frame(" ");
    expected.print_glyph(&HEART);
    expected.print("62");
    assert_eq!(aligned, expected);
}
