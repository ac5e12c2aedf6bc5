//! Showing a frame one operation at a time.

use core::num::NonZeroU32;

use super::{Mirror, check_size};
use crate::error::InputError;
use crate::frame::View;
use crate::protocol::Protocol;

/// Sits out the protocol's waits on the caller's clock.
#[derive(Debug)]
pub(crate) struct Stopwatch {
    /// A wait that would start at 0 starts with the next call instead, which saves a word.
    started_us: Option<NonZeroU32>,
    step_us: u32,
}

impl Stopwatch {
    /// For a clock that moves in steps of this size.
    pub const fn new(step_us: u32) -> Self {
        Self {
            started_us: None,
            step_us,
        }
    }

    /// Whether the wait that is owed has passed.
    ///
    /// It counts from the first call after the operation. Counting from the call that made it
    /// would take for granted how long the bus needed, and that no interrupt came between.
    fn is_over(&mut self, protocol: &mut Protocol, now_us: u32) -> bool {
        if let Some(owed_us) = protocol.pacing.owed_us() {
            self.started_us = self.started_us.or(NonZeroU32::new(now_us));
            let elapsed_us = self
                .started_us
                .map_or(0, |at| now_us.wrapping_sub(at.get()));
            // The first step of the clock may have come at once.
            if elapsed_us < owed_us.saturating_add(self.step_us) {
                return false;
            }
            protocol.pacing.waited();
        }
        self.started_us = None;
        true
    }
}

impl Mirror {
    /// Returns whether there is an operation to do. If not, the glass shows `frame`.
    ///
    /// The frame is looked at only when all that was planned has been sent, so one that keeps
    /// changing cannot starve the cells at the end. Each such pass takes a turn at healing, unless
    /// it only finds that the frame has come to rest.
    pub fn poll(
        &mut self,
        protocol: &mut Protocol,
        frame: View<'_>,
        stopwatch: &mut Stopwatch,
        now_us: u32,
    ) -> nb::Result<bool, InputError> {
        check_size(protocol, frame)?;
        if !stopwatch.is_over(protocol, now_us) {
            return Err(nb::Error::WouldBlock);
        }
        protocol.check_config()?;
        if self.has_work(protocol) {
            return Ok(true);
        }
        self.plan(protocol, frame)?;
        let mid_show = self.healer.as_ref().is_some_and(|healer| healer.mid_show);
        if !mid_show || self.has_work(protocol) {
            self.heal(protocol);
        }
        if !self.has_work(protocol) {
            self.end_harmlessly(protocol);
        }
        if let Some(healer) = &mut self.healer {
            healer.mid_show = protocol.has_work();
        }
        Ok(protocol.has_work())
    }

    fn has_work(&mut self, protocol: &mut Protocol) -> bool {
        if !protocol.has_work() {
            self.send_next(protocol);
        }
        protocol.has_work()
    }
}
