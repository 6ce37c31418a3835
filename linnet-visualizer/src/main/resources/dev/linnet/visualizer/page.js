'use strict';
// Everything from the server goes in as text, never as markup.

const $ = id => document.getElementById(id);
let statements = [];
let current;

function node(tag, className, ...children) {
  const made = document.createElement(tag);
  made.className = className;
  made.append(...children);
  return made;
}

async function ask(path, body) {
  const response = await fetch(path, body === undefined ? {} : {method: 'POST', body});
  if (!response.ok) throw new Error(await response.text());
  return response.json();
}

function coloured(text, pattern, classOf) {
  return text.split(pattern).map((part, i) => i % 2 ? node('span', classOf(part), part) : part);
}

const sqlOf = text => coloured(text, /('(?:[^']|'')*'|"[^"]*"|`[^`]*`|\[[^\]]*]|\b[A-Z_]{2,}\b|\b\d+\b|\?)/,
    part => part === '?' ? 'mark' : /^['\d]/.test(part) ? 'value' : /^[A-Z]/.test(part) ? 'word' : '');

const javaOf = text => coloured(text, /("(?:[^"\\]|\\.)*"|\b\d[\d.]*[Lf]?\b|(?<=\n +\.)\w+)/, part => /^["\d]/.test(part) ? 'value' : 'word');

function grid(columns, rows, differs = () => false) {
  const align = columns.map((_, i) => rows.every(row => row[i] === null || /^-?[\d.]+$/.test(row[i])) ? 'number' : '');
  const cell = (value, i) => node('td', align[i] + (value === null ? ' null' : ''), value ?? 'null');
  const head = node('thead', '', node('tr', '', ...columns.map((name, i) => Object.assign(node('th', align[i], name), { title: name }))));
  return node('div', 'grid', node('table', '', head, node('tbody', '', ...rows.map(row => node('tr', differs(row) ? 'differs' : '', ...row.map(cell))))));
}

// Returns a test for the rows that another result lacks, counting repeated ones.
function missingFrom(other) {
  const left = new Map();
  other.rows.map(JSON.stringify).forEach(key => left.set(key, (left.get(key) ?? 0) + 1));
  return row => left.set(JSON.stringify(row), (left.get(JSON.stringify(row)) ?? 0) - 1).get(JSON.stringify(row)) < 0;
}

const count = n => n + (n === 1 ? ' row' : ' rows');

function card({form, result, plan, error}, other) {
  const title = form === 'copy' ? 'Result of the copy' : 'Result of the original';
  if (error) return node('section', form, node('h2', '', title), node('pre', 'error', error));
  const note = `${result.capped ? 'the first ' : ''}${count(result.rows.length)} in ${result.millis.toFixed(1)} ms`;
  const steps = plan.columns.length === 1 ? node('pre', '', plan.rows.join('\n')) : grid(plan.columns, plan.rows);
  const details = node('details', '', node('summary', '', 'Plan'), steps);
  details.open = !other;
  const rows = grid(result.columns, result.rows, other?.result && missingFrom(other.result));
  return node('section', form, node('h2', '', title, node('span', 'note', note)), rows, details);
}

function verdict([a, b]) {
  if (!a?.result || !b?.result) return ['', ''];
  const [gone, added] = [a.result.rows.filter(missingFrom(b.result)).length, b.result.rows.filter(missingFrom(a.result)).length];
  const partly = a.result.capped || b.result.capped ? ' Only the rows shown were compared.' : '';
  if (gone + added) return ['differs', `${count(gone)} only in the original, and ${added} only in the copy.${partly}`];
  return ['', (JSON.stringify(a.result.rows) === JSON.stringify(b.result.rows) ? 'The same rows, in the same order.' : 'The same rows, in another order.') + partly];
}

function draw() {
  const copy = current.form === 'copy';
  $('tabs').replaceChildren(...statements.map((statement, i) => {
    const tab = node('button', '', statements.length === 1 ? 'SQL' : `Statement ${i + 1}`);
    tab.setAttribute('role', 'tab');
    tab.setAttribute('aria-selected', statement === current);
    tab.onclick = () => open(statement);
    return tab;
  }));
  $('original').setAttribute('aria-pressed', !copy);
  $('copy').setAttribute('aria-pressed', copy);
  $('sql').hidden = copy;
  $('editor').hidden = !copy;
  $('reset').hidden = !copy || current.edit === current.copy;
  $('run').disabled = $('compare').disabled = current.running;
  $('sql').replaceChildren(...sqlOf(current.sql));
  if ($('editor').value !== current.edit) $('editor').value = current.edit;
  $('editor').rows = Math.min(30, current.edit.split('\n').length + 1);
  $('parameters').replaceChildren(current.parameters.length
      ? grid(['#', 'Java type', 'SQL type', 'Value'], current.parameters.map((row, i) => [String(i + 1), ...row]))
      : node('p', 'empty', 'None'));
  [$('verdict').className, $('verdict').textContent] = verdict(current.runs);
  $('results').replaceChildren(...current.runs.map((run, i) => card(run, current.runs[1 - i])));
}

async function run(...forms) {
  const statement = current;
  if (statement.running) return;
  statement.running = true;
  draw();
  const runs = [];
  for (const form of forms) {
    const answer = await ask(`${form}/${statements.indexOf(statement)}`, statement.edit).catch(e => ({error: e.message}));
    runs.push({form, ...answer});
  }
  Object.assign(statement, {runs, running: false});
  draw();
}

function open(statement) {
  current = statement;
  if (statement.runs.length) draw();
  else run('original');
}

const change = values => {
  Object.assign(current, values);
  draw();
};

$('original').onclick = () => change({form: 'original'});
$('copy').onclick = () => change({form: 'copy'});
$('reset').onclick = () => change({edit: current.copy});
$('editor').oninput = () => change({edit: $('editor').value});
$('run').onclick = () => run(current.form);
$('compare').onclick = () => run('original', 'copy');
$('close').onclick = () => ask('close', '').finally(() => document.body.replaceChildren(node('p', 'empty', 'The visualizer is closed.')));
document.onkeydown = event => {
  if (event.key === 'Enter' && (event.ctrlKey || event.metaKey)) run(current.form);
};

ask('query').then(query => {
  $('dialect').textContent = query.dialect;
  $('java').replaceChildren(...javaOf(query.java));
  statements = query.statements.map(statement => ({...statement, edit: statement.copy, form: 'original', runs: [], running: false}));
  open(statements[0]);
}, e => $('results').replaceChildren(node('pre', 'error', e.message)));
