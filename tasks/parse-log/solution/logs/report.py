from collections import Counter
from collections.abc import Iterable

from .parser import parse_line


def summarize(lines: Iterable[str]) -> dict[str, object]:
    entries = []
    malformed = []
    for number, line in enumerate(lines, start=1):
        if not line.strip():
            continue
        try:
            entries.append(parse_line(line))
        except ValueError:
            malformed.append(number)
    paths = Counter(entry.path.partition("?")[0] for entry in entries)
    return {
        "requests": len(entries),
        "bytes": sum(entry.size for entry in entries),
        "top_paths": sorted(paths.items(), key=lambda item: (-item[1], item[0]))[:3],
        "malformed": malformed,
    }
