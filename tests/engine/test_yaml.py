"""A decimal comma inside { } is refused, and a numbered key without a value is not."""

import pytest

import regcalc
from regcalc.api import open_version
from regcalc.errors import InputError
from regcalc.util import yaml_file


@pytest.mark.parametrize(
    "written", ["{a: 1,5}", "{a: 1, 5}", "{a: -0,25, b: 2}", "{é: 1,5 kg}", "{a: 1,5e-3}"]
)
def test_a_split_number_is_refused(write, written):
    with pytest.raises(InputError, match=r"file\.yaml:1:\d+: a decimal comma splits"):
        yaml_file.read(write("file.yaml", f"values: {written}"), InputError)


@pytest.mark.parametrize("written", ["{2: }", "{1: 7, 2: }", "{1: [7],2}", "\n  1: 7\n  2:"])
def test_a_number_may_be_an_empty_key(write, written):
    assert yaml_file.read(write("file.yaml", f"rows: {written}"), InputError)["rows"]["2"] is None


@pytest.mark.parametrize("rows", ["{2: }", "\n      2:"])
def test_a_draft_removes_a_numbered_row(write, law, rows):
    draft = write("draft.yaml", f"title: Less\nchanges:\n  - amend: whsc_modes\n    rows: {rows}")
    versions = law, regcalc.version(f"{law.id}+{draft}")
    before, after = (open_version(v).rules["whsc_modes"].spec.rows for v in versions)
    assert list(after) == [row for row in before if row != "2"] != list(before)
