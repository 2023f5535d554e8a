"""Has GO's own validator, ontobio, read the GAF files that graal writes."""

import gzip
import io
import os
import random
import re
import subprocess
from collections import Counter
from pathlib import Path
from unittest import mock

import pytest

# Importing ontobio downloads this table of evidence codes, so it is given these.
CODES = (
    "EXP 269 HDA 7005 HEP 7007 HGI 7003 HMP 7001 HTP 6056 IBA 318 IC 305 IDA 314 "
    "IEA 501 IEP 270 IGI 316 IKR 320 IMP 315 IPI 353 ISA 247 ISM 255 ISO 266 ISS 250 "
    "ND 307 RCA 245 TAS 304 NAS 303 IGC 317 IBD 319 IRD 321"
)

pytestmark = pytest.mark.filterwarnings("ignore::DeprecationWarning")


def evidence_table(url, **_):
    line = (
        "ECO:{1:0>7}\t{0}\tDefault" if "derived" in url else "{0}\tDefault\tECO:{1:0>7}"
    )
    text = "\n".join(line.format(*pair) for pair in re.findall(r"(\w+) (\d+)", CODES))
    return mock.Mock(status_code=200, text=text)


@pytest.fixture(autouse=True)
def offline():
    refusal = AssertionError("a test tried to reach the network")
    with (
        mock.patch("requests.get", evidence_table),
        mock.patch("socket.socket.connect", side_effect=refusal),
    ):
        yield


def ontology_of(obo):
    from ontobio.ontol_factory import create_ontology_from_obograph

    nodes, edges = [], []
    for stanza in obo.split("[Term]")[1:]:
        lines = stanza.split("[Typedef]")[0].splitlines()
        tags = [line.split(" ! ")[0].split(": ", 1) for line in lines if ": " in line]
        term = dict(tags)
        namespace = {"pred": "OIO:hasOBONamespace", "val": term["namespace"]}
        meta = {
            "basicPropertyValues": [namespace],
            "subsets": [f"go#{value}" for tag, value in tags if tag == "subset"],
            "deprecated": "is_obsolete" in term,
        }
        nodes.append(
            {"id": term["id"], "lbl": term["name"], "type": "CLASS", "meta": meta}
        )
        for parent in (value for tag, value in tags if tag == "is_a"):
            edges.append({"sub": term["id"], "pred": "is_a", "obj": parent})
    graphs = {"graphs": [{"nodes": nodes, "edges": edges}]}
    return create_ontology_from_obograph(graphs)


def complaints(gaf, ontology):
    """Counts the validator's errors and warnings by rule."""
    from ontobio.io import qc
    from ontobio.io.assocparser import AssocParserConfig, RuleSet
    from ontobio.io.gafparser import GafParser

    # The rules keep what they derived from the last ontology.
    for rule in qc.GoRules:
        rule.value.__init__()
    config = AssocParserConfig(ontology=ontology, rule_set=RuleSet.ALL)
    parser = GafParser(config=config)
    parser.parse(io.StringIO(gaf), skipheader=True)
    assert parser.report.n_lines > len(rows(gaf)) > 0
    found = parser.report.to_report_json()["messages"].items()
    return Counter(rule for rule, all in found for m in all if m["level"] != "INFO")


def rows(gaf):
    return [line.split("\t") for line in gaf.splitlines() if not line.startswith("!")]


def export(graal, line, env, cwd):
    command = [graal, *line.split(), "--to", "gaf"]
    done = subprocess.run(
        command, cwd=cwd, env=env, capture_output=True, text=True, check=False
    )
    assert done.returncode == 0, done.stderr
    return done.stdout


# A term, its name, its aspect, its parent, and the relation that its proteins have.
TERMS = [
    ("GO:0003674", "molecular_function", "F", "", ""),
    ("GO:0008150", "biological_process", "P", "", ""),
    ("GO:0005575", "cellular_component", "C", "", ""),
    ("GO:0005488", "binding", "F", "GO:0003674", "enables"),
    ("GO:0005515", "protein binding", "F", "GO:0005488", "enables"),
    ("GO:0042803", "binding to itself", "F", "GO:0005515", "enables"),
    ("GO:9000001", "a shared activity", "F", "GO:0003674", "contributes_to"),
    ("GO:9000002", "a process", "P", "GO:0008150", "involved_in"),
    ("GO:9000003", "too vague", "P", "GO:0008150", "involved_in"),
    ("GO:0032991", "any complex", "C", "GO:0005575", "part_of"),
    ("GO:9000004", "a complex", "C", "GO:0032991", "part_of"),
    ("GO:0110165", "any place", "C", "GO:0005575", "located_in"),
    ("GO:9000005", "a place", "C", "GO:0110165", "located_in"),
]


@pytest.fixture
def study(tmp_path):
    """Two copies of a species with a clique for each term; only the right one is annotated."""
    namespaces = {aspect: name for _, name, aspect, parent, _ in TERMS if not parent}
    obo = ""
    for term, name, aspect, parent, _ in TERMS:
        obo += f"[Term]\nid: {term}\nname: {name}\nnamespace: {namespaces[aspect]}\n"
        obo += f"is_a: {parent}\n" * bool(parent)
        obo += "subset: gocheck_do_not_annotate\n" * (name == "too vague")
    rng = random.Random(1)
    text = dict.fromkeys(
        ["g.el", "h.el", "g.fa", "h.fa", "a.aln", "g.terms", "h.gaf"], ""
    )
    for group, (term, _, aspect, _, relation) in enumerate(TERMS[3:]):
        for member in range(5):
            name = f"{group}x{member}"
            residues = "".join(rng.choices("ACDEFGHIKLMNPQRSTVWY", k=150))
            for side in "gh":
                text[f"{side}.fa"] += f">{side}{name}\n{residues}\n"
                for other in range(member):
                    text[f"{side}.el"] += f"{side}{name} {side}{group}x{other}\n"
            text["a.aln"] += f"g{name}\th{name}\n"
            text["g.terms"] += "".join(f"g{name}\t{root[0]}\n" for root in TERMS[:3])
            fields = ["DB", f"h{name}", f"h{name}", relation, term, "PMID:1", "IDA", ""]
            fields += [
                aspect,
                "",
                "",
                "protein",
                "taxon:9606",
                "20200101",
                "DB",
                "",
                "",
            ]
            text["h.gaf"] += "\t".join(fields) + "\n"
    for name, content in (text | {"go.obo": obo}).items():
        (tmp_path / name).write_text(content)
    return ontology_of(obo)


@pytest.mark.parametrize(
    "command",
    [
        "predict a.aln --left g.terms",
        "rank g.el h.el --sequences g.fa,h.fa --min-probability 0.2",
    ],
)
def test_each_rule(command, graal, study, newcomer, tmp_path):
    gaf = export(
        graal, f"{command} --ontology go.obo --right h.gaf", newcomer, tmp_path
    )
    assert not complaints(gaf, study)
    stated = {(row[3], row[4]) for row in rows(gaf)}
    assert {
        ("enables", "GO:0042803"),
        ("contributes_to", "GO:9000001"),
        ("involved_in", "GO:9000002"),
        ("part_of", "GO:9000004"),
        ("located_in", "GO:9000005"),
    } <= stated
    for right, wrong, rule in [
        ("part_of", "located_in", 61),
        ("GO:9000001", "GO:0005515", 5),
        ("GO:9000002", "GO:9000003", 8),
        ("GO:9000001", "GO:0042803", 46),
        ("taxon:32644", "taxon:", 1),
    ]:
        assert f"gorule-{rule:07}" in complaints(gaf.replace(right, wrong), study)


@pytest.mark.skipif(
    not os.environ.get("GRAAL_DATA"), reason="needs the real data: set GRAAL_DATA"
)
def test_real_data(graal, tmp_path):
    data = Path(os.environ["GRAAL_DATA"])
    ontology = ontology_of(
        gzip.decompress((data / "go/go-basic.obo.gz").read_bytes()).decode()
    )
    subprocess.run(
        [graal, "align", "yeast2", "human1", "--out", tmp_path / "a"], check=True
    )
    for command in ("predict a.aln", "rank yeast2 human1 --similarity yeast2-human1"):
        line = f"{command} --ontology go-basic --left yeast --right human"
        gaf = export(graal, line, None, tmp_path)
        assert len(rows(gaf)) > 100
        assert not complaints(gaf, ontology)
