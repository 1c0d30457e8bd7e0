"""A missing channel is reported together with the few numbers that would do in its place."""

import pytest

import regcalc
from regcalc import RegcalcError

RECORDING = """\
t [s],n [rpm],M [Nm],q_maw [kg/h],c_NOxw [ppm],c_HCw [ppm],c_COd [ppm],c_CO2d [%]
0,1200,800,600,300,20,50,7
1,1200,800,600,300,20,50,7
2,1200,800,600,300,20,50,7
"""
VALUES = {"fuel": "diesel", "ignition": "compression", "alpha": 1.86, "H_a": 8}
REMEDY = r"If q_mf \(fuel flow\) was not recorded.*only epsilon .*, gamma .* and delta "


def test_the_numbers_that_are_named_do_replace_the_channel(law, write):
    path = write("run.csv", RECORDING)
    with pytest.raises(RegcalcError, match=REMEDY):
        law.evaluate("m_NOx", inputs=path, values=VALUES)
    typed = {**VALUES, "epsilon": 0, "gamma": 0, "delta": 0}
    assert law.evaluate("m_NOx", inputs=path, values=typed)["m_NOx"].value > 0


def test_a_whole_test_names_them_once(write):
    values = {**VALUES, "cycle": "WHSC", "regeneration": "none", "deterioration": "none"}
    runs = {"whsc": {"file": write("run.csv", RECORDING)}}
    notices = regcalc.run({"version": "r49/06/s8", "values": values, "runs": runs}).notices
    [remedy] = [each.message for each in notices if "was not recorded" in each.message]
    assert "epsilon" in remedy


def test_no_numbers_are_named_if_the_other_method_lacks_a_channel_too(law, write):
    path = write("run.csv", RECORDING.replace("c_CO2d", "other"))
    with pytest.raises(RegcalcError, match="q_mf") as caught:
        law.evaluate("m_NOx", inputs=path, values=VALUES)
    assert "was not recorded" not in str(caught.value)
