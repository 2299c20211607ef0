Feature: States, markup, amounts and counts

  Background:
    Given I open the "States" page

  Scenario: Each state and its negation hold where they are true, and only there
    When I click the "Note" field
    Then the "Gone" button should not be visible
    And the "More" button should not be hidden
    And the "Pay" button should not be enabled
    And the "More" button should not be disabled
    And the "Insure" checkbox should not be checked
    And the "Wrap" checkbox should not be unchecked
    And the "Coupon" field should not be focused
    And the "Note" field should not be empty
    And the "Billing" tab should be selected
    And the "Shipping" tab should not be selected
    And the "Terms" section should be expanded
    And the "More" button should not be expanded
    And the "More" button should be collapsed
    And the "Terms" section should not be collapsed
    And the "Note" field should be valid
    And the "Postcode" field should not be valid
    And the "Postcode" field should be invalid
    And the "Note" field should not be invalid
    And the "Postcode" field should be required
    And the "Note" field should not be required
    And the "Number" field should be read-only
    And the "Note" field should not be read-only
    And the "More" button should be in view
    And the "Footer" heading should not be in view
    And the "Behind" button should be covered
    And the "Footer" heading should not be covered
    And the "Dot" image should be loaded
    And the "Lost" image should not be loaded
    And each of these fails:
      | the "More" button should not be visible       | is visible                      |
      | the "Gone" button should not be hidden        | "Gone"                          |
      | the "More" button should not be enabled       | is enabled                      |
      | the "Pay" button should not be disabled       | is disabled                     |
      | the "Wrap" checkbox should not be checked     | is checked                      |
      | the "Insure" checkbox should not be unchecked | is unchecked                    |
      | the "Note" field should not be focused        | but it is.                      |
      | the "Coupon" field should not be empty        | is empty                        |
      | the "Shipping" tab should be selected         | is not                          |
      | the "Billing" tab should not be selected      | but it is.                      |
      | the "More" button should be expanded          | is collapsed                    |
      | the "Terms" section should not be expanded    | is expanded                     |
      | the "Terms" section should be collapsed       | is expanded                     |
      | the "More" button should not be collapsed     | is collapsed                    |
      | the "Postcode" field should be valid          | is invalid: "Enter five digits" |
      | the "Note" field should not be valid          | is valid                        |
      | the "Note" field should be invalid            | is valid                        |
      | the "Postcode" field should not be invalid    | is invalid                      |
      | the "Note" field should be required           | is not                          |
      | the "Postcode" field should not be required   | but it is.                      |
      | the "Note" field should be read-only          | is not                          |
      | the "Number" field should not be read-only    | but it is.                      |
      | the "Footer" heading should be in view        | is not                          |
      | the "More" button should not be in view       | but it is.                      |
      | the "Footer" heading should be covered        | is not                          |
      | the "Behind" button should not be covered     | is covered by                   |
      | the "Lost" image should be loaded             | has a broken image              |
      | the "Dot" image should not be loaded          | but it is.                      |

  Scenario: Where a page does not tell a state, neither it nor its negation holds
    Then the "Help" link should be selected
    And the "Home" link should not be selected
    And each of these fails:
      | the "Footer" heading should not be selected | marks neither it nor its neighbours |
      | the "Footer" heading should not be expanded | does not tell                       |
      | the "Footer" heading should not be required | is no field                         |
      | the "Footer" heading should not be checked  | is no checkbox                      |
      | the "Footer" heading should not be loaded   | has no image                        |
      | the "Gone" button should not be covered     | "Gone"                              |

  Scenario: Patterns, options, attributes, classes and validation messages
    Then the "Number" field should not match "^B"
    And the "Size" dropdown should offer "Large"
    And the "Size" dropdown should not offer "Huge"
    And the "Help" link should have the attribute "href" containing "topic=1"
    And the "Help" link should have the attribute "target"
    And the "Home" link should not have the attribute "target"
    And the "Billing" tab should have the class "active"
    And the "Shipping" tab should not have the class "active"
    And the validation message of the "Postcode" field should be "Enter five digits"
    And the validation message of the "Postcode" field should contain "five"
    And each of these fails:
      | the "Number" field should not match "^A"                         | it is "A-17"          |
      | the "Size" dropdown should offer "Huge"                          | Disabled: "Huge"      |
      | the "Size" dropdown should not offer "Large"                     | It offers "Small"     |
      | the "Note" field should not offer "Large"                        | "Note"                |
      | the "Help" link should have the attribute "href" containing "x"  | it is "/help?topic=1" |
      | the "Home" link should have the attribute "target"               | has no such attribute |
      | the "Help" link should not have the attribute "target"           | it is "_blank"        |
      | the "Shipping" tab should have the class "active"                | it has "tab inactive" |
      | the "Billing" tab should not have the class "active"             | it has "tab active"   |
      | the validation message of the "Postcode" field should be "five"  | "Enter five digits"   |
      | the validation message of the "Note" field should contain "five" | empty                 |

  Scenario: Amounts and dates are compared as a person reads them
    Then "total" should be the amount "1200.1"
    And "euros" should be the amount "1234.50"
    And "total" should be more than "999"
    And "total" should be at least "$1,200.10"
    And "due" should be less than "2031-06-01"
    And "due" should be at most "2031-05-17"
    And "sent" should be more than "2031-01-01"
    And "unclear" should be the amount "1200" as "numbers with a decimal point"
    And "unclear" should be less than "2" as "numbers with a decimal comma"
    And "unclear" should be at least "1200" as "numbers with a decimal point"
    And "sent" should be more than "2031-04-01" as "day-month-year dates"
    And "sent" should be at most "2031-03-04" as "month-day-year dates"
    And each of these fails:
      | "total" should be the amount "1200"                                     | it is "$1,200.10"               |
      | "total" should be more than "1200.10"                                   | should be more than             |
      | "total" should be less than "999"                                       | should be less than             |
      | "due" should be at least "2031-05-18"                                   | "17 May 2031"                   |
      | "words" should be at most "5"                                           | not one amount                  |
      | "likes" should be less than "10"                                        | units differ                    |
      | "total" should be more than "5 €"                                       | units differ                    |
      | "unclear" should be more than "100"                                     | "1,200" may be 1200 or 1.2      |
      | "sent" should be less than "2031-04-01"                                 | may be 2031-04-03 or 2031-03-04 |
      | "sent" should be less than "2031-04-01"                                 | as "day-month-year dates"       |
      | "unclear" should be the amount "1200" as "numbers with a decimal comma" | it is "1,200"                   |
      | "unclear" should be more than "2" as "numbers with a decimal comma"     | it is "1,200"                   |
      | "unclear" should be less than "2" as "numbers with a decimal point"     | it is "1,200"                   |
      | "sent" should be at least "2031-04-01" as "month-day-year dates"        | it is "03/04/2031"              |
      | "sent" should be at most "2031-04-01" as "day-month-year dates"         | it is "03/04/2031"              |

  Scenario: Sums and counts are those of the answer
    Given I remember the value of "total" as "before"
    And I remember the number of items in "lines" as "n"
    When I click the "Add" button
    Then this fails:
      """
      "lines" should have at most 2 items
      => should have at most 2 items, but has 3
      """
    And "total" should be the amount "${before + 0.20}"
    And "lines" should have "${n + 1}" items
    And "lines" should have at least 3 items
    And "lines" should have at most "${n * 2}" items
    And "lines" should have more than 2 items
    And "lines" should have fewer than 4 items
    And "lines" should not be empty
    And each of these fails:
      | "lines" should have at least 4 items             | but has 3                   |
      | "lines" should have more than 3 items            | but has 3                   |
      | "lines" should have fewer than 3 items           | but has 3                   |
      | "lines" should have "${n / 4}" items             | "0.5" is not a whole number |
      | I remember the number of items in "total" as "n" | is not a collection         |
