"""Aligns two edge lists with SciPy's FAQ, for comparison.

Usage: faq.py A B OUT [--directed]. A third column holds the weights.
"""

import sys
from pathlib import Path

import numpy as np
from numpy.typing import NDArray
from scipy.optimize import quadratic_assignment


def read_edges(path: str) -> tuple[list[str], list[list[str]]]:
    rows = [line.split("\t") for line in Path(path).read_text().splitlines()]
    return sorted({name for row in rows for name in row[:2]}), rows


def adjacency(
    names: list[str], rows: list[list[str]], size: int, directed: bool
) -> NDArray[np.float64]:
    """Pads the matrix with isolated nodes, since FAQ needs two of one size."""
    index = {name: i for i, name in enumerate(names)}
    matrix = np.zeros((size, size))
    for row in rows:
        matrix[index[row[0]], index[row[1]]] = float(row[2]) if len(row) > 2 else 1
    return matrix if directed else np.maximum(matrix, matrix.T)


def main() -> None:
    left, left_rows = read_edges(sys.argv[1])
    right, right_rows = read_edges(sys.argv[2])
    size, directed = max(len(left), len(right)), "--directed" in sys.argv
    found = quadratic_assignment(
        adjacency(left, left_rows, size, directed),
        adjacency(right, right_rows, size, directed),
        options={
            "maximize": True,
            "shuffle_input": True,
            "rng": np.random.default_rng(1),
        },
    )
    pairs = [
        f"{name}\t{right[v]}\n"
        for name, v in zip(left, found.col_ind, strict=False)
        if v < len(right)
    ]
    Path(sys.argv[3]).write_text("".join(pairs))


if __name__ == "__main__":
    main()
