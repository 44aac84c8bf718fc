import re
from datetime import datetime, timezone
from typing import NamedTuple, Optional

LINE = re.compile(r'([\d.]+) - - \[(\S+) \+0000\] "([A-Z]+) (\S+) HTTP/[\d.]+" (\d{3}) (\d+)')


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
    match = LINE.match(line)
    if not match:
        raise ValueError(f"not a log line: {line!r}")
    host, stamp, method, path, status, size = match.groups()
    time = datetime.strptime(stamp, "%d/%b/%Y:%H:%M:%S").replace(tzinfo=timezone.utc)
    return Entry(host, None, time, method, path, int(status), int(size), None)
