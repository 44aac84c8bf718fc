"""Stock keeping. A SKU is a string, a quantity is an integer and a price is a float."""

from collections.abc import Iterable, Iterator, Mapping
from typing import Callable, Optional, TypeVar

Item = TypeVar("Item")


def parse_row(row: str, separator: str = ",") -> Optional[tuple[str, int]]:
    """Returns the SKU and the quantity in a line of text, or None for a blank line."""
    if not row.strip():
        return None
    sku, quantity = row.split(separator)
    return sku.strip(), int(quantity)


def batches(items: Iterable[Item], size: int) -> Iterator[list[Item]]:
    """Yields the items, of any one type, in lists of at most `size`."""
    batch = []
    for item in items:
        batch.append(item)
        if len(batch) == size:
            yield batch
            batch = []
    if batch:
        yield batch


class Inventory:
    def __init__(self, on_change: Optional[Callable[[str, int], None]] = None) -> None:
        """`on_change` is called with a SKU and its new quantity, and returns nothing."""
        self._stock: dict[str, int] = {}
        self._on_change = on_change

    @classmethod
    def from_rows(cls, rows: Iterable[str]) -> "Inventory":
        """Builds an inventory from lines of text."""
        inventory = cls()
        for sku, quantity in filter(None, map(parse_row, rows)):
            inventory.add(sku, quantity)
        return inventory

    def add(self, sku: str, quantity: int = 1) -> None:
        self._stock[sku] = self._stock.get(sku, 0) + quantity
        if self._on_change:
            self._on_change(sku, self._stock[sku])

    def quantity(self, sku: str) -> Optional[int]:
        return self._stock.get(sku)

    def value(self, prices: Mapping[str, float]) -> float:
        """The worth of the stock, given the price of each SKU."""
        return sum((prices[sku] * quantity for sku, quantity in self._stock.items()), 0.0)

    def by_quantity(self, limit: Optional[int] = None) -> dict[int, set[str]]:
        """Groups the SKUs by their quantity, leaving out quantities above `limit`."""
        groups: dict[int, set[str]] = {}
        for sku, quantity in self._stock.items():
            if limit is None or quantity <= limit:
                groups.setdefault(quantity, set()).add(sku)
        return groups
