/* global $, addStyle, say */
import '@shoelace-style/shoelace/dist/components/button/button.js';
import '@shoelace-style/shoelace/dist/components/checkbox/checkbox.js';
import '@shoelace-style/shoelace/dist/components/details/details.js';
import '@shoelace-style/shoelace/dist/components/input/input.js';
import '@shoelace-style/shoelace/dist/components/option/option.js';
import '@shoelace-style/shoelace/dist/components/select/select.js';
import '@shoelace-style/shoelace/dist/components/switch/switch.js';
import style from '@shoelace-style/shoelace/dist/themes/light.css';

addStyle(style);
$('main').innerHTML = `<sl-input label="Name"></sl-input>
  <sl-select label="Herb" value="basil">
    <sl-option value="basil">Basil</sl-option><sl-option value="chive">Chive</sl-option>
  </sl-select>
  <sl-checkbox>Gift</sl-checkbox><sl-switch>Alerts</sl-switch>
  <sl-button disabled>Send</sl-button><sl-details summary="Refunds">They take ten days.</sl-details>`;
$('main').addEventListener(
  'sl-change',
  ({ target }) => target.matches('sl-input') || say(target.checked ?? target.value),
);
