//! Exact division by multiplying, which is several times as fast where one divisor serves a whole row.

#[derive(Clone, Copy)]
pub struct Divisor {
    pub value: i64,
    twos: u32,
    /// Of the odd part, modulo 2⁶⁴.
    inverse: u64,
    largest_quotient: u64,
}

impl Divisor {
    /// `value` is positive.
    pub fn new(value: i64) -> Self {
        let twos = value.trailing_zeros();
        let odd = value.unsigned_abs() >> twos;
        // Newton's method: an odd number is its own inverse in three bits, and each round doubles them.
        let inverse = (0..5).fold(odd, |inverse, _| {
            inverse.wrapping_mul(2_u64.wrapping_sub(odd.wrapping_mul(inverse)))
        });
        Self {
            value,
            twos,
            inverse,
            largest_quotient: u64::MAX / value.unsigned_abs(),
        }
    }

    pub fn divides(self, number: i64) -> bool {
        let product = number.unsigned_abs().wrapping_mul(self.inverse);
        product.rotate_right(self.twos) <= self.largest_quotient
    }

    /// Of a number that it divides.
    pub fn quotient(self, multiple: i64) -> i64 {
        (multiple >> self.twos).wrapping_mul(self.inverse as i64)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn it_agrees_with_division() {
        for value in (1..200).chain([1 << 27, 3 << 40, (1 << 55) - 1]) {
            let divisor = Divisor::new(value);
            for number in (-250..250).flat_map(|small| [small, small * value, small * value + 1]) {
                assert_eq!(divisor.divides(number), number % value == 0);
                assert!(number % value != 0 || divisor.quotient(number) == number / value);
            }
        }
    }
}
