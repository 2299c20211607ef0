Feature: Steps wait for the page's answer
  A step under "this fails" has almost no time of its own, so it sees the answer only by waiting for it.

  Scenario: An error that comes by a request is not hidden
    * the error that comes by "fetch" is waited for
    * the error that comes by "XMLHttpRequest" is waited for
    * the error that comes by "chain" is waited for
    * the error that comes by "one request for each row" is waited for
    * the error that comes by "pages of a list" is waited for
    * the error that comes by "retries that back off" is waited for
    * the error that comes by "slow body" is waited for
    * the error that comes by "body in pieces" is waited for

  Scenario: An error that comes by a timer or a scheduler is not hidden
    * the error that comes by "timer" is waited for
    * the error that comes by "interval that ends" is waited for
    * the error that comes by "scheduler" is waited for
    * the error that comes by "storage" is waited for
    * the error that comes by "worker" is waited for

  Scenario: An error that comes by an animation is not hidden
    * the error that comes by "animation by script" is waited for
    * the error that comes by "fading in" is waited for
    * the error that comes by "end of a transition" is waited for

  Scenario: An error that comes by something that the page loads is not hidden
    * the error that comes by "script" is waited for
    * the error that comes by "image" is waited for
    * the error that comes by "frame" is waited for
    * the error that comes by "frame of another site" is waited for
    * the error that comes by "frame of the same site" is waited for
    * the error that comes by "import" is waited for

  Scenario Outline: What was true before the click is not its result: <step>
    Given I open the "Answer" page
    When I click "drawn again" in "ways"
    Then this fails:
      """
      <step>
      => <message>
      """

    Examples:
      | step                                       | message           |
      | the page should not contain "Card refused" | but it does       |
      | the page should contain "All saved"        | but does not      |
      | "status" should be "All saved"             | it is "Not saved" |
      | "status" should not contain "Not"          | it is "Not saved" |
      | "problems" should have 0 items             | but has 1         |
      | "problems" should not include "Refused"    | but it does       |

  Scenario: The answer uses up none of the step's own time
    Given I open the "Answer" page
    When I click "chain" in "ways"
    Then "status" should be "Not saved" within 1 second

  Scenario: The value that is remembered is the one that the click led to
    Given I open the "Answer" page
    When I click "drawn again" in "ways"
    And I remember the value of "status" as "status"
    Then the text "${status}" should equal "Not saved"

  Scenario Outline: The page is not stayed on if the answer leads away: <way>
    Given I open the "Answer" page
    Then this fails after 1 seconds:
      """
      I click "<way>" in "ways" and stay on the page
      => This is not the "Answer" page
      """

    Examples:
      | way              |
      | sign in          |
      | change view      |
      | redirecting page |

  Scenario: The address is that of the answer
    Given I open the "Answer" page
    When I click "sign in" in "ways"
    Then this fails:
      """
      the address should contain "/answer"
      => /start
      """

  Scenario: A reload does not cut off the answer
    Given I open the "Answer" page
    When I click "save to storage" in "ways"
    And I reload the page
    Then "log" should be "saved;"

  Scenario: A request step comes after the answer
    Given I open the "Answer" page
    When I click "set a cookie" in "ways"
    And I send a GET request to "/api"
    Then the response should include:
      """
      { "cookie": "paid=yes" }
      """

  @not-webkit @see:downloads
  Scenario: A second download is not judged by the first
    Given I open the "Answer" page
    When I click "export" in "ways"
    Then the downloaded file "list.txt" should contain "export 1"
    When I click "export" in "ways"
    Then the downloaded file "list.txt" should contain "export 2"

  Scenario: WebdriverIO is given the page once it has answered
    Given I open the "Answer" page
    When I click "sign in" in "ways"
    Then WebdriverIO should find the heading "Welcome to the start"

  Scenario Outline: A click waits for handlers that come by <way>
    Given I go to "/starting?by=<way>"
    And I should be on the "Starting" page
    When I click "add"
    Then "log" should be "added;"

    Examples:
      | way     |
      | request |
      | load    |
      | script  |

    @not-webkit @see:timers-that-a-page-sets
    Examples:
      | way   |
      | timer |

  Scenario: A position means the list that the search has led to
    Given I open the "Starting" page
    When I type "Chi" into "search"
    And I click "pick" of item 1 in "found"
    Then "log" should be "Chive;"

  Scenario: No key is lost to a page that selects its field while it is typed into
    Given I go to "/starting?selects"
    And I should be on the "Starting" page
    When I type "Basil" into "search"
    And I type "ada@example.test" into "email"
    Then "search" should be "Basil"
    And "email" should be "ada@example.test"

  Scenario: What the action has brought is checked, and used, while the page still works
    Given I open the "Working" page
    When I click "send"
    Then "spinner" should be visible
    And "drawer" should be visible
    And "state" should be "Under way"
    And "state" should have the attribute "title" set to "busy"
    And "send" should be disabled
    And the page should contain "Queued"
    And the title should be "Sending"
    And the address should contain "sending"
    And "toasts" should have 1 item
    And "toasts" should have gained "Queued"
    And "toasts" should include "Queued"
    And "toasts" should show:
      | name   |
      | Queued |
    When I remember the value of "state" as "state"
    And I type "Too slow" into "reason"
    And I click "cancel"
    Then "log" should be "cancelled;"
