@not-webkit @see:staged-answers
Feature: Staged answers, and what the page has sent

  Scenario: Answers are staged, replaced and taken back
    Given requests to "/api/price?q=crème" are answered with status 500
    And I open the "Staging" page
    When I click the "Price" button
    Then "result" should be "500"
    Given requests to "/api/price" are answered with:
      """
      { "price": "0.01 €" }
      """
    When I click the "Price" button
    Then "result" should contain "0.01 €"
    Given requests to "http://localhost:*/api/*" are answered with status 422 and:
      """
      { "error": "Sold out" }
      """
    When I click the "Partner" button
    Then "result" should be "422 { \"error\": \"Sold out\" }"
    Given requests to "/api/*" fail
    When I click the "Price" button
    Then "result" should be "No answer"
    Given requests to "/api/price" reach the site again
    And requests to "/api/price" are delayed by 200 seconds
    When I click the "Price" button
    Then "result" should be "Loading"
    When requests to "/api/price" reach the site again
    Then "result" should contain "200 {\"id\":7"
    And each of these fails:
      | requests to "api/price" fail                   | No address can fit  |
      | requests to "/a#b" reach the site again        | is never sent       |
      | requests to "/a" are answered with status 99   | from 200 to 599     |
      | requests to "/a" are delayed by 301 seconds    | at most 300         |
      | I go online                                    | is not offline      |
    And this fails:
      """
      requests to "/a" are answered with:
      > { price: 1 }
      => is not JSON
      """
    And this fails:
      """
      requests to "/a" are answered with status 204 and:
      > {}
      => has no body
      """
    Given requests to "/api/price" are delayed by 200 seconds
    When I click the "Price" button
    Then "result" should be "Loading"

  Scenario: What was sent is checked, and being offline sends nothing
    Given I open the "Staging" page
    When I go offline
    Then "connection" should be "offline"
    When I click the "Order" button
    Then "result" should be "No answer"
    And the page should not have sent a POST request to "/api/orders"
    And each of these fails:
      | I go offline                                              | offline already       |
      | the page should have sent a POST request to "/api/orders" | (tried while offline) |
    When I go online
    Then "connection" should be "online"
    When I click the "Order" button
    Then the page should have sent a POST request to "/api/orders"
      """
      { "quantity": 2, "lines": [{ "product": ${any} }] }
      """
    And the page should not have sent a POST request to "/api/orders"
      """
      { "quantity": 3 }
      """
    And this fails:
      """
      the page should have sent a POST request to "/api/orders"
      > { "quantity": 3 }
      => quantity should be 3, but is 2
      """
    When I click the "Delete" button
    Then this fails:
      """
      the page should not have sent a DELETE request to "/api/orders/*"
      => DELETE /api/orders/7
      """
    When I click the "Track" button
    Then this fails:
      """
      the page should not have sent a POST request to "/track"
      > { "name": "Ada" }
      => cannot be told
      """
    When I click the "Send" button
    Then the page should have sent a POST request to "/staging"
      """
      { "size": 42 }
      """
