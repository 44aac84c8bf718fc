export function refundAmount(order, { opened = false } = {}) {
  const lines = order.items.map((item) => item.price * item.quantity);
  const bulk = lines.map((line, index) => (order.items[index].quantity < 10 ? 0 : Math.round(line / 10)));
  let paid = lines.reduce((sum, line, index) => sum + line - bulk[index], 0);
  if (order.coupon === 'SAVE5') paid = paid > 500 ? paid - 500 : 0;
  let tax;
  switch (order.region) {
    case 'north':
      tax = Math.round(paid * 0.2);
      break;
    case 'south':
      tax = Math.round(paid * 0.075);
      break;
    case 'port':
      tax = 0;
      break;
    default:
      throw new RangeError(`Unknown region ${order.region}`);
  }
  const restockingFee = opened ? Math.floor(paid * 0.15) : 0;
  return paid + tax - restockingFee;
}
