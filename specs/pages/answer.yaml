page: Answer
url: /answer
elements:
  log: "#log"
  error: "#error"
  status: "#status"
  problems: { css: "#problems", collection: Answer lines }
  ways: { css: "#ways", collection: Answer lines }
---
collection: Answer lines
item: li
key: words
elements: { words: { self: true } }
---
page: Starting
url: /starting
elements:
  log: "#log"
  add: "#add"
  search: { label: Search }
  email: { label: Email }
  found: { css: "#found", collection: Answer rows }
---
collection: Answer rows
item: li
key: name
elements: { name: b, pick: { css: button, optional: true } }
---
page: Working
url: /working
busy: spinner
elements:
  log: "#log"
  send: "#send"
  state: "#state"
  spinner: "#spinner"
  drawer: "#drawer"
  toasts: { css: "#toasts", collection: Answer rows }
  reason: { label: Reason }
  cancel: "#cancel"
