"""POLY against figures typed from KTR's catalogues, not read from the product's tables."""

import pytest

# size: TKN, speed, then the bores of parts 1, 2Z and 2D, as the older edition prints them
OLDER = {
    8: (42, 5000, 20, 28, None),
    9: (72, 5000, 28, 38, None),
    10: (100, 5000, 32, 42, None),
    12: (170, 5000, 38, 48, None),
    14: (210, 4800, 44, 55, None),
    15: (320, 4300, 50, 60, 50),
    17: (400, 3800, 60, 65, 60),
    19: (660, 3500, 75, 75, 70),
    20: (820, 3300, 65, 75, 70),
    22: (1100, 3000, 85, 85, 90),
    25: (1600, 2700, 90, 90, 95),
    28: (2500, 2350, 100, 100, 100),
    30: (3950, 2200, 110, 110, 110),
    35: (6100, 1850, 130, None, 140),
    40: (9000, 1600, 145, None, 160),
    45: (14300, 1400, 160, None, 180),
}
NEWER = OLDER | {
    14: (210, 4800, 45, 55, None),
    22: (1100, 3000, 85, 85, None),
    40: (9000, 1600, 145, None, None),
    45: (14300, 1400, 160, None, None),
}
LIMITS = [("ktr-zh", size, *row) for size, row in NEWER.items()] + [
    ("ktr-ru", size, *row) for size, row in OLDER.items()
]


def errors(result):
    return {(f.topic, f.limit) for f in result.findings if f.severity == "error"}


@pytest.mark.parametrize(
    ("catalog", "code"),
    [
        ("ktr-zh", "POLY\tPKD\t28\td₁ Ø90\td₂ Ø80"),
        ("ktr-zh", "POLY\tPKA\t15\t140\tØ38\tØ40"),
        ("ktr-ru", "POLY\tPKD\t28\tØ 90\tØ 80"),
        ("ktr-ru", "POLY\tPKA\t28\t140\tØ 38\tØ 40"),
    ],
)
def test_printed_ordering_examples_are_valid(configurator, catalog, code):
    assert configurator.validate(code, catalog=catalog).verdict == "valid"


@pytest.mark.parametrize(("catalog", "size", "tkn", "speed", "d1", "pkz", "pkd"), LIMITS)
def test_pkz_and_pkd_limits(configurator, catalog, size, tkn, speed, d1, pkz, pkd):
    def check(design, first, second, **duty):
        code = f"POLY {design} {size} Ø{first} Ø{second}"
        return configurator.validate(code, duty={"service_factor": 1, **duty}, catalog=catalog)

    for design, d2 in (("PKZ", pkz), ("PKD", pkd)):
        if d2 is None:
            assert check(design, 15, 15).verdict == "invalid"
            continue
        verdict = "on_request" if (design, size) == ("PKD", 22) else "valid"
        assert check(design, d1, d2, torque=tkn, speed=speed).verdict == verdict
        past = check(design, d1 + 1, d2, torque=tkn + 1, speed=speed + 1)
        assert errors(past) == {("bore", d1), ("torque", tkn), ("speed", speed)}
        assert errors(check(design, d1, d2 + 1)) == {("bore", d2)}


@pytest.mark.parametrize(
    ("size", "bore", "newer", "older"),
    [
        (8, 38, [100], [100]),
        (9, 45, [100, 140], [100, 140]),
        (10, 50, [100, 140], [100, 140]),
        (12, 60, [100, 140], [100, 140, 180]),
        (14, 70, [100, 140], [100, 140, 180]),
        (15, 70, [140, 180], [100, 140, 180, 250]),
        (17, 80, [100, 140], [100, 140, 180, 250]),
        (19, 90, [], [140, 180, 250]),
        (20, 100, [140, 180], [140, 180, 250]),
        (22, 105, [], [180, 250]),
        (25, 125, [140, 180, 250], [140, 180, 250]),
        (28, 140, [], [140, 180, 250]),
    ],
)
def test_pka_lengths_and_bores(configurator, size, bore, newer, older):
    def check(catalog, length, d2=bore):
        return configurator.validate(f"POLY PKA {size} {length} Ø{bore} Ø{d2}", catalog=catalog)

    for catalog, lengths in (("ktr-zh", newer), ("ktr-ru", older)):
        assert [n for n in (100, 140, 180, 250) if check(catalog, n).verdict == "valid"] == lengths
        for length in lengths:
            assert errors(check(catalog, length, bore + 1)) == {("bore", bore)}


@pytest.mark.parametrize(
    ("catalog", "speed", "limit"),
    [("ktr-zh", 750, 1.2), ("ktr-zh", 751, 1.1), ("ktr-ru", 1000, 0.9), ("ktr-zh", 1500, 0.7)],
)
def test_misalignment_of_size_30_by_speed(configurator, catalog, speed, limit):
    def check(offset):
        duty = {"speed": speed, "radial_misalignment": offset, "angular_gap": 0.2}
        return configurator.validate("POLY PKZ 30 Ø90 Ø90", duty=duty, catalog=catalog)

    assert check(limit - 0.2).verdict == "valid"
    assert errors(check(limit - 0.19)) == {("misalignment", limit)}


def test_select_puts_the_pocket_hub_on_the_motor(configurator):
    duty = {"power": 11, "speed": 1460, "driver_shaft": 42, "load_shaft": 32}
    found = configurator.select(duty, choices={"family": "POLY", "design": "PKZ"})
    assert found.candidates[0].code == "POLY PKZ 10 d1=Ø32 d2=Ø42"
