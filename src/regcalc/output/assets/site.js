"use strict";
// The version switch, the search, and equations that shrink to fit.

const root = document.querySelector("header").dataset.root;
const chooser = document.getElementById("version");
const variants = [...document.querySelectorAll(".variant")];
const absent = document.getElementById("absent");
const anchor = () => decodeURIComponent(location.hash.slice(1));
const withVersion = (page) => `${page.split("#")[0]}#${encodeURIComponent(chooser.value)}`;

function fitEquations() {
  const all = [...document.querySelectorAll(".maths")];
  all.forEach((maths) => (maths.style.fontSize = ""));
  const shares = all.map((maths) => maths.clientWidth / maths.scrollWidth);
  all.forEach((maths, index) => {
    // Below two thirds it could not be read, so it scrolls instead.
    if (shares[index] < 1) maths.style.fontSize = `${Math.max(shares[index] - 0.02, 0.66)}em`;
  });
}

function keepVersionInLinks() {
  for (const link of document.querySelectorAll("[data-keeps-version]")) {
    link.setAttribute("href", withVersion(link.getAttribute("href")));
  }
}

function showVariant() {
  const versionsOf = (variant) => JSON.parse(variant.dataset.versions);
  if ([...chooser.options].some((option) => option.value === anchor())) chooser.value = anchor();
  else if (!variants.some((variant) => versionsOf(variant).includes(chooser.value))) {
    chooser.value = versionsOf(variants.at(-1)).at(-1);
  }
  variants.forEach((variant) => (variant.hidden = !versionsOf(variant).includes(chooser.value)));
  absent.hidden = variants.some((variant) => !variant.hidden);
  document.getElementById("equations-link").href = chooser.selectedOptions[0].dataset.page;
  keepVersionInLinks();
  fitEquations();
}

function ruleInView() {
  const top = document.querySelector("header").getBoundingClientRect().bottom;
  const visible = [...document.querySelectorAll("article[id]")].filter((article) => {
    const box = article.getBoundingClientRect();
    return box.bottom > Math.max(top, 0) + 40 && box.top < innerHeight;
  });
  return (visible.find((article) => article.id === anchor()) ?? visible[0])?.id;
}

chooser.addEventListener("change", () => {
  if (variants.length) location.hash = encodeURIComponent(chooser.value);
  else location.href = chooser.selectedOptions[0].dataset.page + (ruleInView() ? `#${ruleInView()}` : "");
});

function rank(rule, query) {
  const squeezed = (text) => text.toLowerCase().replace(/equation|[\s.:*()]/g, (m) => (m === "equation" ? "eq" : ""));
  const numbered = (number) => [squeezed(query), `eq${squeezed(query)}`].includes(squeezed(number));
  const line = chooser.value.split("+")[0].replace(/\/[^/]*$/, "");
  const lower = query.toLowerCase();
  const holds = (text) => lower.split(/\s+/).every((word) => text.toLowerCase().includes(word));
  return [
    rule.symbols.includes(query) || rule.id === query,
    rule.paragraphs.some((paragraph) => paragraph.replace("*", "") === query && query.includes(".")),
    !/\d\.\d/.test(query) && numbered(rule.numbers[line] ?? ""),
    !/\d\.\d/.test(query) && Object.values(rule.numbers).some(numbered),
    rule.symbols.some((name) => name.toLowerCase() === lower),
    holds(`${rule.title} ${rule.id}`),
    rule.operands.includes(query),
    holds(`${rule.title} ${rule.words} ${rule.symbols.join(" ")}`),
  ].indexOf(true);
}

const element = (tag, properties) => Object.assign(document.createElement(tag), properties);
const box = document.getElementById("search");
const found = document.getElementById("found");

box.addEventListener("input", () => {
  const query = box.value.trim();
  const ranked = SEARCH.map((rule) => [rank(rule, query), rule]).filter(([place]) => place >= 0);
  const items = ranked.sort((a, b) => a[0] - b[0]).slice(0, 30).map(([, rule]) => {
    const numbers = Object.entries(rule.numbers).map(([series, number]) => `${series} ${number}`);
    const link = element("a", { href: withVersion(root + rule.page), textContent: rule.title });
    const details = [rule.symbols.slice(0, 3).join(", "), ...numbers].filter(Boolean);
    link.append(element("span", { className: "meta", textContent: details.join(" · ") }));
    const item = element("li");
    item.append(link);
    return item;
  });
  found.replaceChildren(...items);
  if (!items.length) found.append(element("li", { className: "none", textContent: "Nothing found." }));
  found.hidden = !query;
});
box.addEventListener("keydown", (event) => {
  if (event.key === "Enter" && !found.hidden) found.querySelector("a")?.click();
});
addEventListener("click", (event) => (found.hidden ||= event.target !== box));

keepVersionInLinks();
if (variants.length) {
  showVariant();
  addEventListener("hashchange", showVariant);
} else if (absent && anchor()) {
  // A version's overview passes a reader on to the section that holds their rule.
  const places = JSON.parse(document.getElementById("places").textContent);
  if (Object.hasOwn(places, anchor())) location.replace(root + places[anchor()] + location.hash);
  else absent.hidden = false;
} else if (anchor()) {
  const target = document.getElementById(anchor());
  target?.closest("details")?.setAttribute("open", "");
  target?.scrollIntoView();
}
const outline = document.querySelector(".outline");
if (outline && innerWidth < 900) outline.firstElementChild.open = false;
if (outline) outline.scrollTop = (outline.querySelector("[aria-current]")?.offsetTop ?? 0) - innerHeight / 2;
addEventListener("toggle", fitEquations, true);
addEventListener("resize", fitEquations);
addEventListener("load", () => document.fonts.ready.then(fitEquations));
