import random

from etrier.store import changes
from etrier.store.search import START, Filter, Search
from tests.support.stored import BENDING, DEPTH, SHEAR, building, loaded, member


def pages(snapshot, wanted, size=7):
    search, rows, after = Search(snapshot, wanted), [], START
    while after:
        page, after = search.page(after, size, "en")
        rows += page
    assert search.count() == len(rows)
    return rows


def varied(dice):
    if dice.random() < 0.15:
        return member(forces=[], storey=None)
    forces = dice.choice([20, 80, 100, 101, 150]), dice.choice([100, 250])
    return member(*forces, storey=dice.choice("AB"), span=dice.choice([4, 7]))


def key(row):
    return row["element"], row["rule"]


def ratio_of(row):
    return row["utilisation"] if row["utilisation"] is not None else float("nan")


FILTERS = [
    (Filter(), lambda row: True),
    (Filter(status=("fail",)), lambda row: row["status"] == "fail"),
    (Filter(status=("pass", "incomplete")), lambda row: row["status"] != "fail"),
    (Filter(level=("guidance",)), lambda row: row["rule"] == DEPTH),
    (Filter(rule=(SHEAR, BENDING)), lambda row: row["rule"] != DEPTH),
    (Filter(rule=("t.beam.b*",)), lambda row: row["rule"] == BENDING),
    (Filter(clause=("5.*",), storey=("B",)), lambda r: r["rule"] != BENDING and r["storey"] == "B"),
    (Filter(clause=("5",)), lambda row: False),
    (Filter(code=("t",), kind=("beam",)), lambda row: True),
    (Filter(kind=("column",)), lambda row: False),
    (Filter(storey=("A", "B")), lambda row: row["storey"]),
    (Filter(element="B3", rule=(SHEAR,)), lambda row: key(row) == ("B3", SHEAR)),
    (Filter(min_utilisation=1.0), lambda row: ratio_of(row) >= 1),
    (Filter(max_utilisation=0.8), lambda row: ratio_of(row) <= 0.8),
    (Filter(min_utilisation=0.8, max_utilisation=1.25), lambda row: 0.8 <= ratio_of(row) <= 1.25),
]


def test_pages_hold_exactly_the_matching_rows_of_the_report_in_any_revision(store):
    dice = random.Random(1)
    store.send(building(**{f"B{n}": varied(dice) for n in range(20)}))
    for _ in range(2):
        store.patch({"elements": {f"B{n}": varied(dice) for n in dice.sample(range(24), 8)}})
    for revision in (1, 2, 3):
        report = store.at(revision).report()["verdicts"]
        for wanted, matches in FILTERS:
            found = sorted(pages(store.at(revision), wanted), key=key)
            assert found == [row for row in report if matches(row)], wanted


def test_the_worst_come_first(store):
    store.send(building(A=member(V=90), B=member(V=110), C=member(V=150), D=member(forces=[])))
    rows = pages(store.at(), Filter(rule=(SHEAR,)), size=1)
    assert [row["element"] for row in rows] == ["C", "B", "D", "A"]


def test_the_heat_map_has_the_worst_requirement_of_each_element(store):
    store.send(building(A=member(V=90, span=9), B=member(V=110, storey="B"), C=member(forces=[])))
    found = [
        (e["element"], e["storey"], e["status"], e["utilisation"]) for e in store.at().elements()
    ]
    assert found == [
        ("A", "A", "pass", 0.9),
        ("B", "B", "fail", 1.1),
        ("C", "A", "incomplete", None),
    ]


def test_history_lists_each_state_with_the_revision_that_brought_it(store):
    store.send(building())
    store.patch(loaded("B1", V=50, M=150))  # its result changes, but not its shear
    store.patch(loaded("B1", V=130))
    store.patch({"elements": {"B1": None}})
    store.patch(loaded("B2", V=10))
    store.patch({"elements": {"B1": member(V=130)}})

    def states(revision, limit=10):
        found = changes.history(store.at(revision), "B1", SHEAR, limit, "en")
        return [(one["revision"], one["verdict"] and one["verdict"]["demand"]) for one in found]

    assert states(6) == [(6, 130), (4, None), (3, 130), (1, 50)]
    assert states(6, limit=2) == [(6, 130), (4, None)]
    assert states(5) == [(4, None), (3, 130), (1, 50)]
    assert states(2) == [(1, 50)]


def test_a_difference_holds_only_what_differs_at_its_two_ends(store):
    store.send(building())
    store.patch(loaded("B1", V=70))
    store.patch({"elements": {"B2": {"section": {"b": 0.3}, "forces": member(V=80)["forces"]}}})
    store.patch(loaded("B1", V=50))
    found = changes.difference(store.at(1), store.at(4))
    assert found["model"] == [
        {"path": "elements.B2.forces[0].V", "before": 120, "after": 80},
        {"path": "elements.B2.section.b", "before": 0.25, "after": 0.3},
    ]
    ((verdict,), (area,)) = found["verdicts"], found["quantities"]
    assert (key(verdict), verdict["before"]["status"]) == (("B2", SHEAR), "fail")
    assert (area["before"]["value"], area["after"]["value"]) == (0.125, 0.15)
    backwards = changes.difference(store.at(4), store.at(1))["verdicts"]
    assert backwards == [verdict | {"before": verdict["after"], "after": verdict["before"]}]
