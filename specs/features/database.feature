Feature: The database steps
  The same behaviour on MariaDB and PostgreSQL, and the hard cases of rollback, are tested in test/database.

  Background:
    Given the "Garden" data is loaded

  Scenario: Seeding and checking tables
    When I add to the "crops" table:
      | bed_id      | name | kilos |
      | ${north.id} | Leek | 0.5   |
    Then the "crops" table should have 3 rows
    And the "crops" table should include:
      | name | kilos |
      | Leek | 0.50  |
    And the "crops" table should not include:
      | name  |
      | Onion |
    And the "beds" table should show:
      | name  |
      | North |
    And this fails:
      """
      the "Gardn" data is loaded
      => Did you mean "Garden"?
      """
    And this fails:
      """
      I add to the "crops" table:
      | nmae |
      | Kale |
      => Did you mean "name"?
      """
    And this fails:
      """
      the "crops" table should have 2 rows
      => 3
      """
    And this fails:
      """
      the "crops" table should include:
      | name | kilos |
      | Leek | 5 |
      => 0.5
      """
    And this fails:
      """
      the "crops" table should not include:
      | name |
      | Pea |
      => Pea
      """
    And this fails:
      """
      the "crops" table should show:
      | name |
      | Pea |
      => Bean
      """

  Scenario: Constraints
    Then adding to the "beds" table should fail with a unique violation:
      | name  |
      | North |
    And adding to the "beds" table should fail with a not null violation:
      | name    |
      | ${null} |
    And adding to the "crops" table should fail with a foreign key violation:
      | bed_id | name |
      | 999    | Kale |
    And adding to the "crops" table should fail with a check violation:
      | bed_id      | name | kilos |
      | ${north.id} | Kale | -1    |
    And this fails:
      """
      adding to the "beds" table should fail with a unique violation:
      | name |
      | South |
      => accepted
      """
    And this fails:
      """
      adding to the "beds" table should fail with a not null violation:
      | name |
      | North |
      => unique
      """
    And this fails:
      """
      adding to the "beds" table should fail with a foreign key violation:
      | name |
      | North |
      => unique
      """
    And this fails:
      """
      adding to the "beds" table should fail with a check violation:
      | name |
      | North |
      => unique
      """

  Scenario: Changes, checkpoints and rolling back
    Then the database changes should be:
      | table | added | changed | removed |
      | beds  | 1     | 0       | 0       |
      | crops | 2     | 0       | 0       |
    When I save the checkpoint "sown"
    And I run the SQL:
      """
      DELETE FROM crops WHERE name = 'Pea'
      """
    Then the database changes since the checkpoint "sown" should be:
      | table | added | changed | removed |
      | crops | 0     | 0       | 1       |
    And this fails:
      """
      the database should be unchanged
      => beds
      """
    And this fails:
      """
      the database should be unchanged since the checkpoint "sown"
      => crops: 0 added, 0 changed, 1 removed
      """
    And this fails:
      """
      the database changes should be:
      | table | added | changed | removed |
      | beds | 1 | 0 | 0 |
      => crops
      """
    And this fails:
      """
      the database changes since the checkpoint "sown" should be:
      | table | added | changed | removed |
      | crops | 0 | 1 | 0 |
      => removed
      """
    And this fails:
      """
      I roll back to the checkpoint "sowm"
      => Did you mean "sown"?
      """
    And this fails:
      """
      I run the SQL:
      > DELETE FROM weeds
      => weeds
      """
    When I roll back to the checkpoint "Sown"
    Then the database should be unchanged since the checkpoint "sown"
    When I roll the database back
    Then the database should be unchanged

  Scenario: Queries
    Then this fails:
      """
      I remember the result as "nothing"
      => I query
      """
    When I query:
      """
      SELECT count(*) FROM crops WHERE bed_id = ${north.id}
      """
    Then the result should be "2"
    And this fails:
      """
      the result should be "3"
      => 2
      """
    When I remember the result as "count"
    Then the text "${count}" should equal "2"
    When I query:
      """
      SELECT name FROM crops ORDER BY name
      """
    Then the result should show:
      | name |
      | Bean |
      | Pea  |
    And the result should show, in any order:
      | name |
      | Pea  |
      | Bean |
    And this fails:
      """
      the result should show:
      | name |
      | Pea |
      | Bean |
      => order
      """
    And this fails:
      """
      the result should show, in any order:
      | name |
      | Pea |
      => Bean
      """
    When I go to "/rows?names=Bean,Pea"
    And I should be on the "Rows" page
    Then "crops" should match the result
    When I save the checkpoint "listed"
    And I click "add"
    Then "crops" should have 3 items
    # A check is no action, so the click is still the latest.
    And the database should be unchanged since the checkpoint "listed"
    And "crops" should have gained "Quince"
    And this fails:
      """
      "crops" should match the result
      => Not expected: item 1, | Quince |
      """
    And this fails:
      """
      I query:
      > SELECT nothing FROM crops
      => nothing
      """

  Scenario: A rollback that cannot be trusted fails
    Given I run the SQL:
      """
      CREATE TABLE weeds (name TEXT)
      """
    Then this fails:
      """
      I save the checkpoint "weedy"
      => weeds
      """
    And this fails:
      """
      I roll the database back
      => weeds
      """
    And I run the SQL:
      """
      DROP TABLE weeds
      """

  Scenario: Another database
    When I add to the "beds" table in "archive":
      | _as | name |
      | old | Old  |
    Then the "beds" table in "archive" should have 1 row
    And the "beds" table in "archive" should include:
      | name |
      | Old  |
    And the "beds" table in "archive" should not include:
      | name  |
      | North |
    And the "beds" table in "archive" should show:
      | name |
      | Old  |
    And I run the SQL in "archive":
      """
      UPDATE beds SET name = 'Older'
      """
    And I query "archive":
      """
      SELECT name FROM beds
      """
    And the result should be "Older"
    And this fails:
      """
      I add to the "beds" table in "archive":
      | name  |
      | Older |
      => UNIQUE
      """
    And this fails:
      """
      the "crops" table in "archive" should have 2 rows
      => has 0 rows
      """
    And this fails:
      """
      the "beds" table in "archive" should include:
      | name  |
      | North |
      => does not include
      """
    And this fails:
      """
      the "beds" table in "archive" should not include:
      | name  |
      | Older |
      => includes what it should not
      """
    And this fails:
      """
      the "beds" table in "archive" should show:
      | name  |
      | North |
      => Missing
      """
    And this fails:
      """
      I run the SQL in "archiv":
      > DELETE FROM beds
      => Did you mean "archive"?
      """
    And this fails:
      """
      I query "archive":
      > SELECT nothing FROM beds
      => nothing
      """

  Scenario: Constraints in another database
    Given I add to the "beds" table in "archive":
      | id | name |
      | 7  | Old  |
    And adding to the "beds" table in "archive" should fail with a unique violation:
      | name |
      | Old  |
    And this fails:
      """
      adding to the "beds" table in "archive" should fail with a unique violation:
      | name  |
      | North |
      => accepted
      """
    And adding to the "beds" table in "archive" should fail with a not null violation:
      | name    |
      | ${null} |
    And this fails:
      """
      adding to the "beds" table in "archive" should fail with a not null violation:
      | name  |
      | North |
      => accepted
      """
    And adding to the "crops" table in "archive" should fail with a foreign key violation:
      | bed_id      | name |
      | ${north.id} | Kale |
    And this fails:
      """
      adding to the "beds" table in "archive" should fail with a foreign key violation:
      | name  |
      | North |
      => accepted
      """
    And adding to the "crops" table in "archive" should fail with a check violation:
      | bed_id | name | kilos |
      | 7      | Kale | -1    |
    And this fails:
      """
      adding to the "beds" table in "archive" should fail with a check violation:
      | name  |
      | North |
      => accepted
      """
