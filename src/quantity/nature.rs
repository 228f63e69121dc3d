//! What tells quantities of one dimension apart.
//!
//! 20 °C and 20 K have the same size, 2 dB and 200 % are both plain numbers, and 1 rad/s and 1 Hz are both 1/s. The
//! nature of a quantity starts from its unit and follows it through a formula. It never changes a number: it lets
//! `spec/lower` see when two such quantities are taken for each other.

/// The zero that a scale counts from.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Origin {
    AbsoluteZero,
    Celsius,
    Fahrenheit,
    /// The references of levels in decibels.
    Milliwatt,
    Watt,
    Volt,
    Millivolt,
    Microvolt,
}

impl Origin {
    /// The unit that names the scale.
    pub fn symbol(self) -> &'static str {
        match self {
            Self::AbsoluteZero => "K",
            Self::Celsius => "°C",
            Self::Fahrenheit => "°F",
            Self::Milliwatt => "dBm",
            Self::Watt => "dBW",
            Self::Volt => "dBV",
            Self::Millivolt => "dBmV",
            Self::Microvolt => "dBµV",
        }
    }

    /// Whether it is that of a temperature scale whose zero is not the absolute one.
    pub fn is_offset(self) -> bool {
        matches!(self, Self::Celsius | Self::Fahrenheit)
    }

    pub fn is_level(self) -> bool {
        self != Self::AbsoluteZero && !self.is_offset()
    }
}

/// Whether a quantity is a point on a scale, or a distance along it.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Scale {
    #[default]
    Unknown,
    /// Counted from this zero; or a product or power of such a quantity.
    From(Origin),
    /// Written in kelvins, which serve for temperatures and for differences alike.
    Kelvins,
    Difference,
    /// Made with a unit such as `Ω/°C`, and so meant for that scale.
    Per(Origin),
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Nature {
    pub scale: Scale,
    /// The power of the decibel in it: 1 for `dB/km`, −1 for `mV/dB`.
    pub decibels: i8,
    /// The power of the radian or the degree in it.
    pub angles: i8,
    /// The power of whole cycles in it: 1 for `Hz` and for `r/min`.
    pub cycles: i8,
    /// A fraction such as 2 %, or a quotient of like quantities.
    pub is_ratio: bool,
    /// It has a factor π, which may yet turn cycles into radians or back.
    pub has_pi: bool,
    /// Mixing it up is refused. For °C, dB and Hz it is a warning, since files of format 1 with such a doubt must load.
    pub is_strict: bool,
}

impl Nature {
    pub const PLAIN: Self = Self {
        scale: Scale::Unknown,
        decibels: 0,
        angles: 0,
        cycles: 0,
        is_ratio: false,
        has_pi: false,
        is_strict: false,
    };

    /// That of a product with a power of another, apart from its scale and from being a ratio.
    pub fn times(self, other: Self, power: f64) -> Self {
        let add = |own: i8, others: i8| own.saturating_add((f64::from(others) * power) as i8);
        Self {
            decibels: add(self.decibels, other.decibels),
            angles: add(self.angles, other.angles),
            cycles: add(self.cycles, other.cycles),
            has_pi: self.has_pi || other.has_pi,
            is_strict: self.is_strict || other.is_strict,
            ..Self::PLAIN
        }
    }

    /// The scale on which a unit of this nature is written.
    pub fn written_from(self) -> Option<Origin> {
        match self.scale {
            Scale::From(origin) => Some(origin),
            Scale::Kelvins => Some(Origin::AbsoluteZero),
            Scale::Unknown | Scale::Difference | Scale::Per(_) => None,
        }
    }

    /// Whether one counts radians where the other counts cycles.
    pub fn turns_unlike(self, other: Self) -> bool {
        let crossed = |a: Self, b: Self| a.angles != 0 && a.cycles == 0 && b.cycles == a.angles && b.angles == 0;
        crossed(self, other) || crossed(other, self)
    }
}
