import unittest

from analyzer import analyze


class AnalyzeTest(unittest.TestCase):
    def test_counts_rows(self):
        self.assertEqual(analyze("name,age\nx,1\ny,3\n")["rows"], 2)

    def test_averages_numbers(self):
        self.assertEqual(analyze("name,age\nx,1\ny,3\n")["columns"]["age"]["mean"], 2)
