Feature: What shows on scrolling is scrolled to

  Background:
    Given I open the "Scrolling" page

  Scenario: What fades in is seen, and what stays transparent is not
    Then "fourth part" should be visible
    And "story" should have 4 items
    And "draft" should be hidden
    And the page should contain "Three"
    And this fails after 1 seconds:
      """
      "story" should not include "Four"
      => but it does
      """

  Scenario: A grid draws only the columns in view
    Then "wide" should show:
      | name | debt    | rank |
      | Ada  | None    |      |
      | Bea  | Overdue |      |
    And "debt" of "Bea" in "wide" should be "Overdue"
    And "rank" of "Bea" in "wide" should be hidden
    And this fails:
      """
      "debt" of "Bea" in "wide" should be hidden
      => but it is visible
      """
    And this fails:
      """
      "wide" should not include:
      | debt |
      | Overdue |
      => that is item 2
      """

  Scenario: A grid that does not draw its other columns proves nothing
    Then "stalled" should have 2 items
    And this fails:
      """
      "debt" of "Bea" in "stalled" should be hidden
      => did not draw them all
      """

  Scenario: A row that gets its cells late is not read without them
    Then this fails after 1 seconds:
      """
      "late" should not include:
      | name     | debt    |
      | Person 8 | Overdue |
      => item 8
      """

  Scenario: A grid draws only the rows in view, and its model does not say so
    Then "tall" should have 60 items
    And "tall" should not include "Row 61"
    When I click "Row 45" in "tall"
    Then "log" should be "Row 45;"
    And this fails after 1 seconds:
      """
      "tall" should not include "Row 20"
      => but it does
      """

  Scenario: A duplicate key far down a virtual list is noticed
    When I click "Guest 3" in "guests"
    Then "log" should be "Guest 3;"
    And this fails after 1 seconds:
      """
      I click "Ada" in "guests"
      => duplicate key
      => items 2, 52
      """

  Scenario: Single cells of a long table are hidden, each in its own way
    Then "long" should include:
      | name | note |
      | L9   | note |
      | L10  |      |
      | L20  |      |
      | L30  |      |
      | L40  |      |
      | L50  |      |
      | L55  |      |
      | L59  | note |
      | L60  |      |
    And "note" of "L2" in "parked" should be "note"
    And "parked" should include:
      | name | note |
      | L1   |      |
    And this fails:
      """
      "long" should include:
      | name | note |
      | L10 | note |
      => does not include these rows
      """
