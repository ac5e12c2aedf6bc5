//! Firmware whose frame never rests, and a judge of its glass.

use core::cell::Cell;
use core::fmt::Debug;
use std::rc::Rc;

use embedded_hal::delay::DelayNs;
use st7066u::bus::{Backpack, Controller, DataBus, Strobe, Transfer, Wiring};
use st7066u::instruction::Register;
use st7066u::sim::{Board, Delay, Simulator};
use st7066u::{Backlight, Config, Error, Frame, Geometry, Hd44780, Screen};

use crate::support::{AnyBus, AnyError, Rig, SETS, frame, harsh};

pub const MS: u64 = 1_000_000;
pub const PROMISED_MS: usize = 3_000;
const PROMISED_PASSES: usize = 16;

/// The text of all cells, at each step.
pub type Scene = fn(usize) -> String;

/// One of these is in the first cell of a marked scene, and nowhere else.
const MARKS: [u8; 2] = *b"#$";

/// A bus that counts the marks that are written.
pub struct Counting(AnyBus, Rc<Cell<usize>>);

impl DataBus for Counting {
    type Error = AnyError;

    fn wiring(&self) -> Wiring {
        self.0.wiring()
    }

    fn reset(
        &mut self,
        step: u8,
        light: Backlight,
        strobe: &Strobe,
        delay: &mut impl DelayNs,
    ) -> Result<(), AnyError> {
        self.0.reset(step, light, strobe, delay)
    }

    fn write(
        &mut self,
        transfer: Transfer,
        strobe: &Strobe,
        delay: &mut impl DelayNs,
    ) -> Result<u32, AnyError> {
        if transfer.register() == Register::Data && transfer.byte() == MARKS[self.1.get() % 2] {
            self.1.set(self.1.get() + 1);
        }
        self.0.write(transfer, strobe, delay)
    }

    fn flush(&mut self, strobe: &Strobe, delay: &mut impl DelayNs) -> Result<(), AnyError> {
        self.0.flush(strobe, delay)
    }

    fn set_backlight(&mut self, light: Backlight) -> Result<(), AnyError> {
        self.0.set_backlight(light)
    }

    fn is_busy(
        &mut self,
        of: Controller,
        strobe: &Strobe,
        delay: &mut impl DelayNs,
    ) -> Result<bool, AnyError> {
        self.0.is_busy(of, strobe, delay)
    }
}

/// What takes a scene to its next step.
#[derive(Clone, Copy, PartialEq)]
pub enum Step {
    EachMs,
    /// Each pass writes the mark in the first cell once, and then the next frame has the other.
    EachPass,
}

/// A main loop that calls `poll_show` each millisecond.
pub struct Firmware<const C: usize, const R: usize> {
    pub sim: Simulator,
    pub screen: Screen<Counting, Delay>,
    /// They go round.
    frames: Vec<(Vec<char>, Frame<C, R>)>,
    step: Step,
    ms: usize,
    passes: Rc<Cell<usize>>,
}

impl Firmware<16, 2> {
    pub fn on_backpack(scene: Scene, step: Step) -> Self {
        let sim = harsh(Geometry::LCD16X2);
        let bus = Backpack::pcf8574(sim.i2c(Board::PCF8574, 0x27, 100_000), 0x27);
        let config = Config::new(Geometry::LCD16X2);
        Self::new(sim, AnyBus::Pcf8574(bus), config, scene, step)
    }
}

impl<const C: usize, const R: usize> Firmware<C, R> {
    pub fn on_rig(rig: Rig, scene: Scene) -> Self {
        let sim = rig.sim();
        let bus = rig.link.connect(&sim);
        Self::new(sim, bus, rig.config(), scene, Step::EachPass)
    }

    fn new(sim: Simulator, bus: AnyBus, config: Config, scene: Scene, step: Step) -> Self {
        let draw = |n| {
            let mut cells: Vec<char> = scene(n).chars().cycle().take(C * R).collect();
            if step == Step::EachPass {
                cells[0] = MARKS[n % 2].into();
            }
            let frame = frame(&String::from_iter(&cells));
            (cells, frame)
        };
        let steps = if step == Step::EachMs { 5_000 } else { 50 };
        let passes = Rc::new(Cell::new(0));
        let lcd = Hd44780::new(Counting(bus, passes.clone()), sim.delay(), config);
        let screen = Screen::new(lcd).with_glyph_sets(SETS);
        let mut firmware = Self {
            sim,
            screen: screen.with_self_healing(true),
            frames: (0..steps).map(draw).collect(),
            step,
            ms: 0,
            passes,
        };
        firmware.run(2_000);
        assert!(firmware.is_right(), "{}", firmware.sim);
        firmware
    }

    fn now(&self) -> usize {
        match self.step {
            Step::EachMs => self.ms,
            Step::EachPass => self.passes.get(),
        }
    }

    pub fn run(&mut self, ms: usize) {
        for _ in 0..ms {
            self.sim.advance_ns(MS - self.sim.now_ns() % MS);
            self.ms += 1;
            let frame = &self.frames[self.now() % self.frames.len()].1;
            // On a link that has fallen out of step, an address bit can pass for the busy flag.
            if let Err(nb::Error::Other(error)) = self.screen.poll_show(frame, self.sim.now_us()) {
                assert_eq!(error, Error::BusyTimeout);
            }
        }
    }

    pub fn run_to_next_pass(&mut self) {
        let (passes, deadline) = (self.passes.get(), self.ms + 5_000);
        while self.passes.get() == passes {
            assert!(self.ms < deadline, "the first cell starves");
            self.run(1);
        }
    }

    /// Each cell shows what it held lately, which is two passes at most. One that goes from glyph
    /// to glyph may be blank.
    pub fn is_right(&self) -> bool {
        let lately = if self.step == Step::EachMs { 700 } else { 2 };
        let steps = self.now() - lately..=self.now();
        let glass = self.sim.rows().concat();
        glass.chars().enumerate().all(|(cell, shown)| {
            let held = |step: usize| self.frames[step % self.frames.len()].0[cell];
            let may_be_blank = |step| !held(step).is_ascii() && held(step) != held(step + 1);
            let fits = |step| shown == held(step) || (shown == ' ' && may_be_blank(step));
            steps.clone().rev().any(fits)
        })
    }

    /// How long the glass takes to be right and stay so, to the next 20 ms.
    pub fn ms_to_heal(&mut self) -> usize {
        let mut healed_at = 0;
        for ms in (20..=PROMISED_MS + 1_000).step_by(20) {
            self.run(20);
            if !self.is_right() {
                healed_at = ms + 20;
            }
        }
        self.forget();
        healed_at
    }

    /// The same in whole passes, from when the controller listens again.
    pub fn passes_to_heal(&mut self, case: impl Debug) -> usize {
        let deaf_ns = self.sim.idle_at_ns().saturating_sub(self.sim.now_ns());
        self.run((deaf_ns / MS) as usize);
        let mut healed_at = 0;
        for passes in 0..=PROMISED_PASSES + 1 {
            self.run_to_next_pass();
            if !self.is_right() {
                healed_at = passes + 1;
            }
        }
        assert!(healed_at <= PROMISED_PASSES, "{case:?}\n{}", self.sim);
        self.forget();
        healed_at
    }

    pub fn forget(&self) {
        self.sim.take_traffic();
        self.sim.take_violations();
    }
}
