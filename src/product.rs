//! Multiplying two bytes.

/// The low byte of `a` times `b`.
///
/// On an ATmega, LLVM 22 can leave such a product in `r0`, and then use `r0` to reach a variable
/// that is deep in a large stack frame. A function of its own has no stack frame, and returns the
/// product in an ordinary register.
#[cfg_attr(target_arch = "avr", inline(never))]
#[cfg_attr(not(target_arch = "avr"), inline)]
pub(crate) const fn product(a: u8, b: u8) -> u8 {
    a.wrapping_mul(b)
}
