"""Fixtures for the tests that use graal from outside, as its users do."""

import contextlib
import os
import shutil
import subprocess
import time
from pathlib import Path

import pytest
from playwright.sync_api import expect

ROOT = Path(__file__).resolve().parent.parent
QUIET = [
    "--disable-background-networking",
    "--disable-component-update",
    "--disable-sync",
    "--disable-quic",
]


def run(*command, cwd=ROOT, env=None):
    done = subprocess.run(
        [str(word) for word in command],
        cwd=cwd,
        env=env,
        capture_output=True,
        text=True,
        check=False,
    )
    assert done.returncode == 0, done.stdout + done.stderr
    return done.stdout + done.stderr


def chromium():
    path = shutil.which(os.environ.get("CHROMIUM", "chromium"))
    assert path, "install Chromium, or name it in CHROMIUM"
    return path


def browse_the_tour(page):
    """Uses the table of pairs and the first figure, in JupyterLab or in the report."""
    pairs = page.locator(".graal-table", has_text="synth-a1 degree")
    degrees = pairs.locator("tbody td:nth-child(3)")
    expect(pairs).to_contain_text("Rows 1 to 8 of 229.")
    pairs.get_by_role("button", name="Next").click()
    expect(pairs).to_contain_text("Rows 9 to 16 of 229.")
    for _ in ("rising", "falling"):
        pairs.get_by_role("columnheader", name="synth-a1 degree").click()
    highest = [int(text) for text in degrees.all_inner_texts()]
    assert highest == sorted(highest, reverse=True) and highest[-1] > 9
    pairs.get_by_role("searchbox").press_sequentially("a1x002")
    expect(pairs.locator("tbody tr")).to_have_count(1)
    expect(pairs.locator("tbody")).to_contain_text("A1X002")

    figure = page.locator(".graal-figure").first
    expect(figure.get_by_role("img", name="A network of")).to_be_visible()
    node = figure.locator("circle").last
    node.hover()
    expect(figure.locator("output")).to_have_text(node.text_content())
    width = node.bounding_box()["width"]
    figure.get_by_role("button", name="Zoom in").click()
    assert node.bounding_box()["width"] > 1.5 * width


def processes():
    """The living processes, each with its command line and its environment."""
    for folder in Path("/proc").glob("[0-9]*"):
        with contextlib.suppress(OSError):
            words = (folder / "cmdline").read_text(errors="replace").split("\0")
            yield int(folder.name), words, (folder / "environ").read_bytes()


def wait_for(condition, seconds=120):
    deadline = time.monotonic() + seconds
    while not (found := condition()):
        assert time.monotonic() < deadline, "it never happened"
        time.sleep(0.02)
    return found


@pytest.fixture
def newcomer(tmp_path):
    """The environment of someone with no data, who never reaches the data's hosts."""
    unset = ("GRAAL_", "JUPYTER_", "MAKE", "MFLAGS", "STUDY")
    env = {k: v for k, v in os.environ.items() if not k.startswith(unset)}
    cache = tmp_path / "my cache"
    cache.mkdir()
    return env | {"GRAAL_CACHE": str(cache), "GRAAL_MIRROR": "none"}


@pytest.fixture(scope="session")
def graal(tmp_path_factory):
    binary = tmp_path_factory.mktemp("bin") / "graal"
    run("go", "build", "-o", binary, "./cmd/graal")
    return binary
