"""Fixtures for the tests that use graal from outside, as its users do."""

import os
import subprocess
from pathlib import Path

import pytest

ROOT = Path(__file__).resolve().parent.parent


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
