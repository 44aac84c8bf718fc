import unittest

from inventory import Inventory, batches


class InventoryTest(unittest.TestCase):
    def test_adds_up_rows(self):
        self.assertEqual(Inventory.from_rows(["nut,2", "", "nut,3"]).quantity("nut"), 5)

    def test_batches_items(self):
        self.assertEqual(list(batches("abc", 2)), [["a", "b"], ["c"]])
