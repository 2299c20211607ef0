Feature: Uploads through buttons, links and drop zones

  Background:
    Given I open the "Uploading" page

  Scenario Outline: A file reaches the page
    When I upload "files/note.txt" to <target>
    Then "log" should be "note.txt true;"

    Examples:
      | target            |
      | "beside"          |
      | "made"            |
      | "picker"          |
      | "late"            |
      | "zone"            |
      | "clickable"       |
      | "field" in "near" |
      | "made" in "near"  |
      | "zone" in "near"  |
      | "field" in "far"  |
      | "made" in "far"   |
      | "zone" in "far"   |

  Scenario: Several files go only to a chooser that takes several
    Then this fails after 2 seconds:
      """
      I upload to "beside":
      | files/note.txt |
      | spec-run.yaml  |
      => takes one file, not 2.
      """
    When I upload to "made":
      | files/note.txt |
      | spec-run.yaml  |
    Then "log" should contain "note.txt true;spec-run.yaml"

  Scenario: What takes no files says so
    Then this fails:
      """
      I upload "files/note.txt" to "idle"
      => It was clicked, but no file chooser opened.
      """
    And this fails:
      """
      I upload "files/note.txt" to "full"
      => no file chooser opened
      """
    And this fails:
      """
      I upload "files/note.txt" to "plain"
      => takes no dropped files
      """
    And this fails:
      """
      I upload "files/note.txt" to "tick"
      => This step needs one file field, a button that opens the file chooser, or a drop zone.
      """
    And "log" should be empty
