page: Seeing
url: /seeing
elements:
  log: "#log"
  staff: { css: "#staff", collection: Staff }
  spoken staff: { css: "#staff", collection: Staff for screen readers }
  found: { css: "#found", collection: Found staff }
  basket: { css: "#basket", collection: Basket }
  ways: "#ways"
  transparent: "#transparent"
  colourless: "#colourless"
  folded: "#folded"
  slid: "#slid"
  parked: "#parked"
  cut: "#cut"
  turned: "#turned"
  spoken: "#spoken"
  scrolled: "#scrolled"
  escaped: "#escaped"
  wheeled: "#wheeled"
  aside: "#aside"
  drawn: "#drawn"
  gradient: "#gradient"
  shortened: "#shortened"
  order: "#order"
  price: "#price"
  spoken price: { css: "#price", screenReader: true }
  announcement: { css: "#spoken", screenReader: true }
  settings: "#settings"
  messages: "#messages"
  capitals: "#capitals"
  town: "#town"
  nickname: "#nickname"
  gift: "#gift"
  honeypot: "#honeypot"
  hall: area
  sound: "#sound"
  mute: "#mute"
  volume: "#volume"
  disk: { role: meter, name: Disk }
  plan: { role: image, name: Plan }
  sum: { role: rowheader, name: Sum }
  first slide: { css: "#ways > div:nth-of-type(2)", elements: { words: { role: paragraph } } }
  editor: "#editor"
  wood: { label: Wood, options: "[role=option]" }
  style: { css: "#heading-style", options: "[role=option]" }
  metal: { css: "#metal", options: "[role=option]" }
  size: "#size"
  chosen size: "#size option:checked"
---
collection: Staff
item: tbody tr
key: name
elements:
  name: { column: Name }
  hours: { column: Hours }
  active: { column: Active }
  action: { column: Action }
  edit: { role: link, name: Edit }
---
collection: Staff for screen readers
item: tbody tr
elements:
  active: { column: Active, screenReader: true }
---
collection: Found staff
item: .row
key: name
elements:
  name: { column: Name }
---
collection: Basket
item: li
empty: { text: The basket is empty }
key: name
elements: { name: b }
---
page: Seeing one thing
url: /seeing?thing={name}
---
page: Seeing a new thing
url: /seeing?thing=new
---
page: Scrolling
url: /scrolling
elements:
  log: "#log"
  story: { css: "#story", collection: Story }
  fourth part: "#story li:nth-child(4)"
  draft: .draft
  wide: { css: "#wide", collection: Wide rows }
  stalled: { css: "#stalled", collection: Wide rows }
  late: { css: "#late", collection: Late rows }
  tall: { css: "#tall", collection: Tall rows }
  guests: { css: "#guests", collection: Guests }
  parked: { css: "#parked", collection: Long rows }
  long: { css: "#long", collection: Long rows }
---
collection: Story
item: li
key: name
elements: { name: b }
---
collection: Wide rows
item: .person
key: name
elements:
  name: { column: Name }
  debt: { column: Debt, optional: true }
  rank: { column: Rank, optional: true }
---
collection: Late rows
item: .person
key: name
scroll: true
elements:
  name: { column: Name }
  debt: { column: Debt, optional: true }
---
collection: Tall rows
item: "[role=row]"
key: name
elements: { name: b }
---
collection: Guests
item: .guest
key: name
scroll: true
elements: { name: b }
---
collection: Long rows
item: tr
key: name
elements: { name: .name, note: .note }
