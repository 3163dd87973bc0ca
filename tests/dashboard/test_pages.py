"""The dashboard in headless Chromium, against a real server."""

import re
from urllib.parse import urlencode

import pytest

from tests.dashboard.building import MODEL, model

expect = pytest.importorskip("playwright.sync_api").expect

BENDING = {"element": "B1", "trace": "bael91.beam.bending"}


@pytest.fixture(scope="module")
def block(server):
    server.replace("block", model())
    return "block"


@pytest.fixture
def visit(page, server):
    def open_as(role="submitter", firm="acme", **place):
        page.goto(f"{server.url}/#" + urlencode({"key": server.key(firm, role), **place}))

    return open_as


def only(name):
    return model() | {"codes": ["bael91"], "elements": {name: model()["elements"][name]}}


def tile(page, name):
    return page.locator(".tile").filter(has=page.get_by_text(name, exact=True))


def test_the_page_is_served_under_a_strict_policy(server):
    policy = server.http.get("/").headers["Content-Security-Policy"]
    assert policy.startswith("default-src 'none'") and "unsafe" not in policy
    assert server.http.get("/dashboard/static/views.py").status_code == 404


def test_its_routes_keep_to_the_key_and_the_firm(server, block):
    query = {"element": "B1", "rule": "bael91.beam.bending"}
    for route in ("overview", "trace", "details"):
        path = f"/dashboard/projects/block/{route}"
        assert server.http.get(path, params=query).status_code == 401
        assert server.get(path, firm="other", **query).status_code == 404
        assert server.get(path, **query).status_code == 200


def test_signing_in_and_out(page, server, block):
    page.goto(server.url)
    page.get_by_label("Key").fill("wrong é")
    page.keyboard.press("Enter")
    expect(page.get_by_role("alert")).to_have_text("This key is unknown or revoked.")
    page.get_by_label("Key").fill(f" {server.key(role='viewer')} ")
    page.keyboard.press("Enter")
    expect(page.get_by_role("row").filter(has_text="block")).to_contain_text("Fail")
    expect(page.get_by_role("button", name="Send a model")).to_have_count(0)
    page.get_by_role("button", name="Sign out").click()
    expect(page.get_by_label("Key")).to_be_visible()
    assert page.evaluate("sessionStorage.length") == 0


def test_two_clicks_lead_from_a_red_cell_to_its_trace(page, visit, block):
    visit(project=block)
    expect(page.locator(".storey h2")).to_have_text(["Whole", "E1", "RDC", "Foundations"])
    assert "key" not in page.url
    expect(tile(page, "B1")).to_have_accessible_name("B1, Fail, 1.33")
    expect(tile(page, "B1")).to_contain_text("✕")
    tile(page, "B1").click()
    panel = page.locator("#panel")
    expect(panel.locator("figure h3")).to_have_text(
        ["Section", "Moment envelope", "Shear envelope"]
    )
    assert (
        panel.locator("img").last.evaluate("image => image.decode().then(() => image.naturalWidth)")
        == 480
    )
    panel.get_by_role("link", name="Resistance in bending").click()
    expect(panel.locator("dl")).to_contain_text(re.compile("A.4.3.*Corroborated"))
    expect(panel.locator(".conclusion")).to_contain_text("91kN·m>68.6kN·m")
    strength = panel.locator("li").filter(has_text=re.compile("^fbu"))
    expect(strength).to_contain_text("14.17MPa")  # 0.85 x 25 / 1.5
    assert strength.locator("mfrac").first.bounding_box()["height"] > 25
    expect(panel.get_by_role("row").filter(has_text="materials.C25.fck")).to_contain_text("25MPa")
    # A derived force leads on to its own trace.
    panel.get_by_role("link", name="loads.moment.span").first.click()
    expect(panel.locator("h2")).to_have_text("Greatest moment in the span")
    page.get_by_title("Français").click()
    expect(panel.locator("h2")).to_have_text("Moment maximal en travée")
    expect(tile(page, "B1")).to_have_accessible_name("B1, Non vérifié, 1,33")


def test_the_keyboard_alone_reaches_a_trace(page, visit, block):
    visit(project=block)
    page.locator("#shade").focus()
    for key, name in (("Tab", "Building"), ("ArrowDown", "P1"), ("ArrowRight", "B1")):
        page.keyboard.press(key)
        expect(tile(page, name)).to_be_focused()
    page.keyboard.press("Enter")
    expect(page.locator("#panel h2")).to_be_focused()
    for key in ("Tab", "Tab", "Enter"):
        page.keyboard.press(key)
    expect(page.locator("#panel h2")).to_have_text("Resistance in bending")
    page.keyboard.press("Escape")
    expect(tile(page, "B1")).to_be_focused()


def test_a_large_building_keeps_the_page_small_and_its_failure_in_view(page, server, visit):
    document = model() | {"codes": ["bael91"]}
    column = document["elements"]["P1"] | {"cover": "2 cm"}
    rows = [{"combination": "ELU", "situation": "uls", "N": N} for N in (500, 5000)]
    document["elements"] = {f"C{n}": column | {"forces": rows[:1]} for n in range(1600)}
    document["elements"]["Z"] = column | {"forces": rows}
    server.replace("tower", document)
    visit(project="tower")
    expect(tile(page, "Z")).to_have_class(re.compile("fail"))
    expect(page.locator(".tile.more")).to_contain_text("+ 851")  # 750 tiles for each group
    page.get_by_role("link", name="Checks").click()
    found = page.locator(".verdicts tbody tr")
    expect(found).to_have_count(100)
    expect(found.first).to_contain_text("FailZ")
    page.locator("#rule").select_option("bael91.column.compression")
    expect(page.locator("#total")).to_have_text("1\u202f601 verdicts")
    page.get_by_role("button", name="Next").click()
    expect(page.locator(".pager")).to_contain_text("101 – 200")
    page.locator("#name").fill("c77")
    expect(found).to_have_count(1)
    page.locator("#status").select_option("fail")
    expect(page.get_by_text("No verdict matches.")).to_be_visible()


def test_a_new_revision_shows_by_itself_with_its_difference(page, server, visit):
    server.replace("live", model())
    visit(project="live", **BENDING)
    expect(page.locator(".conclusion")).to_contain_text("Fail")
    server.patch(
        "live", {"elements": {"B1": {"bars": {"bottom": "3HA20"}, "section": {"b": "30 cm"}}}}
    )
    expect(page.locator(".conclusion")).to_contain_text("Pass")
    page.get_by_role("link", name="Revisions").click()
    rows = page.get_by_role("row")
    expect(rows.filter(has_text="elements.B1.bars.bottom")).to_contain_text("3HA143HA20")
    expect(rows.filter(has_text="Resistance in bending")).to_contain_text(re.compile("Fail.*Pass"))
    expect(page.locator("#bill-concrete")).to_contain_text("+0.125 m³")  # 0.05 x 0.5 x 5
    expect(page.locator("#bill-cost")).to_contain_text(re.compile(r"\+[\d.]+ EUR"))
    page.get_by_role("link", name="Revision 1").click()
    expect(page.get_by_text("This is not the latest revision.")).to_be_visible()


def test_a_waiver_shows_beside_a_verdict_that_still_fails(page, visit, block):
    visit("auditor", project=block, **BENDING)
    page.get_by_role("button", name="Record a waiver").click()
    page.get_by_label("Reason").fill("<b>Load test</b> مقبول")
    page.get_by_role("button", name="Record", exact=True).click()
    expect(page.locator("#panel .reason")).to_have_text("<b>Load test</b> مقبول")
    expect(page.locator(".conclusion")).to_contain_text("Fail")
    page.get_by_role("link", name="Findings and waivers").click()
    page.get_by_role("button", name="Withdraw").click()
    page.get_by_role("dialog").get_by_role("button", name="Withdraw").click()
    expect(page.get_by_role("row").filter(has_text="Load test")).to_contain_text("Withdrawn")


def send(page, content):
    page.get_by_label("File").set_input_files(
        {"name": "m.yaml", "mimeType": "text/yaml", "buffer": content}
    )
    expect(page.get_by_label("Project", exact=True)).not_to_have_value("")
    page.get_by_role("button", name="Send and check").click()


def test_an_upload_shows_its_faults_by_line_and_field(page, visit):
    text = MODEL.replace("project: block", "project: Bâtiment é")
    line = text.splitlines().index("    span: 5 m") + 1
    visit()
    page.get_by_role("button", name="Send a model").click()
    send(page, text.replace("span: 5 m", "span: 5 kN").encode("cp1252"))
    cells = page.get_by_role("dialog").get_by_role("cell")
    expect(cells).to_contain_text([str(line), "elements.B1.span", "span: 5 kN"])
    send(page, text.encode("utf-16"))
    expect(page.locator("h1")).to_have_text("Bâtiment é")


def test_downloads(page, server, visit):
    server.replace("pad", only("S1"))
    visit(project="pad")
    page.get_by_text("Download").click()
    for button, suffix, start in (
        ("Calculation note (PDF)", "pdf", b"%PDF"),
        ("Excel workbook", "xlsx", b"PK"),
        ("Signed audit bundle", "zip", b"PK"),
    ):
        with page.expect_download() as started:
            page.get_by_role("button", name=button).click()
        assert started.value.suggested_filename == f"pad-r1.{suffix}"
        assert started.value.path().read_bytes().startswith(start)


def test_a_remedy_is_offered_and_posted(page, server, visit):
    server.replace("weak", only("B1"))
    visit(project="weak", element="B1")
    page.get_by_role("button", name="Find a remedy").click()
    expect(
        page.locator(".remedy").get_by_role("row").filter(has_text="bars.bottom")
    ).to_contain_text("3HA14")
    page.get_by_role("button", name="Apply as a new revision").click()
    expect(page.locator("#panel h2")).to_contain_text("Pass")
    assert server.report("weak", 2)["status"] == "pass"


def test_tiles_show_the_utilisation_under_load(page, server, visit):
    document = only("P1")
    forces = [{"combination": "ELU", "situation": "uls", "N": 780}]
    document["elements"]["P1"] |= {"cover": "2 cm", "forces": forces}
    server.replace("light", document)
    visit(project="light")
    # 0.7755 x (0.0784 x 25000 / 1.35 + 16.085 x 34.78) = 1 560 kN
    expect(tile(page, "P1")).to_have_accessible_name("P1, Pass, 0.50")
    page.get_by_label("Utilisation").select_option("With detailing")
    expect(tile(page, "P1")).to_have_accessible_name("P1, Pass, 0.83")  # 2 cm of cover in 2.4


def test_names_stay_text(page, server, visit):
    names = ["<script>alert(1)</script>", "=1+1", "رافدة ١", 'a/b&c#d?"%41']
    project = "<img src=x onerror=alert(1)> é #?%"
    document = model()
    beam = document["elements"]["B1"] | {"storey": "<i>الطابق"}
    document["storeys"][0]["id"] = beam["storey"]
    server.replace(project, document | {"elements": dict.fromkeys(names, beam)})
    visit()
    page.get_by_role("link", name=project).click()
    expect(page.locator("h1")).to_have_text(project)
    expect(page.locator(".storey h2").last).to_have_text("<i>الطابق")
    for name in names:
        tile(page, name).click()
        expect(page.locator("#panel h2 bdi")).to_have_text(name)
        expect(page.locator("#panel figure")).to_have_count(3)
        page.get_by_role("link", name="Resistance in bending").click()
        expect(page.get_by_text(f"elements.{name}.section.h")).to_be_visible()
    assert page.locator("#page :is(script, i, img[src=x])").count() == 0
