"""An invented catalogue, small enough to reason about."""

FILES = {
    "catalogs/acme/catalog.yaml": "format: 1\nmaker: Acme\ntitle: Invented couplings\n",
    "catalogs/acme/jaw/tables.yaml": """format: 1
family: JAW
designs: [A]
tables:
  sizes: {source: Invented, key: [size]}
  spiders: {source: Invented, key: [spider]}
""",
    "catalogs/acme/jaw/sizes.csv": "size,tkn [Nm],bore_max [mm]\nS,10,20\nM,40,30\nL,,40\n",
    "catalogs/acme/jaw/spiders.csv": "spider,factor [-]\nred,1\ngreen,2\n",
    "rules/jaw.yaml": """format: 1
family: JAW
rank_by: tkn
inputs:
  torque: {label: Torque, unit: Nm, minimum: 0}
choices:
  size: {label: Size}
  spider: {label: Spider}
numbers:
  bore: {label: Bore, unit: mm}
include: [limits]
designs:
  A:
    code: JAW/{size}/{spider}/{bore}
    variants: [sizes, spiders]
""",
    "rules/limits.yaml": """format: 1
rules:
  - {id: rating, topic: torque, require: torque <= tkn * factor, message: Too weak.}
  - {id: bore, topic: bore, require: 5 <= bore <= bore_max, message: No such bore.}
""",
}


def write_data(folder, changes=None):
    for name, text in (FILES | (changes or {})).items():
        (folder / name).parent.mkdir(parents=True, exist_ok=True)
        (folder / name).write_text(text, encoding="utf-8")
    return folder
