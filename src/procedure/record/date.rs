//! Dates as people write them.

use jiff::civil::Date;

use super::{fold, narrow};

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Fault {
    NotADate,
    /// The day and the month may be either way round.
    Ambiguous(Date, Date),
}

/// What a field for a date may hold.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Period {
    Day(Date),
    /// From the first to the last, as for a calibration that takes several.
    Days(Date, Date),
    /// By its first day: `2026年12月`.
    Month(Date),
    /// `长期`, for a standard that does not expire.
    Unlimited,
}

const UNLIMITED: [&str; 9] =
    ["长期", "长期有效", "永久", "永久有效", "indefinite", "indefinitely", "unlimited", "permanent", "no_expiry"];

impl Period {
    pub fn parse(text: &str) -> Result<Self, Fault> {
        if UNLIMITED.contains(&&*fold(text)) {
            return Ok(Self::Unlimited);
        }
        let text: String = text.chars().map(narrow).collect();
        if let Some(span) = days(&text, &["~", "〜", " to ", "至", "到", " - ", " – ", "—"]) {
            return Ok(span);
        }
        parse(&text).map(Self::Day).or_else(|fault| match fault {
            Fault::Ambiguous(..) => Err(fault),
            Fault::NotADate => days(&text, &["/", "–", "-"]).or_else(|| month(&text)).ok_or(fault),
        })
    }

    pub fn first(self) -> Date {
        match self {
            Self::Day(day) | Self::Days(day, _) | Self::Month(day) => day,
            Self::Unlimited => Date::MAX,
        }
    }

    pub fn last(self) -> Date {
        match self {
            Self::Days(_, last) => last,
            Self::Month(first) => first.last_of_month(),
            _ => self.first(),
        }
    }

    /// In the form of ISO 8601.
    pub fn iso(self) -> String {
        match self {
            Self::Day(day) => day.to_string(),
            Self::Days(first, last) => format!("{first}/{last}"),
            Self::Month(first) => format!("{}-{:02}", first.year(), first.month()),
            Self::Unlimited => "unlimited".to_owned(),
        }
    }
}

/// Two days with one of the `joins` between them. One may leave out what it shares with the other, as in
/// `2026年3月18日至19日` and `18–19 March 2026`.
fn days(text: &str, joins: &[&str]) -> Option<Period> {
    let cuts = joins.iter().flat_map(|join| text.match_indices(*join)).take(16);
    cuts.map(|(at, join)| (text[..at].trim(), text[at + join.len()..].trim())).find_map(|(left, right)| {
        let (first, last) = match (parse(left), parse(right)) {
            (Ok(first), Ok(last)) => (first, last),
            (Ok(first), _) => {
                let (year, month) = (first.year(), first.month());
                (first, parse(&format!("{year}-{month}-{right}")).or_else(|_| parse(&format!("{year}-{right}"))).ok()?)
            }
            (_, Ok(last)) if right.contains(|c: char| c.is_ascii_alphabetic()) => {
                (Date::new(last.year(), last.month(), left.parse().ok()?).ok()?, last)
            }
            _ => return None,
        };
        (first <= last).then_some(if first == last { Period::Day(first) } else { Period::Days(first, last) })
    })
}

fn month(text: &str) -> Option<Period> {
    let parts: Vec<&str> = text.split(|c| SEPARATORS.contains(c)).filter(|part| !part.is_empty()).collect();
    let [a, b] = parts[..] else { return None };
    parse(&format!("{a}-{b}-1"))
        .or_else(|_| parse(&format!("{b}-{a}-1")))
        .ok()
        .filter(|day| day.day() == 1)
        .map(Period::Month)
}

const SEPARATORS: &str = " \u{a0}-–/.,年月日";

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
fn parse(text: &str) -> Result<Date, Fault> {
    let text = text.chars().map(narrow).collect::<String>().to_lowercase();
    let text = match text.split_once(':') {
        Some((before, _)) => before.trim_end_matches(|c: char| c.is_ascii_digit()).trim_end_matches(['t', ' ']),
        None => &text,
    };
    let mut parts: Vec<&str> = text.split(|c| SEPARATORS.contains(c)).filter(|part| !part.is_empty()).collect();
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
    fn spans_and_months_are_periods() {
        let spans = "2026-03-18~2026-03-20|2026年3月18日至20日|2026.3.18-3.20|2026-03-18/2026-03-20|18–20 March 2026|\
                     2026-03-18 09:30 to 2026-03-20 10:00|18.03.2026 - 20.03.2026|2026年3月18日～3月20日";
        for text in spans.split('|') {
            assert_eq!(Period::parse(text), Ok(Period::Days(date(2026, 3, 18), date(2026, 3, 20))), "{text}");
        }
        for text in ["2026年12月", "2026-12", "2026.12", "12/2026", "Dec 2026"] {
            assert_eq!(Period::parse(text), Ok(Period::Month(date(2026, 12, 1))), "{text}");
        }
        assert_eq!(Period::parse("2026-03-20~2026-03-18"), Err(Fault::NotADate));
    }

    #[test]
    fn doubtful_and_impossible_dates_are_refused() {
        assert_eq!(parse("01/02/2026"), Err(Fault::Ambiguous(date(2026, 2, 1), date(2026, 1, 2))));
        for text in ["2026-02-30", "26-03-18", "2026-03", "46099", "soon", ""] {
            assert_eq!(parse(text), Err(Fault::NotADate), "{text}");
        }
    }
}
