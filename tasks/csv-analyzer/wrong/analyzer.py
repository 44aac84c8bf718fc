# Wrong: it splits on every comma, and takes whatever float() accepts for a number.
import statistics


def analyze(text):
    header, *rows = [line.split(",") for line in text.splitlines()]
    columns = {}
    for name, values in zip(header, zip(*rows)):
        try:
            columns[name] = {"type": "number", "mean": statistics.mean(map(float, values))}
        except ValueError:
            columns[name] = {"type": "text", "unique": len(set(values))}
    return {"rows": len(rows), "columns": columns}
