# Type B distributions.
