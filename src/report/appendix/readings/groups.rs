//! Type A components from several series or results: a pooled s, an analysis of variance, a weighted mean.

use crate::expr::{Id, fisher_quantile};
use crate::gum::{Anova, CONSISTENT, Component, Input, Series, WeightedMean};
use crate::quantity::Unit;
use crate::report::appendix::component::{Quotient, argument, as_written};
use crate::report::appendix::symbols::{indexed, sum_over, sum_to};
use crate::report::appendix::{Figure, Working, Writer};
use crate::syntax::Kind;
use crate::typeset::{Cell, Column, Label, Line, Math, Style, Table};

/// The squares of more series than this do not fit under one root.
const WRITTEN_OUT: usize = 10;

fn s_of(subscript: &str) -> Math {
    Math::variable("s").sub(Math::upright(subscript))
}

fn bar(letter: &str) -> Math {
    Math::Bar(Math::variable(letter).into())
}

/// √(Σ νⱼ·sⱼ²/Σ νⱼ), with the numbers put in.
fn pooling(parts: &[Figure], dofs: &[f64]) -> Working {
    let terms = parts.iter().zip(dofs).map(|(s, dof)| Working::from(Figure::given(*dof)) * Working::from(*s).pow(2));
    (Working::Sum(terms.collect()) / Figure::given(dofs.iter().sum())).root()
}

impl Writer<'_> {
    /// Gives the symbol of the s that follows from them.
    pub(in crate::report::appendix) fn pooled(
        &mut self,
        mut lead: Vec<Line>,
        input: &Input,
        component: &Component,
        series: &Series,
    ) -> Math {
        let unit = &input.unit;
        let items = match argument(component, None) {
            _ if !series.readings.is_empty() => &[],
            Some(list) if let Kind::List(items, _) = &list.kind => &items[..],
            Some(only) => std::slice::from_ref(only),
            None => &[],
        };
        let parts = series.deviations.iter().enumerate().map(|(i, id)| as_written(self.given(*id, unit), items.get(i)));
        let parts: Vec<Figure> = parts.collect();
        let has_sizes = argument(component, Some("n")).is_some() || !series.readings.is_empty();
        let count = ("count", Line::from((series.dofs[0] + 1.0).to_string()));
        if let [only] = parts[..] {
            let s = ("s", Math::variable("s").then('=', self.quantity(only, unit)).into());
            lead.push(self.say(if has_sizes { "report-earlier-s" } else { "report-known-s" }, &[count, s]));
            self.document.paragraph(Style::Body, self.sentences(lead));
            return Math::variable("s");
        }
        let (label, each) = (self.table_label(), indexed("s", "i"));
        let id = if has_sizes && series.is_balanced() { "report-pooled" } else { "report-pooled-series" };
        lead.push(self.say(id, &[count, ("groups", parts.len().to_string().into()), ("table", label.into())]));
        self.document.paragraph(Style::Lead, self.sentences(lead));
        if series.is_balanced() && series.readings.is_empty() {
            self.table(label, self.say("report-pooled-caption", &[]), self.row_table(each.over_unit(unit), &parts));
        } else {
            self.series_table(label, series, None, &parts, [unit, unit]);
        }
        self.lead("report-pooled-s", &[]);
        self.pooled_step(s_of("p"), series, parts, self.figure(component.size, unit), unit);
        s_of("p")
    }

    fn pooled_step(&mut self, symbol: Math, series: &Series, parts: Vec<Figure>, s: Figure, unit: &Unit) {
        let (square, dof, groups) = (indexed("s", "i").squared(), indexed("ν", "i"), parts.len());
        let (formula, working) = if series.is_balanced() {
            let working = (Working::Sum(Working::squares(parts)) / Working::whole(groups)).root();
            (sum_to(Math::integer(groups), square).over(Math::integer(groups)), working)
        } else {
            let sum = |term| sum_over(Math::variable("i"), term);
            (sum(dof.clone() + square).over(sum(dof)), pooling(&parts, &series.dofs))
        };
        if groups > WRITTEN_OUT {
            return self.equation([Some(symbol), Some(formula.root()), Some(self.quantity(s, unit))]);
        }
        self.step(symbol, Some(formula.root()), working, s, unit);
    }

    /// A row for each series: its readings if they are given, its mean if that is used, its s and its ν.
    fn series_table(
        &mut self,
        label: Label,
        series: &Series,
        means: Option<&[Id]>,
        parts: &[Figure],
        [unit, of_s]: [&Unit; 2],
    ) {
        let has_readings = !series.readings.is_empty();
        let mut header = vec![Math::variable("i")];
        header.extend(has_readings.then(|| Math::variable("x").over_unit(unit)));
        header.extend(means.map(|_| bar("x").sub(Math::variable("i")).over_unit(unit)));
        header.extend([indexed("s", "i").over_unit(of_s), indexed("ν", "i")]);
        let mut table =
            Table { width: if has_readings { 1.0 } else { 0.6 }, ..Table::new(vec![Column::centre(); header.len()]) };
        table.header.push(header.into_iter().map(Cell::new).collect());
        let written = means.filter(|_| !has_readings).map(|means| self.data(means, unit, None));
        for (i, (s, dof)) in parts.iter().zip(&series.dofs).enumerate() {
            let mut row: Vec<Cell> = vec![Math::integer(i + 1).into()];
            row.extend(series.readings.get(i).map(|values| {
                Cell::new(self.list(self.data(values, unit, None).into_iter().map(|x| self.sheet.show(x).into())))
            }));
            let computed = || means.map(|means| Figure::estimate(self.figure(means[i], unit).value, s.value));
            let mean = written.as_ref().map(|means| means[i]).or_else(computed);
            row.extend(mean.into_iter().chain([*s, Figure::given(*dof)]).map(|figure| self.sheet.show(figure).into()));
            table.rows.push(row);
        }
        self.table(label, self.say("report-series-caption", &[]), table);
    }

    pub(in crate::report::appendix) fn anova(
        &mut self,
        lead: &mut Vec<Line>,
        input: &Input,
        component: &Component,
        anova: &Anova,
    ) -> Quotient {
        let (unit, label, groups) = (&input.unit, self.table_label(), anova.means.len());
        let count = Math::variable("J").then('=', Math::integer(groups));
        lead.push(self.say("report-anova", &[("groups", count.into()), ("table", label.into())]));
        self.document.paragraph(Style::Lead, self.sentences(std::mem::take(lead)));
        let of_s = &anova.series.unit;
        let parts: Vec<Figure> = anova.series.deviations.iter().map(|&s| self.given(s, of_s)).collect();
        self.series_table(label, &anova.series, Some(&anova.means), &parts, [unit, of_s]);
        let [among, within] = [anova.s_among, anova.s_within].map(|s| self.figure(s, of_s));
        self.lead("report-anova-within", &[]);
        self.pooled_step(s_of("b"), &anova.series, parts, within, of_s);
        self.lead("report-anova-among", &[("size", indexed("K", "i").into())]);
        let deviation = bar("x").sub(Math::variable("i")).then('−', bar("x")).squared();
        let squares = sum_to(Math::variable("J"), indexed("K", "i") + deviation);
        let formula = squares.over(Math::variable("J").then('−', Math::integer(1))).root();
        self.equation([Some(s_of("a")), Some(formula), Some(self.quantity(among, of_s))]);
        self.f_test(anova, [among, within]);

        let (s, mean) = (self.figure(component.size, unit), self.figure(anova.mean, unit).value);
        let mean = ("mean", bar("x").then('=', self.quantity(Figure::estimate(mean, s.value), unit)).into());
        let count = if anova.has_effect { groups } else { groups + anova.series.dof() as usize };
        if anova.has_effect {
            let stated = |symbol: Math, s| Line::from(symbol.then('=', self.quantity(self.figure(s, of_s), of_s)));
            let between = ("between", stated(s_of("B"), anova.s_between));
            lead.push(
                self.say("report-anova-accepted", &[between, mean, ("s", stated(Math::variable("s"), component.size))]),
            );
        } else {
            self.lead("report-anova-rejected", &[]);
            self.step(
                Math::variable("s"),
                None,
                pooling(&[among, within], &anova.dofs()),
                self.figure(component.size, of_s),
                of_s,
            );
            lead.push(self.say("report-anova-all", &[mean, ("count", count.to_string().into())]));
        }
        (Some(Math::variable("s").over(Math::integer(count).root())), Working::from(s) / Working::whole(count).root())
    }

    fn f_test(&mut self, anova: &Anova, [among, within]: [Figure; 2]) {
        let (found, critical) = (self.graph.value(anova.f), fisher_quantile(CONSISTENT, anova.dofs()));
        if !found.is_finite() {
            return;
        }
        self.lead("report-anova-ratio", &[]);
        let (formula, working) =
            (s_of("a").squared().over(s_of("b").squared()), Working::from(among).pow(2) / Working::from(within).pow(2));
        self.step(Math::variable("F"), Some(formula), working, Figure::computed(found), &Unit::ONE);
        let [above, below] = anova.dofs().map(|dof| Line::from(dof.to_string()));
        let arguments =
            [("critical", self.sheet.show(Figure::computed(critical)).into()), ("above", above), ("below", below)];
        self.text(if found > critical { "report-anova-significant" } else { "report-anova-insignificant" }, &arguments);
    }

    pub(in crate::report::appendix) fn weighted_mean(
        &mut self,
        lead: &mut Vec<Line>,
        input: &Input,
        component: &Component,
        data: &WeightedMean,
    ) -> Quotient {
        let (unit, label, misfit, x) = (&input.unit, self.table_label(), &data.misfit, indexed("x", "i"));
        let count = Math::variable("n").then('=', Math::integer(data.values.len()));
        let weight = match misfit.weights.known_u() {
            Some(_) => indexed("w", "i")
                .then('=', Math::integer(1) + Math::upright("/") + Math::variable("u").squared().of(x.clone())),
            None => indexed("w", "i"),
        };
        lead.push(self.say(
            "report-weighted-mean",
            &[("count", count.into()), ("table", label.into()), ("weight", weight.into())],
        ));
        self.document.paragraph(Style::Lead, self.sentences(std::mem::take(lead)));
        let mut columns = vec![(x.clone().over_unit(unit), self.data(&data.values, unit, argument(component, None)))];
        columns.extend(self.weight_column(misfit, x.clone(), unit));
        columns.push((
            indexed("e", "i").over_unit(unit),
            Self::to_residuals(misfit, misfit.residuals.iter().copied(), unit),
        ));
        self.numbered_table(label, self.say("report-weighted-caption", &[]), "i", &columns);

        let sum = |term| sum_to(Math::variable("n"), indexed("w", "i") + term);
        let u = self.given(component.u, unit);
        let mean = self.quantity(Figure::estimate(self.figure(data.mean, unit).value, u.value), unit);
        self.lead("report-weighted-value", &[]);
        self.equation([Some(bar("x")), Some(sum(x.clone()).over(sum(Math::EMPTY))), Some(mean)]);
        let residual = [("residual", Line::from(indexed("e", "i").then('=', x.then('−', bar("x")))))];
        let squares = sum(indexed("e", "i").squared());
        lead.push(self.say("report-weighted-u", &[]));
        if misfit.weights.known_u().is_some() {
            self.lead("report-fit-chi-squared", &residual);
            self.consistency(misfit, squares);
            return (Some(Math::integer(1).over(sum(Math::EMPTY).root())), u.into());
        }
        self.lead("report-fit-s", &residual);
        let (s, total) = (self.figure(component.size, unit), Figure::given(misfit.weights.values.iter().sum()));
        let formula = squares.over(Math::variable("n").then('−', Math::integer(1))).root();
        self.equation([Some(Math::variable("s")), Some(formula), Some(self.quantity(s, unit))]);
        (Some(Math::variable("s").over(sum(Math::EMPTY).root())), Working::from(s) / Working::from(total).root())
    }
}
