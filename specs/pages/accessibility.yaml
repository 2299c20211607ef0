page: Accessibility
url: /accessibility
elements:
  coupon: "#coupon"
  unseen: "#unseen"
  lines: { css: "#lines", collection: Unnamed buttons }
  near: { css: "iframe[title=Near]", elements: { go: "#near" } }
---
collection: Unnamed buttons
item: li
key: name
elements: { name: b, remove: .remove }
