Feature: Naming without a model

  Scenario: Things to click, and to see
    Given I go to "/naming"
    When I click the "Save" button
    And I click the "Go" button
    And I click the "Trash" button
    And I click the "Help" link
    And I click the "Billing" tab
    And I click the "Home" menu item in the "Main" menu
    And I click the "Delete" button
    Then this fails:
      """
      the dialog should be hidden
      => it is visible
      """
    When I click the "Delete" button
    And I click the "Close" button
    Then the "Sure?" dialog should be hidden
    And the text "save;go;trash;help;billing;home;delete;" should be visible
    And the text "Try again" should be visible
    And the "Orders" heading should be visible
    And the "Logo" image should be visible
    And the "Deep" button should be enabled
    And this fails:
      """
      I click the "Help" button
      => "Help" is a link
      => The nearest buttons:
      !> yaml
      !> :0
      """
    And this fails:
      """
      I click the "Send" button
      => matches 2 visible elements
      """
    And this fails:
      """
      I click the "Hlep" link
      => The nearest links: "Help"
      """
    And this fails:
      """
      I click the "Bill" tab
      => The nearest tabs: "Billing"
      """
    And this fails:
      """
      I click the "Away" menu item in the "Main" menu
      => The nearest menu items:
      """
    And this fails:
      """
      the "Side" menu should be visible
      => The nearest menus: "Main"
      """
    And this fails:
      """
      the "Order" heading should be visible
      => The nearest headings: "Orders"
      """
    And this fails:
      """
      the "Logos" image should be visible
      => The nearest images: "Logo"
      """
    And this fails:
      """
      the text "Error" should be visible
      => the page should contain "Error"
      """

  Scenario: Fields, by labels that are tied to them or not
    Given I go to "/naming"
    When I fill in:
      | Town               | Bath   |
      | Code               | B1     |
      | I accept the terms | yes    |
      | Way                | Sea    |
      | Day                | Friday |
    And I select "Large" from the "Size" dropdown
    And I check the "Alerts" switch
    Then the "Town" field in the "Billing address" form should be "Bath"
    And the "Name" field in the "Delivery" section should be "Bea"
    And the "Floor" field should be "2"
    And the "Gift" checkbox should be unchecked
    And the "Wrap" checkbox should be checked
    And the "Sea" radio button should be checked
    And the "Large" option should be selected
    And the "Day" dropdown should be "Friday"
    And the "Volume" slider should be "20"
    And this fails:
      """
      the "Name" field should be "Bea"
      => matches 2 visible elements
      """
    And this fails:
      """
      the "Last" field should be "Ada"
      => "Last" is plain text
      """
    And this fails:
      """
      I check the "Air" checkbox
      => "Air" is a radio button
      """
    And this fails:
      """
      the "Air" radio button should be checked
      => it is unchecked
      """
    And this fails:
      """
      the "Alerts" switch should be unchecked
      => it is checked
      """
    And this fails:
      """
      the "Size" dropdown should be "Small"
      => it is "Large"
      """
    And this fails:
      """
      the "Huge" option should be selected
      => The nearest options:
      """
    And this fails:
      """
      the "Volume" slider should be "21"
      => it is "20"
      """
    And this fails:
      """
      the "Town" field in the "Delivery" section should be visible
      => There is a match outside
      """
    And this fails:
      """
      the "Town" field in the "Billing" form should be hidden
      => The nearest forms: "Billing address"
      """

  Scenario: Rows and items have the promise of a collection
    Given I go to "/naming"
    Then the "Orders" table on the page should have 3 items
    When I remember row 3 in the "Orders" table as "jam"
    And I click the "More" button of the "Jam" row
    Then the "Orders" table on the page should show:
      | Name      | Count |
      | Jam       | 2     |
      | Order 12  | 1     |
      | Green Tea | 1     |
    And this fails:
      """
      "jam" should be hidden
      => It may only have changed
      """
    And this fails:
      """
      the "Orders" table on the page should have lost "Jam"
      => should have lost "Jam"
      !> key:
      """
    And this fails:
      """
      the "Tea" row should be visible
      => The nearest rows of tables: "Green Tea / 4
      """
    And this fails:
      """
      the row containing "Order 1" should be visible
      => is not on the page
      """
    And this fails:
      """
      I click the "More" button of the row containing "1"
      => fits 2 on the page
      """
    And this fails:
      """
      the "Cost" cell of the "Jam" row should be "6"
      => headings are: "Name", "Price", "Count"
      """
    When I remember the row containing "Tea" as "tea"
    And I click the "Remove" button of the "Order 12" row in the table
    Then the "Orders" table on the page should have lost "Order 12"
    And the "Order 12" row should be hidden
    And the "Price" cell of "tea" should be "4"
    When I click the "Add" button
    Then the "Orders" table on the page should have gained "Rice"
    And the item containing "eggs" in the "Chores" list should be visible
    When I click the "Done" button of the "Milk" item
    Then the "Chores" list should have lost "Milk"
    And this fails:
      """
      the "Chores" list should include "Milk"
      => now holds: "Free-range eggs / Done"
      """

  Scenario: Nothing is absent for want of looking
    Given I go to "/naming?frames"
    Then the "Card" field should be visible
    And the "Fell" button in the "Partner" frame should be visible
    And the "Refund" button should be hidden
    And the "Orders" button should be hidden
    And the text "Order 1" should be hidden
    And the "Orders" table on the page should not include "Tea"
    And this fails:
      """
      the "Fell" button should be hidden
      => in a frame from another site
      """
    And this fails:
      """
      the "partner" frame should be hidden
      => "Partner" is visible
      """
    And this fails:
      """
      the "Cart" link should be hidden
      => "Cart (2)" is visible
      """
    And this fails:
      """
      the "Help" button should be hidden
      => visible as a link
      """
    And this fails:
      """
      the "Last" field should be hidden
      => which they may belong to
      """
    And this fails:
      """
      the "Large" option should be hidden
      => should not offer
      """
    And this fails:
      """
      the text "Error" should be hidden
      => as a part of "Error: too late
      """
    And this fails:
      """
      the "Orders" table on the page should not include "jam"
      => differs only in capitals
      """
    And this fails:
      """
      the item containing "Backpack" should be hidden
      => no item of a list
      """
    When I go to "/naming?archive"
    Then the table in the "Archive" section should have 24 items
    And this fails:
      """
      the "Old 20" row should be hidden
      => draws only the rows in view
      """
