import unittest

from logs.parser import parse_line
from logs.report import summarize


def line(who="192.0.2.1 - -", time="05/Mar/2024:10:00:00 +0000", path="/a", tail="12"):
    return f'{who} [{time}] "GET {path} HTTP/1.1" 200 {tail}'


class HiddenTest(unittest.TestCase):
    def test_reads_hosts_and_users(self):
        self.assertEqual(parse_line(line(who="2001:db8::1 - build.bot"))[:2], ("2001:db8::1", "build.bot"))
        self.assertEqual(parse_line(line(who="edge-1.test - -"))[:2], ("edge-1.test", None))

    def test_converts_to_utc(self):
        for stamp, expected in (
            ("31/Dec/2023:23:00:00 -0330", "2024-01-01T02:30:00+00:00"),
            ("01/Mar/2024:05:00:00 +0545", "2024-02-29T23:15:00+00:00"),
        ):
            self.assertEqual(parse_line(line(time=stamp)).time.isoformat(), expected)

    def test_reads_the_user_agent(self):
        for tail, agent in (
            ("12\n", None),
            ('- "-" "-"\r\n', None),
            ('12 "/from" "Bot/1 (a; [b])"', "Bot/1 (a; [b])"),
            (r'12 "/a\" \"b" "é \"hi\" \\"', 'é "hi" \\'),
        ):
            self.assertEqual(parse_line(line(tail=tail)).agent, agent, tail)

    def test_keeps_the_query_in_the_path(self):
        self.assertEqual(parse_line(line(path="/a?b=1")).path, "/a?b=1")

    def test_rejects_other_lines(self):
        tails = [line(tail=tail) for tail in ("12x", "12 extra", '12 "-"', '12 "-" "a" b', '12 "-" "a\\"')]
        for text in ("", "junk", line(time="30/Feb/2024:10:00:00 +0000"), *tails):
            with self.assertRaises(ValueError, msg=text):
                parse_line(text)

    def test_summarizes_past_malformed_lines(self):
        good = [line(path=path) for path in ("/z?a=1", "/d", "/z?a=2", "/c", "/b")]
        self.assertEqual(
            summarize(iter(["junk\n", "\n", *good, " \r\n", line(tail="?")])),
            {"requests": 5, "bytes": 60, "top_paths": [("/z", 2), ("/b", 1), ("/c", 1)], "malformed": [1, 9]},
        )
