"""What users stored with release 970dbd0 opens whole, and gives what it gave."""

import json
import shutil

import pytest
import yaml

from tests.promises import release_970dbd0
from tests.promises.release_970dbd0 import REGRESSION_VALUES, found_by

CASES = json.loads(REGRESSION_VALUES.read_text())
# These passed without the conditions of the test. The page on upgrading says to add these lines.
WHSC = ["drift_verification", "whsc_preconditioning"]
NOW_DECLARED = {
    ("drafts", "run etc.yaml --version r49/05+b100-05.yaml"): ["drift_4a"],
    ("verdicts", "run bags.yaml"): WHSC,
    ("descriptions", "run dual-fuel/test.yaml"): ["drift_verification", "cold_start", "hot_soak"],
    ("descriptions", "run durability/test.yaml"): WHSC,
    ("descriptions", "run esc/test.yaml"): ["drift_4a"],
}


@pytest.mark.parametrize(("folder", "command", "released"), CASES, ids=[case[1] for case in CASES])
def test_the_regression_values_hold(folder, command, released):
    found = found_by(folder, command)
    assert released
    if (folder, command) in NOW_DECLARED:
        released = released | {"outcome": "incomplete"}
    assert {name: found.get(name) for name in released} == {
        name: value if isinstance(value, str) else pytest.approx(value, rel=1e-9)
        for name, value in released.items()
    }


@pytest.mark.parametrize(("folder", "command"), NOW_DECLARED)
def test_the_lines_that_upgrading_names_restore_a_pass(folder, command, tmp_path, monkeypatch):
    shutil.copytree(release_970dbd0.FOLDER / folder, tmp_path / folder)
    monkeypatch.setattr(release_970dbd0, "FOLDER", tmp_path)
    path = tmp_path / folder / command.split()[1]
    description = yaml.safe_load(path.read_text())
    added = dict.fromkeys(NOW_DECLARED[folder, command], "Cell report 41")
    description["declared"] = description.get("declared", {}) | added
    path.write_text(yaml.safe_dump(description, sort_keys=False))
    assert found_by(folder, command)["outcome"] == "passed"
