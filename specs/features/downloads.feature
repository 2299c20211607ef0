@not-webkit @see:downloads
Feature: What is in a download

  Scenario: The words of a PDF, and a file that cannot be read
    Given I go to "/downloads"
    When I click the "Invoice" button
    Then the file "invoice-*.pdf" should be downloaded
    And the downloaded file "invoice-*.pdf" should contain "total 19.99"
    And the downloaded file "invoice-*.pdf" should contain "TOTAL" ignoring case
    And the downloaded file "invoice-*.pdf" should not contain "TOTAL" for 0.2 seconds
    And the downloaded file "invoice-*.pdf" should not contain "draft" ignoring case
    When I click the "Photo" button
    Then the file "photo.png" should be downloaded
    And each of these fails:
      | the downloaded file "invoice-*.pdf" should contain "MediaBox"                | It holds: Invoice 77    |
      | the downloaded file "invoice-*.pdf" should contain "x" ignoring case         | but does not            |
      | the downloaded file "invoice-*.pdf" should not contain "19.99"               | but it does             |
      | the downloaded file "invoice-*.pdf" should not contain "TOTAL" ignoring case | but it does             |
      | the downloaded file "photo.png" should not contain "x"                       | it cannot be read       |
      | the downloaded file "other.pdf" should not contain "x"                       | has not been downloaded |
      | the downloaded file "*.p*" should not contain "x"                            | 2 different files fit   |

  Scenario: CSV files and workbooks are tables
    Given I go to "/downloads"
    When I click the "Export" button
    Then the downloaded file "lines-*.csv" should show:
      | Name  | Price |
      | Tea   | 19,99 |
      | Crème | 1     |
    And the downloaded file "lines-*.csv" should show, in any order:
      | Name  | Price |
      | Crème | 1     |
      | Tea   | 19,99 |
    And the downloaded file "lines-*.csv" should include:
      | Name | Price  |
      | Tea  | ${any} |
    And this fails:
      """
      the downloaded file "lines-*.csv" should show:
      | Name  | Price |
      | Crème | 1     |
      | Tea   | 19,99 |
      => their order is not
      """
    And this fails:
      """
      the downloaded file "lines-*.csv" should show, in any order:
      | Name | Price |
      | Tea  | 19,99 |
      => Not expected
      """
    And this fails:
      """
      the downloaded file "lines-*.csv" should include:
      | Nmae |
      | Tea  |
      => Did you mean "Name"?
      """
    And this fails:
      """
      the downloaded file "lines-*.csv" should not include:
      | Name | Price |
      | Tea  | 19,99 |
      => that is its row 2
      """
    When I click the "Export" button
    Then the downloaded file "lines-*.csv" should not include:
      | Name  | Price |
      | Crème | 1     |
    When I click the "Workbook" button
    Then the downloaded file "orders.xlsx" should contain "Backpack 19%"
    And the sheet "May" of the downloaded file "orders.xlsx" should show:
      | Name | VAT |
      | Tea  | 7%  |
      | Lamp | 25% |
    And the sheet "May" of the downloaded file "orders.xlsx" should show, in any order:
      | Name | VAT |
      | Lamp | 25% |
      | Tea  | 7%  |
    And the sheet "May" of the downloaded file "orders.xlsx" should include:
      | Name | VAT |
      | Lamp | 25% |
    And the sheet "May" of the downloaded file "orders.xlsx" should not include:
      | Name     |
      | Backpack |
    And this fails:
      """
      the sheet "May" of the downloaded file "orders.xlsx" should show:
      | Name | VAT  |
      | Tea  | 7%   |
      | Lamp | 0.25 |
      => expected "0.25", but it is "25%"
      """
    And this fails:
      """
      the sheet "Mai" of the downloaded file "orders.xlsx" should show, in any order:
      | Name | VAT |
      => Did you mean "May"?
      """
    And this fails:
      """
      the sheet "May" of the downloaded file "orders.xlsx" should include:
      | Name     |
      | Backpack |
      => Missing: | Backpack |
      """
    And this fails:
      """
      the sheet "May" of the downloaded file "orders.xlsx" should not include:
      | Name | VAT |
      | Lamp | 25% |
      => that is its row 3
      """
