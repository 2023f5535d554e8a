"""Interrupts the report, and runs it where it cannot cache."""

import os
import signal
import subprocess

from conftest import ROOT, processes, run, wait_for


def report(tmp_path, *notebooks):
    tool = tmp_path / "report"
    run("go", "build", "-o", tool, "./tools/report")
    return [tool, "-python", ".env/venv/bin/python", "-out", tmp_path, *notebooks]


def environment(newcomer):
    return newcomer | {"STUDY": "synthetic", "JUPYTER_PATH": str(ROOT / ".env/jupyter")}


def test_ctrl_c_leaves_nothing_behind(tmp_path, newcomer):
    mark = f"MARK={tmp_path}".encode()

    def started():
        return [" ".join(words) for _, words, env in processes() if mark in env]

    running = subprocess.Popen(
        report(tmp_path),
        cwd=ROOT,
        env=environment(newcomer) | {"MARK": str(tmp_path)},
        stderr=subprocess.PIPE,
        text=True,
        start_new_session=True,
    )
    wait_for(lambda: any("gopls" in command for command in started()))
    os.killpg(running.pid, signal.SIGINT)
    said = running.communicate()[1]
    assert "interrupted" in said and "Traceback" not in said
    wait_for(lambda: not started(), seconds=5)


def test_an_unwritable_cache_is_mentioned_once(tmp_path, newcomer):
    (tmp_path / "file").touch()
    env = environment(newcomer) | {"GRAAL_CACHE": str(tmp_path / "file" / "cache")}
    said = run(*report(tmp_path, "notebooks/01-tour.ipynb"), env=env)
    assert said.count("not being cached") == 1
    assert (tmp_path / "01-tour.html").read_text().count("not being cached") == 1
