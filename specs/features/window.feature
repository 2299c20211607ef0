Feature: The page as a whole, the window, cookies and the clipboard

  Scenario: With no page open, nothing is proved
    Then each of these fails:
      | the title should not be "x"          | No page is open |
      | the address should not be "/x"       | No page is open |
      | I remember the address as "a"        | No page is open |
      | the page status should be 200        | No page is open |
      | there should be no broken images     | No page is open |
      | there should be no JavaScript errors | No page is open |
      | the cookie "a" should not exist      | No page is open |

  Scenario: Title, address and status
    Given I go to "/window?status=418&q=a b"
    Then the page status should be 418
    And the title should contain "window"
    And the title should not contain "Failed"
    And the title should not be "window"
    And the address should be "/window?status=418&q=a+b"
    And the address should not be "/window"
    When I remember the address as "here"
    Then the address should be "${here}"
    When I click the "Rename" button
    Then each of these fails:
      | the title should not contain "Failed" | it is "Failed" |
      | the title should not be "Failed"      | it is "Failed" |
      | the title should contain "window"     | it is "Failed" |
      | the address should be "/window"       | ?status=418    |
      | the address should not be "${here}"   | should not be  |
      | the page status should be 200         | it is 418      |
    When I click the "Ask" button
    Then the dialog should contain "this order"
    And the dialog should not contain "all orders"
    And each of these fails:
      | the dialog should contain "all"        | it says "Delete this order?" |
      | the dialog should not contain "Delete" | it says "Delete this order?" |
      | I take a screenshot                    | Delete this order?           |
      | I move the mouse out of the window     | Delete this order?           |
      | I scroll to the top                    | Delete this order?           |
      | I scroll to the bottom                 | Delete this order?           |
      | I clear the cookies                    | Delete this order?           |
    And I dismiss the dialog

  @not-webkit @see:javascript-errors
  Scenario: Errors that nothing caught are found, also on a page that has been left
    Given I open the "Window" page
    When I click the "Log" button
    Then there should be no JavaScript errors
    When I click the "Reject" button
    Then each of these fails:
      | there should be no JavaScript errors | turned down |
    When I click the "Throw" button
    And I reload the page
    Then each of these fails:
      | there should be no JavaScript errors | missing |

  Scenario: Broken images are found, far down and in a frame of another site
    Given I open the "Window" page
    Then there should be no broken images
    When I click the "Picture" button
    Then each of these fails:
      | there should be no broken images | /gone.png |
    When I reload the page
    And I click the "Frame" button
    Then this fails after 3 seconds:
      """
      there should be no broken images
      => /lost.png
      """

  Scenario: Typing at the cursor, at the end, by pasting, and a one-time code
    Given I open the "Window" page
    Then each of these fails:
      | I type "1" | Nothing has the cursor |
    When I click the "Digits" field
    And I type "12ab34"
    Then the "Digits" field should be "1234"
    When I press "Backspace" 3 times
    Then the "Digits" field should be "1"
    When I type " Ada" at the end of the "Note" field
    Then the "Note" field should be "Dear Ada"
    When I paste "5-6" into the "Digits" field
    Then the "Digits" field should be "56"
    And "log" should be "paste 5-6;"
    When I paste "x" into the "Repeat" field
    Then the "Repeat" field should be empty
    When I type the one-time code for "JBSW Y3DP EHPK 3PXP" into the "Code" field
    Then the "Code" field should match "^\d{6}$"
    And each of these fails:
      | I type "ab" at the end of the "Digits" field                       | "56"                      |
      | I paste "x" into the "Locked" field                                | disabled                  |
      | I type the one-time code for "not-a-key-189" into the "Code" field | no key for one-time codes |
      | I press "Tabb" 2 times                                             | Tab                       |

  Scenario: Scrolling, resizing, leaving and a screenshot
    Given I go to "/window?exit"
    And I should be on the "Window" page
    When I scroll to the bottom
    Then the "Footer" heading should be in view
    When I scroll to the top
    Then the "Footer" heading should not be in view
    When I scroll to the bottom of "box"
    Then the "Last" heading should be in view
    When I scroll to the top of "box"
    Then the "Last" heading should not be in view
    When I resize the window to 600x500
    Then "size" should be "600x500"
    When I move the mouse out of the window
    Then "log" should be "left;"
    When I take a screenshot
    Then each of these fails:
      | I scroll to the top of "size"    | something that scrolls |
      | I scroll to the bottom of "size" | something that scrolls |
      | I resize the window to 0x500     | from 1 to 10000        |

  Scenario: Cookies, those that scripts cannot read too
    Given I go to "/redirect"
    Then the cookie "session" should exist
    When I set the cookie "plan" to "gold"
    And I open the "Window" page
    Then "cookies" should contain "plan=gold"
    And the cookie "plan" should be "gold"
    And the cookie "plan" should not be "free"
    And this fails:
      """
      the cookie "session" should not exist
      => should not exist
      """
    And each of these fails:
      | the cookie "plan" should be "free"     | it is "gold"       |
      | the cookie "plan" should not be "gold" | it is "gold"       |
      | the cookie "plans" should exist        | "plan"             |
      | I set the cookie "a" to "b; Path=/x"   | cannot be a cookie |
    When I clear the cookies
    And I reload the page
    Then "cookies" should be "none"
    And the cookie "session" should not exist

  Scenario Outline: The clipboard holds nothing from the scenario before: <turn>
    Given I open the "Window" page
    Then each of these fails:
      | the clipboard should contain "SPRING" | no text has been copied |
    When I click the "Copy" button
    And I click the "Note" field
    Then the clipboard should contain "SPRING"
    And the clipboard should be "SPRING-24"
    And the "Note" field should be "Dear"
    And each of these fails:
      | the clipboard should be "SPRING" | it holds "SPRING-24" |

    Examples:
      | turn   |
      | first  |
      | second |

  Scenario: A check that must go on holding
    Given I open the "Window" page
    Then "toast" should be hidden for 0.2 seconds
    When I click the "Blink" button
    Then this fails after 9 seconds:
      """
      "toast" should be hidden for 9 seconds
      => should be hidden, but it is visible
      => of its 9s
      """
