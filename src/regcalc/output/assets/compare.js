"use strict";
// Two versions side by side. WORDINGS has, for each rule, the wording that each version has and the body that it shows.

const pair = document.getElementById("pair").elements;
const asked = new URLSearchParams(location.search);
const isVersion = (id) => WORDINGS.versions.includes(id);

function sideOf(name, html, place) {
  const side = element("div", { className: `compared ${name}` });
  side.append(element("span", { className: "side", textContent: name }), element("div", { innerHTML: html }));
  side.querySelector(".number")?.remove(); // the citation above it has the number
  side.lastChild.prepend(element("div", { className: "meta", textContent: place }));
  return side;
}

// Returns the signs, names, numbers, cells, words and facts of a rule, in order.
function piecesOf(side) {
  for (const sentence of side.querySelectorAll("p:not(.fact)")) {
    const words = sentence.textContent.split(" ").map((textContent) => element("span", { className: "word", textContent }));
    sentence.replaceChildren(...words.flatMap((word) => [word, " "]));
  }
  [...side.querySelectorAll(".fact")].find((fact) => fact.firstChild.textContent === "Seen in")?.remove();
  const pieces = [...side.querySelectorAll("mi, mn, mo, mtext, .word, .fact, .grid th")];
  return pieces.filter((piece) => !piece.closest(".where"));
}

// Hides every symbol in the legends, except those whose meaning or unit has changed.
function keepRedefined(before, after) {
  const rowsOf = (side) => new Map([...side.querySelectorAll(".where tr")].map((row) => [row.cells[1].textContent, row]));
  const [a, b] = [before, after].map(rowsOf);
  for (const [own, other] of [[a, b], [b, a]]) {
    for (const [name, row] of own) {
      row.hidden = !other.has(name) || other.get(name).cells[2].textContent === row.cells[2].textContent;
      row.cells[2].classList.add("mark");
    }
  }
}

// Returns a piece's text, with the roots, divisors and exponents that enclose it.
function standingOf(piece) {
  let standing = piece.textContent;
  for (let part = piece; part.parentElement; part = part.parentElement) {
    const around = part.parentElement;
    const isSecond = ["mfrac", "msup", "msubsup"].includes(around.localName) && part === around.lastElementChild;
    if (isSecond || around.localName === "msqrt") standing += ` ${around.localName.replace("sub", "")}`;
  }
  return standing;
}

// Marks what is not in the longest run of pieces that both sides have.
function markDifferences(before, after) {
  const [a, b] = [before, after].map(piecesOf);
  const [x, y] = [a, b].map((pieces) => pieces.map(standingOf));
  const same = (i, j) => x[i] === y[j];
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
      const sides = [["old", before], ["new", after]].map(([name, at]) => sideOf(name, rule.bodies[rule.shows[at]], rule.places[at]));
      markDifferences(...sides);
      keepRedefined(...sides);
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
