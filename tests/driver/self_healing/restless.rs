//! Self-healing under `poll_show`, while the frame keeps changing. The glass is judged on the move,
//! since a frame that came to rest would heal it anyway.

use core::cell::Cell;
use core::fmt::Debug;
use std::rc::Rc;

use embedded_hal::delay::DelayNs;
use st7066u::bus::{Backpack, Controller, DataBus, Strobe, Transfer, Wiring};
use st7066u::instruction::Register;
use st7066u::sim::{AccessKind, Board, Delay, Fault, Line, Simulator};
use st7066u::{Backlight, Config, Error, Frame, Geometry, Hd44780, Screen};

use crate::support::{AnyBus, AnyError, Link, Rig, SETS, cursor_cell, frame, harsh, writes};

const MS: u64 = 1_000_000;
const PROMISED_MS: usize = 3_000;
const PROMISED_PASSES: usize = 16;

/// The text of all cells, at each step.
type Scene = fn(usize) -> String;

const SCENES: [(&str, Scene); 6] = [
    ("a counter", counter),
    ("noisy readings", readings),
    ("three marquees", marquees),
    ("every cell", every_cell),
    ("some glyphs", some_glyphs),
    ("glyphs everywhere", glyphs_everywhere),
];

fn noise(seed: usize) -> usize {
    let mixed = (seed as u64 + 1).wrapping_mul(0x9e37_79b9_7f4a_7c15);
    ((mixed ^ mixed >> 29).wrapping_mul(0xbf58_476d_1ce4_e5b9) >> 40) as usize
}

fn round(text: &str, from: usize, len: usize) -> String {
    let from = from % text.chars().count();
    text.chars().cycle().skip(from).take(len).collect()
}

fn counter(ms: usize) -> String {
    format!("Czas ąćęłńśźż ms{ms:>16}")
}

fn readings(ms: usize) -> String {
    let [a, b, c] = [0, 1, 2].map(|n| noise(3 * ms + n) % 100);
    format!("Łódź 21.{a:02} 48.{b:02}Pressure 1013.{c:02}")
}

fn marquees(ms: usize) -> String {
    let top = round("The quick brown fox jumps ", ms / 100, 16);
    let left = round("over the lazy dog ", (ms + 33) / 100, 7);
    let right = round("and runs away ", (ms + 66) / 100, 7);
    format!("{top}{left}łż{right}")
}

fn every_cell(ms: usize) -> String {
    let letter = |cell| char::from(b'A' + (noise(32 * ms + cell) % 26) as u8);
    (0..32).map(letter).collect()
}

/// None of them is in ROM A00.
const LETTERS: &str = "ąćęńśźżčďěňřšťůžőűāēīūĄĆĘŃŚŹŻČ";

fn some_glyphs(ms: usize) -> String {
    format!("Word ł: {:8}stands still    ", round(LETTERS, noise(ms), 7))
}

/// The longest pass: seven slots are loaded, and the cells are blanked and written. The eighth
/// slot is left to self-healing.
fn glyphs_everywhere(ms: usize) -> String {
    format!("ł:{}", round(&round(LETTERS, noise(ms), 7), 0, 30))
}

/// One of these is in the first cell of a marked scene, and nowhere else.
const MARKS: [u8; 2] = *b"#$";

/// A bus that counts the marks that are written.
struct Counting(AnyBus, Rc<Cell<usize>>);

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
enum Step {
    EachMs,
    /// Each pass writes the mark in the first cell once, and then the next frame has the other.
    EachPass,
}

/// A main loop that calls `poll_show` each millisecond.
struct Firmware<const C: usize, const R: usize> {
    sim: Simulator,
    screen: Screen<Counting, Delay>,
    /// They go round.
    frames: Vec<(Vec<char>, Frame<C, R>)>,
    step: Step,
    ms: usize,
    passes: Rc<Cell<usize>>,
}

impl Firmware<16, 2> {
    fn on_backpack(scene: Scene, step: Step) -> Self {
        let sim = harsh(Geometry::LCD16X2);
        let bus = Backpack::pcf8574(sim.i2c(Board::PCF8574, 0x27, 100_000), 0x27);
        let config = Config::new(Geometry::LCD16X2);
        Self::new(sim, AnyBus::Pcf8574(bus), config, scene, step)
    }
}

impl<const C: usize, const R: usize> Firmware<C, R> {
    fn on_rig(rig: Rig, scene: Scene) -> Self {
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

    fn run(&mut self, ms: usize) {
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

    fn run_to_next_pass(&mut self) {
        let (passes, deadline) = (self.passes.get(), self.ms + 5_000);
        while self.passes.get() == passes {
            assert!(self.ms < deadline, "the first cell starves");
            self.run(1);
        }
    }

    /// Each cell shows what it held lately, which is two passes at most. One that goes from glyph
    /// to glyph may be blank.
    fn is_right(&self) -> bool {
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
    fn ms_to_heal(&mut self) -> usize {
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
    fn passes_to_heal(&mut self, case: impl Debug) -> usize {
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

    fn forget(&self) {
        self.sim.take_traffic();
        self.sim.take_violations();
    }
}

/// Three faults at each of many moments, and a sixth of the instructions for each scene.
fn faults(scene: usize) -> impl Iterator<Item = Fault> {
    let others = |seed| {
        [
            Fault::StrayPulse,
            Fault::BrownOut,
            Fault::ScrambleRam { seed },
        ]
    };
    let opcodes = (0..=255).skip(scene).step_by(SCENES.len());
    // These switch the display off, shift it, and turn it round, which every scene must meet.
    let opcodes = opcodes.chain([0x01, 0x05, 0x08, 0x18, 0x30]);
    (0..13)
        .flat_map(others)
        .chain(opcodes.map(Fault::Instruction))
}

#[test]
fn a_16x2_on_a_backpack_is_right_again_within_three_seconds() {
    let mut late = Vec::new();
    for (index, (name, scene)) in SCENES.into_iter().enumerate() {
        let mut firmware = Firmware::on_backpack(scene, Step::EachMs);
        let (mut cases, mut worst) = (0, 0);
        for fault in faults(index) {
            firmware.run(noise(cases) % 500);
            firmware.sim.inject(fault);
            let ms = firmware.ms_to_heal();
            if ms > PROMISED_MS {
                late.push((name, fault, ms));
            }
            (cases, worst) = (cases + 1, worst.max(ms));
        }
        println!("{name}: {cases} cases, {worst} ms at worst");
    }
    assert_eq!(late, []);
}

/// Eight glyphs that stand still, and a number that does not.
fn tally(pass: usize) -> String {
    format!(" ąćęłńśźż No{:>4}", noise(pass) % 1000)
}

fn churn(pass: usize) -> String {
    format!(" ł{} No{:>4}", round("ąćęńśźżčďěňřšťůž", 7 * pass, 7), pass)
}

/// Returns the most passes that a fault took to heal.
fn strike<const C: usize, const R: usize>(rig: Rig, scene: Scene, cases: &[Vec<Fault>]) -> usize {
    let mut firmware = Firmware::<C, R>::on_rig(rig, scene);
    let heal = |(case, faults): (usize, &Vec<Fault>)| {
        firmware.run(noise(case) % 60);
        faults.iter().for_each(|&fault| firmware.sim.inject(fault));
        firmware.passes_to_heal((rig, case, faults))
    };
    cases.iter().enumerate().map(heal).max().unwrap()
}

#[test]
fn exhaustive_stray_instructions_are_gone_within_16_passes() {
    let (mut count, mut worst) = (0, 0);
    for (index, rig) in Rig::all(Geometry::LCD8X2).into_iter().enumerate() {
        // An address set does what the next one does, so each rig takes an eighth of those.
        let is_taken = |&opcode: &u8| opcode < 0x40 || usize::from(opcode) % 8 == index % 8;
        let case = |opcode| {
            let pulses = vec![Fault::StrayPulse; noise(index << 8 | usize::from(opcode)) % 2];
            [pulses, vec![Fault::Instruction(opcode)]].concat()
        };
        let cases: Vec<_> = rig.stray_opcodes().filter(is_taken).map(case).collect();
        worst = worst.max(strike::<8, 2>(rig, tally, &cases));
        count += cases.len();
    }
    println!("stray instructions, restless: {count}, {worst} passes at worst");
}

#[test]
fn exhaustive_other_damage_is_gone_within_16_passes() {
    let kinds = |seed| {
        [
            vec![Fault::StrayPulse],
            vec![Fault::ScrambleRam { seed }, Fault::Instruction(0x1c)],
            vec![Fault::BrownOut],
            vec![Fault::BrownOut, Fault::ExpanderBrownOut],
            vec![Fault::ScrambleExpander { seed }],
            vec![Fault::LostPulse, Fault::FlipBit(Line::Rs)],
        ]
    };
    let cases: Vec<_> = (0..3).flat_map(kinds).collect();
    let mut worst = Vec::new();
    for rig in Rig::all(Geometry::LCD16X1) {
        worst.push(strike::<16, 1>(rig, churn, &cases));
    }
    for rig in Rig::all(Geometry::LCD20X4) {
        worst.push(strike::<20, 4>(
            rig,
            |pass| format!("{:80}", tally(pass)).replace(' ', "."),
            &cases,
        ));
    }
    for link in [Link::FourBit, Link::EightBitRw, Link::Pcf8574] {
        let rig = Rig::new(crate::support::Part::Hd44780, link, Geometry::LCD40X4);
        worst.push(strike::<40, 4>(rig, tally, &cases));
    }
    let (count, worst) = (worst.len() * cases.len(), worst.iter().max().unwrap());
    println!("other damage, restless: {count}, {worst} passes at worst");
}

#[test]
fn no_cell_starves_and_a_healthy_display_shows_nothing_of_the_healing() {
    for (name, scene) in SCENES {
        for step in [Step::EachMs, Step::EachPass] {
            let mut firmware = Firmware::on_backpack(scene, step);
            firmware.sim.take_traffic();
            for _ in 0..PROMISED_MS {
                firmware.run(1);
                assert!(firmware.is_right(), "{name}\n{}", firmware.sim);
            }
            assert!(!writes(&firmware.sim).contains(&AccessKind::Instruction(0x01)));
            assert_eq!(firmware.sim.violations(), [], "{name}");
        }
    }
}

#[test]
fn a_frame_that_comes_to_rest_gets_its_ok() {
    for (name, scene) in SCENES {
        let mut firmware = Firmware::on_backpack(scene, Step::EachMs);
        for case in 0..40 {
            firmware.run(1 + noise(case) % 300);
            let Firmware { sim, screen, .. } = &mut firmware;
            let (text, has_cursor) = (scene(case), case % 2 == 1);
            let mut last = frame::<16, 2>(&text);
            last.set_cursor(5, 1).unwrap();
            last.set_cursor_visible(has_cursor);
            // The pass that is under way, and one more.
            let is_shown = (0..800).any(|_| {
                sim.advance_ns(MS);
                screen.poll_show(&last, sim.now_us()).is_ok()
            });
            assert!(is_shown, "{name} {case}");
            assert_eq!(sim.rows().concat(), text, "{name} {case}");
            assert_eq!(cursor_cell(sim), has_cursor.then_some((5, 1)));
        }
    }
}

#[test]
fn a_frame_that_changes_under_poll_show_takes_a_turn_with_each_pass() {
    let mut firmware = Firmware::on_backpack(counter, Step::EachPass);
    firmware.run_to_next_pass();
    firmware.forget();
    (0..26).for_each(|_| firmware.run_to_next_pass());
    let sent = writes(&firmware.sim);
    let count = |opcode| {
        sent.iter()
            .filter(|&&it| it == AccessKind::Instruction(opcode))
            .count()
    };
    // Each pass gets back in step, and two rounds of 13 switch the display on twice.
    assert_eq!((count(0x28), count(0x0c)), (26, 2));
}
