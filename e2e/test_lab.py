"""Drives real JupyterLab in headless Chromium."""

import contextlib
import json
import os
import re
import signal
import socket
import subprocess
import time
import urllib.error
import urllib.request

import pytest
from conftest import QUIET, ROOT, browse_the_tour, chromium, run, wait_for
from playwright.sync_api import expect, sync_playwright

SHOTS = os.environ.get("GRAAL_SCREENSHOTS")
# As on a busy machine: GoNB's script hangs up on a handshake that takes over 0.5 s.
LATE_HANDSHAKE = """() => {
    const send = WebSocket.prototype.send;
    WebSocket.prototype.send = function (message) {
        if (!String(message).includes('"comm_open"')) return send.call(this, message);
        WebSocket.prototype.send = send;
        setTimeout(() => send.call(this, message), 1000);
    };
}"""
LIST = """%%
nb.Choose([]string{"first", "second"}, func(option string) dataframe.DataFrame {
    return table.New("chosen").Add(option).Frame()
})"""
NETWORK = """%%
g := nb.Must(data.Network(ctx, "synth-a1"))
"""
# Few of our pages' cells take long enough to be stopped, and none does on made-up data.
STOPPED = [
    """%%
g, h := nb.Pair(data.Networks(ctx, []string{"synth-a1", "synth-large"}))
nb.Must(align.Runs(ctx, refine.Method{Effort: 2}, g, h, 9999, 1))""",
    """%%
nb.Save("after-stop.csv", table.New("a").Add(1))""",
]


def listens(port):
    with socket.socket() as probe:
        return probe.connect_ex(("127.0.0.1", port)) == 0


@pytest.fixture(scope="module")
def lab(tmp_path_factory):
    """Starts make lab on copies of the notebooks; gives its address, token and folder."""
    home = tmp_path_factory.mktemp("lab")
    for name in ("01-tour.ipynb", "07-query.ipynb", "12-complexes.ipynb"):
        notebook = json.loads((ROOT / "notebooks" / name).read_text())
        for cell in notebook["cells"]:
            if cell["cell_type"] == "code":
                cell.update(outputs=[], execution_count=None)
        (home / name).write_text(json.dumps(notebook))
    blank: dict = {"cell_type": "code", "execution_count": None, "metadata": {}}
    notebook["cells"] = [
        blank | {"id": f"cell-{i}", "outputs": [], "source": source}
        for i, source in enumerate(STOPPED)
    ]
    (home / "stopped.ipynb").write_text(json.dumps(notebook))
    with socket.socket() as probe:
        probe.bind(("127.0.0.1", 0))
        port = probe.getsockname()[1]
    flags = (
        f"--no-browser --allow-root --port={port} "
        "--LabApp.news_url=None --LabApp.extension_manager=readonly "
        "--LabApp.check_for_updates_class=jupyterlab.NeverCheckForUpdate"
    )
    env = os.environ | {
        "STUDY": "synthetic",
        "GRAAL_CACHE": str(home / ".cache"),
        "JUPYTER_CONFIG_DIR": str(home / ".config"),
        "JUPYTER_RUNTIME_DIR": str(home / ".runtime"),
    }
    log = home / ".log"
    with log.open("w") as out:
        server = subprocess.Popen(
            ["make", "lab", f"LABFLAGS={flags}", f"LABDIR={home}"],
            cwd=ROOT,
            env=env,
            stdout=out,
            stderr=out,
            start_new_session=True,
        )
    try:
        for _ in range(600):
            if found := re.search(r"token=(\w{20,})", log.read_text()):
                break
            assert server.poll() is None, log.read_text()
            time.sleep(0.2)
        assert found, log.read_text()
        wait_for(lambda: listens(port))
        yield f"http://127.0.0.1:{port}", found[1], home
    finally:
        os.killpg(server.pid, signal.SIGTERM)
        server.wait()


@pytest.fixture
def page(request):
    expect.set_options(timeout=90_000)
    with sync_playwright() as playwright:
        browser = playwright.chromium.launch(executable_path=chromium(), args=QUIET)
        page = browser.new_page(viewport={"width": 1280, "height": 6000})
        yield page
        if SHOTS:
            page.screenshot(path=f"{SHOTS}/{request.node.name}.png")
        browser.close()


def connected(page):
    # GoNB reports no status until a cell has run.
    status = re.compile(r"Go \(graal\) \| (Idle|Unknown)")
    expect(page.get_by_text(status)).to_be_visible()


def open_notebook(page, lab, name):
    page.goto(f"{lab[0]}/lab/workspaces/{name[:2]}/tree/{name}?token={lab[1]}")
    connected(page)


def run_all(page):
    menu(page, "Run", "Run All Cells")
    expect(page.locator(".graal-provenance")).to_be_visible()
    expect(page.get_by_text("Go (graal) | Idle")).to_be_visible()


def menu(page, name, item):
    page.get_by_role("menuitem", name=name, exact=True).click()
    page.locator(".lm-Menu-itemLabel").get_by_text(item, exact=True).click()


def new_cell(page, source):
    """Types into the last cell, which running the one before has added."""
    count = page.locator(".jp-Notebook:visible .jp-Cell").count()
    cell = page.locator(".jp-Notebook:visible .jp-Cell").nth(count - 1)
    cell.locator(".cm-content").click()
    page.keyboard.press("Control+End")
    page.keyboard.insert_text(source)
    return cell


def run_cell(page, source):
    cell = new_cell(page, source)
    count = page.locator(".jp-Notebook:visible .jp-Cell").count()
    page.keyboard.press("Shift+Enter")
    expect(page.locator(".jp-Notebook:visible .jp-Cell")).to_have_count(count + 1)
    return cell.locator(".jp-OutputArea")


def test_the_token_is_needed(lab):
    with pytest.raises(urllib.error.HTTPError, match="403"):
        urllib.request.urlopen(lab[0] + "/api/contents")


def test_from_the_recipes_to_a_new_notebook(page, lab):
    page.goto(f"{lab[0]}/?token={lab[1]}")
    connected(page)
    expect(page.locator(".jp-Notebook h1")).to_contain_text("Recipes")
    assert page.url.endswith("my-recipes.ipynb")
    # Jupyter does not trust its outputs yet, and so has removed their scripts.
    picture = page.get_by_alt_text("A network of").first
    wait_for(lambda: picture.evaluate("image => image.naturalWidth"))
    expect(page.get_by_text("8 of 73 rows.")).to_be_visible()

    menu(page, "File", "New Launcher")
    page.locator(".jp-LauncherCard[data-category=Notebook]").get_by_text(
        "Go (graal)"
    ).click()
    expect(page).to_have_url(re.compile("Untitled"))
    new_cell(page, NETWORK + "nb.Show(g.")
    completer = page.locator(".jp-Completer:visible")

    def completes():
        """A Tab is lost until the page has its kernel, which it does not announce."""
        page.keyboard.press("Tab")
        with contextlib.suppress(AssertionError):
            expect(completer).to_be_visible(timeout=10_000)
        return completer.count()

    wait_for(completes, seconds=240)
    completer.get_by_text("NumEdges").click()
    output = run_cell(page, '(), "<b>")')
    expect(output).to_contain_text("1116<b>")

    output = run_cell(page, 'var mine = nb.Must(data.Network(ctx, "mine.tsv"))')
    expect(output).to_contain_text("Error: mine.tsv: no such file.")
    expect(output).to_contain_text("the kernel has forgotten mine.")
    expect(output).not_to_contain_text(re.compile(r"exit status|\.go:"))
    expect(run_cell(page, "%%\nnb.Show(1 + 1)")).to_have_text("2")

    page.evaluate(LATE_HANDSHAKE)
    output = run_cell(page, LIST)
    output.locator("select").select_option(label="second")
    expect(output.locator(".graal-table")).to_contain_text("second")
    output.get_by_role("button", name="Done").click()
    expect(output).to_contain_text("This shows second.")


def test_looking_through_the_tour_in_the_dark(page, lab):
    open_notebook(page, lab, "01-tour.ipynb")
    page.get_by_role("menuitem", name="Settings", exact=True).click()
    for item in ("Theme", "JupyterLab Dark"):
        page.locator(".lm-Menu-itemLabel").get_by_text(item, exact=True).click()
    expect(page.locator("body[data-jp-theme-light=false]")).to_have_count(1)
    expect(page.locator("#jupyterlab-splash")).to_have_count(0)
    run_all(page)
    expect(page.locator(".jp-OutputArea").last).to_contain_text("a table of 229 rows")
    browse_the_tour(page)
    colour = page.get_by_role("button", name="Next").first.evaluate(
        "button => getComputedStyle(button).color"
    )
    assert min(map(float, re.findall(r"[\d.]+", colour)[:3])) > 180


def test_stop_ends_run_all(page, lab):
    open_notebook(page, lab, "stopped.ipynb")
    menu(page, "Run", "Run All Cells")
    output = page.locator(".jp-OutputArea").first
    expect(output.locator("progress")).to_be_visible()
    menu(page, "Kernel", "Interrupt Kernel")
    expect(output).to_contain_text("Interrupted.")
    expect(output.locator("progress")).to_have_count(0)
    expect(output).not_to_contain_text("exit status")
    page.locator(".jp-Notebook-footer").click()
    expect(run_cell(page, "%%\nnb.Show(1 + 1)")).to_have_text("2")
    assert not (lab[2] / "after-stop.csv").exists()


def test_a_proteins_page_reads_from_the_left(page, lab):
    open_notebook(page, lab, "07-query.ipynb")
    run_all(page)
    sides = page.locator(".graal-protein :is(td, th)").evaluate_all(
        "cells => cells.map(cell => getComputedStyle(cell).textAlign)"
    )
    assert set(sides) == {"left"}
    assert (lab[2] / "results/protein.csv").read_text().startswith("protein,species")


def test_the_modules_fit_the_window(page, lab):
    open_notebook(page, lab, "12-complexes.ipynb")
    run_all(page)
    hidden = page.locator(".graal-table:visible").evaluate_all(
        "tables => tables.map(table => table.scrollWidth - table.clientWidth)"
    )
    assert set(hidden) == {0}


def test_a_proteins_page_fits_the_window(graal, newcomer, tmp_path):
    inputs = "synth-a1 synth-large --ontology synth-go --right synth-go-large"
    path = tmp_path / "page.html"
    run(
        graal,
        "protein",
        *inputs.split(),
        "--protein=GEN001",
        "--out",
        path,
        env=newcomer,
    )
    with sync_playwright() as playwright:
        browser = playwright.chromium.launch(executable_path=chromium(), args=QUIET)
        page = browser.new_page(viewport={"width": 1200, "height": 800})
        requested = []
        page.on("request", lambda request: requested.append(request.url))
        page.goto(path.as_uri())
        assert page.evaluate("document.documentElement.scrollWidth") <= 1200
        assert page.locator("th.why").first.evaluate("cell => cell.offsetWidth") > 400
        assert page.locator("svg circle title").count() > 2
        assert [url for url in requested if not url.startswith("data:")] == [page.url]
        browser.close()
