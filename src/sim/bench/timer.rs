//! How long delays and serial transfers take.

const NS_PER_SECOND: u64 = 1_000_000_000;

/// How faithfully a simulated [`Delay`](crate::sim::Delay) waits.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum DelayModel {
    /// Exactly as long as asked.
    Exact,
    /// The request is rounded up to whole microseconds, and that many edges of
    /// a free-running 1 MHz timer are counted, so it can be almost 1 µs short.
    /// rp2040-hal, embassy-time and esp-hal wait like this.
    EndsEarly,
    /// The same with a timer of another frequency. At 32,768 Hz a wait can be
    /// 30 µs short.
    EndsEarlyAt {
        /// The timer's frequency, which must not be zero.
        hz: u32,
    },
}

impl DelayModel {
    /// When a wait of `ns` that starts at `now` is over.
    pub(crate) fn deadline(self, now: u64, ns: u64) -> u64 {
        let end = match self {
            Self::Exact => now + ns,
            Self::EndsEarly => (now / 1000 + ns.div_ceil(1000)) * 1000,
            Self::EndsEarlyAt { hz } => {
                let (hz, second) = (u128::from(hz), u128::from(NS_PER_SECOND));
                let edge = u128::from(now) * hz / second + (u128::from(ns) * hz).div_ceil(second);
                (edge * second).div_ceil(hz) as u64
            }
        };
        end.max(now)
    }
}

/// The time that `bits` take on a serial bus.
pub(crate) fn wire_ns(bits: u64, clock_hz: u32) -> u64 {
    (bits * NS_PER_SECOND).div_ceil(clock_hz.into())
}
