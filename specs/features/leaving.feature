Feature: What a page keeps

  Background:
    Given I open the "Unsaved" page

  @not-webkit @see:leave-page-dialogs
  Scenario: A reload that asks
    When I type "draft" into "note"
    And I reload the page
    And I dismiss the dialog
    Then "note" should be "draft"
    When I go to "/start"
    And I dismiss the dialog
    Then "note" should be "draft"
    When I reload the page
    And I accept the dialog
    Then "note" should be empty

  @not-webkit @see:cookie-with-letters
  Scenario: A cookie with any letters goes with a request
    When I click "city"
    And I send a GET request to "/api"
    # The site reads each byte of the cookie as one letter.
    Then the response should include:
      """
      { "cookie": "city=\u00c5\u0081\u00c3\u00b3d\u00c5\u00ba" }
      """
