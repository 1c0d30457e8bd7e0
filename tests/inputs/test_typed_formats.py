"""Tests of reading Parquet files, MDF files and tables in memory."""

import gc
import sys

import numpy as np
import pandas
import polars
import pyarrow
import pyarrow.parquet
import pytest
from asammdf import MDF, Signal
from asammdf.blocks import v4_constants

from regcalc import RegcalcError

FLOWS = [1.0, 2.0, 3.0]
TIMED = {"t [s]": [0.0, 0.5, 1.0], "q [kg/s]": FLOWS}
HALF_SECONDS = pandas.date_range("2024-03-01", periods=3, freq="500ms")


def read(toy, source):
    return {
        name: each.value.tolist() for name, each in toy.evaluate("t", "q", inputs=source).items()
    }


def indexed(index):
    return pandas.DataFrame({"q [kg/s]": FLOWS}, index=index)


@pytest.mark.parametrize(
    "index",
    [
        pandas.Index([0, 0.5, 1]),
        pandas.RangeIndex(0, 1500, 500, name="t [ms]"),
        HALF_SECONDS,
        HALF_SECONDS.tz_localize("Europe/Vienna").rename("when"),
        HALF_SECONDS - HALF_SECONDS[0],
    ],
    ids=lambda index: type(index).__name__,
)
def test_an_index_is_the_time(toy, tmp_path, index):
    indexed(index).to_parquet(tmp_path / "run.parquet")
    for source in (indexed(index), tmp_path / "run.parquet", dict(indexed(index).items())):
        assert read(toy, source) == {"t": [0, 0.5, 1], "q": FLOWS}


def test_row_numbers_are_not_a_time(toy):
    with pytest.raises(RegcalcError, match=r"t \[s\]"):
        read(toy, indexed(pandas.RangeIndex(3)))


FRAMES = {
    "nullable": pandas.DataFrame(TIMED).astype("Float64"),
    "Arrow types": pandas.DataFrame(TIMED).astype("double[pyarrow]"),
    "categories": pandas.DataFrame(TIMED).astype("category"),
    "two header rows": pandas.DataFrame({("t", "s"): [0, 0.5, 1], ("q", "kg/s"): FLOWS}),
    "two index levels": pandas.DataFrame({**TIMED, "run": "a"}).set_index(["run", "t [s]"]),
    "an index that is a column too": pandas.DataFrame(TIMED).set_index("t [s]", drop=False),
    "Arrow table": pyarrow.table(TIMED),
    "Arrow batch": pyarrow.record_batch(TIMED),
    "named fields": pandas.DataFrame(TIMED).to_records(index=False),
}


@pytest.mark.parametrize("name", FRAMES)
def test_frames_that_are_read(toy, name):
    assert read(toy, FRAMES[name]) == {"t": [0, 0.5, 1], "q": FLOWS}


def with_flows(flows):
    return {**TIMED, "q [kg/s]": flows}


REFUSED_FRAMES = {
    "lazy": (polars.DataFrame(TIMED).lazy(), "collect"),
    "one series": (pandas.Series(FLOWS), "must be a path"),
    "records": (pandas.DataFrame(TIMED).to_dict("records"), "must be a path"),
    "dicts of rows": (pandas.DataFrame(TIMED).to_dict(), "must be a number, text or a series"),
    "plain matrix": (np.ones((3, 2)), "must be a path"),
    "no rows": (pandas.DataFrame(TIMED).iloc[:0], "no data"),
    "a matrix in a column": (with_flows(np.ones((3, 2))), "no values"),
    "missing": (pandas.DataFrame(with_flows([1, None, 3])).astype("Float64"), "row 2"),
    "masked": (with_flows(np.ma.array(FLOWS, mask=[0, 1, 0])), "row 2"),
    "coded nulls": (
        pyarrow.table(with_flows(pyarrow.array([1, None, 3]).dictionary_encode())),
        "row 2",
    ),
    "other rows": (
        {"t [s]": pandas.Series([0, 1, 2]), "q [kg/s]": pandas.Series(FLOWS, index=[2, 1, 0])},
        "different indices",
    ),
}


@pytest.mark.parametrize("name", REFUSED_FRAMES)
def test_frames_that_are_refused(toy, name):
    frame, message = REFUSED_FRAMES[name]
    with pytest.raises(RegcalcError, match=message):
        read(toy, frame)


def test_nulls_in_a_parquet_dictionary(toy, tmp_path):
    coded = pyarrow.array(["1", None, "3"]).dictionary_encode()
    pyarrow.parquet.write_table(pyarrow.table(with_flows(coded)), tmp_path / "run.parquet")
    with pytest.raises(RegcalcError, match=r"row 2.*empty"):
        read(toy, tmp_path / "run.parquet")


def test_an_unused_parquet_column_is_not_unpacked(toy, tmp_path, monkeypatch):
    table = pyarrow.table({**TIMED, "note": ["a" * 9000, "b" * 9000, "c"]})
    pyarrow.parquet.write_table(table, tmp_path / "run.parquet")
    monkeypatch.setattr("regcalc.util.size_limits.UNPACKED_BYTES", 9000)
    assert read(toy, tmp_path / "run.parquet")["q"] == FLOWS


@pytest.fixture
def mdf(tmp_path):
    def save(*groups, **master):
        with MDF(version="4.10") as file:
            for group in groups:
                file.append(group)
            for key, value in master.items():
                setattr(file.groups[0].channels[0], key, value)
            return file.save(tmp_path / "run.mf4", overwrite=True)

    return save


def flow(samples=FLOWS, along=(0, 500, 1000), **keys):
    return Signal(np.array(samples), np.array(along, float), name="q", unit="kg/s", **keys)


def own_time(along=(0, 500, 1000)):
    return Signal(np.array([0, 0.5, 1]), np.array(along, float), name="t", unit="s")


def test_a_master_is_time_only_if_it_says_so(toy, mdf):
    expected = {"t": [0, 0.5, 1], "q": FLOWS}
    assert read(toy, mdf([flow()], unit="ms")) == expected
    assert read(toy, mdf([flow(), own_time()], name="angle", unit="deg", sync_type=2)) == expected
    with pytest.raises(RegcalcError, match=r"t \[s\]"):
        read(toy, mdf([flow()], name="angle", unit="deg", sync_type=2))
    with pytest.raises(RegcalcError, match="spans 1 s, and the file's master 1000 s"):
        read(toy, mdf([flow(), own_time()]))


@pytest.mark.parametrize(("own", "per_second"), [("kg/h", 1 / 3600), ("", 1 / 1000)])
def test_a_channel_s_own_unit_outranks_its_conversion_s(toy, tmp_path, own, per_second):
    with MDF(version="4.10") as file:
        file.append([flow(conversion={"a": 2.0, "b": 0.0})])
        channel = file.groups[0].channels[1]
        channel.unit, channel.conversion.unit = own, "g/s"
        path = file.save(tmp_path / "run.mf4")
    assert read(toy, path)["q"] == pytest.approx([2 * each * per_second for each in FLOWS])


def test_a_group_whose_master_is_in_another_group(toy, tmp_path):
    with MDF(version="4.20") as file:
        file.append([Signal(np.zeros(3), np.array([0, 0.5, 1]), name="other")])
        file.append([flow(along=(7, 8, 9))])
        remote = file.groups[1]
        remote.channels[0].channel_type = remote.channels[0].sync_type = 0
        remote.channel_group.flags |= v4_constants.FLAG_CG_REMOTE_MASTER
        remote.channel_group.cg_master_index = remote.channel_group.cg_master_addr = 0
        remote.channel_group.links_nr += 1
        remote.channel_group.block_len += 8
        path = file.save(tmp_path / "run.mf4")
    with MDF(path) as saved:
        assert saved.groups[1].channel_group.cg_master_index == 0
    assert read(toy, path) == {"t": [0, 0.5, 1], "q": FLOWS}


@pytest.mark.slow
@pytest.mark.parametrize("length", [20, 64, 100, 300, 700])
def test_a_broken_mdf_file_leaves_no_traceback(toy, mdf, write, monkeypatch, length):
    ignored = []
    monkeypatch.setattr(sys, "unraisablehook", ignored.append)
    with pytest.raises(RegcalcError, match=r"damaged MDF file|no column"):
        read(toy, write("cut.mf4", mdf([flow()]).read_bytes()[:length]))
    gc.collect()
    assert not ignored


def test_the_master_may_be_mapped(toy, mdf, write):
    mdf([flow()], unit="ms")
    assert (
        read(toy, write("test.yaml", "runs: {a: {file: run.mf4, channels: {t: time}}}"))["q"]
        == FLOWS
    )


def test_mdf_samples_that_are_not_numbers(toy, mdf):
    with pytest.raises(RegcalcError, match=r"row 2.*flagged as invalid"):
        read(toy, mdf([flow(invalidation_bits=np.array([False, True, False]))]))
    with pytest.raises(RegcalcError, match="column `q`: it holds text"):
        read(toy, mdf([flow([b"on", b"off", b"on"], encoding="latin-1")]))


def test_groups_that_start_a_moment_apart(toy, mdf):
    times = np.arange(6) / 10
    lime = Signal(times + 0.013, times + 0.013, name="c_lime", unit="ppm")
    found = toy.evaluate("c_lime", "t", inputs=mdf([flow(times, times)], [lime]))
    assert found["c_lime"].value == pytest.approx(found["t"].value)
    assert found["t"].value.size == 5
    assert "window-assumed" in {notice.code for notice in found.notices}
