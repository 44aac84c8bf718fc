"""Listens to the result object of unittest's text runner, which `python -m unittest` and Django both use."""

from __future__ import annotations

import atexit
import os
import sys
from os.path import isfile, join
from types import ModuleType
from typing import TYPE_CHECKING, Callable

from patchrace_report import Report, Watch, claim_report
from patchrace_selection import read_selection
from patchrace_unittest_selection import drop_unwanted, load_selected_only

if TYPE_CHECKING:
    from unittest import TestCase, TestResult

NO_TESTS = 5


def describe(error: BaseException) -> tuple[str, str]:
    return "assertion" if isinstance(error, AssertionError) else "error", f"{type(error).__name__}: {error}"


def locate(test: TestCase) -> tuple[str | None, list[str]]:
    module = type(test).__module__
    if module == "doctest":
        return getattr(getattr(test, "_dt_test", None), "filename", None), [test.id()]
    if module.startswith("unittest."):
        return None, [test.id()]
    return getattr(sys.modules.get(module), "__file__", None), test.id()[len(module) + 1 :].split(".", 1)


def module_file(name: str) -> str:
    """Where a module that failed to import is, found without running it."""
    candidates = (join(folder, *name.split(".")) + ".py" for folder in sys.path)
    return next(filter(isfile, candidates), name)


class Recorder:
    """Has a method for each of a result's that it listens to."""

    def __init__(self, report: Report, watch: Watch) -> None:
        self.report = report
        self.watch = watch
        self.running: TestCase | None = None
        self.failure: tuple[str, str] | None = None
        self.passed = False

    def startTest(self, test: TestCase) -> None:
        self.running, self.failure, self.passed = test, None, False
        file, _ = locate(test)
        if file:
            self.report.write("enter", file=file)

    def addSuccess(self, test: TestCase) -> None:
        self.passed = True

    def addUnexpectedSuccess(self, test: TestCase) -> None:
        self.failure = ("assertion", "Unexpected success.")

    def addError(self, test: TestCase, err: tuple[type, BaseException, object]) -> None:
        if self.running is None:  # A class's or a module's fixture.
            self.report.failure(*locate(test), *describe(err[1]), group=True)
        else:
            self.failure = self.failure or describe(err[1])

    addFailure = addError

    def addSubTest(self, test: TestCase, subtest: TestCase, err: tuple[type, BaseException, object] | None) -> None:
        if err is not None:
            self.addError(test, err)

    def addSkip(self, test: TestCase, reason: str) -> None:
        if self.running is None:
            self.report.result(*locate(test), "skipped")

    def stopTest(self, test: TestCase) -> None:
        if self.running is None:
            return
        self.running = None
        self.watch.check()
        file, titles = locate(test)
        if self.failure is None:
            self.report.result(file, titles, "passed" if self.passed else "skipped")
        elif type(test).__name__ == "_FailedTest":
            self.report.failure(module_file(test._testMethodName), [], "load", self.failure[1].strip().splitlines()[-1])
        else:
            self.report.failure(file, titles, *self.failure)
        if file:
            self.report.write("leave", file=file)

    def listen_to(self, result: TestResult) -> None:
        for name in vars(Recorder):
            if name.startswith(("add", "start", "stop")):
                setattr(result, name, both(getattr(self, name), getattr(result, name)))


def both(first: Callable[..., None], second: Callable[..., None]) -> Callable[..., None]:
    def call(*args: object, **kwargs: object) -> None:
        first(*args, **kwargs)
        second(*args, **kwargs)

    return call


class Probe:
    def __init__(self, main: ModuleType) -> None:
        self.main = main
        self.report: Report | None = None
        self.depth = 0
        self.finished = False
        self.selection = read_selection()
        # Django loads the project before it starts the runner, so what unittest holds is noted now.
        case = sys.modules["unittest.case"]
        owners = {"unittest.TestCase": case.TestCase, "unittest._Outcome": case._Outcome}
        self.watch = Watch({**owners, "patchrace.Recorder": Recorder}, lambda name: self.report.replaced(name))

    def begin(self) -> None:
        if self.report is not None:
            return
        self.report = claim_report("unittest")
        if self.report is not None:
            atexit.register(lambda: self.finished and self.report.write("end"))

    def is_outermost(self) -> bool:
        return self.depth == 0 and (self.report is not None or "PATCHRACE_REPORTS" in os.environ)

    def install(self) -> None:
        if self.selection is not None:
            load_selected_only(self.selection, self.is_outermost, module_file)
        program, runner = self.main.TestProgram, self.main.runner.TextTestRunner
        parse_args, run_tests, run = program.parseArgs, program.runTests, runner.run

        def parse_args_after_claim(instance: object, argv: list[str]) -> None:
            self.begin()
            parse_args(instance, argv)

        def run_tests_and_go_on(instance: object) -> None:
            try:
                run_tests(instance)
            except SystemExit as ending:
                if ending.code == 1 and self.depth == 0 and self.report is not None and self.report.let_command_go_on():
                    sys.exit(0)
                if ending.code == NO_TESTS and self.selection is not None and self.is_outermost():
                    sys.exit(0)
                raise

        def recorded_run(instance: object, tests: object) -> TestResult:
            self.begin()
            # A runner inside a test is that test's own business.
            if self.report is None or self.depth > 0:
                return run(instance, tests)
            if self.selection is not None:
                drop_unwanted(tests, self.selection, locate)
            result = instance._makeResult()
            Recorder(self.report, self.watch).listen_to(result)
            instance._makeResult = lambda: result
            self.depth, self.finished = 1, False
            try:
                run(instance, tests)
            finally:
                self.depth = 0
                del instance._makeResult
            self.finished = not result.shouldStop
            return result

        program.parseArgs, program.runTests, runner.run = parse_args_after_claim, run_tests_and_go_on, recorded_run


def install(module: ModuleType) -> None:
    Probe(module).install()
