Feature: Pictures

  Background:
    Given I open the "Pictures" page
    And I resize the window to 400x500

  Scenario: An element is pictured whole, wherever it is, and one wrong digit fails
    Given this is approved:
      """
      "card" should look like "card"
      """
    And this is approved:
      """
      "wide" should look like "wide"
      """
    And this is approved:
      """
      "offer" in "partner" should look like "offer"
      """
    When I go to "/pictures?wrong=card,wide,offer"
    Then each of these fails:
      | "card" should look like "card"                 | pixels differ              |
      | "wide" should look like "wide"                 | pixels differ              |
      | "offer" in "partner" should look like "offer"  | pixels differ              |
      | "card" should look like "wide"                 | its size has changed       |
      | "hidden" should look like "card"               | is on the page, but hidden |
      | "cut" should look like "card"                  | cannot be pictured whole   |
      | "card" should look like "card" ignoring "card" | nothing would be compared  |
      | the page should look like " "                  | A picture needs a name     |
    When I open the "Pictures" page
    And I scroll to the bottom
    Then "card" should look like "card" for 0.1 seconds
    And "wide" should look like "wide" ignoring "clock"
    And "offer" in "partner" should look like "offer"

  Scenario: Named elements are left out, and nothing else is
    Given this is approved:
      """
      "orders" should look like "orders" ignoring these:
        | "date" of every item in "orders" |
        | clock                            |
      """
    When I go to "/pictures?wrong=orders"
    Then this fails:
      """
      "orders" should look like "orders" ignoring these:
        | "date" of every item in "orders" |
        | clock                            |
      => "orders" should look like "orders", but
      => If the new picture is right, run: spec-run approve "orders"
      """
    When I open the "Pictures" page
    And I click "race"
    Then "orders" should look like "orders" ignoring these:
      | "date" of every item in "orders" |
      | clock                            |
    And this fails:
      """
      "orders" should look like "orders" ignoring "date" of every item in "orders"
      => "orders" keeps changing
      !> spec-run approve
      """

  Scenario: The page is the whole page, and is left as it was
    When I click "note"
    Given this is approved:
      """
      the page should look like "page" ignoring "orders"
      """
    Then the page should look like "page" ignoring "orders"
    And the page should look like "page", ignoring these:
      | orders |
    When I type "x" into "note"
    Then "log" should be "running 3, events none, hidden 0, caret true, scrolled 0;"
    When I go to "/pictures?wrong=long"
    And I click "note"
    Then this fails:
      """
      the page should look like "page" ignoring "orders"
      => The page should look like "page", but
      => pixels differ
      """
    And this fails:
      """
      the page should look like "" ignoring these:
        | orders |
      => A picture needs a name
      """
    When I go to "/framed-button"
    Given this is approved:
      """
      the page should look like "plain"
      """
    Then the page should look like "plain"
