//! RGB backlights on the simulated chips, beside their display.

use st7066u::bus::{NativeI2c, RgbBacklight};
use st7066u::sim::{BacklightChip, Board, DelayModel, Simulator, block_on};
use st7066u::{Error, Geometry, Hd44780, asynch};

use super::CONFIG;
use crate::support::harsh;

const MODULES: [(BacklightChip, u8); 4] = [
    (BacklightChip::Pca9633, 0x60),
    (BacklightChip::Pca9633, 0x62),
    (BacklightChip::Sgm31323, 0x30),
    (BacklightChip::Ktd2026, 0x30),
];

/// Starts the backlight in this colour, blocking or async.
fn light(sim: &Simulator, address: u8, awaited: bool, [red, green, blue]: [u8; 3]) {
    let (i2c, mut delay) = (sim.i2c(Board::NATIVE_I2C, 0x3e, 400_000), sim.delay());
    if awaited {
        let mut backlight = match address {
            0x30 => asynch::RgbBacklight::grove_v5(i2c),
            _ => asynch::RgbBacklight::pca9633(i2c, address),
        };
        block_on(backlight.init(&mut delay)).unwrap();
        block_on(backlight.set_rgb(red, green, blue)).unwrap();
    } else {
        let mut backlight = match address {
            0x30 => RgbBacklight::grove_v5(i2c),
            _ => RgbBacklight::pca9633(i2c, address),
        };
        backlight.init(&mut delay).unwrap();
        backlight.set_rgb(red, green, blue).unwrap();
    }
}

#[test]
fn every_module_lights_in_each_colour_and_goes_quite_dark() {
    for (chip, address) in MODULES {
        for awaited in [false, true] {
            let sim = harsh(Geometry::LCD16X2)
                .with_delay(DelayModel::EndsEarlyAt { hz: 32_768 })
                .with_backlight_chip(chip, address);
            assert_eq!(sim.backlight_levels(), [0; 3]);
            for colour in [[255, 0, 0], [0, 255, 0], [0, 0, 255], [9, 80, 170], [0; 3]] {
                light(&sim, address, awaited, colour);
                assert_eq!(sim.backlight_levels(), colour, "{chip:?}");
            }
            assert_eq!(sim.violations(), [], "{chip:?}");
        }
    }
}

#[test]
fn an_older_grove_is_found_by_trying_v5_first_and_shares_the_bus() {
    let sim = harsh(Geometry::LCD16X2).with_backlight_chip(BacklightChip::Pca9633, 0x62);
    let (mut i2c, mut delay) = (sim.i2c(Board::NATIVE_I2C, 0x3e, 400_000), sim.delay());
    let tried = RgbBacklight::grove_v5(&mut i2c).init(&mut delay);
    assert!(matches!(tried, Err(Error::NoDevice(_))));

    let mut backlight = RgbBacklight::pca9633(i2c, 0x62);
    backlight.set_rgb(1, 2, 3).unwrap();
    backlight.init(&mut delay).unwrap();
    let bus = NativeI2c::new(backlight.release(), 0x3e);
    Hd44780::new(bus, delay, CONFIG).print("lit").unwrap();
    sim.assert_rows(&["lit", ""]);
    assert_eq!(sim.backlight_levels(), [1, 2, 3]);
}
