Feature: Mail

  Scenario: An email is found, and read as a person sees it
    When the site sends this email:
      """
      from: Shop <shop@example.test>
      to: Ada <ada@example.test>
      bcc: audit@example.test
      subject: Willkommen zurück
      text: Draft wording
      html: <p style="display:none">Teaser 9999</p><p>Grüße, <b>Ada</b>! Your code is 048213.</p>
      attachments: [{ filename: Rechnung-März.pdf, content: x }]
      """
    Then an email to "audit@example.test" should arrive
    And an email to "ADA@example.test" should arrive with the subject "Willkommen zurück"
    And an email to "ada@example.test" should arrive with a subject containing "zurück"
    And exactly 1 email to "ada@example.test" should arrive
    And no email to "bob@example.test" should arrive
    And no email to "ada@example.test" should arrive with the subject "Willkommen"
    And the email should be from "shop@example.test"
    And the email should contain "Grüße, Ada!"
    And the email should contain "YOUR CODE" ignoring case
    And the email should not contain "Teaser"
    And the email should not contain "teaser" ignoring case
    And the email should have the attachment "Rechnung-*.pdf"
    And the email should not have the attachment "*.csv"
    When I remember the code in the email as "code"
    And I remember the code after "code is" in the email as "same"
    Then the email should contain "is ${code}."
    And the email should contain "is ${same}."
    And each of these fails:
      | the email should contain "Teaser"                           | It says: "Grüße, Ada! Your code is 048213." |
      | the email should contain "draft" ignoring case              | Only its plain-text version does            |
      | the email should not contain "Draft"                        | in its plain-text version                   |
      | the email should not contain "WILLKOMMEN" ignoring case     | in its subject                              |
      | the email should have the attachment "Rechnung"             | It has: "Rechnung-März.pdf"                 |
      | the email should not have the attachment "*.PDF"            | has the attachment "*.PDF"                  |
      | the email should be from "ada@example.test"                 | is from "shop@example.test"                 |
      | I remember the code after "Ada" in the email as "x"         | no code of 4 to 8 digits after "Ada"        |
      | I follow the link in the email                              | The email has no link.                      |
      | no email should arrive                                      | but 1 did                                   |
      | no email to "audit@example.test" should arrive              | with the subject "Willkommen zurück"        |
      | no email to "Ada" should arrive                             | is not an email address                     |
      | exactly 2 emails to "ada@example.test" should arrive        | but 1 did                                   |
      | an email to "ada@example.test" should arrive                | No new email                                |
      | an email to "bob@example.test" should arrive                | to ada@example.test, audit@example.test     |
    And each of these fails:
      | an email to "ada@example.test" should arrive with the subject "Willkommen"        | No email      |
      | an email to "ada@example.test" should arrive with a subject containing "Hello"    | No email      |
      | no email to "ada@example.test" should arrive with the subject "Willkommen zurück" | but 1 did     |

  Scenario: A link is followed, if it is clear which
    Given no email should arrive
    And I go to "/start"
    When the site sends this email:
      """
      to: ada@example.test
      subject: Confirm
      html: >
        Order 1001, code 2002. <a href="SITE/start?a=1&amp;b=2">Confirm</a> <a href="javascript:alert(1)">Run</a>
        <a href="SITE/start?more=1">More</a> <a href="SITE/start?more=2">More</a>
      """
    And I follow the "Confirm" link in the email
    Then the address should be "/start?a=1&b=2"
    When I follow the link containing "more=2" in the email
    Then the address should be "/start?more=2"
    And each of these fails:
      | I follow the "More" link in the email             | more than one link "More"     |
      | I follow the "Confrim" link in the email          | Did you mean "Confirm"?       |
      | I follow the "Run" link in the email              | http:// or https://           |
      | I follow the link containing "more" in the email  | more than one link            |
      | I remember the code in the email as "code"        | "1001", "2002"                |
    When the site sends this email:
      """
      to: bob@example.test
      subject: Plain
      text: Go here (SITE/start?plain=1).
      """
    Then this fails:
      """
      the email should contain "Go here"
      => "The email" could be any of 2
      => to bob@example.test, with the subject "Plain"
      """
    And an email to "bob@example.test" should arrive
    When I follow the link in the email
    Then the address should be "/start?plain=1"
