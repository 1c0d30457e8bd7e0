"use strict";
// Runs the tree that calculator.py wrote into the page. A value is a number or an array of them.

function refuse(reason) {
  throw new RangeError(reason);
}

// Only `select` can leave no samples. That is refused, since any condition would hold for all of them.
function notEmpty(value) {
  const values = [value].flat();
  return values.length ? values : refuse("No sample meets the condition.");
}

function singleValues(named) {
  for (const [name, value] of Object.entries(named)) {
    if (Array.isArray(value)) refuse(`\`${name}\` must be a single value, not a series.`);
  }
}

function samples(values, atLeast = 1) {
  if (!Array.isArray(values)) refuse("It needs a series, written like [1, 2, 3].");
  return !atLeast || notEmpty(values).length >= atLeast ? values : refuse(`It needs at least ${atLeast} samples.`);
}

function each(operation) {
  return (...operands) => {
    const lengths = new Set(operands.filter(Array.isArray).map((series) => series.length));
    if (lengths.size > 1) refuse("The series differ in their number of samples.");
    const at = (index) => {
      const values = operands.map((operand) => (Array.isArray(operand) ? operand[index] : operand));
      // A value that is not finite stays so, unless `if` takes the other branch.
      const needed = operation === choose ? values.slice(0, 1) : values;
      return needed.every(Number.isFinite) ? Number(operation(...values)) : NaN;
    };
    return lengths.size ? Array.from({ length: [...lengths][0] }, (_, index) => at(index)) : at(0);
  };
}

const choose = (condition, then, otherwise) => (condition ? then : otherwise);
const total = (values) => values.reduce((a, b) => a + b, 0);
const differences = (values) => samples(values, 2).slice(1).map((value, index) => value - values[index]);
// Numbers that agree to 12 digits are equal, as in the evaluator.
const isBelow = (a, b) => b - a > 1e-12 * Math.max(Math.abs(a), Math.abs(b));
const extreme = (pick) => (...values) => (values.length > 1 ? each(pick)(...values) : pick(...notEmpty(values[0])));

function roundPlaces(value, places) {
  const shift = (number, by) => {
    const [digits, power] = number.toExponential(13).split("e");
    return Number(`${digits}e${Number(power) + by}`);
  };
  const shifted = shift(value, Math.trunc(places));
  const isTie = Math.abs(shifted % 1) === 0.5;
  return shift(isTie ? 2 * Math.round(shifted / 2) : Math.round(shifted), -Math.trunc(places));
}

function segments(area) {
  return (ys, xs) => {
    if (samples(ys, 2).length !== samples(xs, 2).length) refuse("The series differ in length.");
    if (differences(xs).some((width) => width <= 0)) refuse("The variable of integration must increase.");
    return total(differences(xs).map((width, index) => (width * area(ys[index], ys[index + 1])) / 2));
  };
}

const isEqual = (a, b) => !isBelow(a, b) && !isBelow(b, a);
const ascending = (values) => [...new Set(values)].sort((a, b) => a - b);
const runningTotal = (values) => values.map((_, index) => total(values.slice(0, index + 1)));
const integral = segments((a, b) => a + b);

// Values that share an x are averaged. A step in a measured curve is left to regcalc itself.
function heightAt(x, xs, ys) {
  const heights = ys.filter((_, index) => xs[index] === x);
  const spread = Math.max(...heights) - Math.min(...heights);
  if (spread > 0.05 * Math.max(...ys.map(Math.abs))) refuse("The curve has two values at one point.");
  return total(heights) / heights.length;
}

function interpolate(at, xs, ys) {
  if (samples(ys, 2).length !== samples(xs, 2).length) refuse("The series differ in length.");
  const points = samples(ascending(xs), 2).map((x) => [x, heightAt(x, xs, ys)]);
  const slack = 1e-9 * (points.at(-1)[0] - points[0][0]);
  return each((x) => {
    const after = points.findIndex(([own], index) => index && own + slack >= x);
    if (after < 0 || x < points[0][0] - slack) refuse(`${x} lies outside the points.`);
    const [[x0, y0], [x1, y1]] = points.slice(after - 1);
    return y0 + ((y1 - y0) * (x - x0)) / (x1 - x0);
  })(at);
}

function area(xs, ys, start, stop) {
  singleValues({ from: start, to: stop });
  const cut = [start, ...ascending(samples(xs)).filter((x) => x > start && x < stop), stop];
  return integral(interpolate(cut, xs, ys), cut);
}

function bisect(isBefore, low, high) {
  for (let round = 0; round < 80; round++) {
    const middle = (low + high) / 2;
    [low, high] = isBefore(middle) ? [middle, high] : [low, middle];
  }
  return high;
}

// Between these points x*y only rises or only falls.
function withTurningPoints(xs, ys) {
  const own = ascending(samples(xs));
  const heights = interpolate(own, xs, ys);
  const turning = differences(own).flatMap((width, index) => {
    const x = (own[index] - (heights[index] * width) / (heights[index + 1] - heights[index])) / 2;
    return x > own[index] && x < own[index + 1] ? [x] : [];
  });
  return ascending([...own, ...turning]);
}

function crossings(xs, ys, level) {
  singleValues({ level });
  const side = (x) => Math.sign(x * interpolate(x, xs, ys) - level);
  const found = withTurningPoints(xs, ys).flatMap((x, index, all) => {
    if (isEqual(x * interpolate(x, xs, ys), level)) return [x];
    const crosses = index && side(all[index - 1]) * side(x) < 0;
    return crosses ? [bisect((middle) => side(middle) !== side(x), all[index - 1], x)] : [];
  });
  return found.length ? found : refuse(`The curve never reaches ${level}.`);
}

// The places of the samples in each stretch over which a series keeps one value.
function stretches(values) {
  const found = [];
  samples(values).forEach((value, place) => (place && value === values[place - 1] ? found.at(-1).push(place) : found.push([place])));
  return found;
}

const changes = (values) => values.slice(1).map((value, place) => Math.abs(value - values[place])).filter(Boolean);

const OPERATIONS = {
  "+": each((a, b) => a + b),
  "-": each((a, b) => a - b),
  "*": each((a, b) => a * b),
  "/": each((a, b) => a / b),
  "^": each(Math.pow),
  "<": each(isBelow),
  ">": each((a, b) => isBelow(b, a)),
  "<=": each((a, b) => !isBelow(b, a)),
  ">=": each((a, b) => !isBelow(a, b)),
  "==": each(isEqual),
  "!=": each((a, b) => !isEqual(a, b)),
  and: each((...truths) => truths.every(Boolean)),
  or: each((...truths) => truths.some(Boolean)),
  not: each((truth) => !truth),
  negative: each((x) => -x),
  sqrt: each(Math.sqrt),
  abs: each(Math.abs),
  exp: each(Math.exp),
  ln: each(Math.log),
  log10: each(Math.log10),
  round: each(roundPlaces),
  round_sig: each((x, digits) => roundPlaces(x, digits - 1 - Math.floor(Math.log10(Math.abs(x || 1))))),
  if: each(choose),
  min: extreme(Math.min),
  max: extreme(Math.max),
  sum: (values) => total(samples(values, 0)),
  mean: (values) => total(notEmpty(values)) / [values].flat().length,
  count: (values) => total([each(() => 1)(values)].flat()),
  first: (values) => samples(values)[0],
  last: (values) => samples(values).at(-1),
  diff: differences,
  integral,
  positive_integral: segments((a, b) => (Math.max(a, 0) + Math.max(b, 0)) ** 2 / (Math.abs(a) + Math.abs(b) || 1)),
  interp: interpolate,
  area,
  area_reaches(xs, ys, start, wanted) {
    singleValues({ from: start, area: wanted });
    const isShort = (x) => x <= start || area(xs, ys, start, x) < wanted;
    const end = ascending(samples(xs)).find((x) => !isShort(x));
    if (end === undefined || wanted <= 0) refuse(`The area under the curve never reaches ${wanted}.`);
    return bisect(isShort, Math.max(start, ...xs.filter((x) => x < end)), end);
  },
  peak_xy: (xs, ys) => Math.max(...withTurningPoints(xs, ys).map((x) => x * interpolate(x, xs, ys))),
  first_xy: (...curve) => Math.min(...crossings(...curve)),
  last_xy: (...curve) => Math.max(...crossings(...curve)),
  ramp(x, lengths, levels, rampLength) {
    singleValues({ ramp_length: rampLength });
    const ends = runningTotal(samples(lengths, 2));
    const corners = ends.flatMap((end, index) => [index ? ends[index - 1] + rampLength : 0, end]);
    return interpolate(x, corners, samples(levels, 2).flatMap((level) => [level, level]));
  },
  interp_lines(x, y, xs, ys, zs, lines) {
    if (new Set([xs, ys, zs, lines].map((series) => samples(series, 2).length)).size > 1) refuse("The series differ in length.");
    const along = (at, values) =>
      ascending(lines).map((line) => {
        const own = (series) => series.filter((_, index) => lines[index] === line);
        return interpolate(at, own(xs), own(values));
      });
    return each((atX, atY) => interpolate(atY, along(atX, ys), along(atX, zs)))(x, y);
  },
  steps(start, stop, step) {
    singleValues({ from: start, to: stop, step });
    const length = Math.floor((stop - start) / step + 1e-9) + 1;
    if (!(length >= 1 && length <= 1e5)) refuse("Its steps must lead from the start to the end.");
    return Array.from({ length }, (_, index) => start + step * index);
  },
  select(values, condition) {
    const holds = [each((_, truth) => truth)(values, condition)].flat();
    return [each((value) => value)(values, condition)].flat().filter((_, index) => holds[index] !== 0);
  },
  index: (values) => samples(values, 0).map((_, index) => index + 1),
  running_sum: (values) => runningTotal(samples(values, 0)),
  running_integral: (ys, xs) => samples(ys, 2).map((_, end) => end && integral(ys.slice(0, end + 1), samples(xs, 2).slice(0, end + 1))),
  at: (values, index) => each((one) => (Array.isArray(values) ? (values[one - 1] ?? refuse(`There is no sample ${one}.`)) : values))(index),
  first_where: (values, condition, otherwise) => OPERATIONS.select(values, condition)[0] ?? otherwise,
  first_reaching: (level, values) => each((one) => samples(values).findIndex((x) => !isBelow(x, one)) + 1 || values.length + 1)(level),
  moving_spread(values, length) {
    singleValues({ length });
    if (length < 1) refuse("It needs a length of at least 1.");
    const stretches = samples(values).map((_, index) => values.slice(Math.max(index + 1 - Math.round(length), 0), index + 1));
    return stretches.map((stretch) => Math.max(...stretch) - Math.min(...stretch));
  },
  stretch_spread: (xs, ys) => stretches(xs).flatMap((places) => {
    const own = places.map((place) => (Array.isArray(ys) ? ys[place] : ys));
    return own.map(() => Math.max(...own) - Math.min(...own));
  }),
  stretch_jump(values) {
    const jumps = changes(stretches(values).map((places) => values[places[0]]));
    return stretches(values).flatMap((places, index) => places.map(() => jumps[Math.max(index - 1, 0)] ?? 0));
  },
  resolution(values) {
    const held = changes(stretches(values).filter((places) => places.length >= 3).map((places) => values[places[0]]));
    const found = held.length >= 5 ? held : changes(values);
    return found.length ? Math.min(...found) : 0;
  },
  percentile(values, perCent) {
    singleValues({ per_cent: perCent });
    if (!(perCent >= 0 && perCent <= 100)) refuse("`per_cent` must be from 0 to 100.");
    const sorted = notEmpty(values).sort((a, b) => a - b);
    const rank = ((sorted.length - 1) * perCent) / 100;
    return sorted[Math.floor(rank)] + (rank % 1) * (sorted[Math.ceil(rank)] - sorted[Math.floor(rank)]);
  },
  sum_by: (values, keys) => ascending(samples(keys)).map((key) => total(OPERATIONS.select(values, keys.map((own) => Number(own === key))))),
  search(candidates, holds) {
    const isFound = (candidate) => {
      const condition = holds(candidate);
      singleValues({ condition });
      return condition;
    };
    return notEmpty(candidates).find(isFound) ?? notEmpty(candidates).at(-1);
  },
};

function evaluate(node, values) {
  if (typeof node === "number") return node;
  if (typeof node === "string") return values.get(node);
  const [operation, ...operands] = node;
  if (operation === "is") return Number(values.get(operands[0]) === operands[1]);
  if (operation === "search") {
    const [symbol, condition] = operands;
    return OPERATIONS.search(values.get(symbol), (one) => evaluate(condition, new Map([...values, [symbol, one]])));
  }
  const parts = operands.map((operand) => evaluate(operand, values));
  if (!Array.isArray(operation)) return OPERATIONS[operation](...parts);
  return OPERATIONS.and(...operation.map((sign, index) => OPERATIONS[sign](parts[index], parts[index + 1])));
}

function typedValue(field) {
  if (field.tagName === "SELECT") return field.value;
  const number = (text) =>
    /^\s*[-+]?(\d+\.?\d*|\.\d+)(e[-+]?\d+)?\s*$/i.test(text)
      ? Number(text)
      : refuse(`Write ${field.name} like 1.5, or a series like [1, 2, 3].`);
  const series = field.value.match(/^\s*\[(.*)\]\s*$/);
  return series ? series[1].split(",").map(number) : number(field.value);
}

function answer(rule, fields) {
  const values = new Map(fields.map((field) => [field.name, typedValue(field)]));
  const forSeries = rule.forSeries && [...values.values()].some(Array.isArray) && rule.forSeries;
  const result = evaluate((forSeries || rule).formula, values);
  const numbers = notEmpty(result);
  if (!numbers.every(Number.isFinite)) refuse("There is no finite result: check for a division by zero or a negative root.");
  values.set(rule.defines, result);
  const guards = [...rule.guards, ...(forSeries ? forSeries.guards : [])];
  const broken = guards.filter((guard) => !notEmpty(evaluate(guard.check, values)).every(Boolean));
  broken.filter((guard) => !guard.warn).forEach((guard) => refuse(guard.message));
  const digits = numbers.map((number) => Number(number.toPrecision(8))).join(", ");
  const shown = rule.verdict ? (numbers.every(Boolean) ? "pass" : "fail") : Array.isArray(result) ? `[${digits}]` : digits;
  return [result, [shown, rule.unit, ...broken.map((guard) => `(${guard.message})`)].join(" ").trim()];
}

for (const form of document.querySelectorAll("form.calculator")) {
  const rule = JSON.parse(form.querySelector("script").textContent);
  const output = form.querySelector("output");
  const update = () => {
    let result = null;
    try {
      [result, output.textContent] = answer(rule, [...form.querySelectorAll("input, select")]);
    } catch (refusal) {
      output.textContent = refusal.message;
    }
    output.dataset.value = JSON.stringify(result);
    output.classList.toggle("refused", result === null);
  };
  form.addEventListener("input", update);
  form.addEventListener("submit", (event) => event.preventDefault());
  update();
}
