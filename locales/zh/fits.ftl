# Fitted curves.
