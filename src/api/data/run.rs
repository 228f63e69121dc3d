//! A procedure's outcome as JSON.

use serde_json::{Map, Value, json};

use super::{FORMAT, Problem, finite};
use crate::base::{Lang, Text};
use crate::procedure::{Datum, Details, Gap, Point, Role, Run, Status, Step, Uncertainty, Verdict};

pub fn run(run: &Run, lang: Lang) -> Value {
    let mut object =
        json!({"format": FORMAT, "file": run.record.source.name, "specification": run.specification.source.name});
    for details in run.details.0.chunk_by(|a, b| a.field.section == b.field.section) {
        object[details[0].field.section] = fields(&Details(details.to_vec()), lang).into();
    }
    let standards = run.standards.iter().map(|standard| {
        let mut object = Map::from_iter([("key".to_owned(), standard.key.as_str().into())]);
        object.extend(fields(&standard.details, lang));
        object.extend([
            ("name".to_owned(), standard.name.get(lang).into()),
            ("valid".to_owned(), standard.is_valid.into()),
            ("traceable".to_owned(), standard.is_traceable.into()),
        ]);
        Value::from(object)
    });
    let problems = |diagnostics| json!(Problem::all(diagnostics, &run.record.source, lang));
    let all = |data: &[Datum]| data.iter().map(|datum| quantity(datum, lang)).collect();
    object["parameters"] = all(&run.parameters);
    object["conditions"] = all(&run.conditions);
    object["standards"] = standards.collect();
    object["steps"] = run.steps.iter().map(|own| step(own, lang)).collect();
    object["decision"] = run.verdict().map(Verdict::code).into();
    object["deviations"] = problems(&run.deviations);
    object["warnings"] = problems(&run.warnings);
    object
}

fn text(text: Option<&Text>, lang: Lang) -> Value {
    text.map(|text| text.get(lang)).into()
}

fn fields(details: &Details, lang: Lang) -> Map<String, Value> {
    details.0.iter().map(|detail| (detail.field.key.to_owned(), text(detail.text.as_ref(), lang))).collect()
}

fn points(points: &[Point], lang: Lang) -> Value {
    let points = points.iter().map(|point| {
        let of = |roles: &[Role]| -> Value {
            point.0.iter().filter(|datum| roles.contains(&datum.role)).map(|datum| quantity(datum, lang)).collect()
        };
        json!({
            "set": of(&[Role::Set]),
            "readings": of(&[Role::Read]),
            "checks": of(&[Role::Check]),
            "intermediates": of(&[Role::Intermediate]),
            "results": of(&[Role::Result]),
        })
    });
    points.collect()
}

fn step(step: &Step, lang: Lang) -> Value {
    let (status, reason) = match &step.status {
        Status::Done => ("done", None),
        Status::NotApplicable => ("not_applicable", None),
        Status::Omitted(reason) => ("omitted", Some(reason)),
    };
    json!({
        "name": step.name,
        "clause": step.declared.clause.as_ref().map(|clause| &clause.text),
        "title": text(step.declared.title.as_ref(), lang),
        "status": status,
        "reason": text(reason, lang),
        "note": text(step.note.as_ref(), lang),
        "points": points(&step.points, lang),
        "as_found": points(&step.as_found, lang),
        "decision": step.verdict().map(Verdict::code),
    })
}

fn quantity(datum: &Datum, lang: Lang) -> Value {
    let one_or_all = |mut values: Vec<Value>| {
        if datum.is_list && datum.gap.is_none() { values.into() } else { values.pop().unwrap_or_default() }
    };
    let mut object = json!({"name": datum.name, "label": text(datum.label.as_ref(), lang)});
    if let Some(gap) = datum.gap {
        object["gap"] = Gap::code(gap).into();
    }
    if datum.answer.is_some() || datum.role == Role::Check {
        object["value"] = datum.answer.into();
        return object;
    } else if datum.words.is_some() && datum.gap.is_none() {
        object["value"] = text(datum.words.as_ref(), lang);
        return object;
    }
    object["unit"] = datum.unit.text().into();
    object["value"] = one_or_all(datum.numbers.iter().map(|&number| finite(number).into()).collect());
    if let ([low, high], true) = (&datum.numbers[..], datum.is_span) {
        (object["value"], object["span"]) = (one_or_all(vec![low.midpoint(*high).into()]), json!([low, high]));
    }
    let bounds = datum.bounds.as_ref().map(|bounds| {
        json!({"lower": bounds.lower.and_then(finite), "upper": bounds.upper.and_then(finite), "text": bounds.text().render(lang)})
    });
    if datum.role != Role::Result {
        if let Some(bounds) = bounds {
            (object["range"], object["in_range"]) = (bounds, (!datum.deviates).into());
        }
        return object;
    }
    let (found, judgement) = (datum.uncertainty.as_ref(), datum.judgement);
    let shown = one_or_all(datum.shown.iter().map(|shown| shown.to_string().into()).collect());
    let more = json!({
        "budget": found.map(|found| &found.budget),
        "u": found.map(|found| found.u),
        "dof": found.and_then(|found| found.dof).and_then(finite),
        "k": found.map(|found| found.k),
        "p": found.and_then(|found| found.p),
        "U": found.map(|found| found.expanded),
        "cmc": found.and_then(|found| found.capability),
        "U_rel": found.and_then(|found| found.relative).map(|relative| relative.0 / 100.0),
        "examples": found.map(Uncertainty::examples),
        "reported": {"value": shown, "U": found.map(|found| found.shown.to_string())},
        "limit": bounds,
        "rule": judgement.map(|judgement| judgement.rule.name()),
        "decision": judgement.map(|judgement| judgement.verdict.code()),
        "probability": judgement.and_then(|judgement| judgement.probability),
    });
    more.as_object().into_iter().flatten().for_each(|(key, value)| object[key] = value.clone());
    object
}
