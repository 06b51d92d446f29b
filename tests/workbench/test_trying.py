RULES = "rules/jaw.yaml"
SIZES = "catalogs/acme/jaw/sizes.csv"


def ask(client, route, *drafts, **question):
    return client.post(f"/api/{route}", json={"drafts": drafts, **question}).json()


def test_a_draft_is_tried_beside_the_saved_state_and_not_written(root, client, draft_of):
    draft, before = draft_of(SIZES), (root / SIZES).read_bytes()
    draft["content"]["rows"][2]["cells"][1:] = ["32", "5500"]

    answers = ask(client, "try", draft, code="JAW 20 Ø32")
    assert answers["saved"]["result"]["verdict"] == "invalid"
    assert answers["draft"]["result"]["verdict"] == "valid"
    limits = ask(client, "effect", draft)["limits"]
    moved = {(limit["name"], limit["old"], limit["new"]) for limit in limits}
    assert moved == {("d1_max", 30, 32), ("speed_max", 5000, 5500)}
    assert (root / SIZES).read_bytes() == before


def test_a_duty_alone_selects(client, draft_of):
    draft = draft_of(SIZES)
    draft["content"]["rows"][1]["cells"][2] = "7000"
    answers = ask(client, "try", draft, duty={"speed": "6500"})
    assert answers["saved"]["selection"]["candidates"] == []
    assert answers["draft"]["selection"]["candidates"][0]["choices"]["size"] == "10"
    assert "duty.speed" in ask(client, "try", duty={"speed": "5 kW"})["draft"]["refusal"]


def test_a_problem_is_placed_at_its_row_below_a_cell_of_two_lines(client, draft_of):
    content = b'size,d1_max [mm],speed_max [rpm],note\n10,20,6000,"a\nb"\n20,30,5000,\n'
    draft = draft_of(SIZES, content)
    draft["content"]["rows"][2]["cells"][1] = "thirty"
    remarks = ask(client, "check", draft)["remarks"]
    assert [r["line"] for r in remarks if r["file"] == SIZES and "thirty" in r["message"]] == [3]
    assert "once the files load" in ask(client, "effect", draft)["detail"]


def test_a_failing_example_is_reported(client, draft_of):
    assert ask(client, "check")["remarks"] == []
    draft = draft_of(SIZES)
    draft["content"]["rows"][1]["cells"][1] = "22"
    [remark] = ask(client, "check", draft)["remarks"]
    assert (remark["kind"], remark["file"], remark["line"]) == ("example", RULES, 34)


def test_a_folder_that_does_not_load_can_be_repaired(root, client, draft_of, save):
    good = (root / RULES).read_text("utf-8")
    draft = draft_of(RULES, b"rules: [\n") | {"content": good}
    assert not ask(client, "check")["loads"]
    assert ask(client, "try", draft, code="JAW 10 Ø20")["draft"]["result"]["verdict"] == "valid"
    assert "saved files do not load" in ask(client, "effect", draft)["detail"]
    save(draft)
    assert ask(client, "check")["loads"]
