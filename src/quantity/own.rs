//! Dimensions beyond those of the SI: one for each unit, such as HRC or NTU, that no other unit can express.
//!
//! A product of them is kept once for the whole process and known by its number, so that a dimension stays a small
//! value that is copied freely. Nothing depends on the numbers: factors are always in the order of their names.

use std::collections::BTreeMap;
use std::sync::{Arc, LazyLock, Mutex, MutexGuard, PoisonError};

use rustc_hash::FxHashMap;

/// Each name with its exponent, which is never zero.
type Factors = BTreeMap<Arc<str>, i32>;

#[derive(Default)]
struct Products {
    list: Vec<Arc<Factors>>,
    numbers: FxHashMap<Arc<Factors>, u32>,
}

fn products() -> MutexGuard<'static, Products> {
    static PRODUCTS: LazyLock<Mutex<Products>> = LazyLock::new(Mutex::default);
    PRODUCTS.lock().unwrap_or_else(PoisonError::into_inner)
}

/// A product of such dimensions, counted from 1; 0 is the empty one.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub struct Own(u32);

impl Own {
    pub const NONE: Self = Self(0);

    /// Exponents of the same name add up.
    pub fn of(factors: impl IntoIterator<Item = (Arc<str>, i32)>) -> Self {
        let mut product = Factors::new();
        factors.into_iter().for_each(|(name, exponent)| *product.entry(name).or_default() += exponent);
        product.retain(|_, exponent| *exponent != 0);
        if product.is_empty() {
            return Self::NONE;
        }
        let Products { list, numbers } = &mut *products();
        Self(*numbers.entry(Arc::new(product)).or_insert_with_key(|product| {
            list.push(product.clone());
            list.len() as u32
        }))
    }

    /// Each product has its own.
    pub fn number(self) -> u32 {
        self.0
    }

    pub fn factors(self) -> Vec<(Arc<str>, i32)> {
        let Some(place) = self.0.checked_sub(1) else { return Vec::new() };
        products().list[place as usize].iter().map(|(name, exponent)| (name.clone(), *exponent)).collect()
    }
}
