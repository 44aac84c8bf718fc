"""Carries the probes into the environments of tox, nox and hatch, which choose the variables that a command gets."""

from __future__ import annotations

import os
import re
import subprocess
from types import ModuleType
from typing import Mapping

# An installer would take the tree on PYTHONPATH for a copy that is already installed.
INSTALLER = re.compile(r"\b(pip[\d.]*|uv)\s(.*\s)?(install|sync|freeze)\b|\bpyproject_api\b")


def with_probes(env: Mapping[str, str], own: Mapping[str, str]) -> dict[str, str]:
    """PYTHONPATH also names the tree's packages, which then come before a copy that was installed from an earlier tree."""
    folders = [*env.get("PYTHONPATH", "").split(os.pathsep), *own.get("PYTHONPATH", "").split(os.pathsep)]
    here = os.path.dirname(__file__)
    return {
        **env,
        **{name: value for name, value in own.items() if name.startswith("PATCHRACE_")},
        "PYTHONPATH": os.pathsep.join(dict.fromkeys(filter(None, [here, *folders]))),
    }


def install(_module: ModuleType) -> None:
    own = dict(os.environ)
    start = subprocess.Popen.__init__

    def start_with_probes(process: subprocess.Popen, args: object, *rest: object, **options: object) -> None:
        words = args if isinstance(args, (list, tuple)) else [args]
        # The variable is gone once a runner in this process has claimed it: the caller is then a test.
        if "PATCHRACE_REPORTS" in os.environ and not INSTALLER.search(" ".join(map(str, words))):
            env = options.get("env")
            options["env"] = with_probes(os.environ if env is None else env, own)
        start(process, args, *rest, **options)

    subprocess.Popen.__init__ = start_with_probes
