"""Runs each notebook that invites a name of one's own, with that name edited."""

import json
import random
import re

from conftest import ROOT, run

DEMO = '"demo-a", "demo-b"'
HIDDEN = re.compile(r"<script.*?</script>|<[^>]*>", re.DOTALL)
EDITS = {
    "00-recipes": {"demo-a:gen026": "demo-a:gen002"},
    "01-tour": {'"yeast2", "human1"': '"mine.tsv", "theirs.tsv"', '"arp2"': '"L7"'},
    "07-query": {
        '"yeast", "human"': DEMO,
        "add66": "demo-a:gen002",
        "ribosome biogenesis": "made-up activity A1",
    },
    "10-compare": {'"pombe", "yeast"': DEMO, "apc13": "demo-a:gen002"},
    "12-complexes": {
        '"pombe", "yeast", "human"': DEMO,
        '"yeast", "human"': DEMO,
        "taf1": "demo-a:gen002",
    },
    "14-gene-list": {'"yeast", "human"': DEMO, "RAD51,": "GEN002, GEN003, GEN004,"},
    "15-graphlets": {'"yeast"': '"mine.tsv"'},
    "16-any-two-networks": {"worm-synapses": "edges.csv", "worm-neurons": "nodes.csv"},
}


def write_own_files(folder):
    """Two sides of a small brain, which have no annotations and no sequences."""
    rng = random.Random(1)
    edges = [(v, rng.randrange(v), rng.randint(1, 9)) for v in range(1, 60)]
    for _ in range(150):
        u, v = rng.sample(range(60), 2)
        edges.append((u, v, rng.randint(1, 9)))
    for name, side in (("mine.tsv", "L"), ("theirs.tsv", "R")):
        lines = [f"{side}{u}\t{side}{v}\n" for u, v, _ in edges]
        (folder / name).write_text("".join(lines))
    lines = [f"{side}{u},{side}{v},{w}\n" for side in "LR" for u, v, w in edges]
    (folder / "edges.csv").write_text("".join(lines))
    lines = [f"{side}{v},P{v},{side}\n" for side in "LR" for v in range(60)]
    (folder / "nodes.csv").write_text("node_id,pair,hemisphere\n" + "".join(lines))


def write_edited(name, folder):
    notebook = json.loads((ROOT / "notebooks" / f"{name}.ipynb").read_text())
    cells = [cell for cell in notebook["cells"] if cell["cell_type"] == "code"]
    for old, new in EDITS[name].items():
        assert any(old in "".join(cell["source"]) for cell in cells), old
        for cell in cells:
            cell["source"] = "".join(cell["source"]).replace(old, new)
    path = folder / f"{name}.ipynb"
    path.write_text(json.dumps(notebook))
    return path


def test_every_page_follows_its_edited_name(tmp_path, newcomer):
    write_own_files(tmp_path)
    paths = [write_edited(name, tmp_path) for name in EDITS]
    report = ["go", "run", "./tools/report", "-python", ".env/venv/bin/python"]
    env = newcomer | {"JUPYTER_PATH": str(ROOT / ".env/jupyter")}
    run(*report, "-out", tmp_path / "report", "-update", *paths, env=env)

    shown = {}
    for path in paths:
        cells = json.loads(path.read_text())["cells"]
        outputs = [output for cell in cells for output in cell.get("outputs", [])]
        markup = [output.get("data", {}).get("text/html", []) for output in outputs]
        shown[path.name[:2]] = HIDDEN.sub(" ", "".join(map("".join, markup)))
    for page in ("00", "07", "10", "12", "14"):
        assert "GEN002" in shown[page]
    assert "L7" in shown["01"] and "L7" in (tmp_path / "results/sides.csv").read_text()
    assert "roles were not tested" in shown["15"] and "mine is nearest" in shown["15"]
    for page in ("01", "15", "16"):
        assert "yeast" not in shown[page] and "synth" not in shown[page]
