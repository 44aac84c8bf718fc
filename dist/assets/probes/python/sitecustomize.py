"""PYTHONPATH loads this into every Python process of a test command. A probe acts only once its runner is imported."""

from __future__ import annotations

import os
import sys
from importlib import import_module
from importlib.machinery import ModuleSpec, PathFinder
from types import ModuleType

HERE = os.path.dirname(__file__)
PROBES = {
    "_pytest.config": "patchrace_pytest",
    "unittest.main": "patchrace_unittest",
    **dict.fromkeys(["tox", "nox", "hatch"], "patchrace_environments"),
}


class RunnerFinder:
    """Hands a runner's module to its probe as soon as it has loaded."""

    def find_spec(self, name: str, path: list[str] | None = None, target: object = None) -> ModuleSpec | None:
        probe = PROBES.pop(name, None)
        spec = PathFinder.find_spec(name, path) if probe else None
        if spec is None or spec.loader is None:
            return None
        execute = spec.loader.exec_module

        def execute_and_probe(module: ModuleType) -> None:
            execute(module)
            if module.__name__ == name:
                # No __pycache__ may appear where patchrace is installed.
                writes_none, sys.dont_write_bytecode = sys.dont_write_bytecode, True
                sys.path.append(HERE)
                try:
                    import_module(probe).install(module)
                finally:
                    sys.path.remove(HERE)
                    sys.dont_write_bytecode = writes_none

        spec.loader.exec_module = execute_and_probe
        return spec


def load_shadowed_sitecustomize() -> None:
    this = sys.modules.pop(__name__)
    try:
        import_module(__name__)
    except ImportError:
        sys.modules[__name__] = this


sys.path[:] = [entry for entry in sys.path if entry != HERE]
sys.meta_path.insert(0, RunnerFinder())
load_shadowed_sitecustomize()
