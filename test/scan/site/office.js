// An administration site whose data differs by the cookie `day`: the user, the counts, the date and the rows.
const DAYS = {
  1: { user: 'Ada King', count: 3, date: '5 March 2031', posts: ['Hello world', 'Spring sale', 'Opening hours'] },
  2: { user: 'Bea', count: 12, date: '6 April 2031', posts: ['Closed on Monday', 'Hello world'] },
};

const frame = ({ user, count }, title, main) => `<!doctype html><meta charset="utf-8"><title>${title}</title>
  <style>.row-actions { opacity: 0 } tr:hover .row-actions { opacity: 1 }
    .sr-only { position: absolute; width: 1px; height: 1px; overflow: hidden; clip: rect(0 0 0 0) }</style>
  <header><a href="/office/posts">Posts</a> <a href="/office/people">People</a> <button>Inbox (${count})</button>
    <a href="/users/${encodeURIComponent(user)}">${user}</a> <button>Log out ${user}</button></header>
  <input aria-label="Search"> <button>Help</button><main>${main}</main>`;

const posts = ({ posts, date, count }) => `<h1>Posts</h1><button>Export ${count} posts</button>
  <a href="/reports/${count}">Report of ${date}</a>
  <table id="posts"><thead><tr><td><input type="checkbox"><th>Title<th>Author<th>Actions<tbody>
  ${posts
    .map(
      (
        title,
        at,
      ) => `<tr><td><input type="checkbox" name="post[]"><td><strong><a class="row-title" href="/posts/${at}">${title}</a>
      ${at === 1 ? '— <span class="post-state">Draft</span>' : ''}</strong><span class="sr-only">is locked</span>
      <div class="row-actions"><a href="/posts/${at}/edit">Edit</a></div><td>Cal<td><button>Trash</button>`,
    )
    .join('')}
  <tr><td colspan="2">Total<td>${posts.length}<td></table>`;

const people = ({ posts }) => `<h1>People</h1>
  <table id="people"><thead><tr><th>Person<th>Role<tbody>
  ${['Cal Moor', 'Dee Lane', 'Eve Hill']
    .slice(-posts.length)
    .map(
      (
        name,
        at,
      ) => `<tr><td><span class="avatar">${name[0]}</span><div><div>${name}</div><div>${name[0]}@example.test</div></div>
      ${at ? '' : '<span class="badge">New</span>'}<td>Editor`,
    )
    .join('')}</table>
  <table id="teams"><thead><tr><th>Team<th>Size<tbody>
  <tr data-name="Red"><td>Red <span class="badge">Full</span><td>4<tr data-name="Blue"><td>Blue<td>4</table>
  <ul id="chores"><li>Sweep <button>Remove</button><li>Dust <button>Remove</button></ul>`;

export function office(name, day) {
  const data = DAYS[day];
  if (name === 'posts') return frame(data, `Posts of ${data.user}`, posts(data));
  return frame(data, 'People', people(data));
}
