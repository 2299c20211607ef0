import { expect, onTestFinished, test } from 'vitest';
import { LIGHT_WEBKIT, scratchProject, specRun } from '../project.js';
import { startSite } from './site.js';

const MODEL = `
page: Framed
elements:
  field: input
  log: p
  near: { frame: "#near", elements: { field: input } }
  far: { frame: "#far", elements: { field: input } }
`;

// Each step that waits for the page's answer enters the frame of the other site.
const FEATURE = `
Feature: F
  Scenario: S
    Given I open the "Framed" page
    When I press "a"
    Then "log" should be "top a;"
    When I type "b" into "field"
    Then "log" should not contain "far"
    When I type "c" into "field"
    Then "log" should not contain "far"
    When I press "d"
    Then "field" should be "cd"
    When I type "e" into "field" in "near"
    Then "log" should not contain "far"
    When I press "f"
    Then "log" should not contain "far"
    When I press "g"
    Then "field" in "near" should be "efg"
    When I type "h" into "field"
    And I type "i" into "field" in "far"
    And I press "j"
    Then "field" in "far" should be "ij"
    When I press "k" in "field"
    Then "log" should be "top a;top b;top c;top d;near e;near f;near g;top h;far i;far j;top k;"`;

test('in WebKit, keys stay out of a frame that only the driver has entered', async () => {
  const site = await startSite();
  onTestFinished(site.stop);
  const field = (name) =>
    `<input><script>onkeydown = ({ key }) => top.postMessage('${name} ' + key + ';', '*')</script>`;
  const url = site.page(`${field('top')}<p></p>
    <script>onmessage = ({ data }) => document.querySelector('p').append(data)</script>
    <iframe id=near src="${site.page(field('near'))}"></iframe>
    <iframe id=far src="${site.elsewhere(site.page(field('far')))}"></iframe>`);
  const folder = scratchProject({
    'spec-run.yaml': `baseUrl: ${site.origin}`,
    'pages/framed.yaml': `${MODEL}url: ${url}`,
    'features/keys.feature': FEATURE,
  });
  const { status, output } = await specRun(folder, ['--browser', 'webkit'], LIGHT_WEBKIT);
  expect(status, output).toBe(0);
});
