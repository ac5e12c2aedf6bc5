//! `Marquee`.

use core::fmt;

use proptest::prelude::*;
use st7066u::widgets::{Marquee, marquee};
use st7066u::{Decimal, InputError};
use ufmt::uwrite;

use crate::filled;

#[test]
fn it_rests_at_the_start_of_each_lap() {
    let lap = [
        "x-0.3x", "x-0.3x", "x-0.3x", "x0.3°x", "x.3°Cx", "x3°C x", "x°C  x", "xC   x", "x   -x",
        "x  -0x", "x -0.x",
    ];
    for (step, expected) in lap.repeat(3).into_iter().enumerate() {
        let mut frame = filled::<6, 1>();
        let marquee = Marquee::new(&mut frame, 1, 0, 4, step).unwrap();
        write!(marquee.with_rest(2), "{}°C", Decimal::new(-3, 1)).unwrap();
        assert_eq!(frame.to_string(), expected, "step {step}");

        let mut frame = filled::<6, 1>();
        let marquee = Marquee::new(&mut frame, 1, 0, 4, step).unwrap();
        marquee
            .with_rest(2)
            .write_with(|text| uwrite!(text, "{}°C", Decimal::new(-3, 1)));
        assert_eq!(frame.to_string(), expected, "step {step} with uwrite!");
    }
}

#[test]
fn a_text_that_grows_between_the_two_runs_stays_in_its_cells() {
    let mut frame = filled::<6, 1>();
    let mut reading = 1_u32;
    let marquee = Marquee::new(&mut frame, 1, 0, 4, 0).unwrap();
    marquee.write_with(|text| {
        reading *= 1000;
        uwrite!(text, "{}", reading)
    });
    assert_eq!(frame.to_string(), "x1000x");
}

#[test]
fn text_that_fits_stays_and_any_rest_works() {
    let shown = |text, step, rest| {
        let mut frame = filled::<6, 1>();
        let marquee = Marquee::new(&mut frame, 1, 0, 4, step).unwrap();
        marquee.with_rest(rest).print(text);
        frame.to_string()
    };
    assert_eq!(shown("four", 3, 1), "xfourx");
    assert_eq!(shown("a", 3, 1), "xa   x");
    assert_eq!(shown("seven", 1000, usize::MAX), "xsevex");
    assert_eq!(shown("seven", usize::MAX, usize::MAX), "xsevex");
}

#[test]
fn escape_sequences_and_backspaces_work_across_pieces() {
    let (colour, wrong) = (std::hint::black_box(32), std::hint::black_box(129));
    for (step, expected) in [(0, "123 "), (4, "rpm "), (9, " 123")] {
        let mut frame = filled::<4, 1>();
        let marquee = Marquee::new(&mut frame, 0, 0, 4, step).unwrap();
        write!(marquee, "\x1b[{colour}m{wrong}\x083\x1b[0m rpm").unwrap();
        assert_eq!(frame.to_string(), expected);
    }
}

#[test]
fn a_marquee_that_fails_draws_nothing() {
    struct Broken;
    impl fmt::Display for Broken {
        fn fmt(&self, _: &mut fmt::Formatter<'_>) -> fmt::Result {
            Err(fmt::Error)
        }
    }
    let mut frame = filled::<6, 1>();
    let refused = Marquee::new(&mut frame, 3, 0, 4, 0).err();
    assert_eq!(refused, Some(InputError::DoesNotFit));
    let marquee = Marquee::new(&mut frame, 0, 0, 4, 0).unwrap();
    assert_eq!(write!(marquee, "text {Broken}"), Err(InputError::Format));
    assert_eq!(frame, filled());
}

proptest! {
    #[test]
    fn pieces_move_as_the_whole_text_does(
        start in "[a-zżガ \n]{0,8}",
        number: i16,
        width in 0..=12_u8,
        step: usize,
    ) {
        let (mut pieces, mut whole) = (filled::<12, 1>(), filled::<12, 1>());
        write!(Marquee::new(&mut pieces, 0, 0, width, step)?, "{start}{number:4}!")?;
        marquee(&mut whole, 0, 0, width, &format!("{start}{number:4}!"), step)?;
        prop_assert_eq!(pieces, whole);
    }
}
