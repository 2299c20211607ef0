/* global $, say */
import { AllCommunityModule, createGrid, ModuleRegistry } from 'ag-grid-community';

ModuleRegistry.registerModules([AllCommunityModule]);
const weeks = Array.from({ length: 7 }, (_, week) => ({ headerName: `Week ${week + 1}`, valueGetter: () => week }));
$('main').style.height = '400px';
createGrid($('main'), {
  columnDefs: [{ field: 'name' }, { field: 'stock' }, ...weeks, { field: 'state' }],
  rowData: Array.from({ length: 60 }, (_, row) => ({
    name: `Seed ${row + 1}`,
    stock: (row * 7) % 60,
    state: row === 1 ? 'Overdue' : 'Fine',
  })),
  onCellClicked: ({ data }) => say(data.name),
});
