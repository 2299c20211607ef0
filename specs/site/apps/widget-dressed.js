/* global $, addStyle, say */
// Libraries that hide a plain dropdown, and draw one of their own beside it.
import Choices from 'choices.js';
import choicesStyle from 'choices.js/public/assets/styles/choices.css';
import jQuery from 'jquery';
import addSelect2 from 'select2';
import select2Style from 'select2/dist/css/select2.css';

const options = '<option>Basil</option><option>Chive</option><option>Dill</option>';
addStyle(choicesStyle + select2Style);
$('main').innerHTML = `
  <div id="choices"><label for="a">Herb</label><select id="a">${options}</select></div>
  <div id="select2"><label for="b">Spice</label><select id="b" style="width: 200px">${options}</select></div>
  <div id="several"><label for="c">Mix</label><select id="c" multiple style="width: 200px">${options}</select></div>`;
new Choices('#a');
addSelect2(window, jQuery);
jQuery('#b, #c').select2();
jQuery('select').on('change', ({ target }) => say(jQuery(target).val()));
