"""The older KTR edition's table of POLY-NORM sizes for IEC motors, recomputed from the rules.

The table follows TKN >= 1.35 T, although its footnote asks for less. Its size labels span
several rows, so only the cells with a size on the motor's own row are used.
"""

import pytest

# poles: "frame torque size" for each cell
TABLE = {
    2: "80 2.5 28/32, 132S 25 38, 180M 71 48, 200L 120 55, 250M 177 60, 280M 289 65, 315M 423 75",
    4: "80 3.7 28/32, 160M 72 42, 180L 144 48, 200L 196 55, 225S 240 60, 250M 356 65, "
    "280S 484 75, 280M 581 75, 315M 849 85, 315L 1290 90, 315 1600 100, 315 2020 100, "
    "355 2280 110, 400 3580 125",
    6: "80 3.9 28/32, 132M 40 38, 160M 75 42, 200L 181 55, 250M 361 65, 280S 438 75, "
    "280M 535 75, 315S 727 85, 315M 873 85, 315L 1070 90, 315L 1280 90, 315 1930 100, "
    "315 2410 110, 355 3040 125",
    8: "80 2.5 28/32, 132M 40 38, 160M 54 42, 180L 145 48, 200L 198 55, 225S 244 60, "
    "250M 392 65, 280S 483 75, 280M 587 75, 315S 712 85, 315M 971 85, 315L 1170 90, "
    "315L 1420 90, 315 2070 100, 315 2580 110, 355 3220 125",
}
CELLS = [(poles, *cell.split()) for poles, cells in TABLE.items() for cell in cells.split(", ")]
# Two-pole cells whose size may not run at 3000 rpm: frame, torque, size and its speed limit.
OVERSPEED = [
    ("355", 1140, "90", 2900),
    ("400", 1790, "100", 2600),
    ("400", 2270, "110", 2300),
    ("450", 2880, "125", 2050),
]
AR = {"family": "POLY-NORM", "design": "AR"}


def motor(poles, frame, torque):
    return {
        "motor_frame": frame,
        "poles": poles,
        "speed": 6000 / poles,
        "torque": float(torque),
        "service_factor": 1.35,
    }


def test_all_55_cells_are_covered():
    assert (len(CELLS), len(OVERSPEED)) == (51, 4)


@pytest.mark.parametrize(("poles", "frame", "torque", "size"), CELLS)
def test_select_gives_the_printed_size(configurator, poles, frame, torque, size):
    found = configurator.select(motor(poles, frame, torque), choices=AR, catalog="ktr-ru")
    assert found.candidates[0].verdict == "valid"
    assert found.candidates[0].choices["size"] in size.split("/")


@pytest.mark.parametrize(("frame", "torque", "size", "limit"), OVERSPEED)
def test_overspeed_cells_are_refused(configurator, frame, torque, size, limit):
    duty = motor(2, frame, torque)
    shaft = {"355": 75, "400": 80, "450": 90}[frame]
    code = f"POLY-NORM {size} AR Ø{shaft} Ø{shaft}"
    result = configurator.validate(code, duty=duty, catalog="ktr-ru")
    errors = [(f.topic, f.limit) for f in result.findings if f.severity == "error"]
    assert errors == [("speed", limit)]
    assert not configurator.select(duty, choices=AR, catalog="ktr-ru").candidates
