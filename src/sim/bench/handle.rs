//! The state that everything handed out shares: one clock, and the stations on it.

use core::cell::{RefCell, RefMut};
use core::fmt;
use std::rc::Rc;
use std::vec::Vec;

use super::station::Station;
use crate::Geometry;

#[derive(Debug, Default)]
pub(crate) struct Bench {
    pub now: u64,
    pub stations: Vec<Station>,
}

/// A reference to one station of a bench.
#[derive(Clone)]
pub(crate) struct Handle {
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
        let (index, station) = (bench.stations.len(), Station::new(geometry, bench.now));
        bench.stations.push(station);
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
