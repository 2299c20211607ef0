import { stepsWith } from '../capabilities/capability.js';
import type { Http } from './http.js';

const step = stepsWith<{ http: Http }>();
const topic = 'Requests to an API';

export const HTTP_STEPS = [
  step(
    'I send a/an {word} request to {string}',
    {
      topic,
      effect: 'none',
      takes: 'optional template',
      summary:
        "Sends a request with the current user's cookies, and follows redirects. JSON under the step is its body.",
      example: 'When I send a POST request to "/api/orders"\n  """\n  { "product": "Backpack", "quantity": 2 }\n  """',
    },
    function (method: string, address: string, body?: string) {
      return this.http.send(method, address, body);
    },
  ),

  step(
    'I send a/an {word} request to {string} without following redirects',
    {
      topic,
      effect: 'none',
      takes: 'optional template',
      overridable: true,
      summary: 'The same, but a redirect is itself the response, with its status and its Location header.',
      example: 'When I send a GET request to "/account" without following redirects',
    },
    function (method: string, address: string, body?: string) {
      return this.http.send(method, address, body, { followRedirects: false });
    },
  ),

  step(
    'I set the request header {string} to {string}',
    {
      topic,
      effect: 'none',
      summary: "Adds a header to the current user's requests, for the rest of the scenario. Pages do not send it.",
      example: 'Given I set the request header "Accept-Language" to "de"',
    },
    function (name: string, value: string) {
      this.http.setHeader(name, value);
    },
  ),

  step(
    'the response status should be {int}',
    {
      topic,
      effect: 'none',
      summary: 'Checks the status of the latest response. A request is never sent again.',
      example: 'Then the response status should be 201',
    },
    function (status: number) {
      this.http.expectStatus(status);
    },
  ),

  step(
    'the response should include:',
    {
      topic,
      effect: 'none',
      takes: 'template',
      summary:
        'Checks part of the JSON. Other keys and other items may be there, and items may come in any order; [] means empty.',
      example:
        'Then the response should include:\n  """\n  { "id": ${any}, "lines": [{ "product": "Backpack" }] }\n  """',
    },
    function (expected: string) {
      this.http.expectToInclude(expected);
    },
  ),

  step(
    'the response header {string} should contain {string}',
    {
      topic,
      effect: 'none',
      summary: 'Checks a header of the latest response.',
      example: 'Then the response header "Content-Type" should contain "json"',
    },
    function (name: string, part: string) {
      this.http.expectHeader(name, part);
    },
  ),

  step(
    'I remember {string} from the response as {string}',
    {
      topic,
      effect: 'remembers value',
      summary: 'Keeps a value from the JSON, for use as ${name}. In its path, the first item of a list is [0].',
      example: 'When I remember "lines[0].id" from the response as "line"',
    },
    function (path: string, name: string) {
      this.values.remember(name, this.http.valueAt(path));
    },
  ),
];
