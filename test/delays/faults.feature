Feature: Faults that come late
  Each scenario passes on the shop, and must fail at its last step with the fault of its name planted.
  None has a step that is there only to wait.

  Background:
    Given the "Customers" data is loaded

  Scenario: late-error
    Given I sign in as "alice@example.test"
    When I click "add" of "Tent" in "products"
    Then the page should not contain "could not"

  Scenario: save-fails
    Given I sign in as "alice@example.test"
    When I click "add" of "Tent" in "products"
    Then "notice" should not contain "wrong"

  Scenario: added-twice
    Given I sign in as "alice@example.test"
    When I click "add" of "Compass" in "products"
    Then the "cart_lines" table should show:
      | quantity |
      | 1        |

  Scenario: signed-out
    Given I sign in as "alice@example.test"
    When I click "add" of "Tent" in "products"
    Then the address should not contain "sign-in"

  Scenario: wrong-password-in
    Given I open the "Sign in" page
    When I type "alice@example.test" into "email"
    And I type "incorrect donkey" into "password"
    And I click "sign in" and stay on the page

  Scenario: session-for-wrong-password
    Given I open the "Sign in" page
    When I type "alice@example.test" into "email"
    And I type "incorrect donkey" into "password"
    And I click "sign in" and stay on the page
    Then the "sessions" table should have 0 rows

  Scenario: sorting-writes
    Given I open the "Catalogue" page
    And I save the checkpoint "before"
    When I select "Lowest price" from "sort"
    Then the database should be unchanged since the checkpoint "before"

  Scenario: sorting-loses-a-product
    Given I open the "Catalogue" page
    When I select "Lowest price" from "sort"
    Then "products" should have 8 items

  Scenario: sorting-changes-a-price
    Given I open the "Catalogue" page
    When I select "Lowest price" from "sort"
    Then "price" of "Tent" in "products" should be "$289.00"

  Scenario: sorting-shows-a-draft
    Given I open the "Catalogue" page
    When I select "Lowest price" from "sort"
    Then "products" should not include "Prototype"

  Scenario: remove-refused
    Given I sign in as "alice@example.test"
    And I put "Compass" in my cart
    And I click "cart" in "header"
    When I click "remove" of "Compass" in "lines"
    Then "lines" should have lost "Compass"
