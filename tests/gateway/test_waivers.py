import pytest

from tests.support.stored import BENDING, SHEAR, loaded, rules


class Audited:
    def __init__(self, desk):
        self.desk, self.name = desk, desk.project()
        self.path = f"/v1/projects/{self.name}"

    def waive(self, **fields):
        asked = {"element": "B2", "rule": SHEAR, "reason": "Étayé; voir l'essai"} | fields
        return self.desk.call("POST", f"{self.path}/waivers", role="auditor", json=asked)

    def waived(self, revision=None):
        verdicts = self.desk.report(self.name, revision)["verdicts"]
        return [(row["element"], row["rule"], row["status"]) for row in verdicts if "waiver" in row]

    def states(self):
        listed = self.desk.get(f"{self.path}/waivers").json()["waivers"]
        return [(one["state"], one["lapsed_in"]) for one in listed]


@pytest.fixture
def project(desk):
    return Audited(desk)


def test_a_waiver_shows_beside_its_verdict_and_changes_no_status(desk, project):
    before, waiver = desk.report(project.name), project.waive().json()
    after = desk.report(project.name)
    assert project.waived() == [("B2", SHEAR, "fail")]
    assert (after["status"], after["summary"]) == ("fail", before["summary"])
    asked = {"element": "B2", "rule": SHEAR}
    assert desk.get(f"{project.path}/trace", **asked).json()["waiver"] == waiver
    assert desk.get(f"{project.path}/verdicts", **asked).json()["verdicts"][0]["waiver"] == waiver


def test_it_outlives_other_changes_and_lapses_for_good_with_its_inputs(desk, project):
    project.waive()
    desk.patch(project.name, loaded("B1", V=60))
    desk.patch(project.name, loaded("B2", V=120, M=150))
    assert project.waived() == [("B2", SHEAR, "fail")]
    desk.patch(project.name, loaded("B2", V=121))
    desk.patch(project.name, loaded("B2", V=120))
    assert [bool(project.waived(n)) for n in (3, 4, 5)] == [True, False, False]
    assert project.states() == [("lapsed", 4)]


def test_it_lapses_when_the_element_goes(desk, project):
    project.waive()
    desk.patch(project.name, {"elements": {"B2": None}})
    assert project.states() == [("lapsed", 2)]


def test_it_lapses_when_its_rule_changes(desk, project):
    project.waive()
    desk.bus.deliver(desk.bus.senders["acme", project.name].under(rules(shear_limit=90)))
    assert project.states() == [("lapsed", 2)]


def test_a_withdrawn_waiver_stays_on_record(desk, project):
    path = f"{project.path}/waivers/{project.waive().json()['id']}"
    assert desk.call("DELETE", path, role="submitter").status_code == 403
    assert desk.call("DELETE", path, role="auditor").status_code == 204
    assert (project.waived(), project.states()) == ([], [("withdrawn", None)])


def test_what_cannot_be_waived(desk, project):
    assert project.waive(reason="  ").status_code == 422
    assert project.waive(rule=BENDING).status_code == 409  # it passes
    assert project.waive(rule="t.beam.area").status_code == 404  # a quantity
    desk.patch(project.name, loaded("B2", V=190))
    assert project.waive(revision=1).status_code == 409  # not what the auditor read
    assert project.states() == []
