Feature: Requests to an API

  Scenario: A request carries the user's cookies, and its answer is checked
    Given I open the "Start" page
    And I set the request header "Accept-Language" to "de"
    When I send a POST request to "/api/crops"
      """
      { "name": "Kale" }
      """
    Then the response status should be 201
    And the response header "Content-Type" should contain "json"
    And the response should include:
      """
      { "sent": { "name": "Kale" }, "cookie": "visit=1", "language": "de" }
      """
    When I remember "id" from the response as "id"
    Then the text "${id}" should equal "7"
    And this fails:
      """
      the response status should be 200
      => 201
      """
    And this fails:
      """
      the response header "Content-Type" should contain "xml"
      => application/json
      """
    And this fails:
      """
      the response should include:
      > { "sent": { "name": "Leek" } }
      => Kale
      """
    And this fails:
      """
      I remember "di" from the response as "id"
      => "id"
      """
    And this fails:
      """
      I set the request header "Two words" to "x"
      => Two words
      """
    And this fails:
      """
      I send a POST request to "/api/crops"
      > { "name": }
      => JSON
      """

  Scenario: A redirect is itself the response
    When I send a GET request to "/redirect" without following redirects
    Then the response status should be 302
    And the response header "Location" should contain "/start"
    And each of these fails:
      | I send a FETCH request to "/redirect" without following redirects | no kind of request |
