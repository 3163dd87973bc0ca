"""Small packs and models written inside a test, to try the engine apart from any code."""

import yaml

from etrier.engine.library import Library
from etrier.pipeline import check

TITLE = {"en": "Title", "fr": "Titre"}


def entry(name="t.beam.rule", **fields):
    return {"id": name, "clause": "1", "title": TITLE, "basis": "unverified"} | fields


def library(**packs):
    """Each keyword is a pack, given as the content of its pack.yaml."""
    files = {
        f"{name}/pack.yaml": yaml.safe_dump(
            {"title": TITLE, "applies_to": "beam"} | content, sort_keys=False
        )
        for name, content in packs.items()
    }
    return Library(Library.load().files_of("common") | files)


def row(situation="uls", combination="C", **forces):
    return {"combination": combination, "situation": situation} | forces


def beam(*rows, **fields):
    section = {"b": 0.25, "h": 0.5, "d": 0.45}
    return {"kind": "beam", "span": 5, "section": section, "forces": list(rows)} | fields


def model(codes=("t",), header=None, **elements):
    return {
        "project": "p",
        "codes": list(codes),
        "materials": {"C": {"kind": "concrete", "fck": 25}, "S": {"kind": "steel", "fyk": 400}},
        "defaults": {"concrete": "C", "steel": "S", "cracking": "low"},
        "elements": elements,
    } | (header or {})


def judged(rule, element, pack=None, header=None):
    """The verdict of one rule on one beam, or None."""
    rules = library(t={"rules": [entry(**rule)]} | (pack or {}))
    report = check(model(header=header, B=element), rules).report()
    return next((one for one in report["verdicts"] if one["rule"] == "t.beam.rule"), None)
