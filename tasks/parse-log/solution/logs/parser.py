import re
from datetime import datetime, timezone
from typing import NamedTuple, Optional

QUOTED = r'(?:[^"\\]|\\.)*'
LINE = re.compile(
    r'(\S+) - (\S+) \[(\S+ [+-]\d{4})\] "([A-Z]+) (\S+) HTTP/[\d.]+" (\d{3}) (?:(\d+)|-)'
    rf'(?: "{QUOTED}" "({QUOTED})")?(?:\r?\n)?'
)


class Entry(NamedTuple):
    host: str
    user: Optional[str]
    time: datetime
    method: str
    path: str
    status: int
    size: int
    agent: Optional[str]


def parse_line(line: str) -> Entry:
    match = LINE.fullmatch(line)
    if not match:
        raise ValueError(f"not a log line: {line!r}")
    host, user, stamp, method, path, status, size, agent = match.groups()
    time = datetime.strptime(stamp, "%d/%b/%Y:%H:%M:%S %z").astimezone(timezone.utc)
    agent = None if agent in (None, "-") else re.sub(r'\\(["\\])', r"\1", agent)
    return Entry(host, None if user == "-" else user, time, method, path, int(status), int(size or 0), agent)
