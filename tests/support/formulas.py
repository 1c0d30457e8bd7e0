"""Random formulas, and ways to change them that do or do not keep their meaning."""

from hypothesis import strategies as st

from regcalc.expr.tree import Binary, Call, Group, Number, Symbol, Unary

numbers = st.sampled_from(["2", "3", "0.5", "1.25", "7", "1e-1", "2.5e1"]).map(Number)
leaves = numbers | st.sampled_from("abc").map(Symbol)


def formulas(operators="+-*/^", functions=("sqrt", "abs"), leaves=leaves, size=8):
    def grown(parts):
        options = [
            st.builds(Binary, st.sampled_from(operators), parts, parts),
            st.builds(Binary, st.sampled_from(operators), parts, parts),
            st.builds(Unary, st.just("-"), parts),
            st.builds(Group, parts),
        ]
        calls = st.builds(Call, st.sampled_from(functions or ["abs"]), st.tuples(parts))
        return st.one_of(options + [calls] * bool(functions))

    return st.recursive(leaves, grown, max_leaves=size)


def rewritten(node, chance):
    """The same function by the laws of algebra, with units kept straight."""
    match node:
        case Binary(operator, left, right):
            left = rewritten(left, chance)
            right = right if operator == "^" else rewritten(right, chance)
            options = [Binary(operator, left, right)]
            if operator in ("+", "*"):
                options.append(Binary(operator, right, left))
            if operator == "-":
                options.append(Binary("+", Unary("-", right), left))
            if operator == "/":
                options.append(Binary("*", left, Group(Binary("/", Number("1"), right))))
            inner = right.inner if isinstance(right, Group) else None
            if operator == "*" and isinstance(inner, Binary) and inner.operator in ("+", "-"):
                products = Binary("*", left, inner.left), Binary("*", left, inner.right)
                options.append(Binary(inner.operator, *products))
            return chance.choice(options)
        case Group(inner):
            return Group(rewritten(inner, chance))
        case Unary(operator, operand):
            return Unary(operator, rewritten(operand, chance))
        case Call(function, arguments):
            return Call(function, tuple(rewritten(each, chance) for each in arguments))
    return node
