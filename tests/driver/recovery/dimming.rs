//! The lowest two bits of Function Set, which are the brightness of a VFD.

use st7066u::instruction::{FunctionSet, Instruction};
use st7066u::sim::{AccessKind, Fault, Simulator};
use st7066u::{Error, Family, FontTable, Geometry, InputError};

use crate::support::{AnyError, AnyLcd, AnyScreen, Call, Link, Part, Rig, Style, frame, writes};

/// `001 DL N F * *`, as this rig needs it.
fn opcode(rig: Rig, low_bits: u8) -> u8 {
    let width = if rig.link.is_four_bit() { 0x00 } else { 0x10 };
    let lines = if rig.geometry.rows() > 1 { 0x08 } else { 0x00 };
    0x20 | width | lines | low_bits
}

fn function_set(rig: Rig, low_bits: u8) -> Call {
    let flags = FunctionSet::from_bits_retain(opcode(rig, low_bits) & 0x1f);
    Call::Execute(Instruction::FunctionSet(flags))
}

/// The last Function Set that the last controller has taken.
fn last_sent(sim: &Simulator, rig: Rig) -> Option<u8> {
    let mut traffic = sim.take_traffic();
    traffic.retain(|it| it.controller() == rig.controllers() - 1);
    traffic.iter().rev().find_map(|it| match it.kind() {
        AccessKind::Instruction(opcode @ 0x20..=0x3f) => Some(opcode),
        _ => None,
    })
}

#[test]
fn a_level_is_sent_and_kept_through_every_restart() {
    let rigs = [Geometry::LCD16X2, Geometry::LCD40X4].map(Rig::hd44780s);
    for rig in rigs.concat() {
        for style in [Style::Blocking, Style::Async] {
            let sim = rig.sim();
            let mut lcd = rig.lcd(&sim, style);
            for level in [3, 1, 2, 0] {
                let right = Some(opcode(rig, level));
                for call in [function_set(rig, level), Call::Resync, Call::Init] {
                    lcd.call(&call).unwrap();
                    assert_eq!(last_sent(&sim, rig), right, "{rig:?} {call:?}");
                }
                sim.inject(Fault::FailAccess(0));
                lcd.call(&Call::Home).unwrap_err();
                lcd.call(&Call::Home).unwrap();
                assert_eq!(last_sent(&sim, rig), right, "{rig:?}");
            }
        }
    }
}

fn heals_dimmed<const R: usize>(geometry: Geometry) {
    let rigs = Rig::hd44780s(geometry).into_iter();
    for (rig, style) in rigs.zip(Style::ALL.into_iter().cycle()) {
        for level in 1..=3 {
            let sim = rig.sim();
            let mut lcd = rig.lcd(&sim, style);
            lcd.call(&function_set(rig, level)).unwrap();
            let mut screen = AnyScreen::on(lcd, &sim, style).with_self_healing();
            // More than a round of self-healing.
            for show in 0..16 {
                sim.take_traffic();
                let text = format!("dim {show}");
                screen.show(&frame::<16, R>(&text)).unwrap();
                assert_eq!(last_sent(&sim, rig), Some(opcode(rig, level)), "{rig:?}");
                for _ in 0..show % 4 {
                    sim.advance_ns(100_000);
                    sim.inject(Fault::StrayPulse);
                }
                sim.assert_rows(&[text.as_str(), ""][..R]);
            }
        }
    }
}

#[test]
fn self_healing_keeps_the_level_and_stray_pulses_still_do_no_harm() {
    heals_dimmed::<1>(Geometry::LCD16X1);
    heals_dimmed::<2>(Geometry::LCD16X2);
}

const REFUSED: Error<AnyError> = Error::Input(InputError::FunctionIsFixed);

#[test]
fn a_family_that_has_a_use_for_those_bits_refuses_them() {
    for rig in Rig::families(Geometry::LCD16X2) {
        for style in [Style::Blocking, Style::Async] {
            let sim = rig.sim();
            let mut lcd = rig.lcd(&sim, style);
            for level in 1..=3 {
                assert_eq!(lcd.call(&function_set(rig, level)), Err(REFUSED), "{rig:?}");
            }
            assert_eq!(sim.accesses(), 0);
        }
    }
}

#[test]
fn a_ws0010_keeps_its_font_table() {
    let rig = Rig::new(Part::Ws0010, Link::FourBit, Geometry::LCD16X2);
    let family = Family::WS0010.with_font_table(FontTable::Russian);
    let (sim, config) = (rig.sim(), rig.config().with_family(family));
    let mut lcd = AnyLcd::new(&sim, rig.link, Style::Blocking, config);
    lcd.call(&Call::Init).unwrap();
    sim.take_traffic();
    assert_eq!(lcd.call(&function_set(rig, 3)), Err(REFUSED));
    for bits in [0, 2] {
        lcd.call(&function_set(rig, bits)).unwrap();
        assert_eq!(writes(&sim), [AccessKind::Instruction(0x2a)]);
    }
}
