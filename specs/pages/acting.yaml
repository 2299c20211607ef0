page: Clicking
url: /clicking
elements:
  log: "#log"
  photos: { css: "#photos", collection: Photo tiles }
  orders: { css: "#orders", collection: Order rows }
  mails: { css: "#mails", collection: Mail rows }
  edit card: "#card button"
  terms: "#terms"
  pond: "area[alt=Pond]"
  path: "area[alt=Path]"
  nowhere: "area[alt=Nowhere]"
  ask: "#ask"
  backdrop: "#veil"
  copy: "#copy"
  print: "#printer"
  away: "#away"
  start: "#start"
  words: "#words"
  news: "#news"
  tasks: "#tasks"
  right lane: "#right"
---
collection: Photo tiles
item: li
key: name
elements: { name: { css: img, attribute: alt }, delete: button }
---
collection: Order rows
item: tr
key: name
elements: { name: .name }
---
collection: Mail rows
item: li
key: subject
elements: { subject: b, archive: "button:not(.pin)", flag: a, pin: .pin, never: i }
---
page: Entering
url: /entering
elements:
  log: "#log"
  redrawn tags: "#redrawn input"
  redrawn chips: "#redrawn span"
  kept tags: "#kept input"
  kept chips: "#kept span"
  wiped: "#wiped input"
  code: "#limited"
  first box: "#limited input:first-child"
  last box: "#limited input:last-child"
  scripted code: "#scripted"
  first scripted box: "#scripted input:first-child"
  first amount: "#amounts input:first-child"
  editor: "#editor"
  drawn: "#editor pre"
  deaf editor: "#deaf"
  rich: "#rich"
  stubborn: "#stubborn"
  refused: "#refused"
  slow: "#slow"
  commands: "#commands"
  sticky: "#sticky"
  note: "#note"
  dressed: "#dressed"
  transparent: "#clear"
  tasks: { css: "#tasks", collection: Task rows }
  colour: { css: "#colour", options: li }
  frozen: { css: "#frozen", options: li }
  regretful: { css: "#regretful", options: li }
  numb: { css: "#numb", options: li }
  trees: { css: "#trees", options: li }
  tree: { css: "#tree", options: li }
---
collection: Task rows
item: li
key: name
elements: { name: b, state: select }
---
page: Uploading
url: /uploading
elements:
  log: "#log"
  beside: "#beside"
  made: "#made"
  picker: "#picker"
  late: "#late"
  full: "#full"
  idle: "#idle"
  tick: "#tick"
  zone: "#zone"
  clickable: "#clickable"
  plain: "#plain"
  near: { frame: "#near", elements: { field: "#hidden", made: "#made", zone: "#zone" } }
  far: { frame: "#far", elements: { field: "#hidden", made: "#made", zone: "#zone" } }
---
page: Unsaved
url: /unsaved
elements: { note: "#note", city: "#city" }
