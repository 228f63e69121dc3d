//! Comparisons and indexing, which the tree holds as calls under names that no function can have.
//!
//! `0 < x ≤ 2` is a call of `<≤` with three arguments, and `x[2]` one of `[]` with two.

use pest::iterators::Pair;

use super::{Builder, Rule};
use crate::base::{Fallible, Span};
use crate::syntax::{Argument, Expr, Kind, Name};

const INDEX: &str = "[]";

/// Each relation, with its other spellings.
const RELATIONS: [(char, &[&str]); 6] = [
    ('<', &["<", "＜"]),
    ('≤', &["≤", "<=", "⩽", "≦"]),
    ('=', &["=", "==", "＝"]),
    ('≠', &["≠", "!="]),
    ('≥', &["≥", ">=", "⩾", "≧"]),
    ('>', &[">", "＞"]),
];

impl Name {
    pub fn is_comparison(&self) -> bool {
        self.text.starts_with(RELATIONS.map(|relation| relation.0))
    }

    pub fn is_index(&self) -> bool {
        self.text == INDEX
    }
}

fn call(name: String, name_span: Span, operands: Vec<Expr>) -> Kind {
    let arguments = operands.into_iter().map(|value| Argument { keyword: None, value });
    Kind::Call(Name { text: name, span: name_span }, arguments.collect())
}

impl Builder<'_> {
    pub(super) fn choice(&self, pair: Pair<Rule>, depth: usize) -> Fallible<Kind> {
        let start = pair.as_span().start();
        let (mut relations, mut operands) = (String::new(), Vec::new());
        for token in pair.into_inner() {
            match RELATIONS.iter().find(|own| token.as_rule() == Rule::comparison && own.1.contains(&token.as_str())) {
                Some((relation, _)) => relations.push(*relation),
                None => operands.push(self.expression(token, depth)?),
            }
        }
        if !relations.is_empty() {
            let compared: Vec<Expr> = operands.drain(..=relations.chars().count()).collect();
            let span = compared[0].span.to(compared[compared.len() - 1].span);
            operands.insert(0, Expr { kind: call(relations, span, compared), span });
        }
        Ok(call("if".to_owned(), self.0.locate(start, start + "if".len()), operands))
    }

    pub(super) fn indexed(&self, list: Name, index: Pair<Rule>, depth: usize) -> Fallible<Kind> {
        let span = self.span(&index);
        let list = Expr { kind: Kind::Name(list.text), span: list.span };
        let place = index.into_inner().map(|inner| self.expression(inner, depth));
        Ok(call(INDEX.to_owned(), span, std::iter::once(Ok(list)).chain(place).collect::<Fallible<_>>()?))
    }
}
