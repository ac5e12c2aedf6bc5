//! A display module: one or two controllers behind a connector, and the panel that they drive.

pub(super) mod panel;

use core::mem;
use std::vec::Vec;

use crate::sim::controller::chip::Chip;
use crate::sim::controller::edges::Controller;
use crate::sim::line::{BACKLIGHT, DATA, Drive, ENABLES, RS, RW, with_bits};
use crate::sim::record::log::{AccessKind, Entry, Log};
use crate::sim::record::trace::{BUSY, Trace};
use crate::sim::record::violation::Cause;
use panel::Panel;

#[derive(Debug)]
pub(crate) struct Module {
    pub panel: Panel,
    pub chip: Chip,
    pub controllers: Vec<Controller>,
    pub log: Log,
    pub trace: Option<Trace>,
    pub host: Drive,
    /// The host's levels after stuck lines have had their say.
    pub levels: u16,
    pub plugged: bool,
    pub powered: bool,
    /// Whether a backpack's expander is on the same supply.
    pub powers_expander: bool,
    /// The high lines that have been reported since the supply went off.
    feeding: u16,
    pub lose_pulse: bool,
    /// The lines that the next write latches inverted.
    pub flips: u16,
    stuck: u16,
    stuck_levels: u16,
}

impl Module {
    pub fn new(panel: Panel, now: u64) -> Self {
        let controller = |_| Controller::new(panel.lines() == 3, now);
        Self {
            chip: Chip::SLOWEST,
            controllers: (0..panel.controllers()).map(controller).collect(),
            panel,
            log: Log::default(),
            trace: None,
            host: Drive::IDLE,
            levels: Drive::IDLE.levels,
            plugged: true,
            powered: true,
            powers_expander: false,
            feeding: 0,
            lose_pulse: false,
            flips: 0,
            stuck: 0,
            stuck_levels: 0,
        }
    }

    pub fn set_chip(&mut self, chip: Chip) {
        self.chip = chip;
        for controller in &mut self.controllers {
            controller.core.change_instruction_set(chip.instruction_set);
        }
    }

    /// Whether the controllers are there to notice anything.
    pub fn is_running(&self) -> bool {
        self.plugged && self.powered
    }

    /// The log, for what concerns the module as a whole.
    pub fn entry(&mut self, now: u64) -> Entry<'_> {
        Entry {
            log: &mut self.log,
            controller: 0,
            now,
        }
    }

    /// Makes a change, and keeps the trace up to date on both sides of it.
    pub fn traced(&mut self, now: u64, change: impl FnOnce(&mut Self)) {
        self.record(now);
        change(self);
        self.record(now);
    }

    /// Visits each controller that is there to notice anything.
    pub fn each(
        &mut self,
        now: u64,
        mut visit: impl FnMut(&mut Controller, &Chip, &mut Entry<'_>),
    ) {
        if !self.is_running() {
            return;
        }
        for (index, controller) in self.controllers.iter_mut().enumerate() {
            let mut entry = Entry {
                log: &mut self.log,
                controller: index,
                now,
            };
            visit(controller, &self.chip, &mut entry);
        }
    }

    /// The host changes any number of lines at one instant.
    pub fn drive(&mut self, now: u64, host: Drive) {
        self.traced(now, |module| {
            module.host = host;
            module.settle(now);
        });
    }

    /// The lines have been like this since power came up, so there are no edges.
    pub fn preset(&mut self, now: u64, host: Drive) {
        self.traced(now, |module| {
            module.host = host;
            module.levels = module.overridden(host.levels);
            for (controller, enable) in module.controllers.iter_mut().zip(ENABLES) {
                controller.find_enable(module.levels & enable != 0);
            }
            module.check_feeding(now);
        });
    }

    /// A fault changes the lines. The controllers act on the edges, unless their own power has
    /// just come up too, and the firmware is not blamed for the timing.
    pub fn disturb(&mut self, now: u64, host: Drive) {
        let blamed = self.log.violations.len();
        if self.controllers[0].core.powered_at == now {
            self.preset(now, host);
        } else {
            self.drive(now, host);
        }
        self.log.violations.truncate(blamed);
    }

    pub fn power_on(&mut self, now: u64) {
        for (controller, enable) in self.controllers.iter_mut().zip(ENABLES) {
            controller.power_on(now, self.levels & enable != 0);
        }
    }

    pub fn stick(&mut self, now: u64, lines: u16, high: bool) {
        self.stuck |= lines;
        self.stuck_levels = with_bits(self.stuck_levels, lines, high);
        self.settle(now);
    }

    pub fn unstick(&mut self, now: u64) {
        (self.stuck, self.stuck_levels) = (0, 0);
        self.settle(now);
    }

    fn overridden(&self, levels: u16) -> u16 {
        (levels & !self.stuck) | self.stuck_levels
    }

    /// Shows the controllers the host's new levels. A falling E comes first
    /// and a rising E last, so that whatever changes with them has a hold or a
    /// set-up time of zero.
    fn settle(&mut self, now: u64) {
        let (old, new) = (self.levels, self.overridden(self.host.levels));
        let changed = old ^ new;
        self.levels = new;
        let (flips, lose_pulse) = (self.flips, self.lose_pulse);
        let (mut latched, mut rose) = (false, false);
        self.each(now, |controller, chip, entry| {
            let enable = changed & ENABLES[entry.controller];
            if enable & old != 0 {
                latched |= controller.fall(old, flips, chip, entry);
            }
            if changed & (RS | RW) != 0 {
                controller.control_changed(chip, entry);
            }
            if changed & DATA != 0 {
                controller.data_changed(changed as u8, chip, entry);
            }
            if enable & new != 0 {
                rose = true;
                if lose_pulse {
                    controller.find_enable(true);
                } else {
                    controller.rise(chip, entry);
                }
            }
        });
        self.lose_pulse &= !rose;
        if latched {
            self.flips = 0;
        }
        if new & RW != 0 {
            self.check_contention(now);
        }
        self.check_feeding(now);
    }

    /// Reports each line as it starts to feed a display that is switched off.
    pub fn check_feeding(&mut self, now: u64) {
        let feeding = if self.plugged && !self.powered {
            self.host.fed & self.levels & !BACKLIGHT
        } else {
            0
        };
        let new = feeding & !mem::replace(&mut self.feeding, feeding);
        if new != 0 {
            self.entry(now).violation(Cause::HighWhileOff(new));
        }
    }

    /// A push-pull output fights the display at any level, since the next bit
    /// may differ. An output that only pulls low fights only a 1.
    fn check_contention(&mut self, now: u64) {
        let (levels, pulled_low) = (self.levels, !self.host.levels as u8);
        let mut others = self.host.push_pull as u8;
        self.each(now, |controller, _, entry| {
            let driven = controller.driven(levels);
            let fought = driven & (others | (pulled_low & controller.output(levels, now)));
            if fought != 0 {
                controller.contended(fought, entry);
            }
            others |= driven;
        });
    }

    /// The host reads `lines`.
    pub fn sample(&mut self, now: u64, lines: u16) -> u16 {
        let levels = self.levels;
        self.each(now, |controller, chip, entry| {
            if controller.driven(levels) & lines as u8 != 0 {
                controller.sampled(levels, chip, entry);
            }
        });
        self.wires(now) & lines
    }

    /// The level of every line, where low wins any fight.
    fn wires(&self, now: u64) -> u16 {
        let mut wires = self.host.levels;
        if !self.powered {
            // The display's pull-ups have gone with its supply.
            wires &= self.host.fed;
        }
        for controller in self.controllers.iter().filter(|_| self.is_running()) {
            if controller.valid_at(&self.chip).is_some_and(|at| now >= at) {
                let low = controller.driven(self.levels) & !controller.output(self.levels, now);
                wires &= !u16::from(low);
            }
        }
        self.overridden(wires)
    }

    /// A whole byte arrives over a controller's own serial interface.
    pub fn write_serial(&mut self, now: u64, rs: bool, byte: u8) {
        if mem::take(&mut self.lose_pulse) {
            return;
        }
        let levels = with_bits(byte.into(), RS, rs) ^ mem::take(&mut self.flips);
        let access = if levels & RS != 0 {
            AccessKind::Data(levels as u8)
        } else {
            AccessKind::Instruction(levels as u8)
        };
        self.traced(now, |module| {
            module.each(now, |controller, chip, entry| {
                if entry.controller == 0 && controller.core.accepts_write(chip, entry) {
                    controller.core.judge(access, entry);
                    controller.core.take(access, chip, entry);
                }
            });
        });
    }

    /// Brings the trace up to `now`, with what the display did by itself since
    /// the last entry: read data appearing and busy flags clearing.
    pub fn record(&mut self, now: u64) {
        if self.trace.is_none() {
            return;
        }
        let mut times = [now; 5];
        for (controller, times) in self.controllers.iter().zip(times.chunks_mut(2)) {
            times[0] = controller.valid_at(&self.chip).unwrap_or(now).min(now);
            times[1] = controller.core.busy_until.min(now);
        }
        times.sort_unstable();
        for time in times {
            let mut signals = u32::from(self.wires(time));
            for (controller, flag) in self.controllers.iter().zip(BUSY) {
                if time < controller.core.busy_until {
                    signals |= flag;
                }
            }
            if let Some(trace) = &mut self.trace {
                trace.push(time, signals);
            }
        }
    }
}
