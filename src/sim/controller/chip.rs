//! The data sheets' figures for each controller.

use super::st703x::Variant;

/// One row of a data sheet's bus timing table.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct BusLimits {
    pub(crate) cycle_ns: u64,
    pub(crate) write_pulse_ns: u64,
    pub(crate) read_pulse_ns: u64,
    pub(crate) control_setup_ns: u64,
    pub(crate) control_hold_ns: u64,
    pub(crate) data_setup_ns: u64,
    pub(crate) data_hold_ns: u64,
    pub(crate) read_valid_ns: u64,
}

impl BusLimits {
    /// The ST7066U at 5 V.
    pub const ST7066U_5V: Self = Self {
        cycle_ns: 1200,
        write_pulse_ns: 140,
        read_pulse_ns: 140,
        control_setup_ns: 0,
        control_hold_ns: 10,
        data_setup_ns: 40,
        data_hold_ns: 10,
        read_valid_ns: 100,
    };

    /// The ST7066U at 2.7 V.
    pub const ST7066U_2V7: Self = Self {
        write_pulse_ns: 460,
        read_pulse_ns: 480,
        data_setup_ns: 80,
        read_valid_ns: 320,
        ..Self::ST7066U_5V
    };

    /// The HD44780U at 5 V.
    pub const HD44780U_5V: Self = Self {
        cycle_ns: 500,
        write_pulse_ns: 230,
        read_pulse_ns: 230,
        control_setup_ns: 40,
        control_hold_ns: 10,
        data_setup_ns: 80,
        data_hold_ns: 10,
        read_valid_ns: 160,
    };

    /// The HD44780U at 2.7 V.
    pub const HD44780U_2V7: Self = Self {
        cycle_ns: 1000,
        write_pulse_ns: 450,
        read_pulse_ns: 450,
        control_setup_ns: 60,
        control_hold_ns: 20,
        data_setup_ns: 195,
        data_hold_ns: 10,
        read_valid_ns: 360,
    };

    /// The ST7032 and ST7036 at 3 V: 40 ns of data hold, and 500 ns until read
    /// data is valid. The other figures are those of [`WORST`](Self::WORST).
    pub const ST703X: Self = Self {
        data_hold_ns: 40,
        read_valid_ns: 500,
        ..Self::WORST
    };

    /// The WS0010. RS and R/W have the set-up and hold of [`WORST`](Self::WORST).
    pub const WS0010: Self = Self {
        cycle_ns: 500,
        write_pulse_ns: 250,
        read_pulse_ns: 250,
        data_setup_ns: 40,
        data_hold_ns: 20,
        read_valid_ns: 180,
        ..Self::WORST
    };

    /// The longest figure in each column of the ST7066U's and the HD44780U's rows.
    pub const WORST: Self = Self {
        cycle_ns: 1200,
        write_pulse_ns: 480,
        read_pulse_ns: 480,
        ..Self::HD44780U_2V7
    };
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum InstructionSet {
    Hd44780,
    St703x(Variant),
    Ws0010,
}

impl InstructionSet {
    pub fn power_on_ns(self) -> u64 {
        match self {
            Self::Hd44780 | Self::St703x(_) => 40_000_000,
            // Its reset is said to take 10 ms, but its start-up flow chart waits this long.
            Self::Ws0010 => 500_000_000,
        }
    }
}

/// A simulated controller: its instruction set, execution times and bus limits.
///
/// ```
/// use st7066u::sim::{BusLimits, Chip};
///
/// const AT_5_VOLTS: Chip = Chip::st7066u(270).with_bus_limits(BusLimits::ST7066U_5V);
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Chip {
    pub(crate) instruction_set: InstructionSet,
    pub(crate) instruction_ns: u64,
    pub(crate) data_ns: u64,
    pub(crate) clear_ns: u64,
    /// From the busy flag clearing until a status read shows the new address.
    pub(crate) address_settle_ns: u64,
    /// From a polled busy flag clearing until the next write may latch.
    pub(crate) flag_recovery_ns: u64,
    pub(crate) bus: BusLimits,
}

impl Chip {
    /// A KS0066U at 190 kHz, the slowest oscillator within its specification,
    /// with [`BusLimits::WORST`].
    ///
    /// It takes 55.5 µs for an instruction, 61.2 µs for data and 2.18 ms for
    /// Clear and Home, and wants 2.7 µs between a polled busy flag clearing
    /// and the next write.
    pub const SLOWEST: Self = Self {
        instruction_set: InstructionSet::Hd44780,
        instruction_ns: 55_500,
        data_ns: 61_200,
        clear_ns: 2_180_000,
        address_settle_ns: 8_000,
        flag_recovery_ns: 2_700,
        bus: BusLimits::WORST,
    };

    /// An SPLC780D at its worst from -20 to 75 °C, with [`BusLimits::WORST`]:
    /// 100 µs a byte, and 4.1 ms for Clear and Home.
    pub const SPLC780D: Self = Self {
        instruction_ns: 100_000,
        data_ns: 100_000,
        clear_ns: 4_100_000,
        flag_recovery_ns: 0,
        ..Self::SLOWEST
    };

    /// An ST7032 on 3.3 V at 350 kHz, its slowest: 28.6 µs a byte, and 1.18 ms
    /// for Clear and Home. The glass needs both the booster and the follower.
    pub const ST7032_3V3: Self = Self::st703x(Variant {
        st7036: false,
        five_volts: false,
    });

    /// The same on 5 V, where the booster must stay off.
    pub const ST7032_5V: Self = Self::st703x(Variant {
        st7036: false,
        five_volts: true,
    });

    /// An ST7036 on 3.3 V, as fast as an ST7032, but for an I2C clock of at
    /// most 300 kHz. Only an ST7036 shows anything on
    /// [`Geometry::LCD16X3_ST7036`](crate::Geometry::LCD16X3_ST7036).
    pub const ST7036_3V3: Self = Self::st703x(Variant {
        st7036: true,
        five_volts: false,
    });

    /// The same on 5 V, where the booster must stay off and I2C may run at 400 kHz.
    pub const ST7036_5V: Self = Self::st703x(Variant {
        st7036: true,
        five_volts: true,
    });

    /// A WS0010, which is busy for 500 ms after power-on and 6.2 ms after Clear.
    /// Its data sheet lists everything else as instant, yet polls after each
    /// byte, so that takes 50 µs here, Home included.
    pub const WS0010: Self = Self {
        instruction_set: InstructionSet::Ws0010,
        instruction_ns: 50_000,
        data_ns: 50_000,
        clear_ns: 6_200_000,
        bus: BusLimits::WS0010,
        ..Self::st7066u(250)
    };

    const fn st703x(variant: Variant) -> Self {
        Self {
            instruction_set: InstructionSet::St703x(variant),
            instruction_ns: 28_600,
            data_ns: 28_600,
            clear_ns: 1_180_000,
            bus: BusLimits::ST703X,
            ..Self::st7066u(350)
        }
    }

    /// An ST7066U at 2.7 V whose oscillator runs at `khz`. At 270 kHz it takes
    /// 37 µs a byte, and 1.52 ms for Clear and Home.
    ///
    /// # Panics
    /// If `khz` is zero.
    pub const fn st7066u(khz: u32) -> Self {
        assert!(khz > 0, "the oscillator must run");
        Self {
            instruction_set: InstructionSet::Hd44780,
            instruction_ns: scaled(37_000, khz),
            data_ns: scaled(37_000, khz),
            clear_ns: scaled(1_520_000, khz),
            // One and a half oscillator periods.
            address_settle_ns: 1_500_000_u64.div_ceil(khz as u64),
            flag_recovery_ns: 0,
            bus: BusLimits::ST7066U_2V7,
        }
    }

    /// An HD44780U at 2.7 V whose oscillator runs at `khz`. It executes as
    /// fast as an ST7066U.
    ///
    /// # Panics
    /// If `khz` is zero.
    pub const fn hd44780u(khz: u32) -> Self {
        Self::st7066u(khz).with_bus_limits(BusLimits::HD44780U_2V7)
    }

    /// A KS0066U whose oscillator runs at `khz`, with [`BusLimits::WORST`]. At
    /// 270 kHz it takes 39 µs for an instruction, 43 µs for data and 1.53 ms
    /// for Clear and Home.
    ///
    /// # Panics
    /// If `khz` is zero.
    pub const fn ks0066u(khz: u32) -> Self {
        let address_settle_ns = Self::st7066u(khz).address_settle_ns;
        Self {
            instruction_set: InstructionSet::Hd44780,
            instruction_ns: scaled(39_000, khz),
            data_ns: scaled(43_000, khz),
            clear_ns: scaled(1_530_000, khz),
            address_settle_ns,
            // Half an oscillator period.
            flag_recovery_ns: 500_000_u64.div_ceil(khz as u64),
            bus: BusLimits::WORST,
        }
    }

    /// The same chip, judged by another bus timing table.
    #[must_use]
    pub const fn with_bus_limits(mut self, limits: BusLimits) -> Self {
        self.bus = limits;
        self
    }
}

/// The data sheets quote execution times at 270 kHz.
const fn scaled(nominal_ns: u64, khz: u32) -> u64 {
    (nominal_ns * 270).div_ceil(khz as u64)
}
