"""Evaluation of many rows at once with NumPy. Row by row, it means what `Evaluator` means."""
