"""Stock keeping. A SKU is a string, a quantity is an integer and a price is a float."""


def parse_row(row, separator=","):
    """Returns the SKU and the quantity in a line of text, or None for a blank line."""
    if not row.strip():
        return None
    sku, quantity = row.split(separator)
    return sku.strip(), int(quantity)


def batches(items, size):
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
    def __init__(self, on_change=None):
        """`on_change` is called with a SKU and its new quantity, and returns nothing."""
        self._stock = {}
        self._on_change = on_change

    @classmethod
    def from_rows(cls, rows):
        """Builds an inventory from lines of text."""
        inventory = cls()
        for sku, quantity in filter(None, map(parse_row, rows)):
            inventory.add(sku, quantity)
        return inventory

    def add(self, sku, quantity=1):
        self._stock[sku] = self._stock.get(sku, 0) + quantity
        if self._on_change:
            self._on_change(sku, self._stock[sku])

    def quantity(self, sku):
        return self._stock.get(sku)

    def value(self, prices):
        """The worth of the stock, given the price of each SKU."""
        return sum((prices[sku] * quantity for sku, quantity in self._stock.items()), 0.0)

    def by_quantity(self, limit=None):
        """Groups the SKUs by their quantity, leaving out quantities above `limit`."""
        groups = {}
        for sku, quantity in self._stock.items():
            if limit is None or quantity <= limit:
                groups.setdefault(quantity, set()).add(sku)
        return groups
