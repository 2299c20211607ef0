Feature: Search

  Scenario: Pages are found by a word in their text
    Given I save "Otters paddle in rivers." as "Otter", with the summary "Start"
    And I save "Beavers dam rivers." as "Beaver", with the summary "Start"
    And I save "Camels cross deserts." as "Camel", with the summary "Start"
    When I type "rivers" into "search" in "site"
    And I press "Enter" in "search" in "site"
    Then "results" should show, in any order:
      | title  | extract                  |
      | Otter  | Otters paddle in rivers. |
      | Beaver | Beavers dam rivers.      |
    When I click "title" of "Beaver" in "results"
    Then "heading" should be "Beaver"

  Scenario: The search index is rolled back too
    When I open the "Search" page with:
      | words | rivers |
    Then "nothing found" should be visible
    And "results" should be empty
