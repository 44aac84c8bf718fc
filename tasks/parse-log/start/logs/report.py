from collections import Counter
from collections.abc import Iterable

from .parser import parse_line


def summarize(lines: Iterable[str]) -> dict[str, object]:
    entries = [parse_line(line) for line in lines]
    paths = Counter(entry.path for entry in entries)
    return {
        "requests": len(entries),
        "bytes": sum(entry.size for entry in entries),
        "top_paths": paths.most_common(3),
    }
