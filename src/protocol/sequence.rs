//! Which table of steps is under way.

use crate::family::{Step, Tables};

/// Why the link to the controller is started again. Each does all that those above it do.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Restart {
    /// A self-healing show begins, and stray pulses may have come since the last.
    Realign,
    /// The same, on the turn that sends every mode again.
    Upkeep,
    /// A refresh, of a display that may well be healthy.
    Refresh,
    /// The last operation may have been cut short.
    Resync,
    /// The display is said to be running, and nothing more is known of it.
    TakeOver,
    /// The display may be powering up only now.
    PowerOn,
}

/// What the bus was given last.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Last {
    Nothing,
    /// A step, from a table or not.
    Step(Step),
    /// All of a `power_down`, so the supply may be off.
    PowerDown,
}

#[derive(Debug)]
pub(super) struct Sequence {
    pub tables: &'static Tables,
    /// The steps still to do.
    steps: &'static [Step],
    /// The restart that they belong to, if any.
    pub reason: Option<Restart>,
    /// A bus can take [`Step::ResetBus`] in several parts. This many are done.
    reset_parts: u8,
    pub last: Last,
    /// The link has been out of step, so RAM may have changed behind the caller's back.
    pub disturbed: bool,
}

impl Sequence {
    pub fn new(tables: &'static Tables) -> Self {
        Self {
            tables,
            steps: tables.start,
            reason: Some(Restart::PowerOn),
            reset_parts: 0,
            last: Last::Nothing,
            disturbed: false,
        }
    }

    /// Starts a table from the top. If a more thorough restart is unfinished, that one starts over.
    pub fn restart(&mut self, asked: Restart, with_clear: bool) {
        let unfinished = self.reason.filter(|_| !self.is_done());
        let restart = unfinished.map_or(asked, |other| other.max(asked));
        self.steps = match restart {
            _ if with_clear => self.tables.start,
            Restart::PowerOn | Restart::Resync => self.tables.resync,
            Restart::TakeOver => self.tables.take_over,
            Restart::Refresh | Restart::Upkeep => self.tables.refresh,
            Restart::Realign => self.tables.realign,
        };
        self.reason = Some(restart);
        self.reset_parts = 0;
    }

    /// Starts a few steps that are no restart. Nothing else may be under way.
    pub fn run(&mut self, steps: &'static [Step]) {
        self.steps = steps;
        self.reason = None;
    }

    pub fn is_done(&self) -> bool {
        self.steps.is_empty()
    }

    /// The next part of [`Step::ResetBus`], while the bus has parts that come before its last.
    pub fn early_reset_part(&mut self, last_part: u8) -> Option<u8> {
        let part = self.reset_parts;
        let is_early = part < last_part && self.steps.first() == Some(&Step::ResetBus);
        self.reset_parts += u8::from(is_early);
        is_early.then_some(part)
    }

    pub fn take_step(&mut self) -> Option<Step> {
        let (&step, rest) = self.steps.split_first()?;
        self.steps = rest;
        Some(step)
    }
}
