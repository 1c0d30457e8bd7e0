"""Prints each dependency of regcalc pinned to its lower bound, as constraints for pip."""

import tomllib

from tests.support.paths import ROOT


def constraints():
    project = tomllib.loads((ROOT / "pyproject.toml").read_text())["project"]
    return [requirement.replace(">=", "==") for requirement in project["dependencies"]]


if __name__ == "__main__":
    print(*constraints(), sep="\n")
