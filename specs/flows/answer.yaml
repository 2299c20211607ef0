flow: the error that comes by {way} is waited for
steps:
  - I go to "/answer?partner"
  - I should be on the "Answer" page
  - I click "${way}" in "ways"
  - "this fails:": |
      "error" should be hidden
      => but it is visible
---
flow: I leave a page with nested frames
steps:
  - I go to "/nested"
  - I open the "Start" page
  - '"heading" should contain "Welcome"'
