//! A self-healing screen to damage, and what it should look like.

use core::fmt::Debug;

use st7066u::sim::{Fault, Simulator};
use st7066u::{Frame, Geometry};

use crate::support::{AnyScreen, Rig, Style, cursor_cell, dots, numbered};

pub const SHOWS: usize = 16;

/// Every cell and every slot in use. `count` changes one cell.
pub fn picture<const C: usize, const R: usize>(count: usize, cursor: bool) -> Frame<C, R> {
    let mut frame = Frame::new();
    frame.print(&('A'..='W').cycle().take(C * R).collect::<String>());
    (0..8).for_each(|n| frame.print_glyph(&numbered(n)));
    frame.set_cursor(C as u8 - 1, R as u8 - 1).unwrap();
    frame.print(&(count % 10).to_string());
    frame.set_cursor(C as u8 / 2, R as u8 - 1).unwrap();
    frame.set_cursor_visible(cursor);
    frame
}

/// The dots, the cursor, the backlight, and what an ST7032 or ST7036 drives its glass with.
pub type Look = (Vec<Vec<u8>>, Option<(u8, u8)>, [bool; 3], Option<[u8; 3]>);

fn look(sim: &Simulator, geometry: Geometry) -> Look {
    let drive = sim.controller(0).st703x;
    let drive = drive.map(|it| [it.contrast, it.gain, it.quarter_bias.into()]);
    (
        dots(sim, geometry),
        cursor_cell(sim),
        sim.backlight(),
        drive,
    )
}

/// On a link that has fallen out of step, an address bit can pass for the busy flag.
pub fn show_through_noise<const C: usize, const R: usize>(
    screen: &mut AnyScreen,
    frame: &Frame<C, R>,
) {
    let shown = screen.show(frame);
    assert!(matches!(shown, Ok(()) | Err(st7066u::Error::BusyTimeout)));
}

/// A self-healing screen, and what a healthy display shows of its two frames.
pub struct Bench<const C: usize, const R: usize> {
    rig: Rig,
    style: Style,
    pub sim: Simulator,
    pub screen: AnyScreen,
    pub frames: [Frame<C, R>; 2],
    pub looks: [Look; 2],
    pub shown: usize,
}

impl<const C: usize, const R: usize> Bench<C, R> {
    pub fn new(rig: Rig, style: Style, cursor: bool) -> Self {
        let frames = [0, 1].map(|count| picture(count, cursor));
        let (sim, healthy) = (rig.sim(), rig.sim());
        let mut plain = rig.screen(&healthy, Style::Blocking);
        let looks = frames.each_ref().map(|frame| {
            plain.show(frame).unwrap();
            look(&healthy, rig.geometry)
        });
        let mut screen = rig.screen(&sim, style).with_self_healing();
        screen.show(&frames[0]).unwrap();
        assert_eq!(sim.violations(), [], "{rig:?}");
        Self {
            rig,
            style,
            sim,
            screen,
            frames,
            looks,
            shown: 0,
        }
    }

    pub fn show_other(&mut self) {
        self.shown ^= 1;
        self.screen.show(&self.frames[self.shown]).unwrap();
    }

    #[track_caller]
    pub fn assert_right(&self, case: impl Debug) {
        let is_right = look(&self.sim, self.rig.geometry) == self.looks[self.shown];
        let (rig, style, sim) = (self.rig, self.style, &self.sim);
        assert!(is_right, "{rig:?} {style:?} {case:?}\n{sim}");
    }

    /// Shows an unchanged frame, each time as soon as the controller listens.
    #[track_caller]
    pub fn assert_heals(&mut self, case: impl Debug) {
        let sim = &self.sim;
        for _ in 0..SHOWS {
            sim.advance_ns(sim.idle_at_ns() - sim.now_ns());
            show_through_noise(&mut self.screen, &self.frames[self.shown]);
        }
        self.assert_right(case);
        sim.take_violations();
        sim.take_traffic();
    }

    pub fn pulse(&mut self, pulses: usize, gap_ns: u64, case: impl Debug) {
        let before = dots(&self.sim, self.rig.geometry);
        for _ in 0..pulses {
            self.sim.advance_ns(gap_ns);
            self.sim.inject(Fault::StrayPulse);
            let after = dots(&self.sim, self.rig.geometry);
            assert!(after == before, "{:?} {case:?}\n{}", self.rig, self.sim);
        }
    }
}
