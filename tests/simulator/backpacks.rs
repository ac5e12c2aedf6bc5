//! The simulated I2C and SPI chips, driven with literal bytes.

use crate::host::{kinds, traffic};
use embedded_hal::i2c::{ErrorKind, I2c, NoAcknowledgeSource};
use embedded_hal::spi::SpiDevice;
use st7066u::Geometry;
use st7066u::sim::AccessKind::{Data, Instruction};
use st7066u::sim::{Board, Fault, Line, Simulator, ViolationKind as Kind};

const NO_DEVICE: ErrorKind = ErrorKind::NoAcknowledge(NoAcknowledgeSource::Address);

fn powered(geometry: Geometry) -> Simulator {
    let sim = Simulator::new(geometry);
    sim.advance_ns(40_000_000);
    sim
}

/// The port values that start a display and write "Hi", given the masks of RS, E and DB4 to DB7.
fn greeting(rs: u8, e: u8, data: [u8; 4], rest: u8) -> Vec<u8> {
    let instructions = [0x2, 0x2, 0x8, 0x0, 0xc].map(|nibble| (0, nibble));
    let text = [0x4, 0x8, 0x6, 0x9].map(|nibble| (rs, nibble));
    let strobe = |(rs, nibble): (u8, u8)| {
        let bits = (0..4).filter(|bit| nibble & (1 << bit) != 0);
        let port = bits.fold(rs | rest, |port, bit| port | data[bit]);
        [port, port | e, port]
    };
    instructions
        .into_iter()
        .chain(text)
        .flat_map(strobe)
        .collect()
}

const HIGH_HALF: [u8; 4] = [0x10, 0x20, 0x40, 0x80];
const LOW_HALF: [u8; 4] = [0x01, 0x02, 0x04, 0x08];

#[test]
fn every_pcf8574_wiring() {
    let custom = Board::PCF8574
        .with_wiring(&[
            (Line::Rs, 7),
            (Line::E, 6),
            (Line::Backlight, 5),
            (Line::Db4, 0),
            (Line::Db5, 1),
            (Line::Db6, 2),
            (Line::Db7, 3),
        ])
        .with_active_low_backlight();
    for (board, rs, e, data, rest, lit) in [
        (Board::PCF8574, 0x01, 0x04, HIGH_HALF, 0x08, true),
        (Board::PCF8574, 0x01, 0x04, HIGH_HALF, 0x00, false),
        (Board::PCF8574_LCM1602, 0x01, 0x04, HIGH_HALF, 0x08, false),
        (Board::PCF8574_MJKDZ, 0x40, 0x10, LOW_HALF, 0x00, true),
        (Board::PCF8574_LCDXIO, 0x10, 0x40, LOW_HALF, 0x00, true),
        (custom, 0x80, 0x40, LOW_HALF, 0x20, false),
    ] {
        let sim = powered(Geometry::LCD16X2);
        let mut i2c = sim.i2c(board, 0x27, 100_000);
        i2c.write(0x27, &[!e]).unwrap();
        i2c.write(0x27, &greeting(rs, e, data, rest)).unwrap();
        sim.assert_rows(&["Hi", ""]);
        assert_eq!(sim.backlight(), [lit; 3]);
    }
}

#[test]
fn the_40x4_backpack_has_two_enables() {
    let sim = powered(Geometry::LCD40X4);
    let mut i2c = sim.i2c(Board::PCF8574_40X4, 0x27, 100_000);
    i2c.write(0x27, &[0xf9]).unwrap();
    i2c.write(0x27, &greeting(1, 0x02, HIGH_HALF, 0)).unwrap();
    sim.assert_rows(&["", "", "Hi", ""]);
    i2c.write(0x27, &greeting(1, 0x04, HIGH_HALF, 0)).unwrap();
    sim.assert_rows(&["Hi", "", "Hi", ""]);
}

#[test]
fn a_pcf8574_powers_up_high_so_e_must_fall_before_rw() {
    let sim = powered(Geometry::LCD16X2);
    let mut i2c = sim.i2c(Board::PCF8574, 0x27, 100_000);
    let mut port = [0];
    i2c.read(0x27, &mut port).unwrap();
    assert_eq!(port, [0xff]);
    i2c.write(0x27, &[0x00]).unwrap();
    assert_eq!(kinds(&sim), [Kind::Hold]);
    assert_eq!(traffic(&sim), []);

    let mut again = sim.i2c(Board::PCF8574, 0x27, 400_000);
    again.read(0x27, &mut port).unwrap();
    assert_eq!(port, [0x00]);
}

#[test]
fn the_transistor_of_an_active_high_backlight_reads_back_low() {
    let active_high_on_7 = Board::PCF8574.with_wiring(&[(Line::Backlight, 7)]);
    for (board, read, lit) in [
        (Board::PCF8574, 0x80, true),
        (active_high_on_7, 0x08, true),
        (Board::PCF8574_LCM1602, 0x88, false),
        (Board::PCF8574_MJKDZ, 0x88, false),
        (Board::PCF8574_LCDXIO, 0x88, true),
    ] {
        let sim = powered(Geometry::LCD16X2);
        let mut port = [0];
        let mut i2c = sim.i2c(board, 0x27, 100_000);
        i2c.write_read(0x27, &[0x88], &mut port).unwrap();
        assert_eq!((port, sim.backlight()), ([read], [lit; 3]));
    }
}

#[test]
fn outputs_change_together() {
    let sim = powered(Geometry::LCD16X2);
    let mut i2c = sim.i2c(Board::PCF8574, 0x27, 100_000);
    i2c.write(0x27, &[0xfb, 0x00, 0x05]).unwrap();
    assert_eq!(kinds(&sim), [Kind::Setup]);
}

#[test]
fn a_pcf8574_reads_through_its_ones_and_fights_with_its_zeros() {
    let sim = powered(Geometry::LCD16X2);
    let mut i2c = sim.i2c(Board::PCF8574, 0x27, 100_000);
    i2c.write(0x27, &[0xfb]).unwrap();
    i2c.write(0x27, &greeting(1, 4, HIGH_HALF, 0)).unwrap();
    let (mut high, mut low) = ([0], [0]);
    i2c.write_read(0x27, &[0xf2, 0xf6], &mut high).unwrap();
    i2c.write_read(0x27, &[0xf2, 0xf6], &mut low).unwrap();
    assert_eq!((high, low), ([0x06], [0x26]));

    // The address is 0x02: zeros agree with its first half but not its second.
    i2c.write(0x27, &[0x02, 0x06, 0x02]).unwrap();
    assert_eq!(kinds(&sim), []);
    i2c.write(0x27, &[0x06, 0x02]).unwrap();
    assert_eq!(kinds(&sim), [Kind::Contention]);
}

#[test]
fn i2c_takes_nine_bits_a_byte_and_one_each_for_start_and_stop() {
    let sim = Simulator::new(Geometry::LCD16X2);
    let mut i2c = sim.i2c(Board::PCF8574, 0x27, 400_000);
    i2c.write(0x27, &[0xff; 3]).unwrap();
    assert_eq!(sim.now_ns(), 38 * 2500);
    assert_eq!(i2c.write(0x26, &[0xff; 3]), Err(NO_DEVICE));
    assert_eq!(sim.now_ns(), (38 + 11) * 2500);
    i2c.write_read(0x27, &[0xff], &mut [0]).unwrap();
    assert_eq!(sim.now_ns(), (38 + 11 + 39) * 2500);
    assert_eq!((sim.transactions(), sim.accesses()), (3, 3));
}

#[test]
fn an_mcp23008_streams_only_with_seqop_and_only_to_outputs() {
    let sim = powered(Geometry::LCD16X2);
    let mut i2c = sim.i2c(Board::MCP23008_ADAFRUIT, 0x20, 100_000);
    let mut stream = vec![0x09];
    stream.extend(greeting(0x02, 0x04, [0x08, 0x10, 0x20, 0x40], 0x80));

    // The pointer runs from GPIO through OLAT round to IODIR.
    i2c.write(0x20, &[0x09, 0x01, 0x00, 0xfe]).unwrap();
    let mut registers = [0; 2];
    i2c.write_read(0x20, &[0x0a], &mut registers).unwrap();
    assert_eq!(registers, [0x00, 0xfe]);

    i2c.write(0x20, &[0x05, 0x20]).unwrap();
    i2c.write(0x20, &stream).unwrap();
    assert_eq!((traffic(&sim), sim.backlight()), (vec![], [false; 3]));
    i2c.write(0x20, &[0x00, 0x00]).unwrap();
    i2c.write(0x20, &stream).unwrap();
    sim.assert_rows(&["Hi", ""]);
    assert_eq!(sim.backlight(), [true; 3]);
}

#[test]
fn an_mcp23017_alternates_ports_and_reads_its_inputs() {
    let sim = powered(Geometry::LCD16X2);
    let mut i2c = sim.i2c(Board::MCP23017_RGB_SHIELD, 0x20, 100_000);
    assert_eq!(sim.backlight(), [false; 3]);
    for setup in [&[0x0a, 0x20][..], &[0x00, 0x3f, 0x00], &[0x0c, 0x1f]] {
        i2c.write(0x20, setup).unwrap();
    }
    let port_b = greeting(0x80, 0x20, [0x10, 0x08, 0x04, 0x02], 0x01);
    let mut stream = vec![0x12];
    stream.extend(port_b.into_iter().flat_map(|b| [0x80, b]));
    i2c.write(0x20, &stream).unwrap();
    sim.assert_rows(&["Hi", ""]);
    assert_eq!(sim.backlight(), [true, false, false]);

    i2c.write(0x20, &[0x01, 0x1e]).unwrap();
    for port in [0x40, 0x60, 0x40, 0x60] {
        i2c.write(0x20, &[0x13, port]).unwrap();
    }
    let mut ports = [0; 2];
    i2c.write_read(0x20, &[0x12], &mut ports).unwrap();
    assert_eq!(ports, [0x9f, 0x68], "idle buttons, and DB5 of address 2");
    assert_eq!(kinds(&sim), []);
    i2c.write(0x20, &[0x01, 0x00]).unwrap();
    assert_eq!(kinds(&sim), [Kind::Contention]);
}

#[test]
fn a_74hc595_latches_the_last_byte_when_deselected() {
    let sim = powered(Geometry::LCD16X2);
    let mut spi = sim.spi(Board::HC595_ADAFRUIT, 250_000);
    let ports = greeting(0x02, 0x04, [0x40, 0x20, 0x10, 0x08], 0x80);
    spi.write(&ports).unwrap();
    assert_eq!((traffic(&sim), sim.backlight()), (vec![], [true; 3]));
    assert_eq!(sim.now_ns(), 40_000_000 + 27 * 8 * 4000);
    for port in ports {
        spi.write(&[port]).unwrap();
    }
    sim.assert_rows(&["Hi", ""]);
    assert_eq!(sim.transactions(), 28);
}

#[test]
fn an_aip31068_takes_control_bytes_and_cannot_be_read() {
    let sim = powered(Geometry::LCD16X2);
    let mut i2c = sim.i2c(Board::AIP31068, 0x3e, 100_000);
    let bytes = [0x80, 0x28, 0xc0, b'a', 0x80, 0x0c, 0x40, 0x80, b'c'];
    i2c.write(0x3e, &bytes).unwrap();
    assert_eq!(
        traffic(&sim),
        [
            Instruction(0x28),
            Data(b'a'),
            Instruction(0x0c),
            Data(0x80),
            Data(b'c')
        ]
    );
    sim.assert_rows(&["a c", ""]);
    assert_eq!(i2c.read(0x3e, &mut [0]), Err(NO_DEVICE));

    let mut fast = sim.i2c(Board::AIP31068, 0x3e, 400_000);
    fast.write(0x3e, b"\x40de").unwrap();
    assert_eq!(kinds(&sim), [Kind::WriteWhileBusy]);
    sim.inject(Fault::Unplug);
    assert_eq!(fast.write(0x3e, &[]), Err(NO_DEVICE));
}

#[test]
fn displays_beside_each_other_share_the_clock_and_the_wire() {
    let left = Simulator::new(Geometry::LCD16X2);
    let right = left.beside(Geometry::LCD8X1);
    let mut i2c = left.i2c(Board::AIP31068, 0x3e, 100_000);
    right.i2c(Board::AIP31068, 0x3c, 100_000);
    left.advance_ns(40_000_000);
    i2c.write(0x3e, b"\x80\x0c\x40left").unwrap();
    i2c.write(0x3c, b"\x80\x0c\x40right").unwrap();
    left.assert_rows(&["left", ""]);
    right.assert_rows(&["right"]);
    assert_eq!(left.now_ns(), right.now_ns());
}

#[test]
fn faults_on_the_wire() {
    let sim = powered(Geometry::LCD8X1);
    let mut i2c = sim.i2c(Board::AIP31068, 0x3e, 100_000);
    sim.inject(Fault::CutTransfer(5));
    i2c.write(0x3e, b"\x00\x0c").unwrap();
    let cut = ErrorKind::NoAcknowledge(NoAcknowledgeSource::Data);
    assert_eq!(i2c.write(0x3e, b"\x40abcd"), Err(cut));
    sim.inject(Fault::FailAccess(0));
    assert_eq!(i2c.write(0x3e, b"\x40x"), Err(ErrorKind::Bus));
    sim.inject(Fault::Disconnect);
    assert_eq!(i2c.write(0x3e, b"\x40y"), Err(NO_DEVICE));
    sim.clear_faults();
    sim.inject(Fault::LostPulse);
    sim.inject(Fault::FlipBit(Line::Db5));
    i2c.write(0x3e, b"\x40?z").unwrap();
    sim.assert_rows(&["abZ"]);
}

#[test]
fn a_backpack_answers_without_its_display() {
    let sim = powered(Geometry::LCD16X2);
    let mut i2c = sim.i2c(Board::PCF8574, 0x27, 100_000);
    sim.inject(Fault::Unplug);
    let mut port = [0];
    i2c.write_read(0x27, &[0xf2, 0xf6], &mut port).unwrap();
    assert_eq!(port, [0xf6]);
}

#[test]
#[should_panic = "another display is at 0x27"]
fn two_displays_cannot_share_an_address() {
    let sim = Simulator::new(Geometry::LCD16X2);
    sim.i2c(Board::PCF8574, 0x27, 100_000);
    sim.beside(Geometry::LCD16X2)
        .i2c(Board::PCF8574, 0x27, 100_000);
}
