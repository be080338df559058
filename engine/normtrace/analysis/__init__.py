"""Questions about the rules themselves: tests, coverage, errata, proofs."""
