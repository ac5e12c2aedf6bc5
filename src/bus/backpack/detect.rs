//! Telling how a PCF8574 backpack is wired.

use embedded_hal::i2c::I2c;

use super::PinMap;
use crate::bus::Polarity;

/// Tells how the PCF8574 backpack at `address` is wired, by reading the display's status.
///
/// It knows the layouts of [`PinMap::PCF8574`], [`PinMap::PCF8574_MJKDZ`] and
/// [`PinMap::PCF8574_LCDXIO`], each with a backlight of either polarity. An LCDXIO board always
/// gets one on bit 7, which does no harm if it has none. The result is `None` if no display
/// answers in any of these ways: there is none, it has no supply, or the wiring is another.
///
/// It takes the backlight of a SYDZ board, or of one with a FET such as the SY1622, for active low,
/// which is wrong. If the light goes out, correct the map with [`PinMap::with_backlight`].
///
/// The display may have just been powered, or be running. Call this before you make the driver,
/// since it leaves R/W high and may switch the backlight. The method rests on another driver's
/// experience in the field, and has been tried here only on simulated boards. Each write has 3 bytes.
///
/// It keeps R/W high, and so never writes to the display. The exception is a board whose R/W is
/// grounded, as on a 40x4, where every pulse on E is a write. That gives `None`, and the probes
/// arrive as instructions that set the address.
///
/// On a board with an active-low backlight or none, two data lines stay low while the display
/// answers. A PCF8574 bears that, but the simulator may report it as contention.
///
/// **Use it on a PCF8574 only.** An MCP23008 answers at the same addresses, but takes the probes
/// for register writes, and may then drive the data lines against the display.
///
/// ```
/// use embedded_hal::i2c::I2c;
/// use st7066u::bus::{Backpack, PinMap, detect_pin_map};
///
/// fn wire<I: I2c>(mut i2c: I) -> Result<Backpack<I>, I::Error> {
///     let map = detect_pin_map(&mut i2c, 0x27)?.unwrap_or(PinMap::PCF8574);
///     Ok(Backpack::pcf8574(i2c, 0x27).with_pin_map(map))
/// }
/// ```
///
/// # Errors
/// Any error of the bus, a missing acknowledge included.
pub fn detect_pin_map<I2C: I2c>(i2c: &mut I2C, address: u8) -> Result<Option<PinMap>, I2C::Error> {
    let mut port = [0];
    i2c.read(address, &mut port)?;
    let mut detection = Detection::new(port[0]);
    while let Some(values) = detection.next_write() {
        i2c.write(address, &values)?;
        i2c.read(address, &mut port)?;
        detection.answer(port[0]);
    }
    Ok(detection.found)
}

/// A map, and the bit of its backlight. DB4 to DB7 are neighbours in each.
type Layout = (PinMap, u8);

const LAYOUTS: [Layout; 3] = [
    (PinMap::PCF8574, 3),
    (PinMap::PCF8574_MJKDZ, 7),
    (PinMap::PCF8574_LCDXIO, 7),
];

/// The port bits of a layout's data lines.
fn data_bits(map: &PinMap) -> u8 {
    0x0f << map.data[0]
}

/// In every layout the even bits are RS, E, DB4 and DB6, and the odd ones are R/W, the backlight,
/// DB5 and DB7. So this readies a status read on any of them, and every value written includes it.
const REST: u8 = 0b1010_1010;
/// E in the first two layouts. The third has its E and RS where the second has RS and E, so one of
/// the two must see RS fall first. That is during a read, and the rarer board gets it.
const FALLS_FIRST: u8 = (1 << 2) | (1 << 4);
/// On a 4-bit link only every second strobe carries the busy flag, and a flag that is set hides
/// among the ones. Strobes come in pairs, which leaves such a link in the phase that it had.
const PAIRS: u8 = 2;

#[derive(Clone, Copy)]
enum Stage {
    /// Brings the port from this value to [`REST`].
    Settle(u8),
    /// Raises a layout's E. A display that is wired so pulls data lines low.
    Raise,
    /// Lowers it, and the display must let go.
    Lower,
    Done,
}

/// A detection under way, with no I/O. Each step is a write of port values and then a read.
pub(crate) struct Detection {
    stage: Stage,
    /// The bit that a backlight's transistor holds low, or 0.
    held_low: u8,
    /// Over all layouts.
    strobes: u8,
    /// Whether a data line has gone low while E was high.
    answered: bool,
    pub found: Option<PinMap>,
}

impl Detection {
    /// `port` is what the expander read before anything was written.
    pub fn new(port: u8) -> Self {
        Self {
            stage: Stage::Settle(port),
            held_low: 0,
            strobes: 0,
            answered: false,
            found: None,
        }
    }

    pub fn next_write(&self) -> Option<[u8; 3]> {
        let (map, light) = self.layout()?;
        // DB4 and DB6 are RS and E in the other layouts, so they stay low until a transistor has
        // ruled those out. DB5 and DB7 are enough, and a PCF8574 wins against a display's 1.
        let lines = match self.polarity(*light) {
            Polarity::ActiveHigh => REST | data_bits(map),
            Polarity::ActiveLow => REST,
        };
        match self.stage {
            // E may be high in a write that was cut short, so R/W rises before anything falls.
            Stage::Settle(port) => Some([port | REST, (port | REST) & !FALLS_FIRST, REST]),
            Stage::Raise => Some([REST, lines, lines | (1 << map.e)]),
            Stage::Lower => Some([lines, REST, REST]),
            Stage::Done => None,
        }
    }

    /// Takes what the port read after the last write.
    pub fn answer(&mut self, port: u8) {
        let Some((map, light)) = self.layout() else {
            return;
        };
        let at_rest = REST & !self.held_low;
        self.stage = match self.stage {
            Stage::Settle(_) => {
                self.held_low = port ^ REST;
                let is_transistor = |&(_, bit): &Layout| self.held_low == 1 << bit;
                if self.held_low == 0 || LAYOUTS.iter().any(is_transistor) {
                    Stage::Raise
                } else {
                    Stage::Done
                }
            }
            Stage::Raise => {
                self.answered |= at_rest & data_bits(map) & !port != 0;
                Stage::Lower
            }
            Stage::Lower if port != at_rest => Stage::Done,
            Stage::Lower if self.answered && self.strobes % 2 == 1 => {
                self.found = Some(map.with_backlight(*light, self.polarity(*light)));
                Stage::Done
            }
            Stage::Lower => {
                self.strobes += 1;
                Stage::Raise
            }
            Stage::Done => Stage::Done,
        };
    }

    /// The layout on trial, until all have had their turn.
    fn layout(&self) -> Option<&'static Layout> {
        LAYOUTS.get(usize::from(self.strobes / (2 * PAIRS)))
    }

    /// An active-high backlight has an NPN transistor, whose base keeps a 1 from reading back.
    fn polarity(&self, backlight_bit: u8) -> Polarity {
        if self.held_low == 1 << backlight_bit {
            Polarity::ActiveHigh
        } else {
            Polarity::ActiveLow
        }
    }
}
