Feature: Real widget libraries

  Scenario: react-select
    Given I open the "react-select" page
    Then "herb" should offer:
      | Basil |
      | Chive |
      | Dill  |
    When I select "Chive" from "herb"
    Then "herb" should be "Chive"
    When I select "Dill" from "garnish"
    Then "garnish" should be "Dill"
    When I fill in:
      | mix | Basil, Dill |
    Then "mix" should contain "Basil"
    And "mix" should contain "Dill"
    And "log" should be "chive;dill;basil;basil,dill;"
    And this fails:
      """
      "herb" should be "Basil"
      => it is "Chive"
      """
    And this fails:
      """
      "mix" should contain "Chive"
      => should contain "Chive"
      """
    And this fails after 1 seconds:
      """
      I select "Sage" from "herb"
      => has no option "Sage"
      """

  Scenario: Choices.js
    Given I open the "Dressed dropdowns" page
    Then "choices" should be "Basil"
    When I select "Chive" from "choices"
    Then "choices" should be "Chive"
    And "log" should be "Chive;"
    And this fails:
      """
      "choices" should contain "Dill"
      => it is "Chive"
      """
    And this fails after 1 seconds:
      """
      I select "Sage" from "choices"
      => has no option "Sage"
      """

  Scenario: Select2
    Given I open the "Dressed dropdowns" page
    When I select "Dill" from "select2"
    Then "select2" should be "Dill"
    And "plain select2" should be "Dill"
    When I fill in:
      | several | Basil, Chive |
    Then "log" should be "Dill;Basil;Basil,Chive;"
    And "several" should contain "Chive"
    And this fails:
      """
      "select2" should be "Basil"
      => it is "Dill"
      """
    And this fails:
      """
      "several" should contain "Dill"
      => should contain "Dill"
      """

  Scenario: MUI
    Given I open the "MUI" page
    When I fill in:
      | name   | Ada   |
      | herb   | Chive |
      | spice  | Dill  |
      | gift   | yes   |
      | alerts | yes   |
    And I press "ArrowRight" in "volume"
    Then "log" should be "Chive;Dill;Gift true;Alerts true;"
    And "name" should be "Ada"
    And "herb" should be "Chive"
    And "spice" should be "Dill"
    And "gift" should be checked
    And "volume" should be "21"
    And this fails:
      """
      "herb" should be "Basil"
      => it is "Chive"
      """
    And this fails:
      """
      "spice" should be empty
      => it is "Dill"
      """
    And this fails:
      """
      "alerts" should be unchecked
      => it is checked
      """
    And this fails:
      """
      "gift" should be hidden
      => it is visible
      """
    And this fails:
      """
      "volume" should be "20"
      => it is "21"
      """

  Scenario: Radix
    Given I open the "Radix" page
    When I select "Dill" from "herb"
    And I check "alerts"
    And I click "more"
    And I click "copy"
    And I click "billing"
    Then "log" should be "Dill;true;copied;"
    And "herb" should be "Dill"
    And the page should contain "Your card"
    And this fails:
      """
      the page should contain "Your name"
      => but does not
      """
    And this fails:
      """
      "alerts" should be unchecked
      => it is checked
      """
    When I click "delete"
    Then "dialog" should contain "Are you sure?"
    And this fails:
      """
      I click "more"
      => "more"
      """
    When I click "overlay"
    Then "dialog" should be hidden

  Scenario: AG Grid
    Given I open the "AG Grid" page
    Then "seeds" should have 60 items
    And "stock" of "Seed 50" in "seeds" should be "43"
    And "state" of "Seed 2" in "seeds" should be "Overdue"
    And this fails after 1 seconds:
      """
      "seeds" should not include "Seed 55"
      => but it does
      """
    And this fails after 1 seconds:
      """
      "seeds" should not include:
      | name   | state   |
      | Seed 2 | Overdue |
      => item 2
      """
    And this fails after 1 seconds:
      """
      "seeds" should be sorted by "stock" ascending
      => stands before
      """
    When I click "stock heading"
    Then "seeds" should be sorted by "stock" ascending
    When I click "stock" of "Seed 40" in "seeds"
    Then "log" should be "Seed 40;"

  Scenario: noUiSlider
    Given I open the "Editors" page
    When I press "ArrowRight" in "volume"
    Then "volume" should be "21"
    And this fails:
      """
      "volume" should be "20"
      => it is "21
      """

  Scenario: flatpickr
    Given I open the "Editors" page
    When I click "delivery"
    And I click "day"
    Then "delivery" should be "2031-05-20"
    And "day" should be hidden
    And this fails:
      """
      I type "2031-06-01" into "delivery"
      => read-only
      """
    When I type "1990-02-03" into "birthday"
    And I press "Enter"
    Then "birthday" should be "1990-02-03"

  Scenario: Quill and CodeMirror
    Given I open the "Editors" page
    Then "letter" should be empty
    And "code" should be "old"
    When I type "Dear Ada" into "letter"
    And I type "f(a) + 1" into "code"
    And I click "save"
    Then "log" should be "['Dear Ada/','f(a) + 1'];"
    And "letter" should be "Dear Ada"
    And "code" should be "f(a) + 1"
    And this fails:
      """
      "letter" should be empty
      => it is "Dear Ada"
      """
    And this fails:
      """
      "code" should contain "old"
      => f(a) + 1
      """

  Scenario: Bootstrap's modal
    Given I open the "Bootstrap" page
    Then "modal" should be hidden
    When I click "delete"
    Then this fails:
      """
      "modal" should be hidden
      => it is visible
      """
    And this fails:
      """
      I click "refunds"
      => is covered by
      """
    When I type "Too old" into "reason"
    And I click "confirm"
    Then "modal" should be hidden
    And "log" should be "deleted;"
    When I click "delete"
    And I click "modal"
    Then "modal" should be hidden
    And "log" should be "deleted;"

  Scenario: Bootstrap's collapse and carousel
    Given I open the "Bootstrap" page
    Then this fails:
      """
      the page should contain "ten days"
      => but does not
      """
    When I click "refunds"
    Then "answer" should be "They take ten days."
    When I click "refunds"
    Then this fails:
      """
      "answer" should be visible
      => it is hidden
      """
    And "offers" should be "Spring seeds"
    When I click "next"
    Then "offers" should be "Summer bulbs"
    And this fails:
      """
      the page should contain "Spring seeds"
      => but does not
      """

  Scenario: Shoelace
    Given I open the "Shoelace" page
    When I fill in:
      | name   | Ada   |
      | herb   | Chive |
      | gift   | yes   |
      | alerts | yes   |
    Then "log" should be "chive;true;true;"
    And "name" should be "Ada"
    And "name by label" should be "Ada"
    And "herb" should be "Chive"
    And "send" should be disabled
    And this fails:
      """
      "name" should not contain "Ada"
      => it is "Ada"
      """
    And this fails:
      """
      "gift" should be unchecked
      => it is checked
      """
    And this fails:
      """
      I click "send"
      => is disabled
      """
    And this fails:
      """
      the page should contain "ten days"
      => but does not
      """
    When I click "refunds"
    Then the page should contain "ten days"
