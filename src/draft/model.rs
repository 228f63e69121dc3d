//! A budget with the document's model, where every component belongs to one of its inputs.

use super::budget::Budget;
use super::page::{Key, Page, Refused, quoted};
use super::sources::combination;
use super::spelling::{self, Names, Style, conversion, figure, loosely, unit, unit_of};
use super::statements::Targets;
use super::tree::Kind;
use crate::base::Message;
use crate::scan::outline::{Equation, Number, Term};

/// Equations and inputs of a model.
const MOST: usize = 64;

/// How far in the Taylor series a u_c goes.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Order {
    First,
    Second,
}

struct Input<'a> {
    symbol: &'a str,
    name: String,
    value: Option<&'a Number>,
    /// Its leaves, each with its name.
    components: Vec<(usize, String)>,
    /// Some of them enter no u_c, and the largest does.
    keeps_larger: bool,
}

pub struct Model<'a> {
    budget: &'a Budget<'a>,
    /// That of the result first.
    equations: Vec<&'a Equation>,
    inputs: Vec<Input<'a>>,
}

impl<'a> Model<'a> {
    pub fn of(budget: &'a Budget<'a>) -> Option<Self> {
        let mut model = Self { budget, equations: vec![budget.model()?], inputs: Vec::new() };
        model.find_inputs()?;
        let linked = budget.leaves.iter().map(|term| (term.0, true));
        let unweighted = budget
            .tree
            .cells
            .iter()
            .filter(|cell| cell.total == budget.root)
            .flat_map(|cell| budget.tree.leaves(cell.node));
        let mut leaves: Vec<(usize, bool)> = linked
            .chain(unweighted.map(|term| (term.0, true)))
            .chain(budget.unlinked.iter().map(|&at| (at, false)))
            .collect();
        leaves.sort_by_key(|leaf| leaf.0);
        leaves.dedup_by_key(|leaf| leaf.0);
        for (leaf, is_linked) in leaves {
            let owner = model.owner(leaf)?;
            let input = &mut model.inputs[owner];
            input.components.push((leaf, format!("u_{}", input.components.len() + 1)));
            input.keeps_larger |= !is_linked;
        }
        let is_usable = |input: &Input| input.value.is_some() || !input.components.is_empty();
        let is_other_input = |input: &Input| {
            input.keeps_larger && input.components.iter().filter(|own| !budget.unlinked.contains(&own.0)).count() != 1
        };
        (model.inputs.iter().all(is_usable) && !model.inputs.iter().any(is_other_input)).then_some(model)
    }

    /// The symbols of the model are inputs, but for those that have an equation and no uncertainty of their own.
    fn find_inputs(&mut self) -> Option<()> {
        let (part, nodes) = (self.budget.part, &self.budget.tree.nodes);
        let mut names = Names::default();
        names.unique(&self.budget.result);
        let mut next = 0;
        while let Some(equation) = self.equations.get(next).copied() {
            let mut symbols = Vec::new();
            equation
                .formula
                .walk(&mut |term| symbols.extend(if let Term::Symbol(symbol) = term { Some(&**symbol) } else { None }));
            for symbol in symbols {
                if self.inputs.iter().any(|input| input.symbol == symbol)
                    || self.equations.iter().any(|own| &*own.symbol == symbol)
                {
                    continue;
                }
                let has_leaves = nodes.iter().any(|node| {
                    matches!(node.kind, Kind::Leaf(_))
                        && node.subject().is_some_and(|own| loosely(own) == loosely(symbol))
                });
                match part
                    .equations
                    .iter()
                    .find(|other| &*other.symbol == symbol && other.formula.has_symbol() && !has_leaves)
                {
                    Some(definition) => self.equations.push(definition),
                    None => {
                        let (name, value) =
                            (names.unique(&spelling::name(symbol)), part.value_of(symbol, equation.span.start));
                        self.inputs.push(Input { symbol, name, value, components: Vec::new(), keeps_larger: false });
                    }
                }
            }
            next += 1;
            (self.equations.len() + self.inputs.len() <= MOST && !equation.is_doubtful).then_some(())?;
        }
        Some(())
    }

    fn input_of(&self, node: usize) -> Option<usize> {
        let subject = loosely(self.budget.tree.nodes[node].subject()?);
        self.inputs.iter().position(|input| loosely(input.symbol) == subject)
    }

    /// The input of a leaf: that of the last figure which takes it in as it is, or else the one that its symbol names.
    fn owner(&self, leaf: usize) -> Option<usize> {
        let tree = self.budget.tree;
        let takes_it = |at: &usize| {
            let factor = conversion(&tree.nodes[leaf].unit(), &tree.nodes[*at].unit());
            tree.leaves(*at)
                .iter()
                .any(|term| term.0 == leaf && factor.is_some_and(|factor| (term.1.abs() / factor - 1.0).abs() < 1e-6))
        };
        (leaf..self.budget.root)
            .rev()
            .filter(|&at| self.input_of(at).is_some())
            .find(takes_it)
            .and_then(|at| self.input_of(at))
    }

    fn name(&self, symbol: &str) -> Option<String> {
        let input = self.inputs.iter().find(|input| input.symbol == symbol);
        let is_result = &*self.equations[0].symbol == symbol;
        Some(input.map_or_else(
            || if is_result { self.budget.result.clone() } else { spelling::name(symbol) },
            |input| input.name.clone(),
        ))
    }

    /// How far its u_c may be from that of the document's own coefficients, which are rounded. Where 0 stands in for a
    /// value, that must make no difference.
    pub fn tolerance(&self) -> f64 {
        if self.inputs.iter().all(|input| input.value.is_some()) { 0.02 } else { 0.003 }
    }

    pub fn write(&self, name: &str, order: Order, refused: &Refused) -> Page {
        let (budget, part) = (self.budget, self.budget.part);
        let mut page = budget.head(name);
        page.put(2, "model:".into());
        let style = Style { has_units: true, symbol: &|symbol| self.name(symbol) };
        for (at, equation) in self.equations.iter().enumerate().rev() {
            let total = budget.node().unit();
            let unit =
                if at > 0 { String::new() } else { format!(" [{}]", if total.is_one() { "1" } else { total.text() }) };
            // A model that cannot be written does not load, and so is not kept.
            let formula = style.expression(&equation.formula).unwrap_or_default();
            page.placed(
                3,
                format!("- {}{unit} = {formula}", self.name(&equation.symbol).unwrap_or_default()),
                part.place(equation.span),
            );
        }
        page.put_if(order == Order::Second, 2, "order: 2");
        page.put(2, "inputs:".into());
        let mut printed = Vec::new();
        self.inputs.iter().for_each(|input| self.input(&mut page, input, refused, &mut printed));
        budget.tail(&mut page, refused, &|symbol| {
            self.inputs.iter().find(|input| loosely(input.symbol) == loosely(symbol)).map(|input| input.name.clone())
        });
        page.put_if(!printed.is_empty(), 2, &format!("from_printed: [{}]", printed.join(", ")));
        budget.published(&mut page, self, refused);
        page
    }

    fn input(&self, page: &mut Page, input: &Input, refused: &Refused, printed: &mut Vec<String>) {
        let (budget, part) = (self.budget, self.budget.part);
        page.put(3, format!("{}:", input.name));
        if let Some(entry) = part.legend(input.symbol).filter(|entry| !entry.label.is_empty()) {
            page.placed(4, format!("label: {}", quoted(&entry.label)), part.place(entry.span));
        }
        let leaves: Vec<_> =
            input.components.iter().filter_map(|(at, name)| Some((*at, name, budget.leaf(*at, refused)?))).collect();
        let in_legend =
            part.legend(input.symbol).and_then(|entry| entry.measure.as_deref()).map(|measure| unit_of(Some(measure)));
        let own = in_legend.or(leaves.first().map(|leaf| budget.tree.nodes[leaf.0].unit()));
        match input.value {
            Some(value)
                if value.measure.is_none()
                    && let Some(own) = own.as_ref().filter(|own| own.to_si(1.0) == 1.0 || !own.dimension.is_none()) =>
            {
                page.placed(4, format!("value: {}", own.after(spelling::digits(value))), part.place(value.span));
            }
            Some(value) => page.placed(4, format!("value: {}", figure(value)), part.place(value.span)),
            None if leaves.iter().filter(|leaf| leaf.2.own_dof.is_some()).count() == 1 => {}
            None => {
                page.mark(4, &Message::new("draft-no-value"));
                page.put(4, format!("value: {}", own.unwrap_or_else(|| unit(&budget.node().number)).after(0)));
            }
        }
        page.put_if(input.keeps_larger, 4, "combine: larger");
        page.put_if(!leaves.is_empty(), 4, "components:");
        for (at, name, leaf) in leaves {
            let (label, call, place) = (&budget.tree.nodes[at].label, budget.call(at, &leaf), part.place(leaf.span));
            if label.is_empty() {
                page.keyed(Key::Component(at), 5, format!("{name}: {call}"), place);
            } else {
                page.put(5, format!("{name}:"));
                page.put(6, format!("label: {}", quoted(label)));
                page.keyed(Key::Component(at), 6, format!("is: {call}"), place);
            }
            printed.extend(leaf.is_printed.then(|| format!("u({}.{name})", input.name)));
        }
    }

    fn component(&self, leaf: usize) -> Option<String> {
        self.inputs.iter().find_map(|input| {
            input.components.iter().find(|own| own.0 == leaf).map(|own| format!("{}.{}", input.name, own.1))
        })
    }

    /// The input whose whole uncertainty a node is, or else the component that it is.
    fn path(&self, node: usize) -> Option<String> {
        let leaves = self.budget.tree.leaves(node);
        let is_whole = |input: &&Input| {
            let counted = input.components.iter().map(|own| own.0).filter(|at| !self.budget.unlinked.contains(at));
            counted.eq(leaves.iter().map(|term| term.0))
        };
        let is_sum = matches!(self.budget.tree.nodes[node].kind, Kind::Sum(_));
        let whole = self
            .inputs
            .iter()
            .find(is_whole)
            .filter(|input| is_sum && self.input_of(node).is_some() || input.components.len() == 1 && !is_sum);
        whole.map(|input| input.name.clone()).or_else(|| self.component(node))
    }
}

impl Targets for Model<'_> {
    fn target(&self, function: &str, node: usize) -> Option<String> {
        let result = &self.budget.result;
        let has_values = self.inputs.iter().all(|input| input.value.is_some());
        match function {
            "u" | "U" | "dof" if node == self.budget.root => Some(format!("{function}({result})")),
            "u" => self
                .path(node)
                .map(|path| format!("u({path})"))
                .or_else(|| combination(self.budget, node, |leaf| self.component(leaf))),
            "dof" => Some(format!("dof({})", self.path(node)?)),
            "c" => {
                let is_linear = self
                    .equations
                    .iter()
                    .all(|equation| matches!(equation.formula, Term::Sum(_)) && equation.formula.numbers().is_empty());
                Some(format!(
                    "c({result}, {})",
                    self.path(node).filter(|path| !path.contains('.') && (has_values || is_linear))?
                ))
            }
            "contribution" => Some(format!("contribution({result}, {})", self.path(node)?)),
            _ => Some(format!("{function}({})", self.component(node)?)),
        }
    }
}
