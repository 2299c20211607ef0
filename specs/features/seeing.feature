Feature: Checks read what a person sees

  Background:
    Given I open the "Seeing" page

  Scenario Outline: What is <way> is not seen
    Then "<way>" should be hidden
    And the page should not contain "<words>"
    And "ways" should not contain "<words>"
    And this fails:
      """
      "<way>" should be visible
      => but it is hidden
      """
    And this fails:
      """
      "<way>" should not contain "x"
      => but it is hidden
      """
    And this fails:
      """
      the page should contain "<words>"
      => This would hold if text that nobody sees counted: "<words>"
      """

    Examples:
      | way         | words             |
      | transparent | Transparent words |
      | folded      | Folded words      |
      | slid        | Slid words        |
      | parked      | Parked words      |
      | cut         | Cut words         |
      | turned      | Turned words      |
      | spoken      | Spoken words      |

  Scenario Outline: What is <way> is seen
    Then "<way>" should be visible
    And "<way>" should be "<words>"
    And this fails:
      """
      the page should not contain "<words>"
      => but it does
      """

    Examples:
      | way       | words           |
      | scrolled  | Scrolled words  |
      | escaped   | Escaped words   |
      | wheeled   | Wheeled words   |
      | aside     | Aside words     |
      | drawn     | Drawn words     |
      | gradient  | Gradient words  |
      | shortened | Shortened words |

  Scenario: Letters with no colour are not read
    Then "colourless" should be empty
    And this fails:
      """
      "colourless" should be "Colourless words"
      => but it is empty
      => text that nobody sees
      """

  Scenario: What no person can scroll to is not clicked
    Then "words" in "first slide" should be "First slide"
    And this fails:
      """
      I click "order"
      => is on the page, but hidden
      """

  Scenario: Text for screen readers is checked only on request
    Then "price" should be "£5"
    And "spoken price" should be "Now only £5"
    And "announcement" should be "Spoken words"
    And "active" of item 2 in "spoken staff" should be "Yes"
    And this fails:
      """
      "price" should be "Now only £5"
      => but it is "£5"
      => nobody sees counted: "Now only"
      => "screenReader: true"
      """
    And this fails:
      """
      "price" should be "£6"
      => but it is "£5"
      !> nobody sees
      """
    And this fails:
      """
      "spoken price" should be "£5"
      => but it is "Now only £5"
      """
    And this fails:
      """
      "staff" should include "Bea Edit"
      => is not in "staff"
      => text that nobody sees
      """
    And this fails:
      """
      "staff" should include:
      | active |
      | Yes |
      | Yes |
      => text that nobody sees
      """

  Scenario: Something with no words reads as its name
    Then "settings" should be "Settings"
    And "messages" should be empty
    And this fails:
      """
      "settings" should be empty
      => but it is "Settings"
      """

  Scenario: The page's text has the words of fields and styles, and no password
    Then the page should contain "Close account"
    And the page should contain "A name is needed"
    And the page should not contain "swordfish"
    And "capitals" should be "It's Snake_case Here"
    And this fails:
      """
      the page should not contain "Ring the bell"
      => but it does
      """

  Scenario: A table reads as it is seen
    Then "staff" should show:
      | name | hours | active | action |
      | Ada  | 8     | Yes    | Pay    |
      | Bea  | 12    |        | Pay    |
    And "staff" should be sorted by "hours" ascending
    And "action" of "Ada" in "staff" should be disabled
    And "action" of "Bea" in "staff" should be enabled
    And this fails:
      """
      "staff" should not include "Ada"
      => but it does
      """

  Scenario: Links that show under the pointer are no part of a key
    When I hover over "Bea" in "staff"
    Then "name" of "Bea" in "staff" should be "Bea Edit"
    When I click "edit" of "Bea" in "staff"
    Then "log" should be "edit Bea;"
    And this fails:
      """
      "staff" should not include "Bea"
      => but it does
      """

  Scenario: A notice in place of the items is no item
    Then "found" should have 0 items
    And "basket" should be empty
    And this fails:
      """
      "found" should include "No results"
      => "found" now is empty
      """
    And this fails:
      """
      "basket" should have 1 item
      => but has 0
      """

  Scenario Outline: A wrapper has the value of its control (<wrapper>)
    Then "<wrapper>" should be empty
    When I type "Bath" into "<wrapper>"
    Then "<wrapper>" should be "Bath"
    And "<wrapper>" should contain "<label>"
    And this fails:
      """
      "<wrapper>" should not contain "Bath"
      => but it is "Bath"
      """

    Examples:
      | wrapper  | label    |
      | town     | Town     |
      | nickname | Nickname |

  Scenario: A hidden control is seen through what is drawn for it
    Then "gift" should be visible
    And "hall" should be visible
    And "honeypot" should be hidden
    And this fails:
      """
      "gift" should be hidden
      => but it is visible
      """

  Scenario: A switch is not judged by an attribute that the page has forgotten
    When I click "mute"
    Then "sound" should be unchecked
    And this fails:
      """
      "sound" should be checked
      => but it is unchecked
      """

  Scenario: Sliders, meters, pictures and row headings
    Then "volume" should be "20"
    And "disk" should be "0.5"
    And "sum" should be "Sum"
    And this fails:
      """
      "volume" should not be "20"
      => but it is "20"
      """
    And this fails:
      """
      "plan" should be hidden
      => but it is visible
      """
    And this fails:
      """
      "editor" should be empty
      => it shows a picture
      """

  Scenario: A built dropdown reads as its choice, and its options as they are seen
    Then "wood" should be empty
    When I select "Oak (3)" from "wood"
    Then "wood" should be "Oak"
    When I select "Yew" from "wood"
    And I select "Quote" from "style"
    Then "log" should be "Quote;"
    And this fails:
      """
      "wood" should be empty
      => but it is "Yew"
      """

  Scenario: A choice that is marked as an option is not taken for the list
    When I select "Tin" from "metal"
    And I select "Zinc" from "metal"
    Then "metal" should be "Zinc"
    And "metal" should offer:
      | Tin  |
      | Zinc |
    And this fails:
      """
      "metal" should contain "Tin"
      => but it is "Zinc"
      """

  Scenario: Hidden options are not on offer
    Then "size" should offer:
      | S |
    And "chosen size" should be "S"
    And this fails:
      """
      I select "M" from "size"
      => has no option "M"
      """
    And this fails:
      """
      I select "L" from "size"
      => has no option "L"
      """

  Scenario: A literal address wins over a placeholder
    When I go to "/seeing?thing=old"
    Then I should be on the "Seeing one thing" page
    When I go to "/seeing?thing=new"
    Then I should be on the "Seeing a new thing" page
    And this fails:
      """
      I should be on the "Seeing one thing" page
      => is the address of the "Seeing a new thing" page
      """
