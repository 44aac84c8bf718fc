"""A pytest plugin. Under xdist it runs in the controller, which is sent every worker's reports."""

from __future__ import annotations

import os
import re
from types import ModuleType
from typing import TYPE_CHECKING, Generator

from patchrace_pytest_guard import Guard
from patchrace_pytest_selection import WorkerStart, select
from patchrace_report import Report, claim_report
from patchrace_selection import read_selection
from pluggy import HookimplMarker

if TYPE_CHECKING:
    import pytest
    from pluggy import Result

hookimpl = HookimplMarker("pytest")
ASSERTION = re.compile(r"assert\b|\w*AssertionError\b|Failed\b")
ADDRESS = re.compile(r"(?<= at )0x[0-9a-f]{6,}")


def failure_text(report: pytest.TestReport | pytest.CollectReport) -> str:
    crash = getattr(report.longrepr, "reprcrash", None)
    if crash is not None:
        return f"AssertionError: {crash.message}" if crash.message.startswith("assert ") else crash.message
    text = str(report.longrepr)
    errors = [line[1:].strip() for line in text.splitlines() if line.startswith("E ")]
    return errors[-1] if errors else text


def locate(config: pytest.Config, node_id: str) -> tuple[str, list[str]]:
    path, _, rest = node_id.partition("::")
    names, bracket, parameters = rest.partition("[")
    titles = names.split("::")
    titles[-1] += bracket + ADDRESS.sub("0x", parameters)
    root = getattr(config, "rootpath", None) or config.rootdir
    return os.path.normpath(os.path.join(root, path)), titles if rest else []


class Recorder:
    def __init__(self, report: Report) -> None:
        self.report = report
        self.config: pytest.Config | None = None
        self.phases: dict[str, list[pytest.TestReport]] = {}
        self.collecting: str | None = None
        self.finished = 0

    @hookimpl(hookwrapper=True)
    def pytest_load_initial_conftests(self) -> Generator[None, Result, None]:
        outcome = yield
        if outcome.excinfo is not None:
            error = outcome.excinfo[1]
            cause = error.__cause__ or error
            path = getattr(error, "path", None)
            self.report.failure(path and str(path), [], "load", f"{type(cause).__name__}: {cause}")

    @hookimpl(hookwrapper=True)
    def pytest_cmdline_main(self) -> Generator[None, Result, None]:
        outcome = yield
        if outcome.excinfo is None and outcome.get_result() == 1 and self.report.let_command_go_on():
            outcome.force_result(0)

    @hookimpl(optionalhook=True)
    def pytest_testnodedown(self, node: object) -> None:
        for name in getattr(node, "workeroutput", {}).get("patchrace", []):
            self.report.replaced(name)

    def pytest_sessionstart(self, session: pytest.Session) -> None:
        self.config = session.config
        self.config.option.continue_on_collection_errors = True

    def pytest_collectstart(self, collector: pytest.Collector) -> None:
        # A file's own report follows those of its classes, and never comes when the file was only passed through.
        self.leave_collected_file()
        if collector.nodeid.endswith(".py"):
            self.collecting = locate(self.config, collector.nodeid)[0]
            self.report.write("enter", file=self.collecting)

    def leave_collected_file(self) -> None:
        if self.collecting is not None:
            self.report.write("leave", file=self.collecting)
        self.collecting = None

    def pytest_collectreport(self, report: pytest.CollectReport) -> None:
        file, titles = locate(self.config, report.nodeid)
        if report.failed:
            self.report.failure(file, [], "load", failure_text(report))
        elif report.skipped:
            self.report.result(file, titles, "skipped")

    def pytest_collection_modifyitems(self) -> None:
        self.leave_collected_file()

    def pytest_runtest_logstart(self, nodeid: str) -> None:
        self.report.write("enter", file=locate(self.config, nodeid)[0])

    def pytest_runtest_logreport(self, report: pytest.TestReport) -> None:
        self.phases.setdefault(report.nodeid, []).append(report)
        # xdist reports a worker's death in a phase of its own.
        if report.when not in ("setup", "call"):
            self.finish(report.nodeid)

    def finish(self, node_id: str) -> None:
        phases = self.phases.pop(node_id)
        file, titles = locate(self.config, node_id)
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
        if self.finished >= session.testscollected or session.config.option.collectonly:
            self.report.write("end")

    def pytest_unconfigure(self) -> None:
        if self.config is None:  # --help, --markers and the like start no session.
            self.report.write("end")


def install(module: ModuleType) -> None:
    get_config = module.get_config

    def get_config_with_plugins(*args: object, **kwargs: object) -> pytest.Config:
        module.get_config = get_config
        config = get_config(*args, **kwargs)
        selection = read_selection()
        report = claim_report("pytest")
        if report is not None:
            config.pluginmanager.register(Recorder(report), "patchrace")
            config.pluginmanager.register(Guard(config, Recorder, report.replaced), "patchrace-guard")
            if selection is not None:
                select(config, selection, locate)
        elif "PYTEST_XDIST_WORKER" in os.environ and "PYTEST_CURRENT_TEST" not in os.environ:

            def send_home(name: str) -> None:
                config.workeroutput.setdefault("patchrace", []).append(name)

            config.pluginmanager.register(Guard(config, Recorder, send_home), "patchrace-guard")
            config.pluginmanager.register(WorkerStart(locate), "patchrace-worker")
        return config

    module.get_config = get_config_with_plugins
