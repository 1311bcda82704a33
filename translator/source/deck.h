/* Job decks: programs among control cards and data. */
#ifndef SOURCE_DECK_H
#define SOURCE_DECK_H

#include "source/heading.h"

Deck kind_of_deck(const Source *source);

/* Whether the line is an end-of-record or end-of-file mark of a CDC file. */
bool ends_segment(const Line *line);

/* The runs of lines between the deck's control cards; one run if it is no deck. */
StretchList parts_of(Arena *arena, const Source *source);

/* Those parts that begin with the heading of a program or module. */
StretchList programs_in(Arena *arena, const Source *source);

/* What the first words of these lines say. */
UnitStart start_of_part(Arena *arena, const Source *source, Stretch part);

/* Narrows the source to the lines that the settings ask for, or to the program of its deck. False,
   after an error, if that is not settled. */
bool select_program(Context *context, Source *source);

#endif
