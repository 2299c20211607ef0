page: Pictures
url: /pictures
elements:
  card: "#card"
  note: input
  orders: { css: "#orders", collection: Dated orders }
  clock: "#clock"
  wide: "#wide"
  long: "#long"
  partner: { css: "#partner", elements: { offer: "#offer" } }
  cut: "#cut"
  hidden: "#hidden"
  race: "#race"
  log: "#log"
---
collection: Dated orders
item: p
elements: { date: time }
