//! Dates as people write them.

use jiff::civil::Date;

use super::narrow;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Fault {
    NotADate,
    /// The day and the month may be either way round.
    Ambiguous(Date, Date),
}

const MONTHS: [&str; 12] = [
    "january",
    "february",
    "march",
    "april",
    "may",
    "june",
    "july",
    "august",
    "september",
    "october",
    "november",
    "december",
];

/// The year has four digits. A time of day after the date is passed over.
pub fn parse(text: &str) -> Result<Date, Fault> {
    let text = text.chars().map(narrow).collect::<String>().to_lowercase();
    let text = match text.split_once(':') {
        Some((before, _)) => before.trim_end_matches(|c: char| c.is_ascii_digit()).trim_end_matches(['t', ' ']),
        None => &text,
    };
    let mut parts: Vec<&str> =
        text.split(|c| " \u{a0}-–/.,年月日".contains(c)).filter(|part| !part.is_empty()).collect();
    if let [compact] = parts[..]
        && compact.len() == 8
        && compact.is_ascii()
    {
        parts = vec![&compact[..4], &compact[4..6], &compact[6..]];
    }
    let named = |part: &str| MONTHS.iter().position(|month| part.len() >= 3 && month.starts_with(part));
    let date = |year: &str, month: &str, day: &str| {
        let month = named(month).map(|i| i as i8 + 1).or_else(|| month.parse().ok())?;
        let day = ["st", "nd", "rd", "th"].iter().find_map(|end| day.strip_suffix(end)).unwrap_or(day);
        Date::new(year.parse().ok().filter(|year| (1900..=9999).contains(year))?, month, day.parse().ok()?).ok()
    };
    let [first, second, third] = parts[..] else { return Err(Fault::NotADate) };
    match (date(first, second, third), date(third, second, first), date(third, first, second)) {
        (Some(date), ..) => Ok(date),
        // Points are written only with the day first.
        (_, Some(a), Some(b)) if a != b && !text.contains('.') => Err(Fault::Ambiguous(a, b)),
        (_, a, b) => a.or(b).ok_or(Fault::NotADate),
    }
}

#[cfg(test)]
mod tests {
    use jiff::civil::date;

    use super::*;

    #[test]
    fn every_clear_spelling_gives_the_same_day() {
        let texts = "2026-03-18|2026/3/18|2026.03.18|2026年3月18日|２０２６－０３－１８|20260318|18/03/2026|3/18/2026|\
                     18.03.2026|18 Mar 2026|March 18th, 2026|18-Mar-2026|2026-03-18T09:30:00|2026/3/18 0:00";
        for text in texts.split('|') {
            assert_eq!(parse(text), Ok(date(2026, 3, 18)), "{text}");
        }
    }

    #[test]
    fn doubtful_and_impossible_dates_are_refused() {
        assert_eq!(parse("01/02/2026"), Err(Fault::Ambiguous(date(2026, 2, 1), date(2026, 1, 2))));
        for text in ["2026-02-30", "26-03-18", "2026-03", "46099", "soon", ""] {
            assert_eq!(parse(text), Err(Fault::NotADate), "{text}");
        }
    }
}
