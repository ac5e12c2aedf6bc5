//! After any sequence of frames, the glass equals the last.

use std::collections::BTreeSet;

use proptest::collection::vec;
use proptest::prelude::*;
use proptest::sample::select;
use st7066u::sim::{AccessKind, Fault, Simulator};
use st7066u::{Config, Frame, Geometry};

use crate::support::{
    AnyScreen, Link, Style, any_fault, cursor_cell, harsh, numbered, seeded, writes,
};

/// What a cell can hold, and what it shows without a slot. Digits stand for custom glyphs.
const CELLS: [(char, char); 24] = [
    (' ', ' '),
    ('a', 'a'),
    ('B', 'B'),
    ('°', '°'),
    ('ä', 'ä'),
    ('█', '█'),
    ('ż', 'z'),
    ('ó', 'o'),
    ('Ł', 'L'),
    ('é', 'e'),
    ('Ж', '?'),
    ('€', '?'),
    ('▋', '█'),
    ('▃', '_'),
    ('0', '?'),
    ('1', '?'),
    ('2', '?'),
    ('3', '?'),
    ('4', '?'),
    ('5', '?'),
    ('6', '?'),
    ('7', '?'),
    ('8', '?'),
    ('9', '?'),
];

#[derive(Clone, Debug)]
struct Step {
    /// Runs of cells to overwrite: a position, and indices into [`CELLS`].
    edits: Vec<(usize, Vec<usize>)>,
    clear: bool,
    cursor: Option<usize>,
    /// A polled screen moves on to the next frame after so many calls.
    polls: usize,
    fault: Option<Fault>,
}

fn any_step(fault_chance: f64) -> impl Strategy<Value = Step> {
    let edits = vec((0..160_usize, vec(0..CELLS.len(), 0..6)), 0..4);
    let fault = (prop::bool::weighted(fault_chance), any_fault())
        .prop_map(|(due, fault)| due.then_some(fault));
    (
        edits,
        prop::bool::weighted(0.2),
        proptest::option::of(0..160_usize),
        0..200_usize,
        fault,
    )
        .prop_map(|(edits, clear, cursor, polls, fault)| Step {
            edits,
            clear,
            cursor,
            polls,
            fault,
        })
}

fn draw<const C: usize, const R: usize>(frame: &mut Frame<C, R>, cells: &mut [usize], step: &Step) {
    let go_to = |frame: &mut Frame<C, R>, at| {
        frame
            .set_cursor((at % C) as u8, (at / C % R) as u8)
            .unwrap()
    };
    if step.clear {
        frame.clear();
        cells.fill(0);
    }
    for (start, run) in &step.edits {
        go_to(frame, *start);
        for (at, &cell) in (*start..).zip(run) {
            cells[at % (C * R)] = cell;
            match CELLS[cell].0.to_digit(10) {
                Some(digit) => frame.print_glyph(&numbered(digit as u8)),
                None => frame.print(&CELLS[cell].0.to_string()),
            }
        }
    }
    go_to(frame, step.cursor.unwrap_or(0));
    frame.set_cursor_visible(step.cursor.is_some());
}

fn assert_shows(sim: &Simulator, cells: &[usize], missing: usize) {
    let shown: Vec<char> = sim.rows().concat().chars().collect();
    let (mut loaded, mut left_out) = (BTreeSet::new(), Vec::new());
    for (&shown, (wanted, stand_in)) in shown.iter().zip(cells.iter().map(|&cell| CELLS[cell])) {
        if shown != wanted {
            assert_eq!(shown, stand_in);
            left_out.push(wanted);
        } else if wanted != stand_in {
            loaded.insert(wanted);
        }
    }
    assert_eq!(left_out.len(), missing);
    assert!(left_out.is_empty() || loaded.len() == 8);
    assert!(!left_out.iter().any(char::is_ascii_digit) || loaded.iter().all(char::is_ascii_digit));
}

fn run<const C: usize, const R: usize>(geometry: Geometry, fault_chance: f64) {
    let cases = (
        select(&Link::ALL),
        select(&Style::ALL),
        vec(any_step(fault_chance), 1..8),
    );
    let result = seeded(60).run(&cases, |(link, style, steps)| {
        let name = |sim: Simulator, n| sim.with_glyph_name(char::from(b'0' + n), numbered(n));
        let sim = (0..10).fold(harsh(geometry), name);
        let mut screen = AnyScreen::new(&sim, link.fit(geometry), style, Config::new(geometry));
        let (mut frame, mut cells) = (Frame::<C, R>::new(), vec![0; C * R]);
        screen.show(&frame).unwrap();
        sim.take_traffic();
        for (index, step) in steps.iter().enumerate() {
            draw(&mut frame, &mut cells, step);
            if let Some(fault) = step.fault {
                sim.inject(fault);
                let _ = screen.show(&frame);
                sim.clear_faults();
                sim.advance_ns(40_000_000);
                screen.refresh(&frame).unwrap();
                sim.take_violations();
                sim.take_traffic();
            } else if let (AnyScreen::Polled(screen, _), true) =
                (&mut screen, index + 1 < steps.len())
            {
                for _ in 0..step.polls {
                    prop_assert!(!matches!(
                        screen.poll_show(&frame, sim.now_us()),
                        Err(nb::Error::Other(_))
                    ));
                    sim.advance_ns(40_000);
                }
                continue;
            } else {
                screen.show(&frame).unwrap();
            }
            assert_shows(&sim, &cells, screen.missing_glyphs());
            prop_assert_eq!(cursor_cell(&sim), step.cursor.map(|_| frame.cursor()));
            prop_assert_eq!(sim.violations(), []);
            prop_assert!(!writes(&sim).contains(&AccessKind::Instruction(0x01)));
            screen.show(&frame).unwrap();
            prop_assert_eq!(writes(&sim), []);
        }
        Ok(())
    });
    result.unwrap();
}

fn on_every_geometry(fault_chance: f64) {
    run::<8, 1>(Geometry::LCD8X1, fault_chance);
    run::<8, 2>(Geometry::LCD8X2, fault_chance);
    run::<16, 1>(Geometry::LCD16X1, fault_chance);
    run::<16, 1>(Geometry::LCD16X1_SPLIT, fault_chance);
    run::<16, 2>(Geometry::LCD16X2, fault_chance);
    run::<16, 4>(Geometry::LCD16X4, fault_chance);
    run::<20, 1>(Geometry::LCD20X1, fault_chance);
    run::<20, 2>(Geometry::LCD20X2, fault_chance);
    run::<20, 4>(Geometry::LCD20X4, fault_chance);
    run::<24, 2>(Geometry::LCD24X2, fault_chance);
    run::<40, 1>(Geometry::LCD40X1, fault_chance);
    run::<40, 2>(Geometry::LCD40X2, fault_chance);
    run::<40, 4>(Geometry::LCD40X4, fault_chance);
}

#[test]
fn without_faults() {
    on_every_geometry(0.0);
}

#[test]
fn with_a_refresh_after_each_fault() {
    on_every_geometry(0.4);
}
