"""Talks to the kernel with jupyter_client, as any front end may."""

import contextlib
import os
import signal

import pytest
from conftest import ROOT, processes, wait_for
from jupyter_client.kernelspec import KernelSpecManager
from jupyter_client.manager import KernelManager

PATIENCE = 240


@contextlib.contextmanager
def started(folder):
    specs = KernelSpecManager(kernel_dirs=[str(ROOT / ".env/jupyter/kernels")])
    manager = KernelManager(kernel_name="graal", kernel_spec_manager=specs)
    manager.start_kernel(cwd=folder, env=os.environ | {"MARK": str(folder)})
    client = manager.client()
    client.start_channels()
    try:
        client.wait_for_ready(timeout=PATIENCE)
        yield manager, client
    finally:
        client.stop_channels()
        manager.shutdown_kernel()


@pytest.fixture(scope="module")
def home(tmp_path_factory):
    return tmp_path_factory.mktemp("kernel")


@pytest.fixture(scope="module")
def client(home):
    with started(home) as (_, client):
        yield client


def execute(client, code):
    """Gives the cell's status, and all that it has printed."""
    printed, states = [], []

    def note(output):
        content = output["content"]
        printed.append(content.get("text", "") + content.get("evalue", ""))
        if "execution_state" in content:
            states.append(content["execution_state"])

    reply = client.execute_interactive(code, output_hook=note, timeout=PATIENCE)
    assert states == ["busy", "idle"]
    assert reply["content"]["execution_count"] > 0
    return reply["content"]["status"], "".join(printed)


@pytest.mark.parametrize(
    ("line", "reason", "name"),
    [
        ('var data = nb.Must(os.Open("mine"))', "no such file", "data"),
        ("var years = series.Ints(1).Records()[1]", "panic: runtime error", "years"),
        (
            'var _, b = func() (int, int) { log.Fatal("no"); return 1, 2 }()',
            "no",
            "_, b",
        ),
    ],
)
def test_the_cell_after_a_failed_var_line_runs(client, line, reason, name):
    status, said = execute(client, line)
    assert status == "error" and reason in said and f"forgotten {name}." in said
    assert execute(client, "%%\nfmt.Print(data.Network != nil)") == ("ok", "true")


def test_a_var_line_that_fails_later_does_not_stop_the_cell(client, home):
    (home / "file").write_text("text")
    code = 'var good = 1\nvar text = nb.Must(os.ReadFile("file"))\nvar n = len(text)'
    assert execute(client, code) == ("ok", "")
    (home / "file").unlink()
    status, said = execute(client, '%%\nfmt.Print("good is ", good)')
    assert status == "ok" and said.endswith("good is 1")
    assert "forgotten text, and what depends on that: n." in said


def test_rm_removes_the_users_variable(client):
    assert execute(client, "var data = 1") == ("ok", "")
    assert execute(client, "%rm data") == ("ok", ". removed var data\n")
    assert execute(client, "%%\nfmt.Print(data.Network != nil)") == ("ok", "true")


def test_help_in_an_unclosed_call(client):
    def help_for(code):
        reply = client.inspect(code, reply=True, timeout=PATIENCE)
        return reply["content"]["data"]

    call = "%%\ng := nb.Must(data.Network("
    found = wait_for(lambda: help_for(call), seconds=PATIENCE)
    assert "func data.Network(" in found["text/markdown"]
    assert "text/plain" not in help_for(call + 'ctx, "yea')


def test_every_request_gets_its_reply(client):
    client.is_complete("func f() {")
    assert client.get_shell_msg(timeout=PATIENCE)["content"]["status"] == "incomplete"
    history = client.history(hist_access_type="tail", n=5, reply=True, timeout=PATIENCE)
    assert history["content"] == {"status": "ok", "history": []}
    assert client.comm_info(reply=True, timeout=PATIENCE)["content"]["comms"] == {}


def test_shutdown_is_answered_on_control(tmp_path):
    with started(tmp_path) as (_, client):
        assert client.shutdown(reply=True, timeout=30)["content"]["status"] == "ok"


def test_nothing_outlives_a_killed_relay(tmp_path):
    def living():
        return [
            words for _, words, env in processes() if f"MARK={tmp_path}".encode() in env
        ]

    with started(tmp_path) as (manager, client):
        client.execute('%%\nos.Create("begun")\ntime.Sleep(time.Hour)')
        wait_for((tmp_path / "begun").exists, seconds=PATIENCE)
        assert any(words[0].endswith("gonb") for words in living())
        os.kill(manager.provisioner.pid, signal.SIGKILL)
        wait_for(lambda: not living(), seconds=20)
