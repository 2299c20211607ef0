Feature: Signing in

  Scenario: A seeded user signs in and out
    When I sign in as "Alice"
    Then "user" in "site" should be "Alice"
    When I open the "Log out" page
    And I click "submit"
    Then "log in" in "site" should be visible

  Scenario: A wrong password is refused
    Given I open the "Log in" page
    When I fill in:
      | username | Alice          |
      | password | not-her-secret |
    And I click "log in" and stay on the page
    Then "error" should contain "Incorrect username or password"
