/* Arithmetic on ranges. A bound that would overflow stays at INT64_MAX or its negative. */
#include "lower/analysis.h"

static int64_t least(int64_t a, int64_t b)
{
    return a < b ? a : b;
}

static int64_t greatest(int64_t a, int64_t b)
{
    return a > b ? a : b;
}

static int64_t magnitude(int64_t value)
{
    return value < 0 ? -value : value;
}

static int64_t add(int64_t a, int64_t b)
{
    if (b > 0 && a > INT64_MAX - b)
        return INT64_MAX;
    return b < 0 && a < -INT64_MAX - b ? -INT64_MAX : a + b;
}

static int64_t multiply(int64_t a, int64_t b)
{
    if (b != 0 && magnitude(a) > INT64_MAX / magnitude(b))
        return (a < 0) == (b < 0) ? INT64_MAX : -INT64_MAX;
    return a * b;
}

Range range_sum(Range a, Range b)
{
    return (Range){add(a.low, b.low), add(a.high, b.high)};
}

Range range_negation(Range a)
{
    return (Range){-a.high, -a.low};
}

Range range_hull(Range a, Range b)
{
    return (Range){least(a.low, b.low), greatest(a.high, b.high)};
}

Range range_within(Range a, Range b)
{
    const Range common = {greatest(a.low, b.low), least(a.high, b.high)};

    return common.low <= common.high ? common : b;
}

static Range either_order(int64_t a, int64_t b)
{
    return (Range){least(a, b), greatest(a, b)};
}

Range range_product(Range a, Range b)
{
    return range_hull(either_order(multiply(a.low, b.low), multiply(a.low, b.high)),
                      either_order(multiply(a.high, b.low), multiply(a.high, b.high)));
}

Range range_magnitude(Range a)
{
    return (Range){a.low > 0    ? a.low
                   : a.high < 0 ? -a.high
                                : 0,
                   greatest(magnitude(a.low), magnitude(a.high))};
}

Range range_quotient(Range a, Range b)
{
    if (b.low < 0 || b.high == 0)
        return range_hull(a, range_negation(a));
    b.low = greatest(b.low, 1);
    return range_hull(either_order(a.low / b.low, a.low / b.high),
                      either_order(a.high / b.low, a.high / b.high));
}

Range range_remainder(Range a, Range b, bool keeps_sign)
{
    const int64_t most = greatest(range_magnitude(b).high - 1, 0);

    if (a.low >= 0)
        return (Range){0, least(most, a.high)};
    return (Range){keeps_sign ? -most : 0, most};
}

/* Of an operation on the bits of integers, whose result is one of `all` whatever they are. */
Range range_of_bits(TokenKind op, Range a, Range b, Range all)
{
    int64_t ones = 0;

    if (!contains(all, a) || !contains(all, b))
        return all;
    if (op == T_BIT_AND && (a.low >= 0 || b.low >= 0))
        return (Range){0, least(a.low >= 0 ? a.high : b.high, b.low >= 0 ? b.high : a.high)};
    if (a.low < 0 || b.low < 0 || op == T_SHIFT_LEFT)
        return all;
    if (op == T_SHIFT_RIGHT)
        return (Range){0, b.high < 32 ? a.high >> b.low : a.high};
    while (ones < greatest(a.high, b.high))
        ones = ones * 2 + 1;
    return (Range){0, ones};
}
