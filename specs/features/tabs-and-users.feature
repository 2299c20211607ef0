Feature: Tabs, users and downloads

  Scenario: A link opens a tab
    Given I open the "Start" page
    When I click "in a tab"
    Then "heading" should be "Order 8"
    When I switch to the "Start" page
    And I click "plain"
    And I switch to the "Order" page
    And I close the tab
    Then "log" should be "plain;"
    And this fails:
      """
      I close the tab
      => This is the only tab
      """
    And this fails:
      """
      I switch to the "Order" page
      => No tab shows the "Order" page
      => Open tabs: http
      """
    And this fails after 1 seconds:
      """
      I click "no tab"
      => No new tab opened
      """

  Scenario: A window closes itself
    Given I open the "Start" page
    When I click "pop up"
    And I switch to the "Order" page
    And I click "done"
    And I switch to the "Start" page
    Then "log" should be "closed;"

  Scenario: Users share nothing
    Given I act as "Alice"
    And I open the "Start" page
    And I reload the page
    When I act as "Bob"
    And I open the "Start" page
    And I click "plain"
    Then "visits" should be "1"
    When I act as "alice"
    Then "visits" should be "2"
    And "log" should be empty
    And this fails:
      """
      I act as "Alice" on "phone"
      => already has a browser
      """
    And this fails:
      """
      I act as "Carol" on "fone"
      => Did you mean "phone"?
      """
    And this fails:
      """
      I act as ""
      => A user needs a name
      """

  @profiles
  @not-webkit @see:profile-s-locale
  Scenario: A profile
    Given I act as "Bob" on "phone"
    When I go to "/start?place"
    And I should be on the "Start" page
    Then "device" should be "375 | Pocket browser | de-DE | Asia/Tokyo"
    And "place" should be "52.5"

  @downloads
  @not-webkit @see:downloads
  Scenario: A download is whole before it is checked
    Given I open the "Start" page
    Then this fails:
      """
      the file "report.csv" should be downloaded
      => Nothing has been downloaded.
      """
    When I click "report"
    Then the downloaded file "report.csv" should contain "Crème brûlée,last line €"
    And the file "report.csv" should be downloaded
    And this fails:
      """
      the downloaded file "report.csv" should contain "Lamp"
      => should contain "Lamp", but does not.
      => It begins: name,total
      """
    When I click "plain"
    Then "log" should be "plain;"
