"""Gathers the parts that modules declare, so that adding one takes no edit elsewhere."""

from collections.abc import Iterable
from importlib import import_module
from pkgutil import iter_modules
from types import ModuleType
from typing import Protocol, TypeVar


class _Named(Protocol):
    @property
    def name(self) -> str: ...


_Part = TypeVar("_Part", bound=_Named)


def modules_in(package: str) -> list[ModuleType]:
    """Imports and returns every module directly in the package."""
    found = iter_modules(import_module(package).__path__)
    return [import_module(f"{package}.{module.name}") for module in found]


def by_name(parts: Iterable[_Part]) -> dict[str, _Part]:
    """The parts by their names. Raises ValueError if two have the same name."""
    named: dict[str, _Part] = {}
    for part in parts:
        if named.setdefault(part.name, part) is not part:
            raise ValueError(f"{part.name} is declared twice")
    return named
