"""What is calculated from the files that release 970dbd0 read.

With that release on the path, `python -m tests.promises.release_970dbd0` writes the values again.
"""

import contextlib
import json
import shlex
from pathlib import Path

from tests.promises.surface import printed_json

FOLDER = Path(__file__).parent / "release-970dbd0"
REGRESSION_VALUES = FOLDER / "regression-values.json"


def found_by(folder, command):
    """Return the results, verdicts or wordings that a command prints, by name."""
    with contextlib.chdir(FOLDER / folder):
        printed = printed_json(*shlex.split(command))
    if "results" not in printed:
        return {rule["id"]: rule["wording"] for rule in printed["rules"]}
    places = {"": printed} | {f"{run}.": each for run, each in printed["runs"].items()}
    found = {
        place + name: result["value"]
        for place, each in places.items()
        for name, result in each["results"].items()
    }
    for verdict in printed.get("verdicts", ()):
        if verdict["status"] != "not-evaluated":
            found[f"verdict {verdict['id']}"] = verdict["status"]
    return found | ({"outcome": printed["outcome"]} if "outcome" in printed else {})


if __name__ == "__main__":
    cases = json.loads(REGRESSION_VALUES.read_text())
    lines = [
        json.dumps([folder, command, found_by(folder, command)]) for folder, command, _ in cases
    ]
    REGRESSION_VALUES.write_text("[\n" + ",\n".join(lines) + "\n]\n")
