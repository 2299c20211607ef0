Feature: Finding and checking elements

  Background:
    Given I open the "Elements" page

  Scenario: Every kind of locator
    Then "heading" should be "Two words, and more"
    And "by test id" should be "By test id"
    And "loud" should be "QUIET"
    And "kind" should be "shout"
    And "variant" should be "wide"
    And "either" should be "wide"
    And "street" should be "Elm  Row"
    And "town" should be "Leeds"
    And "search" should be "lamps"
    And "colour" should be "Green"
    And "title" of "right" should be "Right"
    When I click "save"
    Then "log" should be "save;"

  Scenario: What is not found is explained
    Then this fails:
      """
      I click "same"
      => "same" (pages/elements.yaml) matches 2 visible elements:
      => <p class="same"> "one"
      => <p class="same"> "two"
      """
    And this fails:
      """
      I click "misspelt label"
      => Nothing matches label: Street Name (pages/elements.yaml).
      => The page does have: { label: Street name }
      """
    And this fails:
      """
      I click "misspelt name"
      => { role: button, name: Save all }
      """
    And this fails:
      """
      I click "misspelt id"
      => { css: #ticked }
      """
    And this fails:
      """
      I click "link" of "right"
      => There is a match outside its container: <a> "Link"
      """
    And "words" in "near" should be visible
    And this fails:
      """
      I click "framed words"
      => There is a match inside the frame <iframe id="near">
      """
    And this fails:
      """
      I click "none"
      => is on the page, but hidden
      """

  Scenario: Texts
    Then "heading" should not be "Two words"
    And "heading" should be "two WORDS, and more" ignoring case
    And "heading" should not be "two" ignoring case
    And "heading" should contain "words, and"
    And "heading" should contain "WORDS" ignoring case
    And "heading" should not contain "unseen"
    And "heading" should not contain "UNSEEN" ignoring case
    And "heading" should match "^Two \w+,"
    And this fails:
      """
      "street" should be "Elm Row"
      => "street" should be "Elm Row", but it is "Elm  Row".
      => Waited 150ms on http
      """
    And this fails:
      """
      "town" should not be "Leeds"
      => should not be "Leeds", but it is "Leeds"
      """
    And this fails:
      """
      "town" should be "york" ignoring case
      => but it is "Leeds"
      """
    And this fails:
      """
      "town" should not be "LEEDS" ignoring case
      => but it is "Leeds"
      """
    And this fails:
      """
      "colour" should contain "Red"
      => but it is "Green"
      """
    And this fails:
      """
      "colour" should contain "red" ignoring case
      => but it is "Green"
      """
    And this fails:
      """
      "colour" should not contain "ree"
      => but it is "Green"
      """
    And this fails:
      """
      "colour" should not contain "REE" ignoring case
      => but it is "Green"
      """
    And this fails:
      """
      "town" should match "^\d+$"
      => should match "^\d+$", but it is "Leeds"
      """
    And this fails:
      """
      "none" should be "x"
      => but it is hidden
      """

  Scenario: A negative check needs its element, and its container
    Then this fails:
      """
      "absent" should not contain "x"
      => "absent" is not on the page.
      """
    And this fails:
      """
      "absent" should not be "x"
      => "absent" is not on the page.
      """
    And this fails:
      """
      "absent" should be empty
      => "absent" is not on the page.
      """
    And this fails:
      """
      "link" of "missing" should be hidden
      => "missing" is not on the page, so "link" in "missing" cannot be looked for.
      """
    But "link" of "right" should be hidden

  Scenario: The ways of being hidden
    Then "absent" should be hidden
    And "none" should be hidden
    And "clear" should be hidden
    And "unseen" should be hidden
    And "folded" should be hidden
    And "drawer" should be hidden
    And "detail" should be hidden
    And "heading" should be visible
    And this fails:
      """
      "folded" should be visible
      => "folded" should be visible, but it is hidden.
      """
    And this fails:
      """
      "loud" should be hidden
      => but it is visible: <p class="loud"> "QUIET"
      """
    And this fails:
      """
      "same" should be hidden
      => matches 2 visible elements
      """

  Scenario: States, attributes and styles
    When I press "End" in "town"
    Then "town" should be focused
    And "save" should be enabled
    And "inside disabled" should be disabled
    And "ticked" should be checked
    And "dark" should be checked
    And "unticked" should be unchecked
    And "blank" should be empty
    And "link" of "left" should have the attribute "href" set to "/start"
    And "loud" should have the style "color" set to "red"
    And "loud" should have the style "font-weight" set to "bold"
    And this fails:
      """
      "street" should be focused
      => but it is not
      """
    And this fails:
      """
      "inside disabled" should be enabled
      => but it is disabled
      """
    And this fails:
      """
      "save" should be disabled
      => but it is enabled
      """
    And this fails:
      """
      "unticked" should be checked
      => but it is unchecked
      """
    And this fails:
      """
      "heading" should be unchecked
      => which is no checkbox
      """
    And this fails:
      """
      "town" should be empty
      => but it is "Leeds"
      """
    And this fails:
      """
      "loud" should have the attribute "title" set to ""
      => it has no such attribute
      """
    And this fails:
      """
      "loud" should have the style "color" set to "blue"
      => but it is "rgb(255, 0, 0)"
      """

  Scenario: Values are remembered
    When I remember the value of "town" as "home"
    And I type "${home} $${home}" into "search"
    Then "search" should match "^Leeds .\{home\}$"
    And this fails:
      """
      I remember the value of "none" as "nothing"
      => "none" is hidden
      """

  Scenario: A component is not read while it is busy
    Then "answer" of "panel" should not be "old"
    When I go to "/elements?stuck"
    Then I should be on the "Elements" page
    And "log" should be "stuck"
    And this fails:
      """
      "answer" of "stuck" should be "old"
      => "stuck" has not finished loading: "wait" is still visible
      """
    # The scenario's end would wait for it too.
    And I open the "Elements" page

  Scenario: Shadow roots, nested and with slots
    Then "header" of "card" should be "Card: Slotted"
    And "title" in "header" of "card" should be "Slotted"
    And the page should contain "Card: Slotted"
    When I type "down" into "field" of "card"
    And I click "go" of "card"
    Then "log" should be "deep down;"

  Scenario Outline: Frames (<frame>)
    When I type "x" into "note" in "<frame>"
    And I select "B" from "letter" in "<frame>"
    And I click "send" in "<frame>"
    Then "log" should be "<frame> xB;"
    When I type "y" into "note" in "inner" in "<frame>"
    And I click "send" in "inner" in "<frame>"
    Then "log" should be "<frame> xB;inner yA;"
    And the page should contain "Words in <frame>"
    And "<frame>" should contain "Words in"
    When I click "warn" in "<frame>"
    Then the dialog should say "From <frame>"
    When I accept the dialog
    And I click "next" in "<frame>"
    Then this fails after 1 seconds:
      """
      "words" in "<frame>" should be "Words in <frame>"
      => "words" in "<frame>"
      """
    And "words" in "<frame>" should be "Words in next"

    Examples:
      | frame |
      | near  |
      | far   |
