/* global $, say */
import { Autocomplete, Checkbox, FormControlLabel, MenuItem, Slider, Switch, TextField } from '@mui/material';
import { createElement as h } from 'react';
import { createRoot } from 'react-dom/client';

const herbs = ['Basil', 'Chive', 'Dill'];
const tick = (label, Control) =>
  h(FormControlLabel, { label, control: h(Control, { onChange: (_, checked) => say(`${label} ${checked}`) }) });

createRoot($('main')).render(
  h(
    'div',
    { style: { display: 'grid', gap: 20 } },
    h(TextField, { label: 'Name', required: true }),
    h(
      TextField,
      { label: 'Herb', select: true, defaultValue: 'Basil', onChange: ({ target }) => say(target.value) },
      herbs.map((herb) => h(MenuItem, { key: herb, value: herb }, herb)),
    ),
    h(Autocomplete, {
      options: herbs,
      onChange: (_, herb) => say(herb),
      renderInput: (properties) => h(TextField, { ...properties, label: 'Spice' }),
    }),
    tick('Gift', Checkbox),
    tick('Alerts', Switch),
    h(Slider, { 'aria-label': 'Volume', defaultValue: 20 }),
  ),
);
