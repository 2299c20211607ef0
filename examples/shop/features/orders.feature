Feature: Orders
  There is one tent in stock, and two of these scenarios buy it.
  Neither cleans up: whatever the shop has written is undone after each scenario.

  Scenario: Buying the last tent
    Given the "Customers" data is loaded
    And I sign in as "alice@example.test"
    And I put "Tent" in my cart
    And I click "cart" in "header"
    And I save the checkpoint "before ordering"
    When I click "place order"
    Then "orders" should show:
      | number | date     | status | total   |
      | 1      | ${today} | Placed | $289.00 |
    And the database changes since the checkpoint "before ordering" should be:
      | table       | added | changed | removed |
      | orders      | 1     | 0       | 0       |
      | order_lines | 1     | 0       | 0       |
      | products    | 0     | 1       | 0       |
      | cart_lines  | 0     | 0       | 1       |

  Scenario: Two customers want the last tent
    Given the "Customers" data is loaded
    And I act as "Alice"
    And I sign in as "alice@example.test"
    And I put "Tent" in my cart
    When I act as "Bob"
    And I sign in as "bob@example.test"
    And I put "Tent" in my cart
    And I click "cart" in "header"
    And I click "place order"
    And I act as "Alice"
    Then "stock" of "Tent" in "products" should be "Sold out"
    When I click "cart" in "header"
    And I click "place order" and stay on the page
    Then "notice" should be "Tent has just sold out."
    And the "orders" table should show:
      | customer_id | total |
      | ${bob.id}   | 289   |

  Scenario: Cancelling an order puts its products back in stock
    Given the "Past orders" data is loaded
    And I sign in as "alice@example.test"
    And I open the "Orders" page
    And "quantity" of "Bike light" in "lines" of "${recent.id}" in "orders" should be "2"
    When I click "cancel" of "${recent.id}" in "orders"
    And I accept the dialog
    Then "status" of "${recent.id}" in "orders" should be "Cancelled"
    And "spent" should be what "Alice" has spent
    And the "products" table should include:
      | name       | stock |
      | Bike light | 32    |

  Scenario: An order has an invoice
    Given the "Past orders" data is loaded
    And I sign in as "alice@example.test"
    And I open the "Orders" page
    When I click "invoice" of "${delivered.id}" in "orders"
    Then the downloaded file "invoice-*.pdf" should contain "2 x Water bottle"
    And the downloaded file "invoice-*.pdf" should contain "Total: $99.80"
