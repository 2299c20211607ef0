Feature: Opening pages, and knowing which one this is

  Scenario: Opening a page waits until it is ready
    Given I open the "order" page with:
      | id | a/b ü |
    Then "heading" should be "Order a/b ü"
    And the title should be "Order"
    And the address should contain "/order/a%2Fb"
    And the address should contain "b ü"
    And the address should not contain "start"
    And this fails:
      """
      I open the "Order" page
      => needs a value for {id}
      """
    And this fails:
      """
      I open the "Order" page with:
      | di | 7 |
      => has no {di} in its url
      """
    And this fails:
      """
      the title should be "Orders"
      => The title should be "Orders", but it is "Order".
      """
    And this fails:
      """
      the address should contain "/start"
      => The address should contain "/start", but it is http
      """
    And this fails:
      """
      the address should not contain "/order"
      => The address should not contain "/order"
      """

  Scenario: A page that is not ready, or is another, is not landed on
    Given I go to "/order/1?empty"
    Then this fails:
      """
      I should be on the "Order" page
      => The "Order" page has not finished loading: "total" is not visible yet (css: #total
      """
    When I go to "/order/1?stuck"
    Then the page should contain "12.00"
    And this fails:
      """
      I should be on the "Order" page
      => "spinner" is still visible
      """
    When I go to "/start"
    Then this fails:
      """
      I should be on the "Order" page
      => Its address is /order/{id}, but the browser is on http
      """
    And this fails:
      """
      I should be on the "Misnamed start" page
      => Its title is "Beginning", but this one is "Start".
      """

  Scenario: The text of the whole page
    Given I open the "Start" page
    Then the page should contain "to the start"
    And the page should contain "WELCOME" ignoring case
    And the page should not contain "Backstage"
    And the page should not contain "backstage" ignoring case
    And this fails:
      """
      the page should contain "WELCOME"
      => The page should contain "WELCOME", but does not.
      => It reads: "Welcome to the start
      """
    And this fails:
      """
      the page should contain "backstage" ignoring case
      => but does not
      """
    And this fails:
      """
      the page should not contain "Welcome"
      => but it does: "…Welcome to the start
      """
    And this fails:
      """
      the page should not contain "WELCOME" ignoring case
      => but it does
      """

  Scenario: No page proves nothing
    Then this fails:
      """
      the page should not contain "error"
      => No page is open.
      """

  Scenario: An element leads to the page that it opens
    Given I open the "Start" page
    When I click "slow order"
    Then "total" should be "12.00"
    When I go back
    Then I should be on the "Start" page
    When I go forward
    Then I should be on the "Order" page
    When I open the "Start" page
    And I press "Enter" in "delay"
    Then "heading" should be "Order 9"

  Scenario Outline: The next step never reads the old page (<element>)
    Given I open the "Start" page
    When I click "<element>"
    Then this fails:
      """
      "heading" should be "Welcome to the start"
      => but it is "Order
      """

    Examples:
      | element   |
      | slow link |
      | send      |

  Scenario Outline: Input that the page answers by leaving has arrived (<action>)
    Given I open the "Jump" page
    And I click "heading"
    When I <action>
    Then I should be on the "Order" page

    Examples:
      | action                           |
      | type "123" into "code"           |
      | press "Enter" in "key"           |
      | select "There" from "place"      |
      | type "2031-05-17" into "day"     |
      | check "box"                      |
      | upload "spec-run.yaml" to "file" |
      | click "go"                       |

  Scenario: Staying on the page
    Given I open the "Start" page
    When I click "plain that opens" and stay on the page
    Then "log" should be "plain;"
    And this fails after 2 seconds:
      """
      I click "slow order" and stay on the page
      => This is not the "Start" page
      """

  Scenario: A click that leads elsewhere fails
    Given I open the "Start" page
    Then this fails after 2 seconds:
      """
      I click "wrong"
      => This is not the "Order" page (pages/start.yaml).
      => /start?again
      """

  Scenario: Reloading, and history that is not there
    Given I open the "Start" page
    When I reload the page
    Then "visits" should be "2"
    And this fails after 2 seconds:
      """
      I go forward
      => forward
      """
    When I click "confirm"
    Then this fails:
      """
      I reload the page
      => Throw it away?
      """
    And this fails:
      """
      I go back
      => Throw it away?
      """
    And I dismiss the dialog

  Scenario: Flows take values, and nest
    When I look at order "42"
    Then "total" should be "12.00"
    And this fails:
      """
      the order should be "43"
      => "heading" should be "Order 43", but it is "Order 42".
      """

  Scenario: Custom steps reach WebdriverIO
    Given I open the "Order" page with:
      | id | 3 |
    Then WebdriverIO should find the heading "Order 3"
    And "total" should be "12.00"

  Scenario: A page with several addresses is opened at the first, and landed on at any
    Given I open the "Start or order" page
    Then the title should be "Start"
    When I go to "/order/7"
    Then I should be on the "Start or order" page
    When I go to "/forms"
    Then this fails:
      """
      I should be on the "Start or order" page
      => Its address is /start or /order/{id}, but the browser is on http
      """

  Scenario: What is absent from another page proves nothing
    Given I open the "Rows" page
    When I go to "/start"
    Then this fails:
      """
      "notes" should be hidden
      => This is not the "Rows" page
      => So it proves nothing that "notes" is not to be seen here.
      """
    And this fails:
      """
      "crops" should have 0 items
      => This is not the "Rows" page
      """
    And this fails:
      """
      "crops" should not include "Pea"
      => This is not the "Rows" page
      """
    And this fails:
      """
      "maybe" should be empty
      => This is not the "Rows" page
      """

  Scenario: A page is left while its nested frames are loading
    * I leave a page with nested frames
    * I leave a page with nested frames
    * I leave a page with nested frames
    * I leave a page with nested frames
