"""Exits with 0 when every requirement in the JSON list on stdin is installed. Imports none of them."""

import json
import sys
from importlib import metadata

try:
    from packaging.requirements import Requirement
except ImportError:
    from pip._vendor.packaging.requirements import Requirement


def is_met(text: str) -> bool:
    try:
        requirement = Requirement(text)
        if requirement.marker and not requirement.marker.evaluate({"extra": ""}):
            return True
        return requirement.specifier.contains(metadata.version(requirement.name), prereleases=True)
    except (ValueError, metadata.PackageNotFoundError):
        return False


sys.exit(0 if all(map(is_met, json.load(sys.stdin))) else 1)
