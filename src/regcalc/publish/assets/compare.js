"use strict";
// Two versions side by side. WORDINGS has, for each rule, its forms and the one that each version has.

const pair = document.getElementById("pair").elements;
const asked = new URLSearchParams(location.search);
const isVersion = (id) => WORDINGS.versions.includes(id);

function sideOf(name, html) {
  const side = element("div", { className: `compared ${name}` });
  side.append(element("span", { className: "side", textContent: name }), element("div", { innerHTML: html }));
  return side;
}

// The signs, names, numbers, cells and sentences of a rule, in order.
const piecesOf = (side) => [...side.querySelectorAll("mi, mn, mo, mtext, p, .grid th")];

// Marks what is not in the longest run of pieces that both sides have.
function markDifferences(before, after) {
  const [a, b] = [before, after].map((side) => piecesOf(side).filter((piece) => !piece.closest(".where")));
  const same = (i, j) => a[i].textContent === b[j].textContent;
  const shared = Array.from({ length: a.length + 1 }, () => new Uint16Array(b.length + 1));
  for (let i = a.length - 1; i >= 0; i--) {
    for (let j = b.length - 1; j >= 0; j--) {
      shared[i][j] = same(i, j) ? shared[i + 1][j + 1] + 1 : Math.max(shared[i + 1][j], shared[i][j + 1]);
    }
  }
  for (let i = 0, j = 0; i < a.length || j < b.length; ) {
    if (i < a.length && j < b.length && same(i, j)) [i, j] = [i + 1, j + 1];
    else if (j === b.length || (i < a.length && shared[i + 1][j] >= shared[i][j + 1])) a[i++].classList.add("mark");
    else b[j++].classList.add("mark");
  }
}

function compare() {
  const [before, after] = [pair.old, pair.new].map((each) => WORDINGS.versions.indexOf(each.value));
  const articles = WORDINGS.rules.filter((rule) => rule.has[before] !== rule.has[after]).map((rule) => {
    const [old, now] = [rule.has[before], rule.has[after]];
    const action = old === null ? "added" : now === null ? "removed" : "amended";
    const href = `${rule.page}#${encodeURIComponent((now === null ? pair.old : pair.new).value)}`;
    const [article, heading] = [element("article"), element("h3")];
    heading.append(element("span", { className: `badge ${action}`, textContent: action }), " ");
    heading.append(element("a", { href, textContent: rule.title }));
    article.append(heading);
    if (action === "amended") {
      const sides = [sideOf("old", rule.forms[old]), sideOf("new", rule.forms[now])];
      markDifferences(...sides);
      article.append(...sides);
    }
    return [action !== "amended", article];
  });
  const count = element("h2", { textContent: `Rules that differ: ${articles.length}` });
  const ordered = articles.sort((a, b) => a[0] - b[0]).map(([, article]) => article);
  document.getElementById("compared").replaceChildren(count, ...ordered);
  fitEquations();
}

if (isVersion(asked.get("new"))) pair.new.value = asked.get("new");
const older = asked.get("old") ?? WORDINGS.parents[pair.new.value];
if (isVersion(older)) pair.old.value = older;
[pair.old, pair.new].forEach((each) => each.addEventListener("change", compare));
compare();
