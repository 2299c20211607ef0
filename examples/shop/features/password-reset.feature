Feature: Resetting a password
  The shop sends real mail. spec-run catches it, so none of it leaves this machine.

  Background:
    Given the "Customers" data is loaded
    And I open the "Sign in" page
    And I click "forgotten password"

  Scenario: A customer chooses a new password by email
    When I type "alice@example.test" into "email"
    And I click "send"
    Then an email to "alice@example.test" should arrive with the subject "Reset your password"
    And the email should contain "Hello Alice"
    When I follow the "Choose a new password" link in the email
    Then I should be on the "New password" page
    When I type "battery staple" into "password"
    And I click "save"
    And I fill in:
      | email    | alice@example.test |
      | password | battery staple     |
    And I click "sign in"
    Then "customer" in "header" should be "Alice"

  Scenario: An unknown address gets no email
    When I type "nobody@example.test" into "email"
    And I click "send"
    Then "notice" should be "If we know this address, a link is on its way."
    And no email should arrive
