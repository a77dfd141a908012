"""Find a trial vector for the largest eigenvalue, at any precision. Nothing here is a proof."""

from collections.abc import Callable, Sequence

from flint import acb, arb, arb_mat, ctx

from verify.rigor.balls import working_precision
from verify.rigor.toeplitz import real_inner
from verify.support.progress import track

Apply = Callable[[list[arb]], Sequence[arb]]
ComplexApply = Callable[[list[acb]], list[acb]]


def top_eigenvector(
    apply: Apply, start: Sequence[arb], tolerance: arb, steps: int = 200
) -> list[arb]:
    """A unit vector of exact midpoints, whose residual is about `tolerance` if `steps` suffice.

    `apply` multiplies by a real symmetric matrix.
    """
    size = len(start)
    basis = [_unit(arb_mat(size, 1, list(start)).mid())]
    diagonal: list[arb] = []
    beside: list[arb] = []
    value = arb(0)
    while True:
        image = arb_mat(size, 1, list(apply(basis[-1].entries()))).mid()
        diagonal.append(_inner(basis[-1], image))
        for earlier in basis[::-1] + basis[-2:]:  # the last two again: they cancel most
            image = (image - earlier * _inner(earlier, image)).mid()
        value, weights = _top_pair(diagonal, beside, _above(value, diagonal, beside))
        length = _inner(image, image).sqrt().mid()
        if not abs(length * weights[-1]) > tolerance or len(basis) >= min(steps, size):
            total = sum((v * w for v, w in zip(basis, weights, strict=True)), arb_mat(size, 1))
            return list(_unit(total.mid()).entries())
        beside.append(length)
        basis.append(_unit(image))


def top_eigenvector_in_metric(
    weigh: ComplexApply, metric: ComplexApply, start: list[acb], tolerance: arb, steps: int = 200
) -> list[acb]:
    """As `top_eigenvector`, for B·Γ in the inner product x†Γy. Both matrices are Hermitian.

    It is meant for spectra that fall off geometrically. There the top eigenvector converges before
    the basis loses its orthogonality, so three terms are enough. And each new vector weighs less
    in the result than the last, so it is computed with as many bits fewer.
    """
    basis: list[list[acb]] = []
    diagonal: list[arb] = []
    beside: list[arb] = []
    value, weights, image = arb(0), [arb(1)], start
    for _ in track(iter(range(steps)), "Lanczos steps"):
        mantissa, exponent = weights[-1].man_exp()
        with working_precision(max(ctx.prec + int(exponent) + mantissa.bit_length(), 64)):
            overlaps = metric(image)
            length = abs(real_inner(image, overlaps)).mid().sqrt().mid()
            if basis and not abs(length * weights[-1]) > tolerance:
                break
            beside += [length] if basis else []
            basis.append(_scaled(image, 1 / length))
            overlaps = _scaled(overlaps, 1 / length)
            image = weigh(overlaps)
            diagonal.append(real_inner(overlaps, image).mid())
            for earlier, weight in zip(basis[::-1], diagonal[-1:] + beside[-1:], strict=False):
                image = [(z - x * weight).mid() for z, x in zip(image, earlier, strict=True)]
        value, weights = _top_pair(diagonal, beside, _above(value, diagonal, beside))
    rows = zip(*basis, strict=True)
    return [sum((z * w for z, w in zip(row, weights, strict=True)), acb(0)).mid() for row in rows]


def _scaled(vector: list[acb], factor: arb) -> list[acb]:
    return [(z * factor).mid() for z in vector]


def _above(previous: arb, diagonal: list[arb], beside: list[arb]) -> arb:
    """A number above the tridiagonal matrix's spectrum, given the top before its last row."""
    return (previous.max(diagonal[-1]) + 2 * beside[-1] if beside else diagonal[0]).mid()


def _inner(left: arb_mat, right: arb_mat) -> arb:
    return (left.transpose() * right)[0, 0].mid()


def _unit(vector: arb_mat) -> arb_mat:
    return (vector / _inner(vector, vector).sqrt()).mid()


def _top_pair(diagonal: list[arb], beside: list[arb], value: arb) -> tuple[arb, list[arb]]:
    """The top eigenpair of a tridiagonal matrix, by Laguerre's method from `value` above it."""
    degree = len(diagonal)
    for _ in range(60 if beside else 0):
        now, before = (arb(1), arb(0), arb(0)), (arb(0), arb(0), arb(0))
        for entry, link in zip(diagonal, [arb(0), *beside], strict=True):
            # The characteristic polynomial of the leading block, and two derivatives.
            shift, weight = value - entry, link * link
            lower_order = (arb(0), now[0], 2 * now[1])
            new = [(shift * now[d] + lower_order[d] - weight * before[d]).mid() for d in range(3)]
            before, now = now, (new[0], new[1], new[2])
        spread = abs((degree - 1) * ((degree - 1) * now[1] * now[1] - degree * now[0] * now[2]))
        step = (degree * now[0] / (now[1] + spread.mid().sqrt())).mid()
        if not step > abs(value) * arb(2) ** (8 - ctx.prec):
            break
        value = (value - step).mid()
    weights = [arb(0), arb(1)]  # from the last component up, the direction in which they grow
    for k in range(degree - 1, 0, -1):
        below = beside[k] * weights[-2] if k < degree - 1 else 0
        weights.append((((value - diagonal[k]) * weights[-1] - below) / beside[k - 1]).mid())
    return value, list(_unit(arb_mat(degree, 1, weights[:0:-1])).entries())
