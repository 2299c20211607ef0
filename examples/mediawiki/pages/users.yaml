page: Users
url:
  - /index.php/Special:ListUsers
  - /index.php?title=Special:ListUsers
elements:
  group: { css: "#mw-input-group [role=combobox]", options: "[role=option]" }
  only with edits: { label: Show only users with edits }
  show: { role: button, name: Show }
  users: { css: "#mw-content-text", collection: Listed users }
---
collection: Listed users
item: li
key: name
elements:
  name: .mw-userlink
---
page: Preferences
url: /index.php/Special:Preferences
elements:
  real name: { label: "Real name:" }
  description: "input[name=wpgender]"
  save: { role: button, name: Save }
