//! The state that every handle shares: one clock, and the displays on it.

use core::cell::{RefCell, RefMut};
use core::fmt;
use std::rc::Rc;
use std::vec::Vec;

use super::backpack::Backpack;
use super::board::Board;
use super::lamp::Lamp;
use super::line::COLOURS;
use super::module::Module;
use super::panel::Panel;
use super::timer::DelayModel;
use crate::Geometry;

/// Faults that are waiting on the microcontroller's side of the display.
#[derive(Debug, Default)]
pub(super) struct HostFaults {
    /// The numbers of the accesses that fail.
    pub fail_at: Vec<u64>,
    pub fail_from: Option<u64>,
    /// How many more I2C payload bytes get through.
    pub cut_after: Option<u64>,
    pub disconnected: bool,
}

/// One display, and the microcontroller's means of reaching it.
#[derive(Debug)]
pub(super) struct Station {
    pub panel: Panel,
    pub module: Module,
    pub backpack: Option<Backpack>,
    pub lamp: Option<Lamp>,
    pub pin_ns: u64,
    pub delay: DelayModel,
    /// Whether a pin has been handed out for the backlight.
    pub backlight_switched: bool,
    pub accesses: u64,
    pub transactions: u64,
    pub faults: HostFaults,
}

impl Station {
    /// Counts a pin access or a transfer, and says whether it works.
    pub fn access(&mut self) -> bool {
        let number = self.accesses;
        self.accesses += 1;
        !self.faults.fail_at.contains(&number)
            && self.faults.fail_from.is_none_or(|first| number < first)
    }

    pub fn has_backpack_at(&self, address: u8) -> bool {
        let backpack = self.backpack.as_ref();
        backpack.is_some_and(|backpack| backpack.address == Some(address))
    }

    /// The backlight's levels of red, green and blue.
    pub fn light(&self, now: u64) -> [u8; 3] {
        match &self.lamp {
            _ if !self.module.is_running() => [0; 3],
            Some(lamp) => lamp.levels(now),
            None => COLOURS.map(|colour| 0xff * u8::from(self.module.levels & colour != 0)),
        }
    }

    pub fn set_supply(&mut self, on: bool, now: u64) {
        if on == self.module.powered {
            return;
        }
        self.module.traced(now, |module| {
            module.powered = on;
            if on {
                module.power_on(now);
            }
            // Its registers are lost at the cut, and anything written since at the return.
            if let Some(backpack) = self.backpack.as_mut().filter(|_| module.powers_expander) {
                backpack.power_up(module, now);
            }
            module.check_feeding(now);
        });
        if let Some(lamp) = &mut self.lamp {
            lamp.power_up();
        }
    }

    /// Fits `board`, unless it is there already.
    pub fn fit(&mut self, board: Board, address: Option<u8>, now: u64) {
        let fitted = self.backpack.take().filter(|old| old.board == board);
        let mut backpack = fitted.unwrap_or_else(|| Backpack::fit(board, &mut self.module, now));
        backpack.address = address;
        self.backpack = Some(backpack);
    }
}

#[derive(Debug, Default)]
pub(super) struct Bench {
    pub now: u64,
    pub stations: Vec<Station>,
}

/// A reference to one station of a bench.
#[derive(Clone)]
pub(super) struct Handle {
    bench: Rc<RefCell<Bench>>,
    pub index: usize,
}

impl Handle {
    pub fn new(geometry: Geometry) -> Self {
        Self::add(Rc::default(), geometry)
    }

    pub fn beside(&self, geometry: Geometry) -> Self {
        Self::add(Rc::clone(&self.bench), geometry)
    }

    fn add(shared: Rc<RefCell<Bench>>, geometry: Geometry) -> Self {
        let mut bench = shared.borrow_mut();
        let panel = Panel::new(geometry);
        let module = Module::new(&panel, bench.now);
        let index = bench.stations.len();
        bench.stations.push(Station {
            panel,
            module,
            backpack: None,
            lamp: None,
            pin_ns: 20,
            delay: DelayModel::Exact,
            backlight_switched: false,
            accesses: 0,
            transactions: 0,
            faults: HostFaults::default(),
        });
        drop(bench);
        Self {
            bench: shared,
            index,
        }
    }

    pub fn bench(&self) -> RefMut<'_, Bench> {
        self.bench.borrow_mut()
    }

    /// Lends out the station and the clock.
    pub fn with<T>(&self, act: impl FnOnce(&mut Station, &mut u64) -> T) -> T {
        let bench = &mut *self.bench();
        act(&mut bench.stations[self.index], &mut bench.now)
    }
}

// Every pin holds a handle, so a driver's `Debug` would repeat the whole bench for each.
impl fmt::Debug for Handle {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "display {}", self.index)
    }
}
