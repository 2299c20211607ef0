flow: I sign in as {user}
steps:
  - I open the "Log in" page
  - I type "${user}" into "username"
  - I type "a long way to the wiki" into "password"
  - I click "log in"
