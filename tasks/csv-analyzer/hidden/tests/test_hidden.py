import unittest

from analyzer import analyze


def column(*values):
    return analyze("id,v\n" + "".join(f"0,{value}\n" for value in values))["columns"]["v"]


class HiddenTest(unittest.TestCase):
    def test_summarizes_numbers(self):
        self.assertEqual(
            column("10", " -3 ", "", "+.5", "2.5e0"),
            {"type": "number", "missing": 1, "min": -3, "max": 10, "mean": 2.5, "median": 1.5},
        )
        self.assertEqual(column("9", "100", "2.")["median"], 9)

    def test_summarizes_text_with_ties_to_the_first_seen(self):
        self.assertEqual(column("b", "a", " ", "a", " b", "1"), {"type": "text", "missing": 1, "unique": 3, "top": "b"})

    def test_number_lookalikes_are_text(self):
        for value in ("nan", "inf", "-Infinity", "1_000", "0x10", ".", "1e"):
            self.assertEqual(column("1", value)["type"], "text", value)

    def test_a_column_without_values_is_text(self):
        self.assertEqual(column("", ""), {"type": "text", "missing": 2, "unique": 0, "top": None})

    def test_reads_quoted_fields(self):
        self.assertEqual(column('"a, ""b""\n\nc"')["top"], 'a, "b"\n\nc')

    def test_reads_a_spreadsheet_export(self):
        result = analyze('\ufeff"z", a \r\n\r\n1,2\r\n3\r\n,\r\n')
        self.assertEqual(list(result["columns"]), ["z", "a"])
        self.assertEqual(result["rows"], 3)
        self.assertEqual(result["columns"]["a"]["missing"], 2)

    def test_a_header_alone_has_no_rows(self):
        self.assertEqual(analyze("a")["rows"], 0)

    def test_rejects_malformed_tables(self):
        for text in ("", "\n\n", "a, a\n1,2", "a,b\n1,2,3"):
            with self.assertRaises(ValueError, msg=repr(text)):
                analyze(text)
