/* Programs and modules. ISO 7185, 6.10. */
#include "syntax/parser.h"

enum { MOST_INHERITED = 1000 };

/* program-parameter = identifier { "/" | "+" | "*" } */
static void parse_program_file(Parser *p, Program *program)
{
    ProgramFile file = {.name = parse_identifier(p)};

    while (at(p, T_SLASH) || at(p, T_PLUS) || at(p, T_STAR)) {
        if (require(p->context, at(p, T_STAR) ? F_OLD_HEADING_MARKS : F_HEADING_MARKS, p->token.at,
                    4, "a mark after a file's name"))
            warn_extension(p->context, p->token.at, 329, "a mark after a file's name");
        file.interactive |= at(p, T_SLASH);
        file.segmented |= at(p, T_PLUS);
        p->lexer.evidence.has_cdc_mark = true;
        advance(p);
    }
    ADD(p->context, program->files, file);
}

static bool at_module(const Parser *p)
{
    return (has(p->context, F_SEGMENTS) && is_word(&p->token, "segment")) ||
           (has(p->context, F_MODULES) && is_word(&p->token, "module"));
}

/* program-heading = [ attribute-list ] ( "program" | "module" | "segment" ) identifier
                     [ "(" parameter { "," parameter } ")" ] ";" */
static void parse_program_heading(Parser *p, Program *program)
{
    Notes notes = {0};

    program->attributes = parse_attributes(p);
    check_attribute_place(p, program->attributes, OF_UNIT);
    apply_check_attribute(p, program->attributes);
    program->kind = p->unit_kind = at_module(p) ? UNIT_MODULE : p->lexer.unit_kind;
    program->chosen_routines = p->lexer.chosen_routines;
    if (!at(p, T_PROGRAM) && !at_module(p)) {
        if (!has(p->context, F_NO_HEADING) || !starts_section(p->token.kind))
            expected(p, 3, "'program'");
        program->name = made_up_ident(p->context, "program", "program", p->token.at);
        skip_until(p, starts_section);
        return;
    }
    notes_before(p, &notes);
    advance(p);
    program->name = parse_identifier(p);
    if (accept(p, T_OPEN)) {
        do
            parse_program_file(p, program);
        while (accept(p, T_COMMA));
        expect(p, T_CLOSE);
    }
    end_declaration(p);
    append_comments(&notes.before, take_comments(p));
    program->name->notes = notes;
}

/* The units that one translation inherits. */
typedef struct Ancestry {
    Program *heir;
    TextList paths; /* of those that have been started */
} Ancestry;

static Program *parse_unit(Context *context, Source *source, Ancestry *ancestry);

/* Null after an error. */
static Source *find_inherited(Context *context, const Expr *name, const Ancestry *ancestry)
{
    if (name->kind != EXPR_STRING) {
        error(context, name->at, 0, "INHERIT needs the name of a file, in apostrophes");
        return NULL;
    }

    Source *source = source_environment(context, name->text, name->at.line->file);

    if (source == NULL)
        error(context, name->at, 0,
              "cannot find the Pascal source that has the environment '%s'; name it on the "
              "command line, or its folder with -I",
              name->text);
    else if (ancestry->paths.count > MOST_INHERITED)
        error(context, name->at, 0, "too many environments are inherited");
    else
        return source;
    return NULL;
}

static void inherit(Parser *p, const Expr *name, Ancestry *ancestry)
{
    Source *source = find_inherited(p->context, name, ancestry);

    if (source == NULL) {
        note_missing_text(p->context);
        return;
    }
    for (size_t i = 0; i < ancestry->paths.count; i++) {
        if (strcmp(ancestry->paths.items[i], source->path) == 0)
            return;
    }

    Program *unit = parse_unit(p->context, source, ancestry);

    ADD(p->context, ancestry->heir->inherited, unit);
    p->gave_up |= unit->is_abandoned;
}

/* Nothing can be missing after the main block's END. */
static bool lacks_only_period(Parser *p, const Program *program)
{
    return has(p->context, F_NO_FINAL_PERIOD) && program->kind == UNIT_PROGRAM &&
           at(p, T_END_OF_TEXT) && p->context->syntax_error_count == 0;
}

/* program = program-heading block "." */
static Program *parse_unit(Context *context, Source *source, Ancestry *ancestry)
{
    Parser parser = {.context = context};
    Program *program = MAKE(context, Program);

    lexer_start(&parser.lexer, context, source);
    lexer_next(&parser.lexer, &parser.token);
    parser.previous = parser.token.at;
    program->source = source;
    ancestry->heir = ancestry->heir == NULL ? program : ancestry->heir;
    ADD(context, ancestry->paths, source->path);
    parse_program_heading(&parser, program);

    const Attribute *inherits = find_attribute(program->attributes, "inherit");

    for (size_t i = 0; inherits != NULL && i < inherits->arguments.count; i++)
        inherit(&parser, inherits->arguments.items[i], ancestry);
    program->block = parse_block(&parser);
    if ((program->block->end.switches & SWITCH_NO_CODE) != 0 && program->kind != UNIT_EXTERNAL)
        program->kind = UNIT_SUBPROGRAM;
    if (program->kind == UNIT_MODULE && has(context, F_MODULES))
        expect(&parser, T_END);
    if (lacks_only_period(&parser, program))
        warning(context, parser.previous, 0, "the program's last END has no period after it");
    else if (!accept(&parser, T_DOT) && !at_end_of_unit(&parser))
        expect(&parser, T_DOT);
    notes_after(&parser, &program->name->notes);
    program->closing = take_comments(&parser);
    program->comments = parser.lexer.comments;
    program->evidence = parser.lexer.evidence;
    program->is_abandoned = parser.gave_up;
    lexer_finish(&parser.lexer);
    return program;
}

Program *parse_program(Context *context, Source *source)
{
    return parse_unit(context, source, &(Ancestry){0});
}
