import csv
import io
import re
import statistics
from collections import Counter

NUMBER = re.compile(r"[+-]?(\d+\.?\d*|\.\d+)([eE][+-]?\d+)?", re.ASCII)


def analyze(text: str) -> dict[str, object]:
    reader = csv.reader(io.StringIO(text.removeprefix("\ufeff"), newline=""))
    table = [[field.strip() for field in row] for row in reader if row]
    if not table:
        raise ValueError("there is no header")
    header, *rows = table
    if len(set(header)) < len(header):
        raise ValueError("a column name is repeated")
    if any(len(row) > len(header) for row in rows):
        raise ValueError("a row has more fields than the header")
    columns = {}
    for index, name in enumerate(header):
        values = [row[index] for row in rows if index < len(row) and row[index]]
        columns[name] = {**_summarize(values), "missing": len(rows) - len(values)}
    return {"rows": len(rows), "columns": columns}


def _summarize(values: list[str]) -> dict[str, object]:
    if values and all(NUMBER.fullmatch(value) for value in values):
        numbers = [float(value) for value in values]
        return {
            "type": "number",
            "min": min(numbers),
            "max": max(numbers),
            "mean": statistics.mean(numbers),
            "median": statistics.median(numbers),
        }
    counts = Counter(values)
    return {"type": "text", "unique": len(counts), "top": max(counts, key=counts.__getitem__, default=None)}
