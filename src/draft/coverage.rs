//! The coverage factor of a result, and the probability that it stands for.

use super::budget::Budget;
use super::page::{Key, Refused};
use super::part::within;
use super::spelling::calculated;
use super::weights::plain;
use crate::scan::outline::{Number, Role, Term};

impl<'a> Budget<'a> {
    /// The k after its u_c: as stated, or as the working of U has it.
    pub fn coverage_factor(&self) -> Option<(f64, &'a Number)> {
        let in_table = self.tree.cells.iter().find(|cell| cell.function == "k" && self.is_total(cell.total));
        let quantities = within(self.part.quantities, self.conclusion.clone(), |quantity| quantity.span);
        // Several results may have one k, after the last of them.
        let later = self.part.figures(Role::Coverage, self.conclusion.end..self.part.span.end).next_back();
        let is_factor = |symbol: &str| Role::of_name(symbol) == Some(Role::Coverage) || symbol.starts_with("K9");
        let stated = quantities.iter().filter(|quantity| quantity.symbol.as_deref().is_some_and(is_factor));
        let expanded = quantities.iter().filter(|quantity| quantity.role == Some(Role::Expanded));
        let workings = expanded.flat_map(|quantity| quantity.working.iter().chain(&quantity.formula));
        let of_text = stated.filter_map(|quantity| quantity.value.as_ref()).chain(workings.flat_map(Term::numbers));
        let mut numbers =
            in_table.map(|cell| &cell.number).into_iter().chain(of_text).chain(later.map(|figure| figure.1));
        let is_factor = |number: &&Number| number.measure.is_none() && (1.0..64.0).contains(&plain(number));
        numbers.find(is_factor).map(|number| (plain(number), number))
    }

    /// In per cent, where its k is taken from a table of the t distribution.
    pub fn coverage_probability(&self, refused: &Refused) -> Option<String> {
        self.coverage_factor().filter(|factor| factor.1.value.exponent < -1 && !refused.contains(&Key::Coverage))?;
        within(self.part.quantities, self.conclusion.clone(), |quantity| quantity.span).iter().find_map(|quantity| {
            match quantity.symbol.as_deref()? {
                "p" | "P" => Some(plain(quantity.value.as_ref()?))
                    .filter(|p| (0.5..1.0).contains(p))
                    .map(|p| calculated(100.0 * p)),
                symbol => ["95", "99"]
                    .into_iter()
                    .find(|p| symbol.strip_prefix(['U', 'k', 'K']).is_some_and(|own| own.starts_with(p)))
                    .map(String::from),
            }
        })
    }
}
