"""Has other programs read our output, and build the same trees."""

import io
import json
import random
from itertools import combinations

import pytest
from Bio import Phylo
from Bio.Phylo.TreeConstruction import DistanceMatrix, DistanceTreeConstructor
from conftest import run
from scipy.cluster.hierarchy import average, cophenet

NAMES = ["a (1)", "b_c", "d:é", "e,f", "g", "h"]


@pytest.fixture
def networks(tmp_path):
    rng = random.Random(1)
    for size, name in enumerate(NAMES):
        pairs = rng.sample(list(combinations(range(40 + size), 2)), 101 + 13 * size)
        (tmp_path / f"{name}.el").write_text("".join(f"n{u} n{v}\n" for u, v in pairs))
    return [tmp_path / f"{name}.el" for name in NAMES]


def test_trees(graal, networks, tmp_path, newcomer):
    def distance(g, h):
        run(graal, "align", g, h, "--out", tmp_path / "pair", env=newcomer)
        return 1 - json.loads((tmp_path / "pair.json").read_text())["ec"]

    def paths(tree):
        leaf = {node.name: node for node in tree.get_terminals()}
        return [tree.distance(leaf[a], leaf[b]) for a, b in combinations(NAMES, 2)]

    def ours(algorithm):
        text = run(graal, "tree", *networks, "--algorithm", algorithm, env=newcomer)
        return paths(Phylo.read(io.StringIO(text.splitlines()[0]), "newick"))

    distances = [distance(g, h) for g, h in combinations(networks, 2)]
    assert ours("upgma") == pytest.approx(cophenet(average(distances)), abs=1e-8)

    matrix = DistanceMatrix(NAMES)
    for pair, value in zip(combinations(NAMES, 2), distances):
        matrix[pair] = value
    theirs = DistanceTreeConstructor().nj(matrix)
    assert ours("nj") == pytest.approx(paths(theirs), abs=1e-8)
