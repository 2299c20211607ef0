Feature: Accessibility

  Scenario: Findings are those of the answer, in every frame, under the model's names
    Given I open the "Accessibility" page
    Then the page should be accessible
    When I click the "More" button
    Then this fails:
      """
      the page should be accessible
      => The page should be accessible, but has 4 findings.
      => Form elements must have labels (label):
      => "coupon": <input id="coupon">
      => "remove" of "Tea" in "lines": <button
      => "go" in "near": <button id="near">
      => <img id="far">
      => does not have an alt attribute
      """
    And the "Fine" form should be accessible
    And each of these fails:
      | "lines" should be accessible        | has 1 finding.   |
      | "near" should be accessible         | has 2 findings.  |
      | "go" in "near" should be accessible | has 1 finding.   |
      | "unseen" should be accessible       | but it is hidden |
