/* Sets. One whose members lie in 0..63 is a uint64_t, with member n at bit n. A wider one is an
   array of `words` such words; its operations put their result in a compound literal. */
#ifndef P2C_SETS_H
#define P2C_SETS_H

#include "checks.h"

#define BIT(member) (UINT64_C(1) << ((member)&63))

/* The members low..high, for constants with low <= high. */
#define BITS(low, high) ((UINT64_MAX >> (63 - (high))) & (UINT64_MAX << (low)))

/* The members low..high, as far as they lie in 0..63. */
P2C_INLINE uint64_t p2c_span(int64_t low, int64_t high)
{
    if (low > high || high < 0 || low > 63)
        return 0;
    return BITS(low < 0 ? 0 : low, high > 63 ? 63 : high);
}

#define SPAN(low, high) p2c_span(low, high)

P2C_INLINE uint64_t p2c_bit_if_any(int64_t member)
{
    return (uint64_t)member < 64 ? BIT(member) : 0;
}

/* The member, if it lies in 0..63. */
#define BIT_IF_ANY(member) p2c_bit_if_any(member)

#define SUBSET(part, whole) (((part) & ~(uint64_t)(whole)) == 0)

#define MEMBER(value, low, high) p2c_range(value, low, high, P2C_BAD_MEMBER, P2C_HERE)

/* The members from..to, if there are any, must lie in low..high. */
#define CHECK_SPAN(from, to, low, high)                                                            \
    p2c_check_span(from, to, low, high, P2C_BAD_MEMBER, P2C_HERE)

P2C_INLINE bool p2c_in(int64_t value, uint64_t set)
{
    return (uint64_t)value < 64 && (set >> value & 1) != 0;
}

#define IN(value, set) p2c_in(value, set)

P2C_INLINE int64_t p2c_card(uint64_t set)
{
    set -= set >> 1 & UINT64_C(0x5555555555555555);
    set = (set & UINT64_C(0x3333333333333333)) + (set >> 2 & UINT64_C(0x3333333333333333));
    set = (set + (set >> 4)) & UINT64_C(0x0F0F0F0F0F0F0F0F);
    return (int64_t)(set * UINT64_C(0x0101010101010101) >> 56);
}

#define CARD(set) p2c_card(set)

P2C_COLD _Noreturn void p2c_fail_members(uint64_t strays, int64_t first, int64_t low, int64_t high,
                                         p2c_site site);

/* `first` is the member that bit 0 stands for. */
P2C_INLINE uint64_t p2c_members(uint64_t set, int64_t first, int64_t low, int64_t high,
                                p2c_site site)
{
    const uint64_t strays = set & ~p2c_span(low - first, high - first);

    if (P2C_UNLIKELY(strays != 0))
        p2c_fail_members(strays, first, low, high, site);
    return set;
}

/* The set, whose members must lie in low..high. */
#define MEMBERS(set, low, high) p2c_members(set, 0, low, high, P2C_HERE)

#define SET_EMPTY(words) ((uint64_t[words]){0})

P2C_INLINE uint64_t *p2c_set_add(size_t words, uint64_t *set, int64_t member)
{
    if ((uint64_t)member < (uint64_t)words * 64)
        set[member >> 6] |= BIT(member);
    return set;
}

#define SET_ADD(words, set, member) p2c_set_add(words, set, member)

P2C_INLINE void p2c_set_remove(size_t words, uint64_t *set, int64_t member)
{
    if ((uint64_t)member < (uint64_t)words * 64)
        set[member >> 6] &= ~BIT(member);
}

#define SET_REMOVE(words, set, member) p2c_set_remove(words, set, member)

P2C_INLINE uint64_t *p2c_set_add_span(size_t words, uint64_t *set, int64_t low, int64_t high)
{
    for (size_t i = 0; i < words; i++)
        set[i] |= p2c_span(low - (int64_t)i * 64, high - (int64_t)i * 64);
    return set;
}

#define SET_ADD_SPAN(words, set, low, high) p2c_set_add_span(words, set, low, high)

P2C_INLINE bool p2c_set_in(size_t words, int64_t value, const uint64_t *set)
{
    return (uint64_t)value < (uint64_t)words * 64 && (set[value >> 6] >> (value & 63) & 1) != 0;
}

#define SET_IN(words, value, set) p2c_set_in(words, value, set)

P2C_INLINE uint64_t *p2c_set_combine(size_t words, uint64_t *result, const uint64_t *a, char how,
                                     const uint64_t *b)
{
    for (size_t i = 0; i < words; i++)
        result[i] = how == '+' ? a[i] | b[i] : how == '*' ? a[i] & b[i] : a[i] & ~b[i];
    return result;
}

#define SET_UNION(words, a, b) p2c_set_combine(words, SET_EMPTY(words), a, '+', b)

#define SET_INTERSECTION(words, a, b) p2c_set_combine(words, SET_EMPTY(words), a, '*', b)

#define SET_DIFFERENCE(words, a, b) p2c_set_combine(words, SET_EMPTY(words), a, '-', b)

/* The members that are in just one of the two. */
P2C_INLINE uint64_t *p2c_set_toggle(size_t words, uint64_t *result, const uint64_t *a,
                                    const uint64_t *b)
{
    for (size_t i = 0; i < words; i++)
        result[i] = a[i] ^ b[i];
    return result;
}

#define SET_EQUAL(words, a, b) (memcmp(a, b, (words) * sizeof(uint64_t)) == 0)

P2C_INLINE bool p2c_set_subset(size_t words, const uint64_t *part, const uint64_t *whole)
{
    uint64_t strays = 0;

    for (size_t i = 0; i < words; i++)
        strays |= part[i] & ~whole[i];
    return strays == 0;
}

#define SET_SUBSET(words, part, whole) p2c_set_subset(words, part, whole)

P2C_INLINE int64_t p2c_set_card(size_t words, const uint64_t *set)
{
    int64_t count = 0;

    for (size_t i = 0; i < words; i++)
        count += p2c_card(set[i]);
    return count;
}

#define SET_CARD(words, set) p2c_set_card(words, set)

P2C_INLINE uint64_t *p2c_set_resize(size_t words, uint64_t *result, size_t old_words,
                                    const uint64_t *set, int64_t shift)
{
    for (size_t i = 0; i < words; i++) {
        if ((uint64_t)((int64_t)i - shift) < old_words)
            result[i] = set[(int64_t)i - shift];
    }
    return result;
}

/* The set in another number of words, where its first word becomes word `shift`. */
#define SET_RESIZE(words, old_words, set, shift)                                                   \
    p2c_set_resize(words, SET_EMPTY(words), old_words, set, shift)

#define SET_OF_WORD(set) ((const uint64_t[1]){set})

P2C_INLINE const uint64_t *p2c_set_members(size_t words, const uint64_t *set, int64_t first,
                                           int64_t low, int64_t high, p2c_site site)
{
    for (size_t i = 0; i < words; i++)
        p2c_members(set[i], first + (int64_t)i * 64, low, high, site);
    return set;
}

#define SET_MEMBERS(words, set, first, low, high)                                                  \
    p2c_set_members(words, set, first, low, high, P2C_HERE)

#endif
