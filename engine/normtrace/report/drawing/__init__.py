"""The drawings of a report: the cross-section and the loading scheme."""
