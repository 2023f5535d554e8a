"""Holds a list's enrichment against goatools, and opens its workbook with openpyxl."""

import csv
import gzip
import os
import random
import subprocess
from pathlib import Path

import openpyxl
import pytest
from goatools.anno.gaf_reader import GafReader
from goatools.go_enrichment import GOEnrichmentStudy
from goatools.obo_parser import GODag
from scipy.stats import false_discovery_control

REPAIR = "RAD51 RAD52 RAD54 MRE11 RAD50 XRS2 RFA1 MSH2 MSH6 MLH1 RAD1 RAD10 YKU70"


def printed(*command):
    done = subprocess.run(command, capture_output=True, text=True, check=True)
    return list(csv.DictReader(done.stdout.splitlines(), delimiter="\t"))


@pytest.fixture(scope="module")
def yeast(tmp_path_factory):
    """Today's terms of yeast's proteins, since goatools follows no replaced_by."""
    folder = tmp_path_factory.mktemp("go")
    data = Path(os.environ["GRAAL_DATA"]) / "go"
    obo, gaf = folder / "go.obo", folder / "yeast.gaf"
    obo.write_bytes(gzip.decompress((data / "go-basic.obo.gz").read_bytes()))
    dag = GODag(str(obo), optional_attrs={"relationship"}, prt=None)
    with gzip.open(data / "yeast.gaf.gz", "rt") as lines, gaf.open("w") as kept:
        for line in lines:
            cells = line.split("\t")
            if line.startswith("!") or cells[0] == "SGD" and cells[4] in dag:
                kept.write(line)
    aspects: dict[str, dict[str, set[str]]] = {"MF": {}, "BP": {}, "CC": {}}
    for row in GafReader(str(gaf), prt=None).associations:
        term = dag[row.GO_ID]
        if "NOT" not in row.Qualifier and term.parents:
            aspects[row.NS].setdefault(row.DB_Symbol, set()).add(term.id)
    return obo, gaf, dag, aspects


def results_of_goatools(dag, aspects, genes, background):
    for annotated in aspects.values():
        population = [gene for gene in background if gene in annotated]
        terms = {gene: set(annotated[gene]) for gene in population}
        study = GOEnrichmentStudy(
            population,
            terms,
            dag,
            relationships={"part_of"},
            alternative="greater",
            methods=["bonferroni"],
            log=None,
        )
        for result in study.run_study([g for g in genes if g in terms], prt=None):
            if dag[result.GO].parents:
                yield result


@pytest.mark.skipif(
    not os.environ.get("GRAAL_DATA"), reason="needs the real data: set GRAAL_DATA"
)
@pytest.mark.parametrize("tested", [None, 1500])
def test_enrichment_is_that_of_goatools(graal, yeast, tmp_path, tested):
    obo, gaf, dag, aspects = yeast
    rng = random.Random(1)
    background = sorted(set().union(*aspects.values()))
    genes = sorted({*REPAIR.split(), *rng.sample(background, 40)})
    (tmp_path / "hits.txt").write_text("\n".join(genes))
    (tmp_path / "network.el").write_text("RAD51 RAD52\n")
    command = [graal, "enrich", tmp_path / "network.el", "--ontology", obo]
    command += ["--left", gaf, "--proteins", tmp_path / "hits.txt"]
    if tested:
        background = sorted({*genes, *rng.sample(background, tested)})
        (tmp_path / "tested.txt").write_text("\n".join(background))
        command += ["--background", tmp_path / "tested.txt"]
    ours = {row["term"]: row for row in printed(*command)}

    theirs = list(results_of_goatools(dag, aspects, genes, background))
    rates = false_discovery_control([min(1, r.p_uncorrected) for r in theirs])
    assert set(ours) == {r.GO for r in theirs if r.study_count}
    assert len(ours) > 500
    for result, rate in zip(theirs, rates, strict=True):
        if row := ours.get(result.GO):
            counts = ("in_set", "set_size", "in_background", "background_size")
            expected = [*result.ratio_in_study, *result.ratio_in_pop]
            assert [int(row[count]) for count in counts] == expected
            assert float(row["p"]) == pytest.approx(
                result.p_uncorrected, rel=1e-9, abs=0
            )
            assert float(row["fdr"]) == pytest.approx(rate, rel=1e-9, abs=0)


def test_names_stay_text_in_a_workbook(graal, tmp_path):
    names = ["SEPT2", "=x", "1E5", "0123", "@a<b>&", "_x0041_"]
    (tmp_path / "network.el").write_text("".join(f"hub\t{n}\n" for n in names))
    rows = "".join(f"{name}\t-1.5\n" for name in names)
    (tmp_path / "hits.tsv").write_text("gene\t=fold\n" + rows)
    command = [graal, "set", "network.el", "--proteins", "hits.tsv", "--out", "a.xlsx"]
    subprocess.run(command, cwd=tmp_path, check=True)
    sheet = openpyxl.load_workbook(tmp_path / "a.xlsx")["genes"]
    assert sheet.auto_filter.ref.replace("$", "") == sheet.dimensions
    heading, *cells = sheet.rows
    assert (heading[-1].value, heading[-1].data_type) == ("=fold", "s")
    for name, row in zip(names, cells, strict=True):
        written = openpyxl.utils.escape.unescape(row[0].value)
        assert (written, row[0].data_type, row[-1].value) == (name, "s", -1.5)
