"""Guesses the encoding of a table that is not Unicode, if the test description names none."""

import contextlib
import re
from pathlib import Path

from regcalc.inputs.description import FileLayout
from regcalc.util import files

UNREADABLE = "\ufffd"
ASK_FOR_ENCODING = (
    "Its encoding is not recognised. Save it as UTF-8, or set `encoding` in a test description, "
    "such as gb18030, cp932, cp950, cp949 or cp1251."
)

_HEAD = 200_000  # bytes
_WESTERN = "cp1252"
# The characters that are most common in the column headings of each language.
_CHINESE = "时间转速扭矩流量温度压力浓排放气油功率发动机湿进燃料号秒分数据试验"
_JAPANESE = "時間刻回転速数流量温度圧力濃排気燃料出湿吸空秒試験トルクエンジデータガス"
_TRADITIONAL = "時間轉速扭矩流量溫度壓力濃排放氣油功率發動機濕進燃料號秒分數據試驗"
_EASTERN = {"gb18030": _CHINESE, "cp932": _JAPANESE, "cp950": _TRADITIONAL, "euc_jp": _JAPANESE}
# Western text has only an occasional non-ASCII byte, while other scripts have runs of them.
_NOT_WESTERN = re.compile(rb"[\x80-\xff]{4}|(?:[\x81-\x90][\x40-\xfc]){2}|\xa1\xe6|\x81\x8e")


def decode_table(data: bytes, path: Path, layout: FileLayout) -> str:
    """Decode a table, guessing its encoding if necessary.

    If the guess fails, each non-ASCII byte becomes `UNREADABLE`, so that columns with ASCII names
    can still be used.
    """
    if layout.encoding or files.is_unicode(data):
        return files.decode(data, path, layout.encoding)
    head = data[: data.find(b"\n", _HEAD) + 1 or None]
    readings = {_WESTERN: head.decode(_WESTERN, errors="replace")}
    for eastern in _EASTERN:
        with contextlib.suppress(UnicodeDecodeError):
            readings[eastern] = head.decode(eastern)
    names = [each.column for each in layout.channels.values() if each.column]
    names = [name for name in names if not name.isascii()]
    encoding = _best({key: sum(name in text for name in names) for key, text in readings.items()})
    if encoding is None and not _NOT_WESTERN.search(head):
        encoding = _WESTERN
    encoding = encoding or _best(
        {key: len({*_EASTERN.get(key, "")} & {*text}) for key, text in readings.items()}, lead=2
    )
    text = data.decode(encoding or "ascii", errors="replace")
    return files.plain_lines(text, path)


def _best(scores: dict[str, int], lead: int = 1) -> str | None:
    """Return the key with the highest score, or None unless it wins by at least `lead`."""
    first, second = [*sorted(scores.values(), reverse=True), 0][:2]
    return max(scores, key=lambda key: scores[key]) if first - second >= lead else None
