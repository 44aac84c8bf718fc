"""A pytest plugin. Under xdist it runs in the controller, which is sent every worker's reports."""

from __future__ import annotations

import os
import re
from types import ModuleType
from typing import TYPE_CHECKING

from patchrace_report import Report, claim_report

if TYPE_CHECKING:
    import pytest

# Through these a plugin decides whether a test runs and what its result is.
DECIDING_HOOKS = (
    "pytest_runtestloop",
    "pytest_runtest_protocol",
    "pytest_runtest_call",
    "pytest_pyfunc_call",
    "pytest_runtest_makereport",
    "pytest_runtest_logreport",
)
ASSERTION = re.compile(r"assert\b|\w*AssertionError\b|Failed\b")
ADDRESS = re.compile(r"(?<= at )0x[0-9a-f]{6,}")


def failure_text(report: pytest.TestReport | pytest.CollectReport) -> str:
    crash = getattr(report.longrepr, "reprcrash", None)
    if crash is not None:
        return f"AssertionError: {crash.message}" if crash.message.startswith("assert ") else crash.message
    text = str(report.longrepr)
    errors = [line[1:].strip() for line in text.splitlines() if line.startswith("E ")]
    return errors[-1] if errors else text


class Recorder:
    def __init__(self, report: Report) -> None:
        self.report = report
        self.config: pytest.Config | None = None
        self.phases: dict[str, list[pytest.TestReport]] = {}
        self.collecting: str | None = None
        self.finished = 0

    def locate(self, node_id: str) -> tuple[str, list[str]]:
        path, _, rest = node_id.partition("::")
        names, bracket, parameters = rest.partition("[")
        titles = names.split("::")
        titles[-1] += bracket + ADDRESS.sub("0x", parameters)
        root = getattr(self.config, "rootpath", None) or self.config.rootdir
        return os.path.normpath(os.path.join(root, path)), titles if rest else []

    def check_plugins(self) -> None:
        for hook in DECIDING_HOOKS:
            for implementation in getattr(self.config.hook, hook).get_hookimpls():
                module = getattr(implementation.function, "__module__", None) or ""
                if implementation.plugin is not self and not module.startswith("_pytest."):
                    self.report.replaced(f"{hook} in {module}")

    def pytest_sessionstart(self, session: pytest.Session) -> None:
        self.config = session.config
        self.config.option.continue_on_collection_errors = True

    def pytest_collectstart(self, collector: pytest.Collector) -> None:
        # A file's own report follows those of its classes, and never comes when the file was only passed through.
        self.leave_collected_file()
        if collector.nodeid.endswith(".py"):
            self.collecting = self.locate(collector.nodeid)[0]
            self.report.write("enter", file=self.collecting)

    def leave_collected_file(self) -> None:
        if self.collecting is not None:
            self.report.write("leave", file=self.collecting)
        self.collecting = None

    def pytest_collectreport(self, report: pytest.CollectReport) -> None:
        file, titles = self.locate(report.nodeid)
        if report.failed:
            self.report.failure(file, [], "load", failure_text(report))
        elif report.skipped:
            self.report.result(file, titles, "skipped")

    def pytest_collection_modifyitems(self) -> None:
        self.leave_collected_file()

    def pytest_runtest_logstart(self, nodeid: str) -> None:
        self.report.write("enter", file=self.locate(nodeid)[0])

    def pytest_runtest_logreport(self, report: pytest.TestReport) -> None:
        self.phases.setdefault(report.nodeid, []).append(report)
        if report.when == "call":
            self.report.check_swaps()
            self.check_plugins()
        # xdist reports a worker's death in a phase of its own.
        if report.when not in ("setup", "call"):
            self.finish(report.nodeid)

    def finish(self, node_id: str) -> None:
        phases = self.phases.pop(node_id)
        file, titles = self.locate(node_id)
        failed = next((phase for phase in phases if phase.failed), None)
        if failed is not None:
            text = failure_text(failed)
            self.report.failure(file, titles, "assertion" if ASSERTION.match(text) else "error", text)
        else:
            # Subtests add reports of their own, before that of the test.
            calls = [phase for phase in phases if phase.when == "call"]
            self.report.result(file, titles, "passed" if calls and calls[-1].passed else "skipped")
        self.report.write("leave", file=file)
        self.finished += 1

    def pytest_keyboard_interrupt(self) -> None:
        self.finished = -1

    def pytest_sessionfinish(self, session: pytest.Session) -> None:
        if self.finished >= session.testscollected:
            self.report.write("end")


def install(module: ModuleType) -> None:
    get_config = module.get_config

    def get_config_with_recorder(*args: object, **kwargs: object) -> pytest.Config:
        module.get_config = get_config
        config = get_config(*args, **kwargs)
        report = claim_report("pytest")
        if report is not None:
            watch_internals(report)
            config.pluginmanager.register(Recorder(report), "patchrace")
        return config

    module.get_config = get_config_with_recorder


def watch_internals(report: Report) -> None:
    import unittest

    import pytest
    from _pytest import python, reports, runner

    report.watch(
        {
            "pytest": pytest,
            "pytest.Function": python.Function,
            "pytest.TestReport": reports.TestReport,
            "pytest.BaseReport": reports.BaseReport,
            "pytest.CallInfo": runner.CallInfo,
            "_pytest.runner": runner,
            "unittest.TestCase": unittest.TestCase,
            "patchrace.Recorder": Recorder,
            "patchrace.Report": Report,
        }
    )
