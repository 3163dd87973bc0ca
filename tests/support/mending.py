"""Asks for remedies, and judges them by a fresh check of the patched model."""

import yaml

from etrier.engine.library import Library
from etrier.model.patch import merge_patch
from etrier.pipeline import check, open_project
from etrier.remedies.proposal import propose
from tests.support.packs import TITLE


def with_office(**files):
    """The shipped packs, and a firm's own named `office`, with one rule file for each kind."""
    own = {"office/pack.yaml": yaml.safe_dump({"title": TITLE})}
    for kind, rules in files.items():
        own[f"office/{kind}.yaml"] = yaml.safe_dump({"applies_to": kind, "rules": rules})
    return Library(Library.load().files | own)


class Mended:
    def __init__(self, model, *elements, library=None, **options):
        library = library or Library.load()
        self.proposal = propose(open_project(model, library), elements, **options)
        self.patch = self.proposal["patch"].get("elements", {})
        self.rows = {one["element"]: one for one in self.proposal["remedies"]}
        self.checked = check(merge_patch(model, self.proposal["patch"]), library)
        self.elements = self.checked.model.elements

    def unmet(self):
        """The requirements that do not pass once the patch is applied."""
        sheets = self.checked.rulebook.sheets
        return {
            (one.element, one.rule, one.status)
            for result in self.checked.results
            for one in result.verdicts
            if one.status != "pass"
            and sheets[one.sheet].level == "requirement"
            and not one.rule.startswith("stated.")
        }
