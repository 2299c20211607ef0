Feature: Typing and choosing in fields that pages build

  Background:
    Given I open the "Entering" page

  Scenario: A tag field gets each key once
    When I type "red,green,blue" into "redrawn tags"
    And I type "ash, elm," into "kept tags"
    Then "redrawn chips" should be "red green"
    And "redrawn tags" should be "blue"
    And "kept chips" should be "ash elm"

  Scenario: Keys that the page throws away are reported, and not typed again
    Then this fails after 1 seconds:
      """
      I type "red,blue" into "wiped"
      => was given "red,blue", but holds "blue".
      """
    And "log" should be "wiped;"

  Scenario Outline: A code is typed into a row of boxes
    When I type "<text>" into "<target>"
    Then "log" should be "<log>"

    Examples:
      | text  | target             | log      |
      | 4821  | code               | 4821;    |
      | 48 21 | code               | 4821;    |
      | 4821  | first box          | 4821;    |
      | 4821  | scripted code      | 4;8;2;1; |
      | 4821  | first scripted box | 4;8;2;1; |

  Scenario: A shorter code empties the other boxes
    When I type "4821" into "code"
    And I type "7" into "code"
    Then "first box" should be "7"
    And "last box" should be empty

  Scenario: Small fields that pass nothing on are typed into singly
    When I type "12" into "first amount"
    Then "first amount" should be "12"

  Scenario: A code that the boxes do not take
    Then this fails:
      """
      I type "48215" into "code"
      => has boxes for 4 characters, not 5.
      """
    And this fails after 1 seconds:
      """
      I type "4x21" into "code"
      => Box 2 of "code" (pages/acting.yaml) does not hold "x", but "".
      """

  Scenario: A code editor whose field is folded away
    When I type "a+b" into "editor"
    Then "drawn" should be "a+b"
    When I type "sum(a, b)" into "editor"
    Then "drawn" should be "sum(a, b)"
    When I clear "editor"
    Then "drawn" should be empty
    And this fails after 1 seconds:
      """
      I type "a+b" into "deaf editor"
      => "deaf editor" (pages/acting.yaml)
      => focus
      """

  Scenario: Clearing an editor takes its picture away
    When I clear "rich"
    Then "log" should be "0 pictures;"

  Scenario: A choice that the page takes back at once
    Then this fails:
      """
      I select "Large" from "stubborn"
      => was given the option "Large", but the page took that back: it is "Small" again.
      """
    And this fails after 1 seconds:
      """
      I select "Blue" from "frozen"
      => was given the option "Blue", but still shows "Red".
      """

  Scenario: A choice that the page takes back later stops the next action
    Then this fails after 3 seconds:
      """
      I fill in:
      | refused | Large |
      | note    | Hello |
      => was given the option "Large", but the page took that back: it is "Small" again.
      """
    And this fails after 3 seconds:
      """
      I fill in:
      | sticky | yes   |
      | note   | Hello |
      => was checked, but the page took that back
      """
    And this fails after 3 seconds:
      """
      I fill in:
      | regretful | Blue  |
      | note      | Hello |
      => was given the option "Blue", but the page took that back: it is "Red" again.
      """
    And "note" should be empty

  Scenario: A dropdown that stays empty must have handed its choice on
    When I select "Any" from "numb"
    And I select "Elm" from "numb"
    Then "log" should be "added Elm;"
    And this fails after 1 seconds:
      """
      I select "Ash" from "numb"
      => was given the option "Ash", but is still empty, and nothing else on the page has changed.
      """

  Scenario: A scenario may check that a choice is taken back later
    When I select "Large" from "refused"
    Then "refused" should be "Small"
    When I type "Hello" into "note"

  Scenario: Choices that only seem to be taken back
    When I select "Large" from "slow"
    And I select "Archive" from "commands"
    And I select "Done" from "state" of "Fig" in "tasks"
    Then "slow" should be "Large"
    And "log" should be "Archive;Done;"

  Scenario: A native dropdown is set only where a person can reach it
    When I select "Large" from "transparent"
    Then "log" should be "Large;"
    And this fails:
      """
      I select "Large" from "dressed"
      => is out of a person's reach
      """

  Scenario: An option is clicked on its own link or label
    When I select "Blue" from "colour"
    And I select "Red" from "colour"
    Then "log" should be "Blue;Red;"

  Scenario: Commas part several choices in a built dropdown
    When I fill in:
      | trees | Ash, Elm |
      | trees | Oak, red |
    Then "trees" should be "[Ash][Elm][Oak, red]"
    And this fails after 1 seconds:
      """
      I fill in:
      | tree | Ash, Elm |
      => was given "Ash, Elm", but shows "Elm". It may take only one choice.
      """
