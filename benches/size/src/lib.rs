//! Pins, I2C and a delay as lean as a HAL's: each access is a store to a register.
#![no_std]

use core::convert::Infallible;

#[cfg(target_arch = "arm")]
use cortex_m_rt as _;
use embedded_hal::delay::DelayNs;
use embedded_hal::digital::{ErrorType, OutputPin};
use embedded_hal::i2c::{self, I2c, Operation};
use st7066u::bus::{Backpack, FourBitBus, IoPin};
use st7066u::{Config, Frame, Geometry, Screen};

pub const CONFIG: Config = Config::new(Geometry::LCD16X2);

/// The RAM budget, on the largest bus, with a word each for the I2C peripheral and the delay.
const _: () = assert!(size_of::<Screen<Backpack<u32>, u32>>() + size_of::<Frame<20, 4>>() <= 640);

/// The first register. Each is a `Word` wide.
#[cfg(target_arch = "arm")]
const REGISTERS: *mut Word = 0x4000_0000 as _;
#[cfg(target_arch = "arm")]
type Word = u32;
#[cfg(target_arch = "avr")]
const REGISTERS: *mut Word = 0x80 as _;
#[cfg(target_arch = "avr")]
type Word = u8;

const SET: usize = 0;
const CLEAR: usize = 1;
const I2C_DATA: usize = 2;
const WAIT_US: usize = 4;
const WAIT_NS: usize = 8;

fn store<T>(register: usize, value: T) {
    // SAFETY: these programs are measured and never run.
    unsafe { REGISTERS.add(register).cast::<T>().write_volatile(value) }
}

pub struct Pin<const N: u8>;

impl<const N: u8> ErrorType for Pin<N> {
    type Error = Infallible;
}

impl<const N: u8> OutputPin for Pin<N> {
    fn set_low(&mut self) -> Result<(), Infallible> {
        store(CLEAR, (1 as Word) << N);
        Ok(())
    }

    fn set_high(&mut self) -> Result<(), Infallible> {
        store(SET, (1 as Word) << N);
        Ok(())
    }
}

impl<const N: u8> IoPin for Pin<N> {
    fn release(&mut self) -> Result<(), Infallible> {
        self.set_high()
    }

    fn read(&mut self) -> Result<bool, Infallible> {
        Ok(core::hint::black_box(true))
    }
}

pub struct Delay;

impl DelayNs for Delay {
    fn delay_ns(&mut self, ns: u32) {
        store(WAIT_NS, ns);
        // Nobody defines it, so a program that could call this does not link.
        #[cfg(target_arch = "avr")]
        {
            unsafe extern "C" {
                safe fn delay_ns_is_linked_on_avr();
            }
            delay_ns_is_linked_on_avr();
        }
    }

    fn delay_us(&mut self, us: u32) {
        store(WAIT_US, us);
    }
}

pub struct Wire;

impl i2c::ErrorType for Wire {
    type Error = Infallible;
}

impl I2c for Wire {
    fn transaction(&mut self, address: u8, parts: &mut [Operation<'_>]) -> Result<(), Infallible> {
        store(I2C_DATA, Word::from(address));
        for part in parts {
            if let Operation::Write(bytes) = part {
                bytes
                    .iter()
                    .for_each(|&byte| store(I2C_DATA, Word::from(byte)));
            }
        }
        Ok(())
    }
}

pub fn backpack() -> Backpack<Wire> {
    Backpack::pcf8574(Wire, 0x27)
}

pub type Bus = FourBitBus<Pin<0>, Pin<1>, Pin<2>, Pin<3>, Pin<4>, Pin<5>>;

pub fn pins() -> Bus {
    FourBitBus::new(Pin, Pin, (Pin, Pin, Pin, Pin))
}

pub fn halt() -> ! {
    loop {
        store(WAIT_US, 0_u8);
    }
}

#[panic_handler]
fn panic(_: &core::panic::PanicInfo<'_>) -> ! {
    halt()
}
