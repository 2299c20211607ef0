Feature: A click lands on what was named

  Background:
    Given I open the "Clicking" page

  Scenario: A tile or a row is clicked beside its controls
    When I click "Beach" in "photos"
    And I click "Dunes" in "photos"
    And I click "Lamp" in "orders"
    Then "log" should be "open Beach;open Dunes;open Lamp;"

  Scenario: A link that shows the item's key is the item's own
    When I click "Desk" in "orders"
    Then "log" should be "Desk Desk;"

  Scenario: A tile that a button covers cannot be clicked
    Then this fails after 2 seconds:
      """
      I click "Cliff" in "photos"
      => cannot be clicked without clicking something inside it, such as <button class="over whole"> "Delete".
      """
    And "log" should be empty

  Scenario: A backdrop is clicked beside its dialog
    When I click "ask"
    And I click "backdrop"
    Then "backdrop" should be hidden
    And "log" should be empty

  Scenario: A box is ticked beside the link in its label
    When I check "terms"
    Then "terms" should be checked
    And "log" should be empty

  Scenario: Controls that show under the pointer need no hover step
    When I click "archive" of "Receipt" in "mails"
    And I click "flag" of "Invoice" in "mails"
    And I click "pin" of "Receipt" in "mails"
    And I click "delete" of "Dunes" in "photos"
    And I click "edit card"
    Then "log" should be "Archive Receipt;Flag Invoice;Pin Receipt;Delete Dunes;edit;"

  Scenario: What hovering does not show stays hidden
    Then this fails after 1 seconds:
      """
      I click "never" of "Invoice" in "mails"
      => is on the page, but hidden
      """
    And "log" should be empty

  Scenario: The areas of an image map
    When I click "pond"
    And I click "path"
    Then "log" should be "Pond;Path;"
    And this fails:
      """
      I click "nowhere"
      => but hidden
      """

  Scenario: A copy button
    When I click "copy"
    Then "log" should be "copied;"

  Scenario: A print button opens no dialog
    When I click "print"
    And I click "pond"
    Then "log" should be "afterprint;printed;Pond;"

  Scenario: A hover that leads to another page
    When I hover over "away"
    Then I should be on the "Start" page

  Scenario: A placeholder that turns into a field as it gets the focus
    When I click "start"
    And I type "Hello" into "words"
    Then "words" should be "Hello"

  Scenario: A drag to a panel that makes room
    When I drag "news" to "tasks"
    Then "right lane" should be "News Tasks"
