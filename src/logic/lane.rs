//! 128 bits that are combined in one instruction.
//!
//! Natively the compiler does that by itself. The worker is compiled for size, which turns
//! vectorisation off, so there it is spelled out in wasm SIMD.

#[cfg(target_arch = "wasm32")]
mod imp {
    use std::arch::wasm32::{u64x2, u64x2_extract_lane, v128};
    pub use std::arch::wasm32::{v128_andnot as and_not, v128_or as or, v128_xor as xor};

    pub type Lane = v128;

    pub const fn lane(low: u64, high: u64) -> Lane {
        u64x2(low, high)
    }

    #[inline]
    #[target_feature(enable = "simd128")]
    pub fn words(lane: Lane) -> [u64; 2] {
        [u64x2_extract_lane::<0>(lane), u64x2_extract_lane::<1>(lane)]
    }
}

#[cfg(not(target_arch = "wasm32"))]
mod imp {
    pub type Lane = [u64; 2];

    pub const fn lane(low: u64, high: u64) -> Lane {
        [low, high]
    }

    pub fn words(lane: Lane) -> [u64; 2] {
        lane
    }

    pub fn or(a: Lane, b: Lane) -> Lane {
        [a[0] | b[0], a[1] | b[1]]
    }

    pub fn xor(a: Lane, b: Lane) -> Lane {
        [a[0] ^ b[0], a[1] ^ b[1]]
    }

    pub fn and_not(a: Lane, b: Lane) -> Lane {
        [a[0] & !b[0], a[1] & !b[1]]
    }
}

pub(super) use imp::{Lane, and_not, lane, or, words, xor};
