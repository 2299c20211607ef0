page: States
url: /states
elements:
  log: "#log"
  total: "#total"
  euros: "#euros"
  unclear: "#unclear"
  due: "#due"
  sent: "#sent"
  words: "#words"
  likes: "#likes"
  lines: { css: "#lines", collection: Plain lines }
---
collection: Plain lines
item: li
---
page: Window
url: /window
elements:
  log: "#log"
  size: "#size"
  box: "#box"
  toast: "#toast"
  cookies: "#cookies"
