Feature: Checking collections

  Scenario: Counts and keys, of the visible items
    Given I open the "Rows" page
    Then "crops" should have 5 items
    And "crops" should include "Onion"
    When I click "filter"
    Then "crops" should have 3 items
    And "crops" should not include "Onion"
    And "Onion" in "crops" should be hidden
    And "maybe" should be empty
    And "maybe" should not include "Onion"
    And this fails:
      """
      "crops" should have 1 item
      => should have 1 item, but has 3.
      => now holds: "Bean", "Leek", "Pea".
      """
    And this fails:
      """
      "crops" should include "bean"
      => "bean" is not in "crops"
      """
    And this fails:
      """
      "crops" should not include "Pea"
      => should not include "Pea", but it does.
      """
    And this fails:
      """
      "nowhere" should have 0 items
      => "nowhere" is not on the page.
      """
    And this fails:
      """
      "nowhere" should not include "Pea"
      => "nowhere" is not on the page
      """

  Scenario: An item with no key might be the one
    Given I open the "Collections" page
    Then "headless" should include "only"
    And this fails:
      """
      "headless" should not include "Heading"
      => Item 1 of "headless" (pages/collections.yaml) cannot be told: its key "name" (css: span) is not in it.
      """

  Scenario: Tables
    Given I go to "/rows?names=Bean,Carrot,Leek"
    And I should be on the "Rows" page
    When I type "soft" into "note" of "Leek" in "crops"
    Then "crops" should show:
      | name   | count  | code   | note | state |
      | Bean   | 4      | bean   |      | raw   |
      | Carrot | ${any} | carrot |      | raw   |
      | Leek   | 4      | leek   | soft | raw   |
    And "crops" should show, in any order:
      | name   | count |
      | ${any} | 4     |
      | Carrot | 6     |
      | Bean   | 4     |
    And "crops" should include:
      | name | unit |
      | Leek | kg   |
    And "crops" should not include:
      | name | count |
      | Leek | 5     |
    And this fails:
      """
      "crops" should show:
      | name | count |
      | Bean | 4 |
      | Carrot | 7 |
      | Leek | 4 |
      => Item 2, "count": expected "7", but it is "6".
      => > | Carrot | 6     |
      """
    And this fails:
      """
      "crops" should show:
      | name |
      | Carrot |
      | Bean |
      | Leek |
      => their order is not: item 1 should be | Carrot |
      """
    And this fails:
      """
      "crops" should show, in any order:
      | name |
      | Leek |
      | Bean |
      => Not expected: item 2, | Carrot |
      """
    And this fails:
      """
      "crops" should include:
      | name |
      | Leek |
      | Leek |
      => Missing: | Leek |
      """
    And this fails:
      """
      "crops" should not include:
      | count |
      | 6 |
      => should not include | 6 |, but that is item 2.
      """
    And this fails:
      """
      "crops" should include:
      | misnamed |
      | soft |
      => Nothing matches column: Notes
      """
    And this fails:
      """
      "misnamed" of "Bean" in "crops" should be empty
      => { column: Note }
      """

  Scenario: Only optional elements may be absent from a table
    Given I open the "Collections" page
    Then "people" should include:
      | last     | title    |
      | Lovelace | countess |
      | Yonath   |          |
    And this fails:
      """
      "people" should include:
      | last | rank |
      | Lovelace | countess |
      => "rank" of "Ada / Yonath" in "people" is not on the page.
      => mark it "optional: true"
      """

  Scenario: Sorting
    Given I open the "Collections" page
    Then "sorted" should be sorted by "word" ascending
    And "sorted" should be sorted by "price" ascending
    And "sorted" should be sorted by "euro" descending
    And "sorted" should be sorted by "day" ascending
    And "sorted" should be sorted by "slashed" ascending as "day-month-year dates"
    And "sorted" should be sorted by "euro" descending as "numbers with a decimal comma"
    And this fails:
      """
      "sorted" should be sorted by "price" descending
      => "$9.50" (item 1) stands before "$12.00" (item 2)
      """
    And this fails:
      """
      "sorted" should be sorted by "slashed" ascending
      => The format is ambiguous
      => as "day-month-year dates", or: as "month-day-year dates"
      """
    And this fails:
      """
      "sorted" should be sorted by "slashed" ascending as "month-day-year dates"
      => "02/02/2031" (item 2) stands before "01/03/2031" (item 3)
      """
    And this fails:
      """
      "sorted" should be sorted by "word" descending as "day-month-year dates"
      => cannot be read as day-month-year dates
      """

  Scenario: Gains and losses
    Given I open the "Rows" page
    Then this fails:
      """
      "crops" should have gained "Bean"
      => was not looked at before the latest action
      """
    When I click "add"
    Then "by name" should have gained "Quince"
    And "crops" should have gained "Quince"
    When I click "drop" of "Pea" in "crops"
    Then "crops" should have lost "Pea"
    And this fails:
      """
      "crops" should have gained "Quince"
      => should have gained "Quince".
      => : removed "Pea".
      """
    And this fails:
      """
      "crops" should have lost "Turnip"
      => should have lost "Turnip".
      """

  Scenario: Every item
    Given I go to "/rows?every=190"
    And I should be on the "Rows" page
    Then "unit" of every item in "crops" should be "kg"
    And this fails:
      """
      "name" of every item in "crops" should not be "Onion"
      => "name" of "Onion" in "crops" should not be "Onion"
      """
    When I open the "Rows" page
    And I click "pick" of every item in "crops"
    Then "log" should be "Bean;Carrot;Leek;Onion;Pea;"
    When I click "drop" of every item in "list"
    Then "list" should be empty
    And this fails:
      """
      I click "pick" of every item in "crops"
      => has no items, so "every item" names none.
      """
    And this fails:
      """
      "unit" of every item in "crops" should be "kg"
      => has no items
      """

  Scenario: Code reads rows and acts on them
    Given I open the "Rows" page
    When I pick the row of "crops" with most letters
    Then "log" should be "Carrot;"

  Scenario Outline: A virtual list is read to its end (<list>)
    Given I open the "React" page
    Then "<list>" should have <count> items
    And "<list>" should include:
      | name            |
      | Invoice <count> |
      | Invoice 1       |
    When I click "open" of "Invoice 150" in "<list>"
    And I click "open" of item 3 in "<list>"
    And I click "open" of the last item in "<list>"
    Then "log" should be "150;3;<count>;"
    And "<list>" should not include "Invoice 0"
    And this fails after 1 seconds:
      """
      "<list>" should not include "Invoice 90"
      => but it does
      """

    Examples:
      | list     | count |
      | windowed | 300   |
      | measured | 200   |

  Scenario: What is not rendered is not called absent
    Given I open the "React" page
    Then this fails:
      """
      "stalled" should not include "Invoice 90"
      => could not be read to its end: after 5 items
      => not rendered
      """
    And this fails:
      """
      "stalled" should have 5 items
      => not rendered
      """

  Scenario Outline: Other kinds of virtual list (<kind>)
    Given I go to "/virtual?<kind>"
    And I should be on the "Virtual" page
    Then "invoices" in "panel" should not include "Invoice 121"
    When I click "open" of "Invoice 118" in "invoices" in "panel"
    And I click "open" of the first item in "invoices" in "panel"
    Then "log" should be "118;1;"
    And "invoices" in "panel" should have 120 items

    Examples:
      | kind                 |
      | scroller=page        |
      | scroller=clipped     |
      | scroller=across      |
      | scroller=box&late=10 |

  Scenario: A list that fetches more is followed while it says that it is busy
    Given I go to "/virtual?scroller=box&endless"
    And I should be on the "Virtual" page
    Then this fails after 2 seconds:
      """
      "invoices" in "panel" should not include "Invoice 110"
      => but it does
      """

  Scenario: A long table is read as it is shown
    Given I go to "/collections?long"
    And I should be on the "Collections" page
    Then "long" should have 300 items
    And "long" should include "row 299"
    And "lazy" should include "row 299"
    And "lazy" should contain "row 298 row 299"
    And "styled" should include "ROW 299"
    And "styled" should not include "row 299"
