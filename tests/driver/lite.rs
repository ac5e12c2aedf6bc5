//! The smallest driver.

mod commands;

use proptest::collection::vec;
use proptest::prelude::*;
use st7066u::sim::AccessKind::{Data, Instruction};
use st7066u::sim::{Chip, Delay, Fault, Line, Simulator, Violation, ViolationKind};
use st7066u::{Config, Error, Family, Font, Geometry, InputError, Lite, Overflow, Rom};

use crate::support::{AnyBus, AnyLcd, Call, HEART, Link, Outcome, Part, Rig, Style};
use crate::support::{dots, harsh, numbered, seeded, writes};

const CONFIG: Config = Config::new(Geometry::LCD16X2);

type AnyLite = Lite<AnyBus, Delay>;

fn started(sim: &Simulator, link: Link, config: Config) -> AnyLite {
    let mut lcd = Lite::new(link.connect(sim), sim.delay(), config);
    lcd.init().unwrap();
    sim.take_traffic();
    lcd
}

fn lite16x2() -> (Simulator, AnyLite) {
    let sim = harsh(Geometry::LCD16X2);
    let lcd = started(&sim, Link::FourBit, CONFIG);
    (sim, lcd)
}

fn make(lcd: &mut AnyLite, call: &Call) -> Outcome {
    match *call {
        Call::Init => lcd.init(),
        Call::Clear => lcd.clear(),
        Call::Home => lcd.home(),
        Call::SetCursor(col, row) => lcd.set_cursor(col, row),
        Call::Print(ref text) => lcd.print(text),
        Call::WriteCodes(ref codes) => lcd.write_codes(codes),
        Call::DefineGlyph(slot, glyph) => lcd.define_glyph(slot, &glyph),
        Call::DisplayOn(on) => lcd.set_display_on(on),
        Call::CursorVisible(on) => lcd.set_cursor_visible(on),
        Call::CursorBlink(on) => lcd.set_cursor_blink(on),
        Call::Backlight(on) => lcd.set_backlight(on),
        _ => unreachable!("Lite has no {call:?}"),
    }
}

/// Some have a bad position or slot.
fn any_call(geometry: Geometry) -> impl Strategy<Value = Call> {
    let cell = (0..=geometry.cols(), 0..=geometry.rows());
    prop_oneof![
        6 => "[ -\\[\\]-}°\n\r\0-\x03]{0,30}".prop_map(Call::Print),
        3 => cell.prop_map(|(col, row)| Call::SetCursor(col, row)),
        2 => vec(any::<u8>(), 0..20).prop_map(Call::WriteCodes),
        2 => (0..9_u8, any::<u8>()).prop_map(|(slot, n)| Call::DefineGlyph(slot, numbered(n))),
        1 => prop_oneof![Just(Call::Clear), Just(Call::Home)],
        1 => prop::bool::weighted(0.8).prop_map(Call::DisplayOn),
        1 => any::<bool>().prop_map(Call::CursorVisible),
        1 => any::<bool>().prop_map(Call::CursorBlink),
        1 => any::<bool>().prop_map(Call::Backlight),
    ]
}

fn assert_same_glass(rig: Rig, config: Config, cases: u32) {
    let glass = |sim: &Simulator| (dots(sim, rig.geometry), sim.cursor(), sim.backlight());
    let compare = |calls: Vec<Call>| {
        let (small, full) = (rig.sim(), rig.sim());
        let mut lite = started(&small, rig.link, config);
        let mut lcd = AnyLcd::new(&full, rig.link, Style::Blocking, config);
        for call in &calls {
            prop_assert_eq!(make(&mut lite, call), lcd.call(call).map(drop));
            if !full.take_traffic().is_empty() {
                prop_assert_eq!(glass(&small), glass(&full), "{:?}\n{}{}", rig, small, full);
            }
        }
        prop_assert_eq!(small.violations(), [], "{:?}", rig);
        Ok(())
    };
    let calls = vec(any_call(rig.geometry), 1..25);
    seeded(cases).run(&calls, compare).unwrap();
}

#[test]
fn it_leaves_the_same_glass_as_hd44780_on_every_bus_and_family() {
    for rig in Rig::all(Geometry::LCD16X2) {
        assert_same_glass(rig, rig.config(), 12);
    }
    let rig = Rig::new(Part::St7036At5v, Link::NativeSpi, Geometry::LCD16X3_ST7036);
    assert_same_glass(rig, rig.config(), 12);
}

#[test]
fn it_leaves_the_same_glass_as_hd44780_on_every_panel() {
    use Geometry as G;
    let panels = [
        G::LCD8X1,
        G::LCD16X1_SPLIT,
        G::LCD16X4,
        G::LCD20X4,
        G::LCD40X2,
    ];
    for geometry in panels {
        let rig = Rig::new(Part::Hd44780, Link::FourBit, geometry);
        for overflow in [Overflow::Wrap, Overflow::Clip] {
            assert_same_glass(rig, rig.config().with_overflow(overflow), 30);
        }
    }
    let rig = Rig::new(Part::Hd44780, Link::EightBit, G::LCD16X1);
    assert_same_glass(rig, rig.config().with_font(Font::Dots5x11), 30);
}

#[test]
fn start_up_is_the_data_sheets_and_nothing_is_sent_before_it() {
    let sim = harsh(Geometry::LCD16X2);
    let mut lcd = Lite::new(sim.eight_bit_bus(), sim.delay(), CONFIG);
    assert_eq!(sim.accesses(), 0);
    lcd.init().unwrap();
    // Three wake-ups, whose low half does not matter, then the width, and then Function Set.
    let opcodes = [0x38, 0x38, 0x38, 0x38, 0x38, 0x01, 0x06, 0x0c];
    assert_eq!(writes(&sim), opcodes.map(Instruction));
    lcd.set_cursor(3, 1).unwrap();
    lcd.print("Hi").unwrap();
    assert_eq!(writes(&sim), [Instruction(0xc3), Data(b'H'), Data(b'i')]);
    sim.assert_rows(&["", "   Hi"]);
}

#[test]
fn another_init_recovers_from_either_nibble_phase() {
    for rig in Rig::all(Geometry::LCD16X2) {
        for fault in [Fault::StrayPulse, Fault::BrownOut] {
            let sim = rig.sim();
            let mut lcd = started(&sim, rig.link, rig.config());
            lcd.print("before").unwrap();
            sim.inject(fault);
            lcd.init().unwrap();
            sim.take_violations();
            lcd.print("after").unwrap();
            sim.assert_rows(&["after", ""]);
        }
    }
}

#[test]
fn every_rom_shows_a_character_or_the_replacement_and_never_a_wrong_glyph() {
    use Rom as R;
    for rom in [
        R::A00,
        R::A02,
        R::ST7066U_0B,
        R::ST7066U_0E,
        R::CYRILLIC,
        R::ST7032,
    ] {
        let sim = harsh(Geometry::LCD16X2).with_rom(rom);
        let mut lcd = started(&sim, Link::FourBit, CONFIG.with_rom(rom));
        let mut full = crate::support::start(&sim, Link::FourBit, CONFIG.with_rom(rom));
        for ch in (' '..='~').chain(['°']) {
            let text = ch.to_string();
            lcd.clear().unwrap();
            lcd.print(&text).unwrap();
            let shown = sim.rows()[0].clone();
            assert!(shown.starts_with([ch, '?']), "{ch} shows as {shown}");
            // It is the replacement only where the full driver finds no code either.
            full.clear().unwrap();
            full.print(&text).unwrap();
            assert_eq!(shown.starts_with(ch), sim.rows()[0].starts_with(ch), "{ch}");
        }
    }
}

#[test]
fn any_other_character_is_one_replacement() {
    let (sim, mut lcd) = lite16x2();
    lcd.print("\\~°é€😀\t\x1b\x7f\u{b0b0}").unwrap();
    // ROM A00 has ¥ and → where ASCII has the first two, and its ring at 0xDF.
    assert_eq!(writes(&sim), b"??\xdf???????".map(Data));

    let mut lcd = started(&sim, Link::FourBit, CONFIG.with_replacement('*'));
    lcd.print("é").unwrap();
    assert_eq!(writes(&sim), [Data(b'*')]);
}

#[test]
fn formatted_text_is_printed_and_a_bus_error_is_returned() {
    let (sim, mut lcd) = lite16x2();
    writeln!(lcd, "{:>4}°C", 21).unwrap();
    ufmt::uwrite!(lcd, "{}%", 45).unwrap();
    sim.assert_rows(&["  21°C", "45%"]);
    sim.inject(Fault::FailFrom(0));
    assert!(matches!(write!(lcd, "{}", 1), Err(Error::Bus(_))));
}

#[test]
fn command_sends_any_opcode_and_waits_for_it() {
    for link in [Link::EightBit, Link::EightBitRw] {
        for opcode in (0x01..=0xff).filter(|opcode| opcode >> 4 != 2) {
            let sim = harsh(Geometry::LCD16X2);
            let mut lcd = started(&sim, link, CONFIG);
            lcd.command(opcode).unwrap();
            lcd.command(0x0c).unwrap();
            assert_eq!(writes(&sim), [Instruction(opcode), Instruction(0x0c)]);
            let is_early = |it: &Violation| it.kind() == ViolationKind::WriteWhileBusy;
            assert!(!sim.violations().iter().any(is_early), "{opcode:#04x}");
        }
    }
}

#[test]
fn text_goes_on_from_where_a_command_points() {
    let (sim, mut lcd) = lite16x2();
    lcd.print("gone").unwrap();
    lcd.command(0x01).unwrap();
    lcd.print("a").unwrap();
    lcd.command(0x8e).unwrap();
    lcd.print("wrap").unwrap();
    sim.assert_rows(&["a             wr", "ap"]);

    // A glyph by hand, text beyond the glass, and a shift that brings it into view.
    lcd.command(0x40).unwrap();
    lcd.write_codes(&HEART.rows()).unwrap();
    lcd.command(0x90).unwrap();
    lcd.print("\0").unwrap();
    lcd.command(0x18).unwrap();
    sim.assert_rows(&["             wr♥", "p"]);
}

#[test]
fn command_reaches_an_st7032s_contrast() {
    let rig = Rig::new(Part::St7032At3v3, Link::NativeI2c, Geometry::LCD16X2);
    let sim = rig.sim();
    let mut lcd = started(&sim, rig.link, rig.config());
    lcd.print("Text goes ").unwrap();
    for opcode in [0x39, 0x75, 0x55, 0x38] {
        lcd.command(opcode).unwrap();
    }
    lcd.print("on").unwrap();
    lcd.define_glyph(0, &HEART).unwrap();
    lcd.print(" in reading order").unwrap();
    sim.assert_rows(&["Text goes on in", "reading order"]);
    assert_eq!(sim.controller(0).st703x.unwrap().contrast, 0x15);
}

#[test]
fn the_flag_paces_a_slow_controller_and_one_that_stays_set_is_a_timeout() {
    let sim = harsh(Geometry::LCD16X2);
    let mut lcd = started(&sim, Link::FourBitRw, CONFIG);
    let sim = sim.with_chip(Chip::st7066u(50));
    lcd.clear().unwrap();
    lcd.print("slow\nbut right").unwrap();
    sim.assert_rows(&["slow", "but right"]);

    let (line, high) = (Line::Db7, true);
    sim.inject(Fault::StuckLine { line, high });
    let began = sim.now_ns();
    assert_eq!(lcd.print("A"), Err(Error::BusyTimeout));
    let took_ms = (sim.now_ns() - began) / 1_000_000;
    assert!((10..20).contains(&took_ms), "{took_ms} ms");
}

#[test]
fn a_second_power_down_sends_nothing_unless_something_was_sent_between() {
    for rig in Rig::all(Geometry::LCD16X2) {
        let sim = rig.sim();
        let mut lcd = started(&sim, rig.link, rig.config());
        lcd.set_cursor_visible(true).unwrap();
        lcd.print("on\n").unwrap();
        lcd.power_down().unwrap();
        sim.set_supply(false);
        let accesses = sim.accesses();
        lcd.power_down().unwrap();
        assert_eq!((sim.accesses(), sim.violations()), (accesses, vec![]));

        sim.set_supply(true);
        lcd.init().unwrap();
        // One that fails counts for nothing.
        sim.inject(Fault::FailFrom(0));
        assert!(lcd.power_down().is_err());
        sim.clear_faults();
        lcd.power_down().unwrap();
        assert!(!sim.controller(0).display_on, "{rig:?}");

        lcd.set_display_on(true).unwrap();
        lcd.power_down().unwrap();
        assert!(!sim.controller(0).display_on, "{rig:?}");
    }
}

#[test]
fn a_bad_argument_is_refused_with_no_traffic_and_the_cursor_stays() {
    use InputError::*;
    let sim = harsh(Geometry::LCD16X2);
    let mut lcd = Lite::new(sim.four_bit_bus(), sim.delay(), CONFIG);
    lcd.init().unwrap();
    lcd.print("a").unwrap();
    let accesses = sim.accesses();
    for (col, row) in [(16, 0), (0, 2), (255, 255)] {
        assert_eq!(lcd.set_cursor(col, row), Err(Position { col, row }.into()));
    }
    assert_eq!(lcd.define_glyph(8, &HEART), Err(Slot(8).into()));
    assert_eq!(lcd.set_backlight(false), Err(NoBacklight.into()));
    assert_eq!(sim.accesses(), accesses);
    lcd.print("b").unwrap();
    sim.assert_rows(&["ab", ""]);
}

#[test]
fn a_config_that_it_cannot_honour_is_refused_by_every_call() {
    use InputError::*;
    let refused = [
        (Config::new(Geometry::LCD40X4), TwoControllers),
        (CONFIG.with_timed_fallback(true), NoTimedFallback),
        (CONFIG.with_overflow(Overflow::Scroll), CannotScroll),
        (CONFIG.with_font(Font::Dots5x11), TallFontNeedsOneLine),
        (CONFIG.with_replacement('ł'), ReplacementNotInRom),
        (Config::new(Geometry::LCD16X3_ST7036), NeedsSt7036),
        (
            CONFIG.with_family(Family::ST7032_5V.with_contrast(64)),
            Contrast(64),
        ),
    ];
    for (config, cause) in refused {
        let sim = harsh(Geometry::LCD16X2);
        let mut lcd = Lite::new(Link::FourBitRw.connect(&sim), sim.delay(), config);
        let outcomes = [
            lcd.init(),
            lcd.clear(),
            lcd.set_cursor(0, 0),
            lcd.print("a"),
            lcd.define_glyph(0, &HEART),
            lcd.set_display_on(true),
            lcd.set_backlight(true),
            lcd.command(0x01),
            lcd.power_down(),
        ];
        assert_eq!(outcomes, [Err(Error::Input(cause)); 9]);
        assert_eq!(sim.accesses(), 0);
    }
}
