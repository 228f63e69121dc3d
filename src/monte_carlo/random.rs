//! Random bits: eight xoshiro256++ generators side by side, so that one vector instruction advances them all.

use rand_xoshiro::rand_core::{Rng, SeedableRng};
use rand_xoshiro::{SplitMix64, Xoshiro256PlusPlus};

const LANES: usize = 8;

pub(super) struct Streams {
    /// Word `i` of each lane's state.
    state: [[u64; LANES]; 4],
    /// For what is drawn one at a time.
    pub single: Xoshiro256PlusPlus,
}

impl Streams {
    /// Each batch takes its states from its own stretch of one SplitMix64 sequence.
    pub fn new(seed: u64, batch: u64) -> Self {
        const INCREMENT: u64 = 0x9e37_79b9_7f4a_7c15;
        let start = SplitMix64::seed_from_u64(seed).next_u64();
        let mut words = SplitMix64::seed_from_u64(start.wrapping_add(INCREMENT.wrapping_mul(batch * 64)));
        let state = std::array::from_fn(|_| std::array::from_fn(|_| words.next_u64()));
        Self { state, single: Xoshiro256PlusPlus::seed_from_u64(words.next_u64()) }
    }

    #[inline(always)]
    pub fn fill(&mut self, bits: &mut [u64]) {
        let [mut a, mut b, mut c, mut d] = self.state;
        for out in bits.as_chunks_mut::<LANES>().0 {
            for i in 0..LANES {
                out[i] = a[i].wrapping_add(d[i]).rotate_left(23).wrapping_add(a[i]);
                let shifted = b[i] << 17;
                c[i] ^= a[i];
                d[i] ^= b[i];
                b[i] ^= c[i];
                a[i] ^= d[i];
                c[i] ^= shifted;
                d[i] = d[i].rotate_left(45);
            }
        }
        self.state = [a, b, c, d];
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn each_lane_is_the_reference_generator() {
        let mut streams = Streams::new(7, 3);
        let seeds: Vec<Vec<u8>> =
            (0..LANES).map(|i| streams.state.iter().flat_map(|word| word[i].to_le_bytes()).collect()).collect();
        let mut bits = [0; 10 * LANES];
        streams.fill(&mut bits);
        for (lane, seed) in seeds.into_iter().enumerate() {
            let mut reference = Xoshiro256PlusPlus::from_seed(seed.try_into().unwrap());
            assert!(bits.iter().skip(lane).step_by(LANES).all(|&word| word == reference.next_u64()));
        }
    }
}
