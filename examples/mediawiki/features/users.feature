Feature: Users

  Scenario: The list of users is filtered
    Given I open the "Users" page
    And "users" should include "Alice"
    And "users" should be sorted by "name" ascending
    When I select "Administrators" from "group"
    And I click "show"
    Then "users" should show:
      | name  |
      | Admin |

  Scenario: Only those who have edited are listed
    Given I sign in as "Bob"
    And I save "Beavers build." as "Beaver", with the summary "Start"
    When I open the "Users" page
    And I check "only with edits"
    And I click "show"
    Then "users" should include "Bob"
    But "users" should not include "Alice"

  Scenario: Preferences are saved
    Given I sign in as "Alice"
    And I open the "Preferences" page
    When I fill in:
      | real name   | Alice Ångström |
      | description | female         |
    And I click "save"
    Then the "user" table should include:
      | user_name | user_real_name |
      | Alice     | Alice Ångström |
    And the "user_properties" table should include:
      | up_user          | up_property | up_value |
      | ${alice.user_id} | gender      | female   |
