"""Reich TOK against figures typed from its catalogue."""

import pytest

# size, stiffness, speed, S-CV (joint, length), B-CS (flange, length, travel),
# S-I (stiffness, length), DIN adapters
SIZES = [
    (250, 280, 10000, (13, 277), (100, 315, 25), (140, 312), (90, 100, 120)),
    (350, 600, 10000, (13, 231), (90, 289, 25), (300, 298), (90, 100, 120)),
    (500, 1000, 10000, (13, 240), (100, 328, 30), (500, 366), (100, 120, 150)),
    (600, 1150, 10000, (13, 245), (100, 333, 30), (675, 376), (100, 120, 150)),
    (700, 1800, 10000, (13, 253), (100, 341, 30), (900, 392), (100, 120, 150)),
    (1000, 2400, 10000, (15, 255), (120, 427, 35), (1200, 440), (120, 150, 180)),
    (1600, 4800, 8000, (21, 264), (150, 446, 40), (2400, 442), (120, 150, 180)),
    (2200, 5300, 6000, (21, 277), (150, 499, 40), (2650, 588), (120, 150, 180)),
    (3400, 11200, 5000, (30, 348), (180, 570, 55), (5600, 550), (150, 180, 225)),
    (5000, 11500, 5000, (32, 415), (180, 601, 55), (5750, 610), (180, 225, 250)),
]
ON_REQUEST = [(100, 135), (8000, 24000), (18000, 56000), (35000, 140000), (70000, 360000)]
LEAST_FACTOR = 1.3 * 1.25 * 1.1
every_size = pytest.mark.parametrize("row", SIZES, ids=lambda row: str(row[0]))


@pytest.fixture
def verdict(configurator):
    return lambda code, **duty: configurator.validate(code, duty=duty).verdict


def codes(row, longer=0, further=0):
    size, stiffness, _, (joint, cv), (flange, cardan, travel), (pair, shaft), _ = row
    return [
        f"TOK{size}-{stiffness}-S",
        f"TOK{size}-{stiffness}-B",
        f"TOK{size}-{stiffness}-S-CV{joint}-{cv + longer}",
        f"TOK{size}-{stiffness}-B-CS{flange}-{cardan + longer}-V{travel + further}",
        f"TOK{size}-{pair}-S-I-{shaft + longer}-V{40 + further}",
    ]


@pytest.mark.parametrize(
    "printed",
    [
        "TOK600 - 1150 - S - CV13 - 245",
        "TOK600 - 1150 - B - CS100 - 333 - V30",
        "TOK600 - 675 - S - I - 376 - V40",
        "TOK600-1150-S",
        "TOK600-1150-B",
        "TOK350 - D - 120",
        "TOK1000 - E - 8",
    ],
)
def test_printed_ordering_examples(configurator, printed):
    for typed in (printed, f"Reich {printed.lower()}"):
        result = configurator.validate(typed, catalog="reich-tok")
        assert (result.verdict, result.code) == ("valid", printed.replace(" ", ""))


@every_size
def test_torque_peak_and_speed_limits(verdict, row):
    size, _, speed, *_ = row
    limits = {
        "torque": size / LEAST_FACTOR,
        "peak_torque": 2.5 * size,
        "load_peak_torque": 2.5 * size,
        "speed": speed,
    }
    for code in codes(row):
        assert verdict(code, **limits) == "valid"
        for name, limit in limits.items():
            assert verdict(code, **{name: limit * 1.001}) == "invalid", (code, name)


@every_size
def test_length_and_travel(verdict, row):
    for step, expected in ((-1, "invalid"), (1, "on_request")):
        for code in codes(row, longer=step)[2:] + codes(row, further=step)[3:]:
            assert verdict(code) == expected, code


@every_size
def test_adapters(verdict, row):
    size, *_, flanges = row
    for din in (90, 100, 120, 150, 180, 225, 250):
        assert verdict(f"TOK{size}-D-{din}") == ("valid" if din in flanges else "invalid")
    for sae in (8, 10, 11.5, 14, 18):
        expected = "valid" if (size, sae) == (1000, 8) else "on_request"
        assert verdict(f"TOK{size}-E-{sae}") == expected
    assert verdict(f"TOK{size}-E-16") == "invalid"


@pytest.mark.parametrize(("size", "stiffness"), ON_REQUEST)
def test_sizes_on_request(verdict, size, stiffness):
    joint, flange = (13, 100) if size == 100 else (32, 180)
    for code in (
        f"TOK{size}-{stiffness}-S",
        f"TOK{size}-{stiffness}-B",
        f"TOK{size}-{stiffness}-S-CV{joint}-700",
        f"TOK{size}-{stiffness}-B-CS{flange}-700-V60",
        f"TOK{size}-{stiffness / 2:g}-S-I-700-V40",
        f"TOK{size}-D-{flange}",
        f"TOK{size}-E-14",
    ):
        assert verdict(code) == "on_request", code
        assert verdict(code, torque=size) == "invalid", code


@pytest.mark.parametrize(
    "code",
    [
        "TOK600-1000-S",
        "TOK600-1150-S-CV15-245",
        "TOK600-1150-B-CS120-333-V30",
        "TOK600-1150-S-I-376-V40",
        "TOK700-575-S-I-392-V40",
        "TOK600-1150-B-CV13-245",
    ],
)
def test_stiffness_joint_and_flange_follow_from_the_size(verdict, code):
    assert verdict(code) == "invalid"


@pytest.mark.parametrize(
    ("duty", "factor"),
    [
        ({"ambient": 20}, LEAST_FACTOR),
        ({"ambient": 61}, 1.3 * 1.4 * 1.1),
        ({"ambient": 80}, 1.3 * 1.6 * 1.1),
        ({"service_factor": 1}, LEAST_FACTOR),
        ({"service_factor": 1.5}, 1.3 * 1.25 * 1.5),
    ],
)
def test_factors(configurator, duty, factor):
    result = configurator.validate("TOK600-1150-S", duty={"torque": 100, **duty})
    steps = {step.name: step.value for step in result.calculation}
    assert steps["required_torque"] == pytest.approx(100 * factor, rel=0.001)


@pytest.mark.parametrize(
    ("duty", "expected"),
    [
        ({"starts_per_hour": 5, "cylinders": 4}, "valid"),
        ({"starts_per_hour": 6}, "on_request"),
        ({"starts_per_hour": 6, "torque": 400}, "invalid"),
        ({"cylinders": 3}, "on_request"),
        ({"ambient": 80, "ambient_min": -40}, "valid"),
        ({"ambient": 81}, "invalid"),
        ({"atex_zone": 2}, "invalid"),
        ({"failsafe": True}, "on_request"),
    ],
)
def test_conditions(verdict, duty, expected):
    assert verdict("TOK600-1150-S", **duty) == expected


def test_a_duty_never_proves_an_adapter(verdict):
    assert verdict("TOK350-D-120", torque=10) == "on_request"
    assert verdict("TOK1000-E-8", speed=1000) == "on_request"


def offered(configurator, duty, **choices):
    found = configurator.select(duty, choices=choices, catalog="reich-tok")
    return [candidate.code for candidate in found.candidates]


def test_offered_for_a_test_bench_or_when_chosen(configurator):
    duty = {"torque": 320, "speed": 4000}
    assert offered(configurator, duty) == []
    assert offered(configurator, {**duty, "test_bench": True}) == codes(SIZES[3])
    assert offered(configurator, duty, family="TOK") == codes(SIZES[3])


def test_the_gap_gives_the_length(configurator):
    duty = {"torque": 3000 / LEAST_FACTOR, "shaft_gap": 500}
    assert offered(configurator, duty, family="TOK", design="S-CV") == ["TOK3400-11200-S-CV30-500"]


def test_a_gap_on_a_test_bench_calls_for_a_shaft(configurator):
    duty = {"torque": 320, "test_bench": True, "shaft_gap": 400}
    found = configurator.select(duty, catalog="reich-tok").candidates
    assert [candidate.choices["design"] for candidate in found] == ["S-CV", "B-CS", "S-I"]
    assert found[0].code == "TOK600-1150-S-CV13-400"


def test_a_load_peak_leaves_the_engine_peak_unchecked(configurator):
    duty = {"driver": "piston_engine", "torque": 100, "load_peak_torque": 200}
    result = configurator.validate("TOK600-1150-S", duty=duty)
    assert ["peak_torque"] in [unchecked.needs for unchecked in result.unchecked]
