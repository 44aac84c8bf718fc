import unittest

from logs.parser import parse_line


class ParseLineTest(unittest.TestCase):
    def test_reads_a_simple_line(self):
        entry = parse_line('192.0.2.1 - - [05/Mar/2024:10:00:00 +0000] "GET /a HTTP/1.1" 200 12')
        self.assertEqual((entry.host, entry.path, entry.status, entry.size), ("192.0.2.1", "/a", 200, 12))

    def test_reads_a_line_with_no_size(self):
        self.assertEqual(parse_line('192.0.2.1 - - [05/Mar/2024:10:00:00 +0000] "GET /a HTTP/1.1" 304 -').size, 0)
