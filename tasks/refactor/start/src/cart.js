export function cartTotal(order) {
  let sum = 0;
  for (let i = 0; i < order.items.length; i++) {
    const line = order.items[i].price * order.items[i].quantity;
    if (order.items[i].quantity > 9) {
      sum = sum + line - Math.round(line / 10);
    } else {
      sum = sum + line;
    }
  }
  if (sum === 0) return 0;
  if (!order.pickup) {
    if (sum < 5000) sum = sum + 499;
  }
  return sum;
}
