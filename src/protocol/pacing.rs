//! What wait is owed.

use crate::timing::{Strobe, Waits};

/// An operation leaves a wait that must pass before the next. The runner sits it out in its own
/// way: with a delay, or by returning `WouldBlock`.
#[derive(Debug)]
pub(crate) struct Pacing {
    pub(super) waits: Waits,
    owed_us: u32,
}

impl Pacing {
    pub(super) fn new(waits: Waits) -> Self {
        Self { waits, owed_us: 0 }
    }

    pub fn strobe(&self) -> &Strobe {
        &self.waits.strobe
    }

    /// Sets the wait before the next operation. The last one must have passed.
    pub fn owe(&mut self, us: u32) {
        self.owed_us = us;
    }

    /// The wait that is due, slack included.
    pub fn owed_us(&self) -> Option<u32> {
        (self.owed_us != 0).then(|| self.waits.strobe.with_slack(self.owed_us))
    }

    pub fn waited(&mut self) {
        self.owed_us = 0;
    }
}
