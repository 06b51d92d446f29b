import json

from shaftfit import Configurator
from shaftfit.authoring.schemas import schema_name


def contents(folder):
    return {path: path.is_file() and path.read_bytes() for path in folder.rglob("*")}


def test_the_copy_is_the_shipped_data_with_a_schema_for_every_file(
    shaftfit, configurator, tmp_path
):
    root = tmp_path / "new" / "mine"
    assert shaftfit("init", root)[0] == 0
    assert Configurator.load(root).revision == configurator.revision
    settings = json.loads((root / ".vscode" / "settings.json").read_bytes())["yaml.schemas"]
    assert all((root / schema).is_file() for schema in settings)
    mapped = [(path, schema) for schema, glob in settings.items() for path in root.glob(glob)]
    assert sorted(mapped) == [
        (path, f"./schemas/{schema_name(path.relative_to(root).as_posix())}")
        for path in sorted(root.rglob("*.yaml"))
    ]


def test_a_folder_with_data_is_left_as_it_is(shaftfit, edited):
    root = edited()
    before = contents(root)
    code, _, error = shaftfit("init", root)
    assert (code, contents(root)) == (2, before)
    assert "exists already" in error


def test_editor_settings_are_kept(shaftfit, base, tmp_path):
    settings = tmp_path / ".vscode" / "settings.json"
    settings.parent.mkdir()
    settings.write_text("{}")
    code, out, _ = shaftfit("init", tmp_path, "--data", base, "--json")
    assert (code, json.loads(out)["kept"]) == (0, [".vscode/settings.json"])
    assert settings.read_text() == "{}"


def test_a_failure_halfway_leaves_nothing_behind(shaftfit, base, tmp_path):
    (tmp_path / "schemas").write_text("a file, where a folder is needed")
    before = contents(tmp_path)
    code, _, error = shaftfit("init", tmp_path, "--data", base)
    assert (code, contents(tmp_path)) == (2, before)
    assert "Nothing was written" in error


def test_a_folder_is_not_copied_into_itself(shaftfit, edited):
    root = edited()
    assert shaftfit("init", root / "rules" / "copy", "--data", root)[0] == 2
    assert not (root / "rules" / "copy").exists()
