"""Arrays that carry their unit. Only this package imports NumPy, and only when it is first needed."""
