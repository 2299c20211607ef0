page: Forgotten password
url: /forgotten-password
elements:
  email: { label: Email }
  send: { role: button, name: Send me a link }
  notice: { role: status }
---
page: New password
url: /new-password
elements:
  password: { label: New password }
  save: { role: button, name: Save, opens: Sign in }
  notice: { role: status }
