Feature: Dialogs

  Background:
    Given I open the "Start" page

  Scenario: Each kind is read and answered
    When I click "confirm"
    Then the dialog should say "Throw it away?"
    And this fails:
      """
      the dialog should say "Keep it?"
      => but it says "Throw it away?"
      """
    And this fails:
      """
      I answer the dialog with "yes"
      => has no field for an answer
      """
    When I dismiss the dialog
    And I click "confirm"
    And I accept the dialog
    And I click "prompt"
    And I answer the dialog with "Zoë"
    And I click "twice"
    And I accept the dialog
    Then the dialog should say "Two"
    When I accept the dialog
    Then "log" should be "kept;thrown;Zoë;both;"

  Scenario: One that a timer opens is waited for
    When I click "timer"
    Then the dialog should say "Time is up"
    When I accept the dialog
    Then this fails:
      """
      I accept the dialog
      => No dialog has opened.
      """
    And this fails:
      """
      I dismiss the dialog
      => No dialog has opened.
      """

  Scenario: One that nobody answers fails the next step
    When I click "confirm"
    Then this fails:
      """
      I click "plain"
      => A dialog is open, and nobody has answered it. It says "Throw it away?".
      """
    When I dismiss the dialog
    Then "log" should be "kept;"

  Scenario: The page that an element opens is awaited once the dialog is accepted
    When I click "confirm and go"
    And I dismiss the dialog
    Then I should be on the "Start" page
    When I click "confirm and go"
    And I accept the dialog
    Then "heading" should be "Order 11"

  @leave-dialog
  @not-webkit @see:leave-page-dialogs
  Scenario: The page asks whether to leave
    When I click "edit"
    And I click "slow link"
    And I dismiss the dialog
    And I click "plain"
    Then "log" should be "plain;"
    When I go to "/order/5"
    And I accept the dialog
    Then I should be on the "Order" page
