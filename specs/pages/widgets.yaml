# Each is the model that a tester would write first: by label or role, or by the id of the box around the widget.
page: react-select
url: /widgets/react-select
elements:
  log: "#log"
  herb: { label: Herb, options: { role: option } }
  garnish: { label: Garnish, options: { role: option } }
  mix: { label: Mix, options: { role: option } }
---
page: Dressed dropdowns
url: /widgets/dressed
elements:
  log: "#log"
  choices: { css: .choices, options: { role: option } }
  select2: { css: "#select2 .select2", options: { role: option } }
  several: { css: "#several .select2", options: { role: option } }
  plain select2: { label: Spice }
---
page: MUI
url: /widgets/mui
elements:
  log: "#log"
  name: { label: Name }
  herb: { label: Herb, options: { role: option } }
  spice: { label: Spice, options: { role: option } }
  gift: { label: Gift }
  alerts: { label: Alerts }
  volume: { label: Volume }
---
page: Radix
url: /widgets/radix
elements:
  log: "#log"
  herb: { label: Herb, options: { role: option } }
  alerts: { label: Alerts }
  more: { role: button, name: More }
  copy: { role: menuitem, name: Copy }
  billing: { role: tab, name: Billing }
  delete: { role: button, name: Delete }
  dialog: { role: dialog }
  overlay: "#overlay"
---
page: AG Grid
url: /widgets/grid
elements:
  log: "#log"
  stock heading: { role: columnheader, name: Stock }
  seeds: { css: main, collection: Seeds }
---
collection: Seeds
item: .ag-row
scroll: true
key: name
elements:
  name: { column: Name }
  stock: { column: Stock }
  state: { column: State }
---
page: Editors
url: /widgets/editors
elements:
  log: "#log"
  volume: { label: Volume }
  delivery: { label: Delivery }
  birthday: { label: Birthday }
  day: { label: "May 20, 2031" }
  letter: "#letter"
  code: "#code"
  save: { role: button, name: Save }
---
page: Bootstrap
url: /widgets/bootstrap
elements:
  log: "#log"
  delete: { role: button, name: Delete }
  modal: .modal
  reason: { label: Reason }
  confirm: { role: button, name: "Yes" }
  refunds: { role: button, name: Refunds }
  answer: "#refunds"
  offers: "#offers"
  next: { role: button, name: Next }
---
page: Shoelace
url: /widgets/shoelace
elements:
  log: "#log"
  name: sl-input
  name by label: { label: Name }
  herb: { css: sl-select, options: sl-option }
  gift: sl-checkbox
  alerts: sl-switch
  send: sl-button
  refunds: { text: Refunds }
