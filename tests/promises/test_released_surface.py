"""A program written against a release keeps working in every later one."""

import pytest

from tests.promises import surface

RELEASED = surface.released()


@pytest.fixture(scope="module")
def present():
    return surface.present(RELEASED)


@pytest.mark.xdist_group("surface")
def test_nothing_released_is_lost(present):
    lost = [
        f"{topic}: {' '.join(sorted(missing))}"
        for topic, words in RELEASED.items()
        if not topic.endswith(surface.REQUIRES) and (missing := words - present.get(topic, set()))
    ]
    assert not lost, "\n".join(["Lost since the release:", *lost])


@pytest.mark.xdist_group("surface")
def test_no_call_requires_more_than_it_did(present):
    demands = [
        f"{topic} {' '.join(sorted(added))}"
        for topic, words in RELEASED.items()
        if topic.endswith(surface.REQUIRES) and (added := present.get(topic, set()) - words)
    ]
    assert not demands, "\n".join(["New since the release:", *demands])
