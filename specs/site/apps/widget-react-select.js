/* global $, say */
import { createElement as h } from 'react';
import { createRoot } from 'react-dom/client';
import Select from 'react-select';

const options = ['Basil', 'Chive', 'Dill'].map((label) => ({ label, value: label.toLowerCase() }));
const field = (id, label, more) => [
  h('label', { htmlFor: id, key: 'label' }, label),
  h(Select, {
    key: id,
    inputId: id,
    options,
    onChange: (choice) => say([choice].flat().map(({ value }) => value)),
    ...more,
  }),
];

createRoot($('main')).render(
  h(
    'div',
    null,
    h('div', null, field('herb', 'Herb')),
    h('div', null, field('size', 'Garnish', { isSearchable: false })),
    h('div', null, field('mix', 'Mix', { isMulti: true })),
  ),
);
