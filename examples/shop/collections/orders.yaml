collection: Orders
item: .order
key: number
elements:
  number: { self: true, attribute: data-number }
  date: time
  status: .status
  total: .total
  invoice: { role: link, name: Invoice, optional: true }
  cancel: { role: button, name: Cancel order, optional: true }
  lines: { collection: Order lines }
---
collection: Order lines
item: li
key: product
elements:
  product: .name
  quantity: .quantity
