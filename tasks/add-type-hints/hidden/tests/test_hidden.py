import inspect
import types
import typing
import unittest
from collections import abc

import inventory
from inventory import Inventory, batches, parse_row

UNIONS = (typing.Union, getattr(types, "UnionType", typing.Union))


def spell(hint):
    """One spelling for all the ways of writing a type."""
    origin, arguments = typing.get_origin(hint), typing.get_args(hint)
    if hint is None or hint is type(None):
        return "None"
    if isinstance(hint, list):
        return f"[{', '.join(map(spell, hint))}]"
    if isinstance(hint, typing.TypeVar):
        return "Inventory" if hint.__bound__ in (Inventory, typing.ForwardRef("Inventory")) else "T"
    if origin in UNIONS:
        return " | ".join(sorted(map(spell, arguments), key=lambda name: (name == "None", name)))
    if origin is abc.Generator:
        origin, arguments = abc.Iterator, arguments[:1]
    if origin:
        return origin.__name__ + spell(list(arguments))
    return getattr(hint, "__name__", repr(hint))


def signature(function):
    hints = typing.get_type_hints(function)
    names = [*inspect.signature(function).parameters, "return"]
    return [spell(hints[name]) if name in hints else "missing" for name in names if name != "self"]


class HiddenTest(unittest.TestCase):
    def test_parse_row_may_return_none(self):
        self.assertEqual(signature(parse_row), ["str", "str", "tuple[str, int] | None"])

    def test_batches_keeps_the_type_of_its_items(self):
        *parameters, result = signature(batches)
        self.assertEqual(parameters, ["Iterable[T]", "int"])
        self.assertIn(result, ["Iterator[list[T]]", "Iterable[list[T]]"])
        hints = typing.get_type_hints(batches)
        self.assertEqual(hints["items"].__parameters__, hints["return"].__parameters__)

    def test_the_callback_is_optional_and_spelled_out(self):
        self.assertEqual(signature(Inventory.__init__), ["Callable[[str, int], None] | None", "None"])

    def test_parameters_ask_for_no_more_than_they_use(self):
        self.assertEqual(signature(Inventory.from_rows), ["Iterable[str]", "Inventory"])
        self.assertEqual(signature(Inventory.value), ["Mapping[str, float]", "float"])

    def test_methods_admit_none_only_where_it_occurs(self):
        self.assertEqual(signature(Inventory.add), ["str", "int", "None"])
        self.assertEqual(signature(Inventory.quantity), ["str", "int | None"])
        self.assertEqual(signature(Inventory.by_quantity), ["int | None", "dict[int, set[str]]"])

    def test_nothing_is_ignored(self):
        self.assertNotRegex(inspect.getsource(inventory), r"#\s*type:\s*ignore")

    def test_behaviour_is_unchanged(self):
        changes = []
        stock = Inventory(lambda *change: changes.append(change))
        stock.add("nut")
        stock.add("bolt", 4)
        self.assertEqual(changes, [("nut", 1), ("bolt", 4)])
        self.assertEqual((stock.quantity("gear"), stock.value({"nut": 0.5, "bolt": 2.0})), (None, 8.5))
        self.assertEqual((stock.by_quantity(1), len(stock.by_quantity())), ({1: {"nut"}}, 2))
        self.assertEqual((parse_row(" "), parse_row(" nut ; 2", ";")), (None, ("nut", 2)))
