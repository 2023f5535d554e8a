"""Fixtures for the tests that use graal from outside, as its users do."""

import contextlib
import os
import shutil
import subprocess
import time
from pathlib import Path

import pytest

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
    (cache / "offline").touch()
    return env | {"GRAAL_CACHE": str(cache)}


@pytest.fixture(scope="session")
def graal(tmp_path_factory):
    binary = tmp_path_factory.mktemp("bin") / "graal"
    run("go", "build", "-o", binary, "./cmd/graal")
    return binary
