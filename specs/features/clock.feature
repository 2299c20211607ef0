@not-webkit @see:the-clock
Feature: The browser's clock

  Scenario: The time is kept across pages, frames and users, and timers run as it passes
    Given the time is "2031-05-17 09:10"
    When I go to "/clock"
    Then the page should contain "Top 2031-5-17 9h"
    And the page should contain "2031 2031 2031 true"
    And the page should contain "Near 2031-5-17 9h"
    And the page should contain "Far 2031-5-17 9h"
    When I click the "Save" button
    Then each of these fails:
      | the page should not contain "saved" | saved; |
    When 30 seconds pass
    Then the page should not contain "first"
    When 30 minutes pass
    Then the page should contain "first;second;"
    And the page should contain "Near timed out"
    And the page should contain "Far timed out"
    When I click the "Forget" button
    And 2 hours pass
    Then the page should contain "3 hours left at 11h"
    And the page should not contain "reminded"
    When 1 day passes
    And I act as "Bob"
    And I go to "/clock"
    Then the page should contain "Top 2031-5-18 11h"

  Scenario: A timer may open a dialog, or leave the page
    Given I go to "/clock"
    When I click the "Warn" button
    And 1 hour passes
    Then the dialog should say "Still there?"
    And each of these fails:
      | 1 second passes | Still there? |
      | 1 minute passes | Still there? |
      | 1 hour passes   | Still there? |
    When I accept the dialog
    And I click the "Leave" button
    And 1 hour passes
    Then the address should contain "/start"
    And each of these fails:
      | the time is "2031-04-31 09:30" | is no time |
      | 99999 days pass                | 100 years  |
