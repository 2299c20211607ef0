flow: I sign in as {email}
steps:
  - I open the "Sign in" page
  - I type "${email}" into "email"
  - I type "correct horse" into "password"
  - I click "sign in"
---
flow: I put {product} in my cart
steps:
  - I click "add" of "${product}" in "products"
