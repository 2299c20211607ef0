/* global $, addStyle, say */
import { basicSetup, EditorView } from 'codemirror';
import flatpickr from 'flatpickr';
import flatpickrStyle from 'flatpickr/dist/flatpickr.css';
import noUiSlider from 'nouislider';
import sliderStyle from 'nouislider/dist/nouislider.css';
import Quill from 'quill';
import quillStyle from 'quill/dist/quill.snow.css';

addStyle(flatpickrStyle + sliderStyle + quillStyle);
$('main').innerHTML = `<div id="volume" style="margin: 20px"></div>
  <p><label>Delivery <input id="delivery"></label> <label>Birthday <input id="birthday"></label></p>
  <div id="letter" style="height: 100px"></div><div id="code"></div><button>Save</button>`;
noUiSlider.create($('#volume'), {
  start: 20,
  step: 1,
  range: { min: 0, max: 100 },
  handleAttributes: [{ 'aria-label': 'Volume' }],
});
flatpickr('#delivery', { defaultDate: '2031-05-17' });
flatpickr('#birthday', { allowInput: true });
const letter = new Quill('#letter', { theme: 'snow', placeholder: 'Write here' });
const code = new EditorView({ parent: $('#code'), doc: 'old', extensions: [basicSetup] });
$('main > button').onclick = () =>
  say(
    JSON.stringify([letter.getText(), String(code.state.doc)])
      .replaceAll('"', "'")
      .replaceAll('\\n', '/'),
  );
