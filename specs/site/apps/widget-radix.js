/* global $, addStyle, say */
import { Dialog, DropdownMenu, Select, Switch, Tabs } from 'radix-ui';
import { createElement as h } from 'react';
import { createRoot } from 'react-dom/client';

addStyle(`[role=listbox], [role=menu], [role=dialog] { background: white; border: 1px solid }
  [role=switch] { width: 40px; height: 20px } [role=dialog] { position: fixed; inset: 30% }
  #overlay { position: fixed; inset: 0; background: #0005 }`);

const option = (herb) =>
  h(Select.Item, { key: herb, value: herb }, h(Select.ItemText, null, herb), h(Select.ItemIndicator, null, '✓'));

createRoot($('main')).render(
  h(
    'div',
    null,
    h(
      Select.Root,
      { defaultValue: 'Basil', onValueChange: say },
      h(Select.Trigger, { 'aria-label': 'Herb' }, h(Select.Value), h(Select.Icon)),
      h(Select.Portal, null, h(Select.Content, null, h(Select.Viewport, null, ['Basil', 'Chive', 'Dill'].map(option)))),
    ),
    h(Switch.Root, { 'aria-label': 'Alerts', onCheckedChange: say }, h(Switch.Thumb)),
    h(
      DropdownMenu.Root,
      null,
      h(DropdownMenu.Trigger, null, 'More'),
      h(
        DropdownMenu.Portal,
        null,
        h(DropdownMenu.Content, null, h(DropdownMenu.Item, { onSelect: () => say('copied') }, 'Copy')),
      ),
    ),
    h(
      Tabs.Root,
      { defaultValue: 'a' },
      h(Tabs.List, null, h(Tabs.Trigger, { value: 'a' }, 'Profile'), h(Tabs.Trigger, { value: 'b' }, 'Billing')),
      h(Tabs.Content, { value: 'a' }, 'Your name'),
      h(Tabs.Content, { value: 'b' }, 'Your card'),
    ),
    h(
      Dialog.Root,
      null,
      h(Dialog.Trigger, null, 'Delete'),
      h(
        Dialog.Portal,
        null,
        h(Dialog.Overlay, { id: 'overlay' }),
        h(
          Dialog.Content,
          { 'aria-describedby': undefined },
          h(Dialog.Title, null, 'Are you sure?'),
          h(Dialog.Close, null, 'No'),
        ),
      ),
    ),
  ),
);
