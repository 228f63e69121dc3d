//! Units, and the scales of temperature, level and rotation.
