import { stepsWith } from '../capabilities/capability.js';
import type { Staging } from './staging.js';

const step = stepsWith<{ staging: Staging }>();
const shared = { topic: 'Staged answers', overridable: true, uses: ['browser', 'staging'] };

export const STAGING_STEPS = [
  step(
    'requests to {string} are answered with status {int}',
    {
      ...shared,
      effect: 'stages answer',
      summary: 'From now on, pages get this status and no body, and the server hears nothing. A * stands for any text.',
      example: 'Given requests to "/api/prices*" are answered with status 500',
    },
    function (pattern: string, status: number) {
      return this.staging.answer(pattern, status);
    },
  ),

  step(
    'requests to {string} are answered with:',
    {
      ...shared,
      effect: 'stages answer',
      takes: 'template',
      summary: 'From now on, pages get the JSON under the step, with the status 200.',
      example: 'Given requests to "/api/prices*" are answered with:\n  """\n  { "price": "0.01" }\n  """',
    },
    function (pattern: string, json: string) {
      return this.staging.answer(pattern, 200, json);
    },
  ),

  step(
    'requests to {string} are answered with status {int} and:',
    {
      ...shared,
      effect: 'stages answer',
      takes: 'template',
      summary: 'The same, with another status.',
      example:
        'Given requests to "/api/orders" are answered with status 422 and:\n  """\n  { "error": "Sold out" }\n  """',
    },
    function (pattern: string, status: number, json: string) {
      return this.staging.answer(pattern, status, json);
    },
  ),

  step(
    'requests to {string} fail',
    {
      ...shared,
      effect: 'stages answer',
      summary: 'From now on, they get no answer at all, as if the server could not be reached.',
      example: 'Given requests to "https://pay.example.test/*" fail',
    },
    function (pattern: string) {
      return this.staging.fail(pattern);
    },
  ),

  step(
    'requests to {string} are delayed by {float} second(s)',
    {
      ...shared,
      effect: 'stages answer',
      summary: 'From now on, they are held back for that long. Then they reach the site, or get their staged answer.',
      example: 'Given requests to "/api/search*" are delayed by 2 seconds',
    },
    function (pattern: string, seconds: number) {
      return this.staging.delay(pattern, seconds);
    },
  ),

  step(
    'requests to {string} reach the site again',
    {
      ...shared,
      effect: 'stages answer',
      summary: 'Ends what was staged for them, and lets go of those that are being delayed.',
      example: 'When requests to "/api/prices*" reach the site again',
    },
    function (pattern: string) {
      return this.staging.lift(pattern);
    },
  ),

  step(
    'I go offline',
    {
      ...shared,
      effect: 'none',
      summary: "Cuts the current user's browser off from the network, and tells its pages so.",
      example: 'When I go offline',
    },
    function () {
      return this.staging.setOffline(true);
    },
  ),

  step(
    'I go online',
    { ...shared, effect: 'none', summary: 'Connects it again.', example: 'When I go online' },
    function () {
      return this.staging.setOffline(false);
    },
  ),

  step(
    'the page should have sent a/an {word} request to {string}',
    {
      ...shared,
      effect: 'checks request',
      takes: 'optional template',
      summary:
        "Checks what the current user's pages have sent in this scenario. JSON under the step is part of the request's JSON or form.",
      example: 'Then the page should have sent a POST request to "/api/orders"\n  """\n  { "quantity": 2 }\n  """',
    },
    function (method: string, pattern: string, json?: string) {
      return this.staging.expectSent(method, pattern, json);
    },
  ),

  step(
    'the page should not have sent a/an {word} request to {string}',
    {
      ...shared,
      effect: 'checks request',
      takes: 'optional template',
      summary: "Waits for the page's answer, and checks that no such request has been sent in this scenario.",
      example: 'Then the page should not have sent a DELETE request to "/api/orders/*"',
    },
    function (method: string, pattern: string, json?: string) {
      return this.staging.expectNotSent(method, pattern, json);
    },
  ),
];
