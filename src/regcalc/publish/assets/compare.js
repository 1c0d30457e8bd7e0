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
    if (action === "amended") article.append(sideOf("old", rule.forms[old]), sideOf("new", rule.forms[now]));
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
