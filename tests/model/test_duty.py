from decimal import Decimal

import pytest

from shaftfit import RequestError

CODE = "POLY-NORM 75 AR Ø75 Ø60"


@pytest.mark.parametrize(
    ("duty", "field", "words"),
    [
        ({"sped": 1480}, "duty.sped", "Did you mean 'speed'?"),
        ({"speed": 0}, "duty.speed", "above 0 rpm"),
        ({"power": 75}, "duty.speed", "given with power"),
        ({"power": "75 mm", "speed": 1480}, "duty.power", "converts to kW"),
        ({"speed": float("nan")}, "duty.speed", "finite"),
        ({"speed": float("inf")}, "duty.speed", "finite"),
        ({"speed": 10**400}, "duty.speed", "finite"),
        ({"speed": 1e-300}, "duty.speed", "finite"),
        ({"speed": "1e999"}, "duty.speed", "finite"),
        ({"speed": True}, "duty.speed", "a number"),
        ({"speed": [1480]}, "duty.speed", "a number"),
        ({"shock": "wild"}, "duty.shock", "light, medium or heavy"),
        ({"shock": ["light"]}, "duty.shock", "text"),
        ({"application": "kneeder"}, "duty.application", "kneader"),
        ({"failsafe": "maybe"}, "duty.failsafe", "neither true nor false"),
        ({"atex_zone": 3}, "duty.atex_zone", "0, 1, 2, 20, 21 or 22"),
        ({"ambient": 20, "ambient_min": 30}, "duty.ambient_min", "above the ambient"),
        ({"motor_frame": "280S"}, "duty.poles", "Give poles"),
    ],
)
def test_an_unusable_duty_is_refused_by_name(configurator, duty, field, words):
    with pytest.raises(RequestError) as refused:
        configurator.validate(CODE, duty)
    assert refused.value.field == field
    assert words in refused.value.message


@pytest.mark.parametrize(
    ("given", "read"),
    [
        ({"flywheel": 11.5}, {"flywheel": "11.5"}),
        ({"flywheel": "sae 11,5"}, {"flywheel": "11.5"}),
        ({"flywheel": 14.0}, {"flywheel": "14"}),
        ({"application": "Belt Conveyor"}, {"application": "belt_conveyor"}),
        ({"motor_frame": "160 m"}, {"motor_frame": "160M"}),
        ({"failsafe": "Yes", "speed": None, "torque": ""}, {"failsafe": True}),
        ({"torque": Decimal("400.5")}, {"torque": 400.5}),
    ],
)
def test_inputs_are_read_as_people_give_them(configurator, given, read):
    assert configurator.validate(CODE, given).duty == read


@pytest.mark.parametrize(("poles", "shaft"), [(2, 65), (4, 75), (8, 75)])
def test_the_motor_frame_gives_the_driving_shaft(configurator, poles, shaft):
    duty = {"motor_frame": "280S", "poles": poles, "load_shaft": 40}
    best = configurator.select(duty, {"design": "AR"}).candidates[0]
    assert best.choices["d1"] == shaft
    assert ("driver_shaft", shaft) in [(a.name, a.value) for a in best.assumptions]


def test_the_larger_of_torque_and_power_governs(configurator):
    for torque, expected in [(100, 955), (2000, 2000)]:
        result = configurator.validate(CODE, {"power": 100, "speed": 1000, "torque": torque})
        assert result.calculation[0].value == expected
